import { type Algorithm, obstacleTo, type Plan } from "../../../algorithms/algorithm.ts";
import {
  type BurnSettings,
  burnPlainly,
  burnWith,
  diameterSeconds,
} from "../../../algorithms/answer/burn-and-check.ts";
import type { Measurement } from "../../../algorithms/answer/measure-plan.ts";
import { algorithmNamed } from "../../../algorithms/registry.ts";
import { burnRounds } from "../../../algorithms/simulate.ts";
import { isModulePath } from "../../../experiments/modules/module-path.ts";
import { displayName } from "../../../graph/files/disk.ts";
import type { Steps } from "../../../graph/steps.ts";
import { Structure } from "../../../graph/structure.ts";
import { describeInput, type Input, type InputFlags, readInput } from "../graph-input.ts";
import { formatLabelList } from "../label-list.ts";
import { refuseOptions } from "../module-flags.ts";
import { listenForStop, stopRequested } from "../stop.ts";
import { defaultJobs, Helpers } from "../team/team.ts";
import { clearStatus, milestone, printJson, printRows, warn } from "../terminal.ts";

export interface BurnFlags extends InputFlags {
  algorithm: string;
  option?: string[];
  timeLimit?: number;
  budget?: number;
  seed?: number;
  jobs?: number;
  json?: boolean;
  html?: string;
}

function printResult(result: Measurement, input: string): void {
  const { optimal, lowerBound, filledRounds, rounds, guarantee, certificate, note } = result;
  const rows = [
    [
      "burning number",
      optimal ? `${filledRounds} (proven)` : `from ${lowerBound} to ${filledRounds} (not settled)`,
    ],
    ["graph", input],
    ["sequence", formatLabelList(result.sequence)],
    ["lower bound", `${lowerBound}, by a ${certificate.kind} certificate`],
    ["algorithm", result.algorithm],
    [
      "rounds",
      `${rounds}${guarantee === null ? "" : ` (guarantee ${guarantee})`}, and ${filledRounds} with idle rounds filled`,
    ],
  ];
  if (rounds !== filledRounds || guarantee !== null)
    rows.push(["activators", formatLabelList(result.activators)]);
  printRows(note ? [...rows, ["note", note]] : rows);
}

/** Runs a search, and tells it after each step whether the user has asked to stop. */
async function runUntilStopped<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(await stopRequested());
  return step.value;
}

/** For a graph of a sweep, they are those of the algorithm's first run there, so that a search repeats that row. */
function defaultSettings(
  { experiment, ours }: Input,
  algorithm?: Algorithm,
): Pick<BurnSettings, "seed" | "timeLimit" | "budget" | "options"> {
  if (!experiment) return { seed: 1, timeLimit: 60 };
  const { seed, timeLimit, budget } = experiment;
  const first = ours?.find(({ name }) => name === algorithm?.name);
  const options = first?.options?.values;
  return { seed, timeLimit, budget: Number(options?.budget ?? budget), options };
}

async function burnGraph(
  file: string,
  input: Input,
  algorithm: Algorithm,
  flags: BurnFlags & BurnSettings,
): Promise<void> {
  const { graph, decomposition, format } = input;
  const structure = new Structure(graph, {
    decomposition,
    // A module may read the diameter, which therefore must not depend on the clock.
    diameterSeconds: isModulePath(flags.algorithm) ? undefined : diameterSeconds(flags.timeLimit),
  });
  const jobs = flags.budget === undefined && algorithm.brackets ? (flags.jobs ?? defaultJobs(graph)) : 1;
  if (flags.budget !== undefined && (flags.jobs ?? 1) > 1)
    warn("--budget uses one core, so that every machine gives the same answer");
  const team = jobs > 1 ? new Helpers(structure, { ...flags, jobs }) : undefined;
  const improved = (plan: Plan): void => {
    // From the first sequence on, there is something to print at a stop.
    listenForStop();
    // A heuristic's cover may need fewer centres than it has rounds.
    const rounds = algorithm.brackets
      ? plan.activators.length
      : burnRounds(graph, plan.activators).reduce((last, round) => Math.max(last, round));
    milestone(`${plan.certificate?.bound ?? 1} ≤ b ≤ ${rounds} after ${process.uptime().toFixed(1)} s`);
  };
  const searched = (): void => {
    team?.stop();
    clearStatus();
  };
  // While this thread finds the paper's bounds of a large graph, the helpers can begin.
  if (flags.json && graph.n > 100_000 && !obstacleTo(algorithm, structure)) team?.start();
  const settings = { ...flags, improved, searched, team };
  const result = await runUntilStopped<Measurement>(
    (flags.json ? burnWith : burnPlainly)(structure, algorithm, settings),
  );
  if (result.withinGuarantee === false && !result.knownException) process.exitCode = 1;
  if (flags.json) printJson({ ...result, format });
  else printResult(result, describeInput(input));
  if (flags.html !== undefined)
    (await import("../burn-page.ts")).writeBurnPage(flags.html, flags.graph ?? file, graph, result);
}

export async function burn(file: string, given: BurnFlags): Promise<void> {
  const ours = isModulePath(given.algorithm) ? undefined : algorithmNamed(given.algorithm);
  if (ours) refuseOptions(given);
  if (given.html !== undefined) (await import("../burn-page.ts")).tryBurnPage(given.html, file);
  const input = await readInput(file, given);
  const flags = { ...defaultSettings(input, ours), ...given };
  if (ours) return burnGraph(file, input, ours, flags);
  const { moduleAlgorithm, namingGraph } = await import("../burn-module.ts");
  await burnGraph(file, input, await moduleAlgorithm(flags.algorithm, flags, input), flags).catch((error) => {
    throw namingGraph(error, flags.graph === undefined ? displayName(file) : `${flags.graph} of ${file}`);
  });
}
