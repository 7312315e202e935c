/**
 * Tries a few weights that need no search. They are exactly right on the regular graphs, such as complete trees
 * and many equal components, where the margin is too thin for the game to find it soon.
 */
import { type Components, componentOf } from "../../../graph/components.ts";
import { degree, type Graph } from "../../../graph/graph.ts";
import { Bfs } from "../../../graph/traversal/bfs.ts";
import type { Bracket, Strategy } from "../bracket.ts";

/** The most pairs of a weighted vertex and a centre near it: the checker holds them all. */
const MOST_PAIRS = 1e7;
/** The weight of each component, where they all weigh about the same. */
const COMPONENT_WEIGHT = 720_720;

function* guesses(graph: Graph, components: Components): Generator<Int32Array> {
  const ones = new Int32Array(graph.n).fill(1);
  yield ones.map((_, v) => (degree(graph, v) <= 1 ? 1 : 0));
  yield ones;
  if (components.count === 1) return;
  const shared = new Int32Array(graph.n);
  for (let i = 0; i < components.count; i++) {
    const members = componentOf(components, i);
    for (const v of members) shared[v] = Math.floor(COMPONENT_WEIGHT / members.length);
  }
  yield shared;
}

function* weigh(bracket: Bracket, weights: Int32Array, bfs: Bfs): Strategy {
  const { n } = bracket.graph;
  const most = bracket.upper - 1;
  const vertices = Array.from(weights.keys()).filter((v) => weights[v] > 0);
  /** The weight at each distance from each centre. */
  const rings: Float64Array[] = [];
  let pairs = 0;
  for (const [done, vertex] of vertices.entries()) {
    const { order, distance, reached, work, depth } = bfs.run(vertex, most - 1);
    pairs += reached;
    bracket.budget.spent += work + 3 * reached + 50;
    if (pairs / (done + 10) > MOST_PAIRS / (vertices.length + 10) || n * depth > MOST_PAIRS) return;
    while (rings.length <= depth) rings.push(new Float64Array(n));
    for (let i = 0; i < reached; i++) rings[distance[order[i]]][order[i]] += weights[vertex];
    yield;
  }

  const within = new Float64Array(n);
  let left = weights.reduce((a, b) => a + b, 0);
  let rounds = 0;
  for (let heaviest = 0; rounds < most; rounds++) {
    for (let c = 0; rounds < rings.length && c < n; c++) {
      within[c] += rings[rounds][c];
      heaviest = Math.max(heaviest, within[c]);
    }
    left -= heaviest;
    if (left <= 0) break;
  }
  bracket.budget.spent += 2 * n * (rings.length + 2);
  bracket.prove({ kind: "weights", bound: rounds + 1, vertices, weights: vertices.map((v) => weights[v]) });
}

export function* tryPlainWeights(bracket: Bracket, components: Components): Strategy {
  const bfs = new Bfs(bracket.graph);
  for (const weights of guesses(bracket.graph, components)) yield* weigh(bracket, weights, bfs);
}
