/** Has every graph of a folder rebuilt and checked, on all cores. */

import { plannedGraphs, runName } from "../experiments/sweep/plan/experiment.ts";
import type { Keeping } from "../experiments/sweep/plan/kept-graph.ts";
import { JOURNAL } from "../experiments/sweep/plan/schema.ts";
import type { Faults } from "../experiments/sweep/run/check/faults.ts";
import type { CheckQuestion, GraphVerdict } from "../experiments/sweep/run/check/graph.ts";
import { type AskOptions, askAll } from "../experiments/sweep/run/pool/pool.ts";
import type { Manifest } from "../experiments/sweep/store/manifest.ts";
import { groupBy } from "../graph/collections.ts";
import type { ReadTables } from "../report/folder/read-tables.ts";
import { storedGraphs } from "./journal.ts";

export interface GraphOptions extends AskOptions {
  readonly onProgress?: (done: number, total: number) => void;
}

export interface GraphCounts {
  readonly graphs: number;
  readonly sequences: number;
  readonly certificates: number;
  /** The ids of the graphs that the folder cannot give, by the reason. */
  readonly lacking: ReadonlyMap<string, readonly string[]>;
}

function* questionsOf(
  keeping: Keeping,
  manifest: Manifest,
  tables: ReadTables,
  faults: Faults,
): Generator<CheckQuestion> {
  const facts = groupBy(tables.facts, ({ graph }) => graph);
  const drawn = tables.examples.filter(({ kind }) => kind !== "illustration");
  for (const { graph, runs } of storedGraphs(keeping.folder, manifest)) {
    const missing = manifest.experiment.algorithms.filter(
      (planned) => !runs.some(({ source }) => source === planned),
    );
    for (const source of missing)
      faults.add(
        { file: JOURNAL, graph: graph.id, run: runName(source) },
        "the run is planned, but its line is missing or damaged",
      );
    const examples = drawn.filter((example) => example.graph === graph.id);
    if (runs.length > 0)
      yield { kind: "check", graph, keeping, runs, facts: facts.get(graph.id) ?? [], examples };
  }
}

export async function checkGraphs(
  keeping: Keeping,
  manifest: Manifest,
  tables: ReadTables,
  options: GraphOptions,
  faults: Faults,
): Promise<GraphCounts> {
  const ids = Array.from(plannedGraphs(manifest.experiment, manifest.shard), ({ id }) => id);
  const replies = new Map<string, GraphVerdict | string>();
  await askAll(questionsOf(keeping, manifest, tables, faults), options, ({ graph }, reply) => {
    replies.set(graph.id, "answer" in reply ? reply.answer : reply.failure);
    options.onProgress?.(replies.size, ids.length);
  });

  // The workers answer in any order, and the verdict must not depend on it.
  const verdicts = ids.flatMap((graph) => {
    const reply = replies.get(graph);
    if (typeof reply === "string")
      faults.add({ file: JOURNAL, graph }, `its runs cannot be checked: ${reply}`);
    else for (const fault of reply?.faults ?? []) faults.all.push(fault);
    return typeof reply === "object" ? { graph, ...reply } : [];
  });
  const total = (count: (verdict: GraphVerdict) => number): number =>
    verdicts.reduce((sum, each) => sum + count(each), 0);
  const lacking = groupBy(
    verdicts.filter((each) => each.lacking),
    (each) => String(each.lacking),
  );
  return {
    graphs: total(({ rebuilt }) => Number(rebuilt)),
    sequences: total(({ sequences }) => sequences),
    certificates: total(({ certificates }) => certificates),
    lacking: new Map([...lacking].map(([reason, same]) => [reason, same.map(({ graph }) => graph)])),
  };
}
