/**
 * Checks a `largest-first` certificate by trying every centre for every ball, from the largest down. One fact cuts that
 * short. Give the uncovered vertices any whole weights, and let the slack be the sum of the heaviest balls of the radii left,
 * less the total weight. Then no ball of a cover is lighter than the heaviest of its radius by more than the slack.
 */
import type { Graph } from "../../../graph/graph.ts";
import { type Claim, claimAll } from "../claim.ts";
import { Distances } from "../distances.ts";
import { BallTable, sizeFault } from "./balls.ts";
import { narrowed, type Shortlist, shortlists } from "./shortlists.ts";
import { chooseOwners, MAX_WEIGHED_CASES, uncoveredBy } from "./weights.ts";

/** A case that takes more lookups than this gets weights of its own. */
const MAX_LOOKUPS_PER_CASE = 3e6;
/** The cases of the first level that has so many are the parts that threads claim. */
const MIN_PARTS = 256;

/** It refuses to go on after looking at so many balls, which takes about ten minutes. The solver gives up long before. */
const MAX_WORK = 5e10;

/** Whether the weights of the table rule out the case of the ball at place `i` on the last shortlist. */
function isRuledOut(
  table: BallTable,
  lists: readonly Shortlist[],
  i: number,
  total: number,
  maxLookups: number,
): boolean {
  const radius = lists.length - 1;
  const left = total - lists[radius].weights[i];
  if (left === 0 || table.lookups > maxLookups) return false;
  table.place(radius, lists[radius].centres[i]);
  const smaller = narrowed(lists.slice(0, -1), table, left);
  return (
    !smaller ||
    smaller[radius - 1].centres.every((_, next) => isRuledOut(table, smaller, next, left, maxLookups))
  );
}

class Search {
  work = 0;
  readonly #graph: Graph;
  readonly #rounds: number;
  readonly #maxWork: number;
  readonly #distances: Distances;
  readonly #everyVertex: readonly number[];

  constructor(graph: Graph, rounds: number, maxWork: number) {
    this.#graph = graph;
    this.#rounds = rounds;
    this.#maxWork = maxWork;
    this.#distances = new Distances(graph);
    this.#everyVertex = [...Array(graph.n).keys()];
  }

  /** Returns the centres of the next ball that the weights of the table do not rule out. */
  #survivors(table: BallTable, lists: readonly Shortlist[], total: number, claim: Claim): number[] {
    const survivors = lists[lists.length - 1].centres.filter(
      (_, i) =>
        claim() &&
        (this.work + table.lookups > this.#maxWork ||
          !isRuledOut(table, lists, i, total, table.lookups + MAX_LOOKUPS_PER_CASE)),
    );
    this.work += table.lookups;
    return survivors;
  }

  /**
   * Whether the `placed` centres, from the largest ball down, may be part of a cover. Their level has about so many
   * `cases`. The next ball has one of `onlyCentres`, if they are given. Once the work has run out, anything may be.
   */
  mayCover(placed: readonly number[], cases: number, claim: Claim, onlyCentres?: readonly number[]): boolean {
    const radii = this.#rounds - placed.length;
    this.work += this.#rounds * this.#graph.n;
    if (this.work > this.#maxWork) return true;
    const uncovered = uncoveredBy(this.#distances, placed, this.#rounds);
    if (uncovered.length === 0 || radii === 0) return uncovered.length === 0;
    const owners = chooseOwners(this.#graph, uncovered);
    const table = new BallTable(this.#graph, owners, radii);
    const everyBall = table.weighAll().map((weights) => ({ centres: this.#everyVertex, weights }));
    const lists = shortlists(everyBall, owners.length);
    if (!lists) return false;

    const centres = onlyCentres ?? lists[radii - 1].centres;
    const below = cases * centres.length;
    const mayCoverWith = (centre: number, inner: Claim): boolean =>
      this.mayCover([...placed, centre], below, inner);
    if (!onlyCentres && below > MAX_WEIGHED_CASES * this.#graph.n)
      return this.#survivors(table, lists, owners.length, claim).some((centre) =>
        mayCoverWith(centre, claimAll),
      );
    return centres.some((centre) =>
      below < MIN_PARTS ? mayCoverWith(centre, claim) : claim() && mayCoverWith(centre, claimAll),
    );
  }
}

/** With `firstCentres`, the largest ball has one of them. */
export function largestFirstFault(
  graph: Graph,
  rounds: number,
  firstCentres?: readonly number[],
  maxWork = MAX_WORK,
  claim: Claim = claimAll,
): string | undefined {
  const tooLarge = sizeFault(graph, rounds);
  if (tooLarge) return tooLarge;
  const search = new Search(graph, rounds, maxWork);
  if (!search.mayCover([], 1, claim, firstCentres)) return undefined;
  return search.work > maxWork ? "its search is too long to check" : `${rounds} rounds can burn the graph`;
}
