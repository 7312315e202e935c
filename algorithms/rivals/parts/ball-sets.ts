/** Every ball of a graph as a set of bits, so that 32 vertices are counted or covered at a time. */
import type { Budget } from "../../../graph/budget.ts";
import { degree } from "../../../graph/graph.ts";
import { grouped } from "../../../graph/input/wording.ts";
import type { Steps } from "../../../graph/steps.ts";
import type { Structure } from "../../../graph/structure.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import { bitCount } from "../../../graph/traversal/multi-bfs.ts";
import { planFarthestFirst } from "../../baselines/farthest-first.ts";

const MAX_TABLE_MEGABYTES = 1000;

/** The balls of one radius. */
export interface Layer {
  /** The ball around v is the `words` entries from v × `words` on. */
  readonly bits: Int32Array;
  readonly sizes: Int32Array;
  /** The centres by falling size of their balls, and among equals by falling number. */
  readonly bySize: Int32Array;
}

const wordsFor = (n: number): number => Math.ceil(n / 32);

/** Why the balls, and `otherBytes` of further tables, are too much to keep, if they are. */
export function tableObstacle({ graph, components }: Structure, otherBytes = 0): string | undefined {
  const roots = components.starts.subarray(0, -1).map((start) => components.vertices[start]);
  const diameterBound = 2 * new Bfs(graph).runFromAll(roots).depth;
  const radii = Math.min(planFarthestFirst(graph).activators.length, diameterBound + 1);
  const megabytes = Math.ceil((4 * wordsFor(graph.n) * graph.n * radii + otherBytes) / 1e6);
  if (megabytes <= MAX_TABLE_MEGABYTES) return undefined;
  return `keeps tables over all pairs of vertices, which here could take ${grouped(megabytes)} MB, and its limit is ${grouped(MAX_TABLE_MEGABYTES)} MB`;
}

export class BallSets {
  /** The length of one set. */
  readonly words: number;
  readonly #structure: Structure;
  readonly #budget: Budget;
  readonly #layers: Layer[] = [];
  /** The vertex that each bit stands for. In the order of the packed graph, close vertices share words. */
  readonly #vertexOfBit: Int32Array;
  /** Set once each ball of the last layer is a whole component. */
  #isComplete = false;

  constructor(structure: Structure, budget: Budget) {
    this.words = wordsFor(structure.graph.n);
    this.#structure = structure;
    this.#budget = budget;
    this.#vertexOfBit = structure.packed.original;
  }

  /** Makes the layers up to this radius. A ball is the union of the next smaller ones at its centre and its neighbours. */
  *growTo(radius: number): Steps<void> {
    const { graph, components } = this.#structure;
    const { starts } = components;
    let connectedPairs = 0;
    for (let i = 0; i < components.count; i++) connectedPairs += (starts[i + 1] - starts[i]) ** 2;
    while (this.#layers.length <= radius && !this.#isComplete) {
      const bits = new Int32Array(graph.n * this.words);
      const sizes = new Int32Array(graph.n);
      for (let v = 0; v < graph.n; v++) {
        sizes[v] = this.#fillBall(bits, v);
        this.#budget.spent += (degree(graph, v) + 2) * this.words;
        if (v % 64 === 63) yield;
      }
      const bySize = sizes.map((_, v) => v).sort((u, v) => sizes[v] - sizes[u] || v - u);
      this.#layers.push({ bits, sizes, bySize });
      this.#isComplete = sizes.reduce((sum, size) => sum + size, 0) === connectedPairs;
    }
  }

  /** Writes the ball of the next radius around v, and returns its size. */
  #fillBall(bits: Int32Array, v: number): number {
    const { words } = this;
    const { offsets, targets } = this.#structure.graph;
    const row = v * words;
    const smaller = this.#layers.at(-1)?.bits;
    if (!smaller) {
      const bit = this.#structure.packed.packed[v];
      bits[row + (bit >> 5)] = 1 << (bit & 31);
      return 1;
    }
    bits.set(smaller.subarray(row, row + words), row);
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const other = targets[e] * words;
      for (let w = 0; w < words; w++) bits[row + w] |= smaller[other + w];
    }
    let size = 0;
    for (let w = 0; w < words; w++) size += bitCount(bits[row + w]);
    return size;
  }

  /** `growTo` has been called with this radius or a greater one. */
  layer(radius: number): Layer {
    return this.#layers[Math.min(radius, this.#layers.length - 1)];
  }

  largestSize(radius: number): number {
    const { sizes, bySize } = this.layer(radius);
    return sizes[bySize[0]];
  }

  /** Whether even the largest balls of the radii below the guess hold too few vertices, so that it must fail. */
  fallShort(guess: number): boolean {
    let most = 0;
    for (let radius = 0; radius < guess; radius++) most += this.largestSize(radius);
    return most < this.#vertexOfBit.length;
  }

  /** Makes `set` the set of all vertices. */
  fill(set: Int32Array): void {
    set.fill(-1);
    set[this.words - 1] = -1 >>> (32 * this.words - this.#vertexOfBit.length);
  }

  removeBall(set: Int32Array, centre: number, radius: number): void {
    const { words } = this;
    const { bits } = this.layer(radius);
    for (let w = 0, row = centre * words; w < words; w++) set[w] &= ~bits[row + w];
  }

  sizeOf(set: Int32Array): number {
    let size = 0;
    for (let w = 0; w < set.length; w++) size += bitCount(set[w]);
    return size;
  }

  /** Writes the vertices of the set that begins at `sets[from]` into `list`, and returns their number. */
  list(sets: Int32Array, from: number, list: Int32Array | number[]): number {
    const { words } = this;
    const vertexOfBit = this.#vertexOfBit;
    let count = 0;
    for (let w = 0; w < words; w++) {
      for (let word = sets[from + w]; word !== 0; word &= word - 1)
        list[count++] = vertexOfBit[32 * w + 31 - Math.clz32(word & -word)];
    }
    return count;
  }
}
