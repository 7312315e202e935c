import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { algorithmNamed } from "../../../algorithms/registry.ts";
import { groundOf } from "../../../experiments/hunt/grounds.ts";
import { type HuntOptions, hunt as search } from "../../../experiments/hunt/hunt.ts";
import { type Cleared, refute } from "../../../experiments/hunt/refute.ts";
import { scopeWith } from "../../../experiments/language/on-graph.ts";
import { claimOfFlag, parseClaim } from "../../../experiments/language/parse.ts";
import { sidesInWords } from "../../../experiments/language/wording.ts";
import { isModulePath } from "../../../experiments/modules/module-path.ts";
import {
  ModuleFailure,
  type ModuleSource,
  threadedModule,
} from "../../../experiments/modules/threaded-module.ts";
import { tryFolder, writeAtomically } from "../../../graph/files/atomic-file.ts";
import { digest } from "../../../graph/files/digest.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import type { Graph } from "../../../graph/graph.ts";
import { InputError, messageOf } from "../../../graph/input/errors.ts";
import { grouped, plural, shellWord } from "../../../graph/input/wording.ts";
import { rounded } from "../../../report/rounding.ts";
import { checkAllNamed, type ModuleFlags, modulesOfFlags } from "../module-flags.ts";
import { exitAsStopped, listenForStop, stopRequested } from "../stop.ts";
import { clearStatus, print, printJson, status, warn } from "../terminal.ts";

export interface HuntFlags extends Pick<HuntOptions, "against" | "n" | "steps" | "seed">, ModuleFlags {
  family: string;
  delta?: number;
  claim?: string;
  module?: string[];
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

/** A list stands for a repeated flag. */
const flagsOf = (settings: object): string =>
  Object.entries(settings)
    .flatMap(([key, values]) => [values ?? []].flat().map((value) => `--${key} ${shellWord(String(value))}`))
    .join(" ");

/** The flags that a command needs to run a module in the same way again. */
const moduleSettings = ({ option, timeLimit }: HuntFlags): object => ({ option, "time-limit": timeLimit });

/** Begins the names of a module's records. Other code or other options give other names, and so no clash. */
function fileNameOf({ name, path, hash }: ModuleSource, flags: HuntFlags): string {
  const plain = name.replace(/^[^a-z\d]+|[^\w-]+/gi, "_").slice(0, 40);
  return `${plain}-${digest(JSON.stringify([path, hash, moduleSettings(flags)])).slice(0, 8)}`;
}

/** Saves the graph on which a module failed, and returns the error that says so. */
function savedFailure(failure: ModuleFailure, flags: HuntFlags): InputError {
  const { source, graph } = failure;
  const rerun = flagsOf({ algorithm: source.path, ...moduleSettings(flags) });
  const named = (text: string): string => join(flags.out, `failure_${digest(text).slice(0, 8)}.txt`);
  const comment = `a module failed on this graph; try burnlab burn FILE ${rerun}`;
  clearStatus();
  try {
    const file = save(named(comment), graph, comment, named);
    return failure.on(`the graph of \`burnlab burn ${shellWord(file)} ${rerun}\``);
  } catch (error) {
    warn(`error: ${messageOf(error)}`);
    return failure.on("the graph above");
  }
}

function endStopped(taken: number, steps: number): never {
  warn(`interrupted after ${grouped(taken)} of ${plural(steps, "step")}`);
  return exitAsStopped();
}

async function huntAlgorithm(name: string, flags: HuntFlags, source?: ModuleSource): Promise<void> {
  const { family, against, n, delta, steps, seed, out } = flags;
  const [algorithm, ground] = [
    source ? threadedModule(source) : algorithmNamed(name),
    groundOf(family, n, delta),
  ];
  const stem = [
    source ? fileNameOf(source, flags) : name,
    family,
    against,
    `n${n}`,
    delta && `delta${delta}`,
    `seed${seed}`,
  ]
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
    const finding = `${rounds} rounds, ${against} ${reference}, ratio ${rounded(ratio, 3)}`;
    // A record that is not fully shrunk has a name of its own, which leaves room for that of a whole hunt.
    const number = String(records.length + 1).padStart(2, "0");
    const settings = { ...moduleSettings(flags), family, against, n, delta, seed, steps: step };
    const command = `burnlab hunt ${shellWord(name.replace(/^-/, "./-"))} ${flagsOf(settings)}`;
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

async function huntClaim(text: string, flags: HuntFlags, sources: readonly ModuleSource[]): Promise<void> {
  const { family, n, delta, steps, seed, out } = flags;
  const formula = parseClaim(claimOfFlag(text).claim, scopeWith(sources));
  checkAllNamed(sources, formula.terms);
  const modules = sources.map(threadedModule);
  let taken = 0;
  const onStep = (now: number): void => {
    taken = now + 1;
    if (now > 100) status(() => `${now} of ${steps} steps`);
  };
  const ground = groundOf(family, n, delta);
  const stop = listenForStop();
  const { found, cleared } = await refute(formula, { ...flags, modules, ground, onStep, stopRequested });
  clearStatus();
  if (!found?.margin && stop.aborted) endStopped(taken, steps);
  if (!found?.margin)
    throw new InputError(
      "no graph that was tried decides the claim: its premise is false, a value is missing, or its sides are too close to call",
    );
  const { graph } = found;
  const [refuted, sides] = [found.outcome === "fails", sidesInWords(found.margin)];
  const claimed = { claim: formula.text, module: flags.module, ...moduleSettings(flags) };
  const asked = `burnlab hunt ${flagsOf({ ...claimed, family, n, delta, seed, steps })}`;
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
  const { claim, module, timeLimit } = flags;
  tryFolder(flags.out);
  if ((claim === undefined) === (name === undefined))
    throw new InputError('hunt takes an algorithm or --claim; a claim names its own, as in rounds("dense")');
  if (name !== undefined && module)
    throw new InputError(
      "--module goes with --claim; for a module's worst case, put its file in place of the algorithm",
    );
  const sources = await modulesOfFlags(name !== undefined && isModulePath(name) ? [name] : module, flags);
  if (sources.length === 0 && timeLimit !== undefined)
    throw new InputError(
      "--time-limit is for a module of your own, and none is given; --steps limits a hunt",
    );
  try {
    if (name !== undefined) await huntAlgorithm(name, flags, sources[0]);
    else if (claim !== undefined) await huntClaim(claim, flags, sources);
  } catch (error) {
    throw error instanceof ModuleFailure ? savedFailure(error, flags) : error;
  }
}
