/**
 * Random connected graphs of minimum degree exactly δ.
 *
 * Vertices stand in layers, and an edge joins only the same or neighbouring layers. A random spanning tree
 * hangs from a spine through all layers, which fixes the diameter; random edges then lift every degree to δ.
 * Vertex 0 keeps exactly δ neighbours. Near the limit on the diameter this is a chain of dense blocks. With no
 * diameter there are no layers, and any two vertices may be joined.
 */
import { EdgeList } from "../graph/graph.ts";
import { IntList } from "../graph/int-list.ts";
import type { Random } from "../graph/random.ts";
import { DIAMETER, type Draft, diameterObstacle, type Family, N, type Sized } from "./family.ts";
import { complete } from "./named/complete.ts";
import { scatter, spineSlack } from "./parts/spine.ts";

interface Values extends Sized {
  delta?: number;
}

const DEFAULT_DELTA = 3;

/** The fewest vertices of any graph with this diameter and minimum degree at least δ. */
function fewestVertices(delta: number, diameter: number): number {
  if (delta === 1 || diameter <= 2) return delta + diameter;
  return (delta + 1) * (Math.floor(diameter / 3) + 1) + (diameter % 3);
}

/** With no δ given: 3, or the most that n and the diameter allow. */
function deltaOf({ n, delta, diameter }: Values): number {
  if (delta !== undefined) return delta;
  if (n === 1 || diameter === 1) return n - 1;
  let most = DEFAULT_DELTA;
  while (most > 1 && fewestVertices(most, diameter ?? 1) > n) most--;
  return most;
}

function obstacle(values: Values): string | undefined {
  const { n, diameter } = values;
  const delta = deltaOf(values);
  if (delta >= n) return `minimum degree ${delta} needs at least ${delta + 1} vertices`;
  if (delta === 0 && n > 1) return "a connected graph on 2 or more vertices has minimum degree at least 1";
  if (diameter === undefined || diameter === 0) return diameterObstacle(values);
  if (diameter === 1 && delta < n - 1) return `diameter 1 means a complete graph, of minimum degree ${n - 1}`;
  const fewest = fewestVertices(Math.max(1, delta), diameter);
  if (n < fewest)
    return `diameter ${diameter} with minimum degree ${delta} needs at least ${fewest} vertices`;
  return undefined;
}

/** Layer sizes in which any three in a row, and the two at each end, hold at least δ + 1 vertices. */
function layerSizes(n: number, delta: number, diameter: number, random: Random): Int32Array {
  const sizes = new Int32Array(diameter + 1).fill(1);
  sizes[1] = delta;
  if (diameter > 2) sizes[diameter - 1] = delta;
  for (let i = 3; i <= diameter - 3; i++) {
    sizes[i + 1] += Math.max(0, delta + 1 - sizes[i - 1] - sizes[i] - sizes[i + 1]);
  }
  const spare = n - sizes.reduce((a, b) => a + b);
  for (const [i, extra] of scatter(spare, diameter - 1, random).entries()) sizes[i + 2] += extra;
  return sizes;
}

/** A graph under construction, in which each vertex can list its neighbours. */
class Wiring {
  readonly edges: EdgeList;
  readonly degree: Int32Array;
  /** Linked lists over the entries of `edges.ends`. */
  readonly #last: Int32Array;
  readonly #previous: IntList;
  readonly #joinedTo: Int32Array;

  constructor(n: number, delta: number) {
    const expected = Math.ceil(Math.min(0.6 * n * delta + n, 1e8));
    this.edges = new EdgeList(expected);
    this.degree = new Int32Array(n);
    this.#last = new Int32Array(n).fill(-1);
    this.#previous = new IntList(2 * expected);
    this.#joinedTo = new Int32Array(n).fill(-1);
  }

  join(u: number, v: number): void {
    this.edges.add(u, v);
    this.#record(u);
    this.#record(v);
  }

