import type { Budget } from "../graph/budget.ts";
import { LIMITS } from "../graph/input/limits.ts";
import { grouped } from "../graph/input/wording.ts";
import type { Steps } from "../graph/steps.ts";
import type { Structure } from "../graph/structure.ts";
import type { Certificate } from "./check/certificate.ts";
import type { Team } from "./team.ts";

/** What an algorithm returns. It holds no round count: only the simulator gives those. */
export interface Plan {
  /** The vertex to light in round 1, 2, … */
  readonly activators: readonly number[];
  /** A lower bound on the burning number that the run found on its way. */
  readonly certificate?: Certificate;
  /** The guess that a search over guesses ended on, or the r of `dense`. */
  readonly guess?: number;
  readonly note?: string;
}

export interface Guarantee {
  /** The most rounds that the algorithm's source promises on this graph. */
  readonly rounds: number;
  /** Set where the promise is known to be false. */
  readonly knownException?: string;
}

export interface Context {
  readonly seed: number;
  /** A searching algorithm returns its best plan once this is exhausted. */
  readonly budget: Budget;
  /** A searching algorithm passes each improvement here, so that an interruption loses nothing. */
  readonly improved: (plan: Plan) => void;
  readonly team?: Team;
  /** Set if a proof is of use only where it can also be checked before the time limit. */
  readonly checksInTime?: boolean;
  /** The values that a config gives to some of the algorithm's `options`. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** What an option may be: any amount of some unit above 0, or a whole number in a range. */
export type Option = { readonly unit: string } | { readonly least: number; readonly most?: number };

/** An option of this name takes the place of the config's own `budget`. */
export const BUDGET_OPTION = { budget: { unit: "million steps" } };

export interface Algorithm {
  readonly name: string;
  readonly summary: string;
  /** The length of the decomposition that the algorithm takes as given, if it takes one. */
  readonly given?: "pl" | "tl";
  /** Set if it searches for both bounds until they meet. It can then use a team, and needs no bound from elsewhere. */
  readonly brackets?: boolean;
  /** What a config may set under `options`. */
  readonly options?: Readonly<Record<string, Option>>;
  /** Why the algorithm does not apply to the graph, if it does not. */
  obstacle?(structure: Structure): string | undefined;
  plan(structure: Structure, context: Context): Plan;
  /** The same as `plan`, in short steps. A search that reports to `improved` needs this, so that a user can stop it. */
  steps?(structure: Structure, context: Context): Steps<Plan>;
  guarantee?(structure: Structure, plan: Plan): Guarantee | undefined;
}

/** Why the algorithm, or any other, cannot be run on the graph. */
export function obstacleTo(algorithm: Pick<Algorithm, "obstacle">, structure: Structure): string | undefined {
  const { count } = structure.components;
  if (count <= LIMITS.components) return algorithm.obstacle?.(structure);
  return `takes at most ${grouped(LIMITS.components)} components, and this graph has ${grouped(count)}, so that b is at least that; try --largest-component`;
}

export function needsConnected({ components }: Structure): string | undefined {
  return components.count === 1
    ? undefined
    : `needs a connected graph; this one has ${components.count} components`;
}
