import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ALGORITHM_NAMES, algorithmNamed } from "../../../algorithms/registry.ts";
import { groundOf } from "../../../experiments/hunt/grounds.ts";
import { type HuntOptions, hunt as search } from "../../../experiments/hunt/hunt.ts";
import { type Cleared, refute } from "../../../experiments/hunt/refute.ts";
import { claimOfFlag, parseClaim } from "../../../experiments/language/parse.ts";
import { sidesInWords } from "../../../experiments/language/wording.ts";
import { NO_SWEEP } from "../../../experiments/language/words.ts";
import { digest } from "../../../experiments/sweep/plan/experiment.ts";
import { tryFolder, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import type { Graph } from "../../../graph/graph.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { grouped, plural, shellWord } from "../../../graph/input/wording.ts";
import { exitAsStopped, listenForStop, stopRequested } from "../stop.ts";
import { clearStatus, print, printJson, status, warn } from "../terminal.ts";

export interface HuntFlags extends Pick<HuntOptions, "against" | "n" | "steps" | "seed"> {
  family: string;
  delta?: number;
  claim?: string;
  out: string;
  json?: boolean;
}

/** Saves a graph as an edge list, and never over another: as `file`, or else as `spare`. Returns which. */
function save(file: string, graph: Graph, comment: string, spare?: (text: string) => string): string {
  const text = [...WRITERS.edgelist(graph, comment)].join("");
  if (existsSync(file) && readFileSync(file, "utf8") !== text) {
    if (spare) return save(spare(text), graph, comment);
    throw new InputError(`${file} holds something else; choose another --out`);
  }
  try {
    writeAtomically(file, [text]);
  } catch (error) {
    warn(`this graph was found, but could not be saved:\n${text.trimEnd()}`);
    throw error;
  }
  return file;
}

const flagsOf = (settings: object): string =>
  Object.entries(settings)
    .flatMap(([key, value]) => (value === undefined ? [] : `--${key} ${shellWord(String(value))}`))
    .join(" ");

function endStopped(taken: number, steps: number): never {
  warn(`interrupted after ${grouped(taken)} of ${plural(steps, "step")}`);
  return exitAsStopped();
}

async function huntAlgorithm(name: string, flags: HuntFlags): Promise<void> {
  const { family, against, n, delta, steps, seed, out } = flags;
  const [algorithm, ground] = [algorithmNamed(name), groundOf(family, n, delta)];
  const stem = [name, family, against, `n${n}`, delta && `delta${delta}`, `seed${seed}`]
    .filter(Boolean)
    .join("_");
  let step = 0;
  const onStep = (now: number): void => {
    step = now + 1;
    status(() => `${now} of ${steps} steps`);
  };
  const records = [];
  const stop = listenForStop();
  const finds = search({ ...flags, algorithm, ground, onStep, stopRequested });
  for await (const { graph, rounds, reference, ratio } of finds) {
    const finding = `${rounds} rounds, ${against} ${reference}, ratio ${ratio.toFixed(3)}`;
    // A record that is not fully shrunk has a name of its own, which leaves room for that of a whole hunt.
    const number = String(records.length + 1).padStart(2, "0");
    const command = `burnlab hunt ${name} ${flagsOf({ family, against, n, delta, seed, steps: step })}`;
    const unshrunk = (text: string): string => join(out, `${stem}_${number}_${digest(text).slice(0, 8)}.txt`);
    const file: string = stop.aborted
      ? save(unshrunk(command), graph, `${command}, interrupted while shrinking: ${finding}`, unshrunk)
      : save(join(out, `${stem}_${number}.txt`), graph, `${command}: ${finding}`);
    records.push({ file, n: graph.n, m: graph.m, rounds, [against]: reference, ratio });
    clearStatus();
    if (!flags.json) print(`${finding}, on ${graph.n} vertices: ${file}`);
    if (against === "bound" && ratio > 1) process.exitCode = 1;
  }
  clearStatus();
  if (flags.json) printJson({ records, interrupted: stop.aborted || undefined });
  if (stop.aborted) endStopped(step, steps);
}

function clearedInWords({ n, graphs, lacking, anyNumbering }: Cleared): string {
  const size = `up to ${plural(n, "vertex", "vertices")}`;
  const tried = `${plural(graphs, "graph")}${lacking > 0 ? `, ${grouped(lacking)} without a value that the claim needs` : ""}`;
  return anyNumbering
    ? `none exists in the family with ${size} (${tried})`
    : `none with ${size} in one numbering of each graph (${tried}); another numbering may give one`;
}

async function huntClaim(text: string, flags: HuntFlags): Promise<void> {
  const { family, n, delta, steps, seed, out } = flags;
  const formula = parseClaim(claimOfFlag(text).claim, { ...NO_SWEEP, algorithms: ALGORITHM_NAMES });
  let taken = 0;
  const onStep = (now: number): void => {
    taken = now + 1;
    if (now > 100) status(() => `${now} of ${steps} steps`);
  };
  const ground = groundOf(family, n, delta);
  const stop = listenForStop();
  const { found, cleared } = await refute(formula, { ...flags, ground, onStep, stopRequested });
  clearStatus();
  if (!found?.margin && stop.aborted) endStopped(taken, steps);
  if (!found?.margin)
    throw new InputError(
      "no graph that was tried decides the claim: its premise is false, a value is missing, or its sides are too close to call",
    );
  const { graph } = found;
  const [refuted, sides] = [found.outcome === "fails", sidesInWords(found.margin)];
  const asked = `burnlab hunt ${flagsOf({ claim: formula.text, family, n, delta, seed, steps })}`;
  const command = stop.aborted ? `${asked}, interrupted after ${plural(taken, "step")}` : asked;
  const named = (text: string): string =>
    join(out, `${refuted ? "counterexample" : "closest"}_${family}_${digest(text).slice(0, 8)}.txt`);
  // Another version of burnlab may have left another graph for the same command.
  const file = save(named(command), graph, `${command}: ${sides}`, named);
  if (flags.json) {
    const records = [{ file, n: graph.n, m: graph.m, sides }];
    const noneUpTo = cleared.anyNumbering ? cleared.n : 0;
    printJson({ claim: formula.text, refuted, records, noneUpTo, interrupted: stop.aborted || undefined });
  } else {
    const verdict = refuted ? "counterexample" : `no counterexample in ${plural(taken, "step")}; closest`;
    print(`${verdict}: ${sides}, on ${plural(graph.n, "vertex", "vertices")}: ${file}`);
    if (cleared.graphs > 0 && (cleared.anyNumbering || !refuted)) print(clearedInWords(cleared));
  }
  if (stop.aborted) endStopped(taken, steps);
}

export async function hunt(name: string | undefined, flags: HuntFlags): Promise<void> {
  tryFolder(flags.out);
  if (flags.claim !== undefined && name === undefined) await huntClaim(flags.claim, flags);
  else if (flags.claim === undefined && name !== undefined) await huntAlgorithm(name, flags);
  else
    throw new InputError('hunt takes an algorithm or --claim; a claim names its own, as in rounds("dense")');
}
