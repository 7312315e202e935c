import { IntList } from "../int-list.ts";

/** Bags joined in a tree. Bag 0 is the root, and a parent comes before its children. No bag is empty. */
export interface Bags {
  /** Bag i is `vertices[starts[i]]` … `vertices[starts[i + 1] − 1]`. */
  readonly starts: Int32Array;
  readonly vertices: Int32Array;
  /** −1 for the root. In a path decomposition, `parent[i]` is i − 1. */
  readonly parent: Int32Array;
}

export interface Length {
  /** The largest distance in the graph between two vertices of one bag. */
  readonly length: number;
  /** False if `length` is only an upper bound on that, which keeps both of the paper's guarantees. */
  readonly exact: boolean;
}

export interface Decomposition extends Bags {
  readonly method:
    | "clique path"
    | "clique tree"
    | "columns"
    | "BFS layers"
    | "layering partition"
    | "construction"
    | "given";
  /** Set where the construction settles it. */
  readonly knownLength?: number;
  /** Set on a path decomposition of a graph that has much shorter tree decompositions: it then sets only pl. */
  readonly pathOnly?: boolean;
}

export function bagOf({ starts, vertices }: Bags, bag: number): Int32Array {
  return vertices.subarray(starts[bag], starts[bag + 1]);
}

export function isPath({ parent }: Bags): boolean {
  return parent.every((above, bag) => above === bag - 1);
}

/** The length of any decomposition into cliques of a connected graph on n vertices. */
export function cliqueLength(n: number): number {
  return n > 1 ? 1 : 0;
}

export class BagList {
  readonly #starts = new IntList();
  readonly #vertices = new IntList();
  readonly #parent = new IntList();

  constructor() {
    this.#starts.push(0);
  }

  get count(): number {
    return this.#parent.length;
  }

  /** Adds a vertex to the bag being filled. */
  add(vertex: number): void {
    this.#vertices.push(vertex);
  }

  /** Ends the bag being filled. By default it continues a path. */
  close(parent = this.count - 1): void {
    this.#starts.push(this.#vertices.length);
    this.#parent.push(parent);
  }

  build(): Bags {
    return { starts: this.#starts.view(), vertices: this.#vertices.view(), parent: this.#parent.view() };
  }
}

/** For each vertex, the bag nearest to the root that holds it, or −1. */
export function topBags(n: number, { starts, vertices, parent }: Bags): Int32Array {
  const top = new Int32Array(n).fill(-1);
  for (let bag = parent.length - 1; bag >= 0; bag--) {
    for (let i = starts[bag]; i < starts[bag + 1]; i++) top[vertices[i]] = bag;
  }
  return top;
}

/** For each vertex, the bags that hold it, in ascending order. */
export function bagsByVertex(
  n: number,
  { starts, vertices, parent }: Bags,
): { from: Int32Array; bags: Int32Array } {
  const from = new Int32Array(n + 1);
  for (let i = 0; i < vertices.length; i++) from[vertices[i]]++;
  for (let v = 0; v < n; v++) from[v + 1] += from[v];
  const bags = new Int32Array(vertices.length);
  for (let bag = parent.length - 1; bag >= 0; bag--) {
    for (let i = starts[bag]; i < starts[bag + 1]; i++) bags[--from[vertices[i]]] = bag;
  }
  return { from, bags };
}
