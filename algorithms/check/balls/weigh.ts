/** Chooses among the tuned ways to weigh balls. They all give the same numbers, so only the time depends on the choice. */
import type { Graph } from "../../../graph/graph.ts";
import { IntervalTable } from "./intervals.ts";
import { Spheres } from "./spheres.ts";
import { heaviestUndominated } from "./undominated.ts";
import type { Case, Weighting } from "./weighting.ts";

/** Up to this many searches from weighted vertices cost less than looking for dominated centres. */
const MAX_PLAIN_SEARCHES = 64;

export interface BallWeights {
  /** For each radius, the weight of its heaviest allowed ball, or 0 if none is allowed. */
  readonly heaviest: readonly number[];
  /** The weights of the allowed balls of this radius, in the order of their centres. */
  weightsOf(radius: number): Float64Array;
}

export type WeighBalls = (weighting: Weighting, allowed: Case) => BallWeights;

function maximum(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
  return most;
}

/** With an `order` of all vertices, it expects many weightings of them all. Nothing is tabulated before it is needed. */
export function ballWeigher(graph: Graph, rounds: number, order?: readonly number[]): WeighBalls {
  let table: IntervalTable | undefined;
  let spheres: Spheres | undefined;

  const weighEach = (weighting: Weighting, allowed: Case): Float64Array[] => {
    table ??= new IntervalTable(graph, rounds, order ?? Array.from({ length: graph.n }, (_, v) => v));
    return table.weigh(weighting, allowed);
  };

  const weighHeaviest = (weighting: Weighting, allowed: Case): number[] => {
    const isUnconfined = rounds > 0 && allowed.every((centres) => centres.length === graph.n);
    if (isUnconfined && weighting.vertices.length > MAX_PLAIN_SEARCHES) {
      const heaviest = heaviestUndominated(graph, weighting, rounds);
      if (heaviest) return heaviest;
    }
    spheres ??= new Spheres(graph, rounds);
    return spheres.heaviest(weighting, allowed);
  };

  return (weighting, allowed) => {
    let each = order && weighEach(weighting, allowed);
    return {
      heaviest: each ? each.map(maximum) : weighHeaviest(weighting, allowed),
      weightsOf(radius) {
        each ??= weighEach(weighting, allowed);
        return each[radius];
      },
    };
  };
}
