/** Checks a `prices` certificate. */
import type { Graph } from "../../graph/graph.ts";
import type { Certificate } from "./certificate.ts";
import { contract, type Forest, leastCost } from "./forest.ts";

/** Whether the radii left, which ascend, cost less than any cover by them. A radius that is gone costs as the next. */
function refutes(
  forest: Forest,
  prices: readonly number[],
  left: readonly number[],
  covered: Uint8Array,
): boolean {
  if (left.length === 0) return forest.nodes.some((node) => !covered[node]);
  const asked = new Float64Array(left[left.length - 1] + 1);
  for (const [i, radius] of left.entries())
    asked.fill(prices[radius], i > 0 ? left[i - 1] + 1 : 0, radius + 1);
  return leastCost(forest, asked, covered) > left.reduce((sum, radius) => sum + prices[radius], 0);
}

/** The distance of each node from this one; Infinity in other trees. */
function distancesFrom({ nodes, parent }: Forest, source: number): Float64Array {
  const to = new Float64Array(parent.length).fill(Infinity);
  for (let node = source, steps = 0; node >= 0; node = parent[node]) to[node] = steps++;
  for (const node of nodes) if (to[node] === Infinity && parent[node] >= 0) to[node] = to[parent[node]] + 1;
  return to;
}

/**
 * Of the balls of one radius that hold a deepest uncovered node of a tree, the one centred highest above it holds every
 * uncovered node that any other does. So these balls, one for each radius, are all the cases.
 */
function stepsFault(
  forest: Forest,
  prices: readonly number[],
  vertices: readonly number[],
  steps: readonly number[],
): string | undefined {
  const { nodes, parent, level } = forest;
  /** The cases still to be ended, the next one last. */
  const open = [{ left: [...prices.keys()], before: new Uint8Array(parent.length), centre: -1, radius: 0 }];
  for (const [at, step] of steps.entries()) {
    const where = steps.length > 1 ? `in step ${at + 1}, ` : "";
    const current = open.pop();
    if (!current) return "steps follow its last case";
    const { left, before, centre, radius } = current;
    const reach = centre < 0 ? undefined : distancesFrom(forest, centre);
    const covered = reach ? before.map((done, node) => (reach[node] <= radius ? 1 : done)) : before;
    if (step === -1) {
      if (refutes(forest, prices, left, covered)) continue;
      return `${where}some cover costs no more than the radii that are to pay for it`;
    }
    if (vertices[step] === undefined) return `${where}the case is out of range`;
    const node = forest.nodeOf(vertices[step]);
    const to = distancesFrom(forest, node);
    if (
      covered[node] ||
      nodes.some((other) => to[other] < Infinity && !covered[other] && level[other] > level[node])
    )
      return `${where}the vertex is not a deepest uncovered one of its tree`;
    for (const own of left.toReversed()) {
      let above = node;
      while (to[above] < own && parent[above] >= 0) above = parent[above];
      open.push({ left: left.filter((other) => other !== own), before: covered, centre: above, radius: own });
    }
  }
  return open.length === 0 ? undefined : "some cases are missing";
}

/** Why the certificate does not prove its bound, or undefined if it does. */
export function pricesFault(
  graph: Graph,
  { bound, vertices, prices, cases }: Extract<Certificate, { kind: "prices" }>,
): string | undefined {
  if (prices.length !== bound - 1)
    return `it needs a price for each of ${bound - 1} radii, and has ${prices.length}`;
  const sound = prices.every((price, r) => Number.isInteger(price) && price >= (r > 0 ? prices[r - 1] : 0));
  if (!sound || !Number.isSafeInteger((prices.at(-1) ?? 0) * (graph.n + bound)))
    return "the prices are not small whole numbers that ascend from at least 0";
  const forest = contract(graph, vertices.slice(0, cases?.roots));
  if (!forest) return "its roots do not give a forest that spans the graph";
  return stepsFault(forest, prices, vertices, cases?.steps ?? [-1]);
}
