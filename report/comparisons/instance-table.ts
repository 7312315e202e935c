/** The table that burning papers print: a row for each graph, with each algorithm's length and time. */
import { isUnfinished } from "../../experiments/language/on-rows.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { remembered } from "../../graph/collections.ts";
import { rebuildInFolder } from "../claims/rebuild.ts";
import { copiesOf } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import { isProven, isRun } from "../folder/run.ts";
import { graphSet } from "../query/graph-set.ts";
import { DAGGER, DAGGER_NOTE } from "../query/reported.ts";
import { deviation, mean } from "../statistics/summaries.ts";
import { type Column, numberColumns, type Table, textColumns } from "../tables/table.ts";
import { ratio } from "../wording.ts";
import { cohortOf, describeCohort } from "./cohorts.ts";
import { BOTH_COUNTS, CSV_COUNTS, countColumns } from "./counts.ts";
import { leavesOut } from "./growth.ts";

/** The algorithms that have several trials on some graph. */
function withTrials(results: Results): string[] {
  return results.algorithms.filter((name) =>
    results.graphs.some((graph) => results.trialsOn(graph, name).length > 1),
  );
}

/** Readers see the columns in these groups, so that the algorithms stand side by side in each. */
const GROUPS = [
  "Own rounds",
  "Filled rounds",
  "Filled rounds: best trial",
  "Filled rounds: deviation",
  "Seconds",
];
const [OWN_MEAN, FILLED_MEAN, FILLED_BEST, FILLED_DEVIATION, SECONDS] = GROUPS;

function columnsOf(algorithm: string, repeated: boolean): Column[] {
  const column = (name: string, group?: string): Column => ({
    group,
    title: algorithm,
    name: `${algorithm} ${name}`,
    numeric: true,
    dataOnly: group === undefined,
    rank: 1 + GROUPS.indexOf(group ?? ""),
  });
  return repeated
    ? [
        column("best", FILLED_BEST),
        column("mean", FILLED_MEAN),
        column("sd", FILLED_DEVIATION),
        column("seconds", SECONDS),
        column("status"),
        column("finished"),
        column("mean rounds", OWN_MEAN),
      ]
    : [
        column("length", FILLED_MEAN),
        column("seconds", SECONDS),
        column("status"),
        column("rounds", OWN_MEAN),
      ];
}

/** The cells under `columnsOf`, for readers and for the CSV file, and the means of filled and of own rounds if all trials finished. */
function cellsOf(
  results: Results,
  trials: readonly ResultRow[],
  repeated: boolean,
): { shown: string[]; data: string[]; best: number[] } {
  const runs = trials.filter(isRun);
  const isReported = runs.some(({ reported }) => reported);
  const status = trials.find(isUnfinished)?.status ?? (isReported ? "reported" : (trials[0]?.status ?? ""));
  if (runs.length === 0) {
    const data = repeated ? ["", "", "", "", status, "0", ""] : ["", "", status, ""];
    return {
      shown: trials.some(isUnfinished) ? data.with(repeated ? 1 : 0, status).with(-1, status) : data,
      data,
      best: [Infinity, Infinity],
    };
  }
  const lengths = runs.map((run) => run.filled_rounds);
  const best = lengths.reduce((a, b) => Math.min(a, b));
  const [seconds, rounds] = [results.seconds(runs[0]), mean(runs.map((run) => run.rounds))];
  const cells = (time: string, mark: string, remark: string): string[] =>
    repeated
      ? [
          best + mark,
          ratio(mean(lengths)) + mark + remark,
          runs.length > 1 ? ratio(deviation(lengths)) : "",
          time,
          status,
          String(runs.length),
          ratio(rounds) + mark + remark,
        ]
      : [best + mark, time, status, rounds + mark];
  const time = seconds === null ? "" : seconds < 1e-4 ? "<0.0001" : seconds.toFixed(4);
  const remark = runs.length < trials.length ? ` (${runs.length} of ${trials.length})` : "";
  const means = remark ? [Infinity, Infinity] : [mean(lengths), rounds];
  const shown = cells(time, isReported ? DAGGER : "", remark);
  return { shown, data: cells(seconds?.toFixed(6) ?? "", "", ""), best: means };
}

