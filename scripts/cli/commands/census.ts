import { availableParallelism } from "node:os";
import { Census, type CensusResult } from "../../../experiments/census/census.ts";
import { Filter, GRAPH_PRINTER, valuePrinter } from "../../../experiments/census/filter.ts";
import type { Kind } from "../../../experiments/census/survey.ts";
import { surveysOf } from "../../../experiments/census/threads.ts";
import { scopeWith } from "../../../experiments/language/on-graph.ts";
import { claimOfFlag } from "../../../experiments/language/parse.ts";
import { type Counts, claimLine } from "../../../experiments/language/wording.ts";
import { threadedModule } from "../../../experiments/modules/threaded-module.ts";
import { displayName } from "../../../graph/files/disk.ts";
import { blocksOfLines } from "../../../graph/files/stream-lines.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { plural } from "../../../graph/input/wording.ts";
import { checkAllNamed, modulesOfFlags } from "../module-flags.ts";
import { exitAsStopped, exitOnStop, listenForStop } from "../stop.ts";
import { clearStatus, print, printAll, printJson, printRows, status, warn } from "../terminal.ts";

export interface CensusFlags {
  json?: boolean;
  timeLimit: number;
  claim?: string[];
  jobs?: number;
  where?: string;
  print?: "graphs" | "values";
  value?: string[];
  module?: string[];
  option?: string[];
}

function* verdicts({ claims, connected, violations }: CensusResult, own: boolean): Generator<string> {
  if (own) for (const counts of claims) yield claimLine(counts.claim, counts);
  else
    yield `The conjecture and the paper's three guarantees were tested on ${plural(connected, "connected graph")}.`;
  for (const { claim, count, example, knownException } of violations)
    yield `${knownException ? "known exception" : "VIOLATED"}: ${claim}: ${plural(count, "graph")}, such as ${example}`;
  if (violations.length === 0) yield "No violation.";
}

function noteLeftOut({ undecided, lacking }: Counts): void {
  if (undecided > 0) warn(`note: --where left out ${plural(undecided, "undecided graph")}`);
  if (lacking > 0) warn(`note: --where left out ${plural(lacking, "graph")} without a value that it needs`);
}

export async function census(file: string, flags: CensusFlags): Promise<void> {
  const { claim: own, timeLimit, jobs = availableParallelism(), where, value } = flags;
  if (value && flags.print !== "values") throw new InputError("--value needs --print values");
  const modules = await modulesOfFlags(flags.module, flags);
  const scope = scopeWith(modules);
  const tally = new Census(own?.map(claimOfFlag) ?? (flags.print && []), scope);
  const { terms } = tally;
  const filter = where === undefined ? undefined : new Filter(where, terms, scope);
  const printer =
    flags.print && (flags.print === "graphs" ? GRAPH_PRINTER : valuePrinter(value ?? [], terms, scope));
  checkAllNamed(modules, terms);
  // A module that does not load is reported before any input is read.
  for (const source of modules) threadedModule(source);

  const keep = (kind: Kind): Kind | undefined => {
    const outcome = filter?.add(kind) ?? "holds";
    // Said at once, since a reader such as `head` may end the census before its last notes.
    if (outcome === "undecided" && filter?.counts.undecided === kind.count)
      warn(`note: --where leaves out graphs on which it is undecided, such as ${kind.example}`);
    return outcome === "holds" ? kind : undefined;
  };
  let [line, directions, header] = [0, false, printer?.header ?? ""];
  const questions = { terms, timeLimit, modules, listed: printer !== undefined };
  const signal = listenForStop();
  for await (const { kinds, lines, fault, directed, listing } of surveysOf(
    blocksOfLines(file),
    questions,
    jobs,
    signal,
  )) {
    line += lines;
    directions ||= directed === true;
    const kept = kinds.map(keep);
    for (const kind of kept) if (kind) tally.add(kind);
    if (printer && listing) printAll([header, ...printer.linesOf(listing, kept)]);
    else if (line > 1000) status(() => plural(line, "line"));
    header = "";
    if (!fault) continue;
    // The process lasts until the read that is under way has ended.
    exitOnStop();
    throw new InputError(`${displayName(file)}: line ${line}: ${fault}`);
  }
  printAll([header]);
  clearStatus();
  if (directions) warn("note: dropped directions");
  if (filter) noteLeftOut(filter.counts);

  const { result } = tally;
  if (signal.aborted)
    (printer || flags.json ? warn : print)(
      `interrupted after ${plural(line, "line")} of the input; the results are of those alone`,
    );
  if (!own && result.violations.some(({ knownException }) => !knownException)) process.exitCode = 1;
  if (printer) {
    if (own) for (const verdict of verdicts(result, true)) warn(verdict);
  } else if (flags.json)
    printJson({ ...result, where: filter?.counts, interruptedAfterLines: signal.aborted ? line : undefined });
  else {
    const rows = result.counts.map(({ n, burningNumber, count }) => [n, burningNumber, count].map(String));
    printRows([["n", "burning number", "graphs"], ...rows, []]);
    for (const verdict of verdicts(result, own !== undefined)) print(verdict);
  }
  if (signal.aborted) exitAsStopped();
}
