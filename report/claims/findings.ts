import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { shellWord } from "../../graph/input/wording.ts";
import { BOUNDS } from "../bounds.ts";
import { isUnfinished, type Results } from "../results.ts";
import { highest } from "../statistics.ts";
import { counted } from "../wording.ts";
import { CLAIMS, type Claim, type Trial } from "./claims.ts";

export type Verdict = "held" | "held with a correction" | "failed" | "not tested by this sweep";

export interface Finding {
  readonly claim: Claim;
  readonly verdict: Verdict;
  /** Graphs on which the claim is decided. One whose bracket on b straddles the limit is not. */
  readonly tested: number;
  /** Of the claim as the paper states it. */
  readonly violations: number;
  /** Runs that ended in an error or a timeout, and could have changed the verdict. */
  readonly unfinished: number;
  /** Graphs whose bracket on b leaves the claim open. */
  readonly undecided: number;
  /** The worst violation if it failed, and otherwise the closest call. */
  readonly tightest?: Trial;
  /** Corrections, and notes on slips, as far as this sweep shows them. */
  readonly corrections: readonly string[];
}

/** Ratios are compared in floating point. */
const TOLERANCE = 1e-9;

function judge(claim: Claim, results: Results): Finding {
  const exceeds = (value: number, { limit }: Trial): boolean => value > limit * (1 + TOLERANCE);
  const all = claim.trials(results);
  const trials = all.filter((trial) => exceeds(trial.value[0], trial) === exceeds(trial.value[1], trial));
  const broken = trials.filter((trial) => exceeds(trial.value[0], trial));
  const excused = claim.correction ? broken.filter((trial) => trial.excused).length : 0;
  const asides = trials.filter(({ row }) => claim.aside?.holdsOn(row) === false).length;
  const corrections = [
    excused > 0 && claim.correction?.(counted(excused, "graph")),
    asides > 0 && claim.aside?.say(counted(asides, "graph")),
  ].filter((text) => typeof text === "string");

  let verdict: Verdict = excused > 0 ? "held with a correction" : "held";
  if (broken.length > excused) verdict = "failed";
  if (trials.length === 0) verdict = "not tested by this sweep";
  const regular = trials.filter((trial) => !trial.excused);
  // Among equals, the largest graph says the most.
  const closeness = ({ value, limit, row }: Trial): number => value[0] / limit + Number(row.n) * 1e-15;
  const tightest = trials.length > 0 ? highest(regular.length > 0 ? regular : trials, closeness) : undefined;
  const unfinished = results.rows.filter((row) => isUnfinished(row) && claim.wants(row)).length;
  return {
    claim,
    verdict,
    unfinished,
    undecided: all.length - trials.length,
    tested: trials.length,
    violations: broken.length,
    tightest,
    corrections,
  };
}

export function findings(results: Results): Finding[] {
  return CLAIMS.map((claim) => judge(claim, results));
}

const pathWord = (path: string): string => shellWord(path.startsWith("-") ? `./${path}` : path);

/** The command that gives a row's graph. Paths are those of the config. */
export function rebuildCommand({ graph, family, parameters, seed, source, algorithm }: ResultRow): string {
  if (seed === null) {
    const line = source.endsWith(graph) ? undefined : /#(\d+)$/.exec(graph)?.[1];
    const burn = line
      ? `grep . ${pathWord(source)} | sed -n ${line}p | burnlab burn -`
      : `burnlab burn ${pathWord(source || graph)}`;
    return BOUNDS.some((bound) => bound.algorithm === algorithm) ? `${burn} --algorithm ${algorithm}` : burn;
  }
  const flags = [...parameters.matchAll(/(\w+)=([\d.e+-]+)/g)].map(([, name, value]) => `--${name} ${value}`);
  return ["burnlab generate", pathWord(source || family), ...flags, `--seed ${seed}`].join(" ");
}
