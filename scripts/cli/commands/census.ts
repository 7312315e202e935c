import { availableParallelism } from "node:os";
import { Census, type CensusResult } from "../../../experiments/census/census.ts";
import { Filter, GRAPH_PRINTER, type Printer, valuePrinter } from "../../../experiments/census/filter.ts";
import type { Kind, Questions, Survey } from "../../../experiments/census/survey.ts";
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

/** What the flags ask of each graph. */
interface Plan {
  readonly tally: Census;
  readonly filter?: Filter;
  readonly printer?: Printer;
  readonly questions: Questions;
}

async function planOf(flags: CensusFlags): Promise<Plan> {
  const { claim, timeLimit, where, value } = flags;
  if (value && flags.print !== "values") throw new InputError("--value needs --print values");
  const modules = await modulesOfFlags(flags.module, flags);
  const scope = scopeWith(modules);
  const tally = new Census(claim?.map(claimOfFlag) ?? (flags.print && []), scope);
  const { terms } = tally;
  const filter = where === undefined ? undefined : new Filter(where, terms, scope);
  const printer =
    flags.print && (flags.print === "graphs" ? GRAPH_PRINTER : valuePrinter(value ?? [], terms, scope));
  checkAllNamed(modules, terms);
  // A module that does not load is reported before any input is read.
  for (const source of modules) threadedModule(source);
  return { tally, filter, printer, questions: { terms, timeLimit, modules, listed: printer !== undefined } };
}

function passes(kind: Kind, filter?: Filter): boolean {
  const outcome = filter?.add(kind) ?? "holds";
  // This is said at once, since a reader such as `head` may end the census before its last notes.
  if (outcome === "undecided" && filter?.counts.undecided === kind.count)
    warn(`note: --where leaves out graphs on which it is undecided, such as ${kind.example}`);
  return outcome === "holds";
}

/** Tallies the graphs as they come, prints them if that is asked, and returns the number of lines read. */
async function takeIn(
  file: string,
  surveys: AsyncIterable<Survey>,
  { tally, filter, printer }: Plan,
): Promise<number> {
  let [line, directions, header] = [0, false, printer?.header ?? ""];
  for await (const { kinds, lines, fault, directed, listing } of surveys) {
    line += lines;
    directions ||= directed === true;
    const kept = kinds.map((kind) => (passes(kind, filter) ? kind : undefined));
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
  return line;
}

function printCounts(result: CensusResult, own: boolean): void {
  const rows = result.counts.map(({ n, burningNumber, count }) => [n, burningNumber, count].map(String));
  printRows([["n", "burning number", "graphs"], ...rows, []]);
  for (const verdict of verdicts(result, own)) print(verdict);
}

export async function census(file: string, flags: CensusFlags): Promise<void> {
  const { json, jobs = availableParallelism() } = flags;
  const own = flags.claim !== undefined;
  const plan = await planOf(flags);
  const { tally, filter, printer, questions } = plan;
  const signal = listenForStop();
  const lines = await takeIn(file, surveysOf(blocksOfLines(file), questions, jobs, signal), plan);

  const { result } = tally;
  if (signal.aborted)
    (printer || json ? warn : print)(
      `interrupted after ${plural(lines, "line")} of the input; the results are of those alone`,
    );
  if (!own && result.violations.some(({ knownException }) => !knownException)) process.exitCode = 1;
  if (printer) {
    if (own) for (const verdict of verdicts(result, true)) warn(verdict);
  } else if (json)
    printJson({
      ...result,
      where: filter?.counts,
      interruptedAfterLines: signal.aborted ? lines : undefined,
    });
  else printCounts(result, own);
  if (signal.aborted) exitAsStopped();
}
