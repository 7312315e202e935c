/** The table that burning papers print: a row for each graph, with each algorithm's length and time. */
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { leavesOut } from "../figures/time-figures.ts";
import { isProven, isRun, type Results } from "../results.ts";
import { deviation, mean } from "../statistics.ts";
import { ratio } from "../wording.ts";
import { type Column, numberColumns, type Table, textColumns } from "./table.ts";

/** The algorithms that have several trials on some graph. */
export function withTrials(results: Results): string[] {
  return results.algorithms.filter((name) =>
    results.graphs.some((graph) => results.trialsOn(graph, name).length > 1),
  );
}

function columnsOf(group: string, repeated: boolean): Column[] {
  const shown = numberColumns(...(repeated ? ["best", "mean", "sd"] : ["length"]), "seconds");
  const more = (repeated ? ["finished", "mean rounds"] : ["rounds"]).map((title) => ({
    title,
    dataOnly: true,
  }));
  return [...shown, ...more].map((column) => ({ ...column, group }));
}

/** The cells under `columnsOf`, and the shortest length. */
function cellsOf(results: Results, trials: readonly ResultRow[], repeated: boolean): [string[], number] {
  const runs = trials.filter(isRun);
  const trouble = trials.find(({ status }) => status !== "ok" && status !== "not-applicable")?.status ?? "";
  if (runs.length === 0) return [repeated ? [trouble, "", "", "", "0", ""] : [trouble, "", ""], Infinity];
  const lengths = runs.map((run) => run.filled_rounds);
  const best = lengths.reduce((a, b) => Math.min(a, b));
  const [seconds, rounds] = [results.seconds(runs[0])?.toFixed(4) ?? "", mean(runs.map((run) => run.rounds))];
  if (!repeated) return [[String(best), seconds, String(rounds)], best];
  const part = runs.length < trials.length ? ` (${runs.length} of ${trials.length})` : "";
  return [
    [
      String(best),
      ratio(mean(lengths)) + part,
      runs.length > 1 ? ratio(deviation(lengths)) : "",
      seconds,
      String(runs.length),
      ratio(rounds),
    ],
    best,
  ];
}

function bracket(graph: ResultRow): string {
  if (graph.lower_bound === null) return "";
  return isProven(graph)
    ? String(graph.lower_bound)
    : `${graph.lower_bound} to ${graph.upper_bound ?? graph.n}`;
}

export function instanceTable(results: Results): Table {
  const repeated = new Set(withTrials(results));
  const bold: number[][] = [];
  const rows = results.graphs.map((graph) => {
    const cells = [graph.graph, String(graph.n ?? ""), String(graph.m ?? ""), bracket(graph)];
    const lengths = results.algorithms.map((name) => {
      const [own, length] = cellsOf(results, results.trialsOn(graph, name), repeated.has(name));
      return { length, column: cells.push(...own) - own.length };
    });
    const least = lengths.reduce((best, { length }) => Math.min(best, length), Number.MAX_VALUE);
    bold.push(lengths.filter(({ length }) => length === least).map(({ column }) => column));
    return [...cells, String(graph.lower_bound ?? ""), String(graph.upper_bound ?? "")];
  });
  const trials =
    repeated.size > 0
      ? " Over trials: the best length, the mean, the standard deviation, and the mean time."
      : "";
  return {
    id: "instances",
    title: "Every graph",
    caption: `b is the proven burning number, or proven bounds on it. A length is that of the burning sequence, with idle rounds filled; the shortest in each row is bold.${trials} An empty cell means that the algorithm does not apply.${leavesOut(results.algorithms)}`,
    columns: [
      ...textColumns("graph"),
      ...numberColumns("n", "m", "b"),
      ...results.algorithms.flatMap((name) => columnsOf(name, repeated.has(name))),
      ...["lower_bound", "upper_bound"].map((title) => ({ title, dataOnly: true })),
    ],
    rows,
    bold,
    long: true,
    keys: 4,
  };
}

export function trialTable(results: Results): Table {
  const names = withTrials(results);
  const graphs = results.graphs.filter((graph) =>
    names.every((name) => results.runOn(graph, name) && results.trialsOn(graph, name).length > 1),
  );
  const rows = (graphs.length > 0 ? names : []).map((name) => {
    const lengths = graphs.map((graph) =>
      results.trialsOn(graph, name).map((row) => Number(row.filled_rounds)),
    );
    const over = (of: (values: number[]) => number): string => ratio(mean(lengths.map(of)));
    const extreme = (pick: typeof Math.min): string => over((values) => values.reduce((a, b) => pick(a, b)));
    return [
      name,
      String(lengths[0].length),
      String(graphs.length),
      extreme(Math.min),
      over(mean),
      extreme(Math.max),
      over(deviation),
    ];
  });
  return {
    id: "trials",
    title: "Spread over trials",
    caption:
      "The best, mean and worst length of each graph’s trials, and their standard deviation, each averaged over the graphs on which all these algorithms finished every trial.",
    columns: [
      ...textColumns("Algorithm"),
      ...numberColumns("Trials", "Graphs", "Best", "Mean", "Worst", "Deviation"),
    ],
    rows,
  };
}
