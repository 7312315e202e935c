/** What every way of weighing balls is given. */

/** The vertices at which a ball may be centred, each once. */
export type Centres = Int32Array;

/** The allowed centres for each of the radii 0 … k − 1. */
export type Case = readonly Centres[];

/** `vertices[i]` has the weight `weights[i]`, and other vertices have none. The weights of a repeated vertex add up. */
export interface Weighting {
  readonly vertices: readonly number[];
  readonly weights: readonly number[];
}
