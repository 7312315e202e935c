/** What a reader finds in a file. `check/` tests whether that accounts for the file. */
import type { EdgeList, Graph, Labels } from "../graph.ts";
import { InputError } from "../input/errors.ts";
import { grouped, plural } from "../input/wording.ts";

/** With loops and repeats still in it. */
export interface Found {
  readonly n: number;
  readonly edges: EdgeList;
  readonly labels: Labels;
  /** Set if the file says that its edges have directions, or gives them values. Both are dropped. */
  readonly directed?: boolean;
  readonly weighted?: boolean;
  /** Set if the format lists every edge from both ends, so that this is no repeat. */
  readonly bothWays?: boolean;
  /** How many of the loops only stand for a vertex. */
  readonly lone?: number;
  /** The number of edges that a header gives. */
  readonly declared?: number;
  /** What the user should know of how the file was read. What is no text is left out. */
  readonly notes?: readonly (string | false | undefined)[];
  /** A rarer reading that the first note should offer. */
  readonly otherwise?: Way;
  /** Set if the edges were picked out of rows that may hold more. */
  readonly table?: Table;
  /** What only the reader can see against its reading. */
  readonly objection?: Objection | false;
}

/** A way to read a file, as the flags `--format` and `--columns` give it. */
export interface Way {
  readonly format?: string;
  readonly columns?: string;
}

/** It refuses the file, unless the user asked for the reading. Its text names no flag, since those are tried first. */
export interface Objection {
  /** By default that of the table's first row, or 1. */
  readonly line?: number;
  readonly sign: string;
  /** Set if the reading may be right all the same. Otherwise it does not account for the file, and is never offered. */
  readonly doubt?: boolean;
  /** A reading that the sign points to. */
  readonly rival?: Way;
  /** Set if the rival is beyond doubt, and so is read instead. */
  readonly sure?: boolean;
  /** What to change in the file, if no flag helps. */
  readonly remedy?: string;
}

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
  /** By cell. */
  readonly quoted?: readonly boolean[];
  readonly indented?: boolean;
}

export interface Table {
  /** The first of the rows that gave the edges. */
  readonly rows: readonly Row[];
  /** The two columns that were read, from 0. */
  readonly ends: readonly [number, number];
  /** Whether the file says that these are the ends, as the names Source and Target do. */
  readonly certain?: boolean;
  readonly header?: Row;
  /** The rows that were skipped above the header or the first edge. */
  readonly titles?: readonly Row[];
  /** Set if the lines change in kind partway. */
  readonly change?: Objection;
  /** Whether nothing marks the first row as data, so that it may be a header. */
  readonly bare?: boolean;
  /** Whether blanks part the cells, so that a name in two words would pass for two labels. */
  readonly blanks?: boolean;
}

/** One test of a reading, whose table has at least one row. */
export type Rule = (reading: Found & Table & { readonly graph: Graph }) => Found["objection"];

/** Undefined if the file does not read that way. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function loopsOf({ ends: { data, length } }: EdgeList): number {
  let loops = 0;
  for (let i = 0; i < length; i += 2) if (data[i] === data[i + 1]) loops++;
  return loops;
}

/** A checksum term for one edge and its value, to tell whether both of its ends list it alike. */
export function edgeCode(u: number, v: number, value = 0): number {
  const ends = Math.imul(Math.min(u, v) + 1, 0x9e3779b1) ^ Math.imul(Math.max(u, v) + 1, 0x85ebca6b);
  const mixed = Math.imul(ends ^ (ends >>> 15) ^ (value * 65599), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 15)) | 1;
}

/** Whether every arc u → v is listed once, with its v → u, as in lists of neighbours. */
export function isMutual({ n, edges }: Pick<Found, "n" | "edges">): boolean {
  const { data } = edges.ends;
  const [arcs, back] = [0, 1].map((from) =>
    new Float64Array(edges.count).map((_, i) => data[2 * i + from] * n + data[2 * i + 1 - from]).sort(),
  );
  return loopsOf(edges) === 0 && arcs.every((arc, i) => arc === back[i] && arc !== arcs[i - 1]);
}

export function tooFewEdges(declared: number, found: number): string {
  return `the file ends after ${plural(found, "edge")}, but declares ${grouped(declared)}; it may be cut short`;
}

export function firstGraphOnly(graphs: number): string[] {
  return graphs > 1 ? [`the file holds ${grouped(graphs)} graphs, and only the first was read`] : [];
}
