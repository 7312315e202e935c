/**
 * Checks a `largest-first` certificate by trying every centre for every ball, from the largest down. One fact cuts that
 * short. Give the uncovered vertices any whole weights, and let the slack be the sum of the heaviest balls of the radii left,
 * less the total weight. Then no ball of a cover is lighter than the heaviest of its radius by more than the slack.
 */
import type { Graph } from "../../../graph/graph.ts";
import { type Claim, claimAll } from "../claim.ts";
import { Distances } from "../distances.ts";
import { ballSets, common, fullSet, sizeFault, without } from "./balls.ts";

/** Only the time taken depends on these. Levels with more cases a vertex than the first keep the weights from above. */
const WEIGHED_CASES = 2;
const USUAL_WEIGHT = 1.5;
const CROWD_RADIUS = 2;

/** Balls looked at before it refuses to go on: a few minutes. The solver gives up long before. */
const MOST_WORK = 2e10;

/** Balls of one radius, with the uncovered weight in each. */
interface Options {
  readonly centres: readonly number[];
  readonly weights: ArrayLike<number>;
}

/** For each radius the balls within the slack, heaviest first, or undefined if the slack is negative. */
function shortlists(all: readonly Options[], total: number): Options[] | undefined {
  const heaviest = all.map(({ weights }) => {
    let most = 0;
    for (let i = 0; i < weights.length; i++) most = Math.max(most, weights[i]);
    return most;
  });
  const slack = heaviest.reduce((sum, weight) => sum + weight, -total);
  if (slack < 0) return undefined;
  return all.map(({ centres, weights }, radius) => {
    // Chains of the balls that fall short by the same amount.
    const first: number[] = Array(Math.min(slack, heaviest[radius]) + 1).fill(-1);
    const next: number[] = Array(weights.length);
    for (let i = 0; i < weights.length; i++) {
      const short = heaviest[radius] - weights[i];
      if (short > slack) continue;
      next[i] = first[short];
      first[short] = i;
    }
    const kept = { centres: [] as number[], weights: [] as number[] };
    for (const start of first) {
      for (let i = start; i >= 0; i = next[i]) {
        kept.centres.push(centres[i]);
        kept.weights.push(weights[i]);
      }
    }
    return kept;
  });
}

/** The shortlists once only `set` is uncovered. No ball has gained weight, so the tops of the old ones often decide. */
function narrowed(
  old: readonly Options[],
  sets: Int32Array[],
  set: Int32Array,
  total: number,
): Options[] | undefined {
  const fresh = old.map((): number[] => []);
  const heaviest = old.map(() => 0);
  const bounds = old.map(({ weights }) => weights[0]);
  let slack = bounds.reduce((sum, bound) => sum + bound, -total);
  for (let look = 4, open = true; open; look += look >> 1) {
    open = false;
    for (let radius = old.length - 1; radius >= 0; radius--) {
      if (slack < 0) return undefined;
      const { centres, weights } = old[radius];
      let i = fresh[radius].length;
      for (; i < look && i < weights.length && weights[i] > heaviest[radius]; i++) {
        fresh[radius].push(common(sets[radius], centres[i], set));
        heaviest[radius] = Math.max(heaviest[radius], fresh[radius][i]);
      }
      const bound = Math.max(heaviest[radius], i < weights.length ? weights[i] : 0);
      slack -= bounds[radius] - bound;
      bounds[radius] = bound;
      open ||= bound > heaviest[radius];
    }
  }
  for (const [radius, { centres, weights }] of old.entries())
    for (let i = fresh[radius].length; i < weights.length && weights[i] >= heaviest[radius] - slack; i++)
      fresh[radius].push(common(sets[radius], centres[i], set));
  return shortlists(
    old.map(({ centres }, radius) => ({ centres, weights: fresh[radius] })),
    total,
  );
}

/** From 0 up, and less for a vertex with more uncovered ones near it. At least one is positive. */
function weightsFor(crowds: readonly number[]): number[] {
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;
  const usual = mean(crowds);
  const spread = 2 * mean(crowds.map((crowd) => Math.abs(crowd - usual))) || 1;
  return crowds.map((crowd) =>
    Math.round(USUAL_WEIGHT * Math.max(0, Math.min(3, 1 + (usual - crowd) / spread))),
  );
}

