/** Copies of one graph under several numberings are trials of that graph. */

import { settingsOf } from "../../experiments/language/parameters/settings.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { formsOf } from "../../generators/generate.ts";
import { FAMILIES } from "../../generators/registry.ts";
import { groupBy } from "../../graph/collections.ts";
import { mean } from "../statistics/summaries.ts";
import { counted, whole } from "../wording.ts";
import type { Run } from "./run.ts";

/** Begins a shape that stands in for one that was not stored. */
const PRESUMED = "presumed ";

/** What else a row knows of its graph that no numbering changes. Only of our own families is it known what a seed does. */
function factsOf(row: ResultRow): string {
  const { graph, family, parameters, n, m, components, delta, diameter, radius, max_degree, leaves } = row;
  const ours = FAMILIES.find(({ name }) => name === family && !row.source);
  const form =
    ours &&
    formsOf(ours).find((each) =>
      Object.keys(each.parameters).some((name) => settingsOf(parameters).has(name)),
    );
  const facts = ours
    ? [(form ?? ours).random && graph]
    : [components, delta, diameter, radius, max_degree, leaves];
  return PRESUMED + JSON.stringify([family, parameters, n, m, facts]);
}

/** A shape cannot tell a graph from one that was stored without a shape, so there both get their facts as their shape. */
export function comparable(rows: readonly ResultRow[]): readonly ResultRow[] {
  if (rows.every((row) => row.shape)) return rows;
  const facts = new Map(
    [...groupBy(rows, (row) => row.graph)].map(([graph, own]) => [graph, factsOf(own[own.length - 1])]),
  );
  const unknown = new Set(rows.filter((row) => !row.shape).map((row) => facts.get(row.graph)));
  return rows.map((row) => {
    const shape = facts.get(row.graph) ?? "";
    return unknown.has(shape) ? { ...row, shape } : row;
  });
}

/**
 * For each graph, a text that it shares with its renumbered copies. Repeats that differ in shape are independent draws,
 * and none is a copy, even of one with its shape: to merge those would give a rare graph the weight of a common one.
 */
export function identitiesOf(graphs: readonly ResultRow[]): Map<string, string> {
  const kinds = groupBy(graphs, ({ graph, family, parameters, seed }) =>
    seed === null ? graph : `${family}\n${parameters}`,
  );
  const identities = new Map<string, string>();
  for (const repeats of kinds.values()) {
    const known = repeats.filter(({ shape }) => !shape.startsWith(PRESUMED));
    const areDraws = known.some(({ shape }) => shape !== known[0].shape);
    for (const { graph, shape } of repeats) identities.set(graph, areDraws ? `draw ${graph}` : shape);
  }
  return identities;
}

/** The run on each numbering of a run's graph. */
export const copiesOf = (run: Run): readonly Run[] => run.copies ?? [run];

/** The first row with the means of all in these columns. It is optimal if all are, and reported if any is. */
export function averaged<Row extends ResultRow>(rows: readonly Row[], columns: readonly (keyof Row)[]): Row {
  const means = columns.map((column) => [
    column,
    rows.some((row) => row[column] === null) ? null : mean(rows.map((row) => Number(row[column]))),
  ]);
  const flags = { optimal: rows.every((row) => row.optimal), reported: rows.some((row) => row.reported) };
  return { ...rows[0], ...Object.fromEntries(means), ...flags };
}

/** One algorithm's runs, one for each graph, with the means over its numberings. */
export function perGraph(runs: readonly Run[]): Run[] {
  const columns = ["rounds", "filled_rounds", "lower_bound", "upper_bound"] as const;
  return [...groupBy(runs, (run) => run.shape).values()].map((copies) =>
    copies.length === 1 ? copies[0] : { ...averaged(copies, columns), copies },
  );
}

/** "20 graphs", or "1 graph (30 with copies)". */
export function countedGraphs(runs: readonly Pick<Run, "graph" | "shape" | "copies">[]): string {
  const all = runs.flatMap((run): typeof runs => run.copies ?? [run]);
  const [graphs, numberings] = (["shape", "graph"] as const).map(
    (key) => new Set(all.map((run) => run[key])).size,
  );
  const copies = all.some((run) => run.shape.startsWith(PRESUMED)) ? "presumed copies" : "copies";
  return counted(graphs, "graph") + (numberings > graphs ? ` (${whole(numberings)} with ${copies})` : "");
}
