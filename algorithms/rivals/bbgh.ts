/**
 * BBGH, the backbone-based greedy heuristic, after the published code for Gautam, Kare and Bhavani's paper (arXiv
 * 2008.08811). No guarantee.
 *
 * For a guess k and each radius from k − 1 down, H is the subgraph on the uncovered vertices. The backbone of a
 * component of H runs from its least central vertex to the deepest level of a breadth-first search from there. The
 * centre is the vertex of the longest backbone whose ball within H is largest, and it covers its ball in the whole graph.
 * Here a component keeps its backbone until a ball touches it. Ties that the method leaves open go to the lowest number.
 *
 * The guesses are bisected from 1 to 32, and the top is doubled while none succeeds; the script's top is 600. Centrality comes
 * from at most 2,000 steps of power iteration, which on long, thin components may not have converged.
 */
import type { Budget } from "../../graph/budget.ts";
import { componentOf, findComponents, inducedSubgraph } from "../../graph/components.ts";
import { type Graph, neighbours } from "../../graph/graph.ts";
import { grouped } from "../../graph/input/wording.ts";
import type { Steps } from "../../graph/steps.ts";
import type { Structure } from "../../graph/structure.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { Marks } from "../../graph/traversal/marks.ts";
import type { Algorithm, Context, Plan } from "../algorithm.ts";
import { bisect } from "./parts/bisect.ts";
import { eigenvectorCentrality } from "./parts/eigenvector.ts";
import { type FirstPlan, stoppable } from "./parts/stoppable.ts";

const FIRST_TOP = 32;
const MAX_VERTICES = 200_000;

/** A component of H. Its vertex i is the vertex `vertices[i]` of the whole graph, and these ascend. */
interface Component {
  readonly vertices: Int32Array;
  readonly graph: Graph;
  readonly centrality: Float64Array;
  readonly backbone: readonly number[];
  /** The sum of the centralities on the backbone. */
  readonly sum: number;
}

/** Centralities that differ by less than a billionth count as equal, so that rounding errors break no tie. */
const exceeds = (a: number, b: number): boolean => a > b * (1 + 1e-9);

/** The first item with the greatest value, of a list that is not empty. */
function greatest(items: Int32Array, value: (item: number) => number): number {
  return items.reduce((best, item) => (exceeds(value(item), value(best)) ? item : best));
}

/** Of the shortest paths from the least central vertex to the deepest level, the one with the greatest sum. */
function findBackbone(graph: Graph, centrality: Float64Array): Pick<Component, "backbone" | "sum"> {
  let root = 0;
  for (let v = 1; v < graph.n; v++) if (exceeds(centrality[root], centrality[v])) root = v;
  const { order, distance, depth } = new Bfs(graph).run(root);
  const sums = centrality.slice();
  const parent = new Int32Array(graph.n).fill(-1);
  for (const v of order.subarray(1)) {
    for (const u of neighbours(graph, v)) {
      if (distance[u] !== distance[v] - 1) continue;
      if (parent[v] < 0 || exceeds(sums[u], sums[parent[v]])) parent[v] = u;
    }
    sums[v] += sums[parent[v]];
  }
  const deepest = order.filter((v) => distance[v] === depth).sort();
  const end = greatest(deepest, (v) => sums[v]);
  const backbone: number[] = [];
  for (let v = end; v >= 0; v = parent[v]) backbone.push(v);
  return { backbone: backbone.reverse(), sum: sums[end] };
}

/** The components of the subgraph on some ascending vertices, each with its backbone. */
function* componentsOn(whole: Graph, among: Int32Array, budget: Budget): Steps<Component[]> {
  const found = findComponents(inducedSubgraph(whole, among));
  const components: Component[] = [];
  for (let index = 0; index < found.count; index++) {
    const vertices = componentOf(found, index)
      .map((v) => among[v])
      .sort();
    const graph = inducedSubgraph(whole, vertices);
    const centrality = yield* eigenvectorCentrality(graph, budget);
    components.push({ vertices, graph, centrality, ...findBackbone(graph, centrality) });
    budget.spent += whole.n;
    yield;
  }
  return components;
}

function withLongestBackbone(components: readonly Component[]): Component {
  return components.reduce((best, other) => {
    const longer = other.backbone.length - best.backbone.length;
    return longer > 0 || (longer === 0 && exceeds(other.sum, best.sum)) ? other : best;
  });
}

/** The vertex of the backbone whose ball within the component is largest, with ties to the less central. */
function* centreOn(component: Component, radius: number, budget: Budget): Steps<number> {
  const { vertices, graph, centrality, backbone } = component;
  const bfs = new Bfs(graph);
  let centre = 0;
  let largest = 0;
  for (const v of Int32Array.from(backbone).sort()) {
    const { reached, work } = bfs.run(v, radius);
    if (reached > largest || (reached === largest && exceeds(centrality[centre], centrality[v]))) {
      centre = v;
      largest = reached;
    }
    budget.spent += work;
    yield;
  }
  return vertices[centre];
}

/** What is left of the components once the covered vertices are gone, in the order of their lowest vertices. */
function* remainder(
  graph: Graph,
  components: readonly Component[],
  covered: Marks,
  budget: Budget,
): Steps<Component[]> {
  let left: Component[] = [];
  for (const component of components) {
    if (!component.vertices.some((v) => covered.has(v))) left.push(component);
    else {
      const uncovered = component.vertices.filter((v) => !covered.has(v));
      left = left.concat(yield* componentsOn(graph, uncovered, budget));
    }
  }
  budget.spent += graph.n;
  return left.sort((a, b) => a.vertices[0] - b.vertices[0]);
}

function* searchGuesses({ graph }: Structure, { budget, improved }: Context, first: FirstPlan): Steps<Plan> {
  const everyVertex = new Int32Array(graph.n).map((_, v) => v);
  const atFirst = yield* componentsOn(graph, everyVertex, budget);
  function* attempt(guess: number): Steps<number[] | undefined> {
    if (guess < first.certificate.bound) return undefined;
    const covered = new Marks(graph);
    const centres: number[] = [];
    let components = atFirst;
    for (let radius = guess - 1; radius >= 0; radius--) {
      const centre = yield* centreOn(withLongestBackbone(components), radius, budget);
      centres.push(centre);
      covered.markBall(centre, radius);
      if (covered.complete) return centres;
      components = yield* remainder(graph, components, covered, budget);
    }
    return undefined;
  }
  for (let bottom = 1, top = FIRST_TOP; ; bottom = top + 1, top *= 2) {
    const activators = yield* bisect([bottom, top], attempt, improved);
    if (activators) return { activators };
  }
}

export const bbgh: Algorithm = {
  name: "bbgh",
  summary: "Gautam, Kare and Bhavani's BBGH: each centre lies on the longest backbone of what is uncovered",
  obstacle: ({ graph }) =>
    graph.n > MAX_VERTICES
      ? `computes an eigenvector for every radius of every guess, so takes at most ${grouped(MAX_VERTICES)} vertices`
      : undefined,
  ...stoppable(searchGuesses),
};
