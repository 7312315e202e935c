/** The types that authors of modules import from burnlab. docs/extending.md explains them. */
import type { Bounds } from "../../algorithms/answer/bounds-of-graph.ts";

/** Vertices are the numbers 0 … n − 1. */
export interface ModuleGraph {
  readonly n: number;
  readonly m: number;
  /** The neighbours of v are `targets[offsets[v]]` up to `targets[offsets[v + 1] − 1]`. */
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  neighbours(v: number): Int32Array;
}

export interface ModuleFacts {
  readonly components: number;
  readonly delta: number;
  /** Null if the graph is disconnected, or the exact value would cost too much. */
  readonly diameter: number | null;
  readonly bounds: Bounds;
}

export interface ModuleContext<Options = Record<string, unknown>> {
  /** Differs from trial to trial. */
  readonly seed: number;
  /** Uniform in [0, 1), from that seed. */
  readonly random: () => number;
  /** One value of each of the config's `options`, or of each `--option`. */
  readonly options: Options;
  readonly facts: ModuleFacts;
}

/** The default export of an algorithm's module. It returns the vertices to light, in order. */
export type ModuleAlgorithm<Options = Record<string, unknown>> = (
  graph: ModuleGraph,
  context: ModuleContext<Options>,
) => ArrayLike<number> | Promise<ArrayLike<number>>;

/** The default export of a family's module. */
export type ModuleFamily<Values = Record<string, number>> = (
  values: Values,
  random: () => number,
) => { n: number; edges: Iterable<readonly number[]> };