/** With `firstCentres`, the largest ball has one of them. */
export function largestFirstFault(
  graph: Graph,
  rounds: number,
  firstCentres?: readonly number[],
  mostWork = MOST_WORK,
  _claim: Claim = claimAll,
): string | undefined {
  const tooLarge = sizeFault(graph, rounds);
  if (tooLarge) return tooLarge;
  const everyVertex = Array.from({ length: graph.n }, (_, v) => v);
  const distances = new Distances(graph);
  /** For each vertex, those at distance 0, 1, … */
  const spheres = everyVertex.map((v) => {
    const { found, to } = distances.from([v], rounds - 1);
    const ends = new Int32Array(rounds + 1);
    for (const u of found) ends[to[u] + 1]++;
    const near = Uint16Array.from(found);
    for (let radius = 0; radius < rounds; radius++) ends[radius + 1] += ends[radius];
    return Array.from({ length: rounds }, (_, radius) => near.subarray(ends[radius], ends[radius + 1]));
  });
  /** The centres so far, from the largest ball down. */
  const placed: number[] = [];
  let work = 0;

  /** Whether the placed balls are part of a cover. Their level has about so many `cases`. */
  const coverable = (cases: number): boolean => {
    const radii = rounds - placed.length;
    work += rounds * graph.n;
    if (work > mostWork) return true;
    const open = new Uint8Array(graph.n).fill(1);
    for (const [i, centre] of placed.entries())
      for (const sphere of spheres[centre].slice(0, rounds - i))
        for (let j = 0; j < sphere.length; j++) open[sphere[j]] = 0;
    const uncovered = everyVertex.filter((v) => open[v]);
    if (uncovered.length === 0 || radii === 0) return uncovered.length === 0;
    const weights = weightsFor(uncovered.map((v) => crowdOf(spheres[v], open)));
    const all: Options[] = [];
    for (let radius = 0, held = new Int32Array(graph.n); radius < radii; radius++, held = held.slice()) {
      for (let i = 0; i < uncovered.length; i++)
        if (weights[i] > 0) addTo(held, spheres[uncovered[i]][radius], weights[i]);
      all.push({ centres: everyVertex, weights: held });
    }
    const owners: number[] = [];
    for (let i = 0; i < uncovered.length; i++)
      for (let copy = 0; copy < weights[i]; copy++) owners.push(uncovered[i]);
    const lists = shortlists(all, owners.length);
    if (!lists) return false;
    const confined = placed.length === 0 && firstCentres;
    const centres = confined || lists[radii - 1].centres;
    return confined || cases * centres.length <= WEIGHED_CASES * graph.n
      ? centres.some((centre) => placing(centre, () => coverable(cases * centres.length)))
      : branch(lists, ballSets(graph, owners, radii), fullSet(owners.length), owners.length);
  };

  /** The same under fixed weights: `set` has a bit for each unit of the `total` that is uncovered. */
  const branch = (lists: readonly Options[], sets: Int32Array[], set: Int32Array, total: number): boolean => {
    const smaller = lists.slice(0, -1);
    const { centres, weights } = lists[smaller.length];
    const rest = new Int32Array(set.length);
    work += centres.length * lists.length * set.length;
    if (work > mostWork) return true;
    return centres.some((centre, i) => {
      const left = total - weights[i];
      if (left === 0) return placing(centre, () => coverable(Infinity));
      const next = narrowed(smaller, sets, without(set, sets[smaller.length], centre, rest), left);
      return next !== undefined && placing(centre, () => branch(next, sets, rest, left));
    });
  };

  const placing = (centre: number, search: () => boolean): boolean => {
    placed.push(centre);
    const found = search();
    placed.pop();
    return found;
  };

  if (!coverable(1)) return undefined;
  return work > mostWork ? "its search is too long to check" : `${rounds} rounds can burn the graph`;
}

function crowdOf(spheres: readonly Uint16Array[], open: Uint8Array): number {
  let crowd = 0;
  for (let radius = 0; radius <= CROWD_RADIUS && radius < spheres.length; radius++)
    for (let i = 0; i < spheres[radius].length; i++) crowd += open[spheres[radius][i]];
  return crowd;
}

function addTo(held: Int32Array, centres: Uint16Array, weight: number): void {
  for (let i = 0; i < centres.length; i++) held[centres[i]] += weight;
}