function bracket(graph: ResultRow): string {
  if (graph.lower_bound === null) return "";
  return isProven(graph)
    ? String(graph.lower_bound)
    : `${graph.lower_bound} to ${graph.upper_bound ?? graph.n}`;
}

/** The page needs it for the graphs of each point, and may also show it whole. */
export const instanceTable = remembered((results: Results): Table => {
  const repeated = new Set(withTrials(results));
  const [rows, data, bold]: [string[][], string[][], number[][]] = [[], [], []];
  for (const graph of results.graphs) {
    const first = [graph.graph, String(graph.n ?? ""), String(graph.m ?? ""), bracket(graph)];
    const last = [
      String(graph.lower_bound ?? ""),
      String(graph.upper_bound ?? ""),
      String(graph.seed ?? ""),
      rebuildInFolder(graph),
    ];
    const parts = results.algorithms.map((name) =>
      cellsOf(results, results.trialsOn(graph, name), repeated.has(name)),
    );
    rows.push([...first, ...parts.flatMap(({ shown }) => shown), ...last]);
    data.push([...first, ...parts.flatMap((part) => part.data), ...last]);
    const least = [0, 1].map((i) =>
      parts.reduce((all, { best }) => Math.min(all, best[i]), Number.MAX_VALUE),
    );
    let end = first.length;
    bold.push(
      parts.flatMap(({ shown, best }, part) => {
        const filled = end + Number(repeated.has(results.algorithms[part]));
        end += shown.length;
        return [filled, end - 1].filter((_, i) => best[i] === least[i]);
      }),
    );
  }
  const trials = repeated.size > 0 ? " An algorithm with trials has its means." : "";
  const reported = results.reporters.size > 0 ? ` ${DAGGER_NOTE}` : "";
  return {
    id: "instances",
    title: "Every graph",
    caption: `b is the proven burning number, or proven bounds on it. ${BOTH_COUNTS} The fewest of each in a row are bold.${trials} An empty cell means that the algorithm does not apply.${leavesOut(results.algorithms)}${reported}`,
    columns: [
      ...textColumns("graph"),
      ...numberColumns("n", "m", "b"),
      ...results.algorithms.flatMap((name) => columnsOf(name, repeated.has(name))),
      ...["lower_bound", "upper_bound", "seed", "command"].map((title) => ({ title, dataOnly: true })),
    ],
    rows,
    data,
    bold,
    long: true,
    keys: 1,
    graphSets: results.graphs.map(({ graph }) => graphSet(results, [graph])),
  };
});

export function trialTable(results: Results): Table {
  const cohort = cohortOf(
    withTrials(results).flatMap((name) =>
      results.runsOf(name).filter((run) => results.trialsOn(run, name).length > 1),
    ),
  );
  const rows = [...cohort.runs].map(([name, graphs]) => {
    const cells = CSV_COUNTS.flatMap(({ of }) => {
      const lengths = graphs.map((graph) =>
        copiesOf(graph).flatMap((copy) => results.trialsOn(copy, name).filter(isRun).map(of)),
      );
      const over = (each: (values: number[]) => number): string => ratio(mean(lengths.map(each)));
      const extreme = (pick: typeof Math.min): string =>
        over((values) => values.reduce((a, b) => pick(a, b)));
      return [extreme(Math.min), over(mean), extreme(Math.max), over(deviation)];
    });
    return [name, String(results.trialsOn(graphs[0], name).length), String(graphs.length), ...cells];
  });
  return {
    id: "trials",
    title: "Spread over trials",
    caption: `The best, mean and worst rounds of each graph’s trials, and their standard deviation, each averaged over the graphs. ${describeCohort(cohort)}`,
    columns: [
      ...textColumns("Algorithm"),
      ...numberColumns("Trials", "Graphs"),
      ...countColumns("Best", "Mean", "Worst", "Deviation"),
    ],
    rows,
  };
}
