import type { Decomposition } from "../graph/decomposition/decomposition.ts";
import type { EdgeList } from "../graph/graph.ts";
import type { Random } from "../graph/random.ts";

export interface Parameter {
  readonly summary: string;
  readonly min: number;
  readonly max?: number;
  readonly optional?: boolean;
  /** The value of an optional one that is not given, where that is fixed. Seeds and ids do not hold it. */
  readonly fallback?: number;
  /** Whole numbers only, unless set. */
  readonly fractional?: boolean;
  /** If set, a value is a list of one or more such numbers. */
  readonly list?: boolean;
}

export type Value = number | readonly number[];
export type Values = Readonly<Record<string, Value | undefined>>;

/** A graph in the order of its construction, before its vertices are shuffled. */
export interface Draft {
  readonly n: number;
  readonly edges: EdgeList;
  readonly decomposition?: Decomposition;
  /** Vertices that are to get the lowest numbers, in this order. */
  readonly lowest?: readonly number[];
}

export interface Family<V = Values> {
  readonly name: string;
  readonly summary: string;
  /** What a user who asks for the family should know first. It names the family, so that it can stand alone. */
  readonly notice?: string;
  readonly parameters: Readonly<Record<keyof V & string, Parameter>>;
  /** False if the seed only shuffles the vertex numbers. */
  readonly random: boolean;
  /** The number of vertices, and a lower estimate of the number of edges. */
  size(values: V): [n: number, m: number];
  /** Why no graph of the family has these values, if none does. */
  obstacle?(values: V): string | undefined;
  build(values: V, random: Random): Draft;
  /** The family of the same name by other parameters, which are given in place of these. */
  readonly otherForm?: Family;
}

export const N: Parameter = { summary: "number of vertices", min: 1 };
export const DIAMETER: Parameter = { summary: "exact diameter", min: 0, optional: true };

export interface Sized {
  n: number;
  diameter?: number;
}

/** Why no connected graph on n vertices has this diameter. */
export function diameterObstacle({ n, diameter }: Sized): string | undefined {
  if (diameter === undefined) return undefined;
  if (diameter >= n) return `diameter ${diameter} needs at least ${diameter + 1} vertices`;
  if (diameter === 0 && n > 1) return "only a single vertex has diameter 0";
  return undefined;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