  #record(v: number): void {
    this.#previous.push(this.#last[v]);
    this.#last[v] = this.#previous.length - 1;
    this.degree[v]++;
  }

  /** Joins v to random vertices of from … to − 1 until its degree is δ, favouring those of low degree. */
  fill(v: number, delta: number, from: number, to: number, random: Random): void {
    const { degree } = this;
    if (degree[v] >= delta) return;
    const joinedTo = this.#joinedTo;
    joinedTo[v] = v;
    for (let at = this.#last[v]; at >= 0; at = this.#previous.data[at])
      joinedTo[this.edges.ends.data[at ^ 1]] = v;
    if (to - from < 2 * delta + 2) {
      const strangers: number[] = [];
      for (let u = from; u < to; u++) if (joinedTo[u] !== v) strangers.push(u);
      const order = random.permutation(strangers.length);
      for (let i = 0; degree[v] < delta; i++) this.join(v, strangers[order[i]]);
    }
    while (degree[v] < delta) {
      const first = from + random.below(to - from);
      const second = from + random.below(to - from);
      const u = joinedTo[first] === v || degree[second] < degree[first] ? second : first;
      const partner = joinedTo[u] === v ? first : u;
      if (joinedTo[partner] === v) continue;
      joinedTo[partner] = v;
      this.join(v, partner);
    }
  }
}

function withoutDiameter(n: number, delta: number, random: Random): Draft {
  const wiring = new Wiring(n, delta);
  for (let v = 1; v < n; v++) wiring.join(v, v <= delta ? 0 : 1 + random.below(v - 1));
  for (let v = 1; v < n; v++) wiring.fill(v, delta, 1, n, random);
  return { n, edges: wiring.edges };
}

function inLayers(n: number, delta: number, diameter: number, random: Random): Draft {
  const sizes = layerSizes(n, delta, diameter, random);
  /** Layer i is the vertices `first[i]` … `first[i + 1] − 1`, and the spine takes the first of each. */
  const first = new Int32Array(diameter + 2);
  for (let i = 0; i <= diameter; i++) first[i + 1] = first[i] + sizes[i];
  const wiring = new Wiring(n, delta);
  const slack = new Int32Array(n);
  for (let i = 1; i <= diameter; i++) {
    wiring.join(first[i - 1], first[i]);
    slack[first[i]] = spineSlack(i, diameter);
  }
  for (let i = 1; i <= diameter; i++) {
    const from = Math.max(1, first[i - 1]);
    for (let v = first[i] + 1; v < first[i + 1]; v++) {
      if (i === 1) wiring.join(0, v);
      let parent = from + random.below(v - from);
      if (slack[parent] === 0) parent = first[Math.min(i, diameter - 1)];
      wiring.join(parent, v);
      slack[v] = slack[parent] - 1;
    }
  }
  for (let i = 1; i <= diameter; i++) {
    const [from, to] = [Math.max(1, first[i - 1]), first[Math.min(i + 2, diameter + 1)]];
    for (let v = first[i]; v < first[i + 1]; v++) wiring.fill(v, delta, from, to, random);
  }
  return { n, edges: wiring.edges };
}

export const minDegree: Family<Values> = {
  name: "min-degree",
  summary: "random connected graph of minimum degree exactly δ, with a diameter up to about 3n/(δ+1)",
  parameters: {
    n: N,
    delta: { summary: `exact minimum degree (${DEFAULT_DELTA} if not given)`, min: 0, optional: true },
    diameter: DIAMETER,
  },
  random: true,
  size: (values) => [values.n, Math.ceil((values.n * Math.min(values.n - 1, deltaOf(values))) / 2)],
  obstacle,
  build(values: Values, random: Random): Draft {
    const { n, diameter } = values;
    const delta = deltaOf(values);
    if (delta === n - 1) return complete.build({ n }, random);
    return diameter === undefined ? withoutDiameter(n, delta, random) : inLayers(n, delta, diameter, random);
  },
};
