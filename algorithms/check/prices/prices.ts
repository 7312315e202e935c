/** Checks a `prices` certificate. */
import type { Graph } from "../../../graph/graph.ts";
import type { Certificate, PriceStep } from "../certificate.ts";
import { contract, type Forest, leastCost, uncoveredPaths } from "./forest.ts";

/**
 * Whether the radii left, which ascend, cost less than any cover by them. A radius that is gone costs as the next. Where
 * a tree has only a path left, that takes different radii r whose 2r + 1 sum to its length or more.
 */
function refutes(
  forest: Forest,
  prices: readonly number[],
  left: readonly number[],
  covered: Uint8Array,
): boolean {
  if (left.length === 0) return forest.nodes.some((node) => !covered[node]);
  const paths = uncoveredPaths(forest, covered);
  const byLength = new Float64Array(1 + paths.reduce((most, { length }) => Math.max(most, length), 0)).fill(
    Infinity,
    1,
  );
  for (const radius of left)
    for (let length = byLength.length - 1; length > 0; length--)
      byLength[length] = Math.min(
        byLength[length],
        prices[radius] + byLength[Math.max(0, length - 2 * radius - 1)],
      );
  const paid = covered.slice();
  for (const node of paths.flat()) paid[node] = 1;
  const asked = new Float64Array(left[left.length - 1] + 1);
  for (const [i, radius] of left.entries())
    asked.fill(prices[radius], i > 0 ? left[i - 1] + 1 : 0, radius + 1);
  const cost = paths.reduce((sum, { length }) => sum + byLength[length], leastCost(forest, asked, paid));
  return cost > left.reduce((sum, radius) => sum + prices[radius], 0);
}

/** The distance of each node from this one; Infinity in other trees. */
function distancesFrom({ nodes, parent }: Forest, source: number): Float64Array {
  const to = new Float64Array(parent.length).fill(Infinity);
  for (let node = source, steps = 0; node >= 0; node = parent[node]) to[node] = steps++;
  for (const node of nodes) if (to[node] === Infinity && parent[node] >= 0) to[node] = to[parent[node]] + 1;
  return to;
}

/** The node so many steps above this one, or its root. */
function ancestor({ parent }: Forest, node: number, steps: number): number {
  let above = node;
  for (let step = 0; step < steps && parent[above] >= 0; step++) above = parent[above];
  return above;
}

type Ball = readonly [centre: number, radius: number];

/**
 * Let the node be a deepest uncovered one under its ancestor at the largest radius. Of the balls of one radius that hold
 * it, the one centred highest holds every uncovered node that any other does. So these balls are all the cases.
 */
function splitOnNode(
  forest: Forest,
  node: number,
  left: readonly number[],
  covered: Uint8Array,
): Ball[] | string {
  const { nodes, level } = forest;
  const top = ancestor(forest, node, left.at(-1) ?? 0);
  const to = distancesFrom(forest, top);
  const deeper = (other: number): boolean =>
    !covered[other] && level[other] > level[node] && to[other] === level[other] - level[top];
  if (covered[node] || nodes.some(deeper)) return "the vertex is not a deepest uncovered one of its branch";
  return left.map((radius) => [ancestor(forest, node, radius), radius]);
}

/**
 * A ball with no uncovered node at its full radius below its centre does no worse one step up. So the ball of a radius
 * may be taken to be centred that far above an uncovered node, or at its root. It may be put there if it is of no use.
 */
function splitOnRadius(
  forest: Forest,
  radius: number,
  centres: readonly number[],
  covered: Uint8Array,
): Ball[] | string {
  const listed = new Set(centres);
  if (
    centres.length === 0 ||
    forest.nodes.some((node) => !covered[node] && !listed.has(ancestor(forest, node, radius)))
  )
    return "a centre is missing";
  return centres.map((centre) => [centre, radius]);
}

function listFault(prices: readonly number[], rounds: number, n: number): string | undefined {
  if (prices.length !== rounds)
    return `it needs a price for each of ${rounds} radii, and has ${prices.length}`;
  const sound = prices.every((price, r) => Number.isInteger(price) && price >= (r > 0 ? prices[r - 1] : 0));
  return sound && Number.isSafeInteger((prices.at(-1) ?? 0) * (n + rounds + 1))
    ? undefined
    : "the prices are not small whole numbers that ascend from at least 0";
}

function stepsFault(
  forest: Forest,
  first: readonly number[],
  vertices: readonly number[],
  steps: readonly PriceStep[],
): string | undefined {
  const n = forest.parent.length;
  const nodeAt = (index: number): number => forest.nodeOf(vertices[index]);
  const known = (index: number): boolean => vertices[index] !== undefined;
  let prices = first;
  /** The cases that a step opens, or what is wrong with it. */
  const take = (step: PriceStep, left: readonly number[], covered: Uint8Array): Ball[] | string => {
    if (typeof step === "object" && "prices" in step) {
      prices = step.prices;
      return listFault(prices, first.length, n) ?? take(-1, left, covered);
    }
    if (step === -1)
      return refutes(forest, prices, left, covered)
        ? []
        : "some cover costs no more than the radii that are to pay for it";
    if (typeof step === "number" && known(step)) return splitOnNode(forest, nodeAt(step), left, covered);
    if (typeof step === "object" && left.includes(step.radius) && step.centres.every(known))
      return splitOnRadius(forest, step.radius, step.centres.map(nodeAt), covered);
    return "the case is out of range";
  };
  /** The cases still to be ended, the next one last. */
  const open = [{ left: [...first.keys()], before: new Uint8Array(n), centre: -1, radius: 0 }];
  for (const [at, step] of steps.entries()) {
    const current = open.pop();
    if (!current) return "steps follow its last case";
    const { left, before, centre, radius } = current;
    const reach = centre < 0 ? undefined : distancesFrom(forest, centre);
    const covered = reach ? before.map((done, node) => (reach[node] <= radius ? 1 : done)) : before;
    const balls = take(step, left, covered);
    if (typeof balls === "string") return steps.length > 1 ? `in step ${at + 1}, ${balls}` : balls;
    for (const [centre, radius] of balls.toReversed())
      open.push({ left: left.filter((other) => other !== radius), before: covered, centre, radius });
  }
  return open.length === 0 ? undefined : "some cases are missing";
}

/** Why the certificate does not prove its bound, or undefined if it does. */
export function pricesFault(
  graph: Graph,
  { bound, vertices, prices, cases }: Extract<Certificate, { kind: "prices" }>,
): string | undefined {
  const fault = listFault(prices, bound - 1, graph.n);
  if (fault) return fault;
  const forest = contract(graph, vertices.slice(0, cases?.roots));
  if (!forest) return "its roots do not give a forest that spans the graph";
  return stepsFault(forest, prices, vertices, cases?.steps ?? [-1]);
}
