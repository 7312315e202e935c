import { groupBy } from "../../graph/collections.ts";
import { copiesOf, perGraph } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import { brokeGuarantee, type Run } from "../folder/run.ts";
import { MIN_GRAPHS_FOR_MEDIAN } from "../statistics/intervals.ts";
import { fitPower } from "../statistics/power-fit.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { grid, numberColumns, type Table, textColumns } from "../tables/table.ts";
import { listed, medianWithInterval, range, ratio } from "../wording.ts";
import { type Cohort, cohortOf, describeCohort, narrowCohorts, rankedFamilies } from "./cohorts.ts";
import { BOTH_COUNTS, type Count, CSV_COUNTS, countColumns, SHOWN_COUNTS } from "./counts.ts";
import { growthSeries } from "./growth.ts";

export function algorithmTable(results: Results): Table {
  const cohort = cohortOf(results.runs);
  const rows = results.algorithms.flatMap((algorithm) => {
    const runs = perGraph(results.runsOf(algorithm));
    if (runs.length === 0) return [];
    const ratios = CSV_COUNTS.flatMap(({ quality }) => {
      const values = cohort.runs.get(algorithm)?.map(quality);
      const { q1, q3, max } = spreadOf(values ?? []);
      return values ? [medianWithInterval(values), range([q1, q3]), ratio(max)] : ["", "", ""];
    });
    const counts = [
      runs,
      runs.filter((run) => run.optimal),
      runs.filter((run) =>
        copiesOf(run).some((copy) => results.trialsOn(copy, algorithm).some(brokeGuarantee)),
      ),
    ];
    return [[algorithm, ...counts.map(({ length }) => String(length)), ...ratios]];
  });
  return {
    id: "algorithms",
    title: "Every algorithm",
    caption: `The counts are of all graphs, and “optimal” means proven optimal. ${BOTH_COUNTS} A ratio is rounds divided by the proven lower bound, and its median has a 95% confidence interval from ${MIN_GRAPHS_FOR_MEDIAN} graphs on. ${describeCohort(cohort).replace("On", "Ratios are taken on")}`,
    columns: [
      ...textColumns("Algorithm"),
      ...numberColumns("Finished"),
      { title: "Optimal when filled", name: "Proven optimal", numeric: true, rank: 3 },
      { title: "Broken guarantees", numeric: true, rank: 3 },
      ...countColumns("Median ratio", "Quartiles", "Worst"),
    ],
    rows,
  };
}

/** For each count a table, with a column for each cohort: each algorithm's median ratio and its rank. */
function ranks(
  results: Results,
  cohorts: readonly (readonly [string, Cohort])[],
  { id, title, caption }: Pick<Table, "id" | "title" | "caption">,
): Table[] {
  const ranked = ({ runs }: Cohort, { quality }: Count): Map<string, { median: string; rank: number }> => {
    const medians = [...runs.values()].map((own) => ratio(spreadOf(own.map(quality)).median));
    const rank = (median: string): number =>
      1 + medians.filter((other) => Number(other) < Number(median)).length;
    return new Map([...runs.keys()].map((name, i) => [name, { median: medians[i], rank: rank(medians[i]) }]));
  };
  const cells = SHOWN_COUNTS.map((count) => cohorts.map(([, cohort]) => ranked(cohort, count)));
  const differing = cohorts
    .filter((_, i) => [...cells[0][i]].some(([name, { rank }]) => cells[1][i].get(name)?.rank !== rank))
    .map(([name]) => name);
  const warning =
    differing.length > 0 ? ` Own and filled rounds disagree on the ranks under ${listed(differing)}.` : "";
  return SHOWN_COUNTS.map(({ name: count, suffix }, i) => ({
    id: id + suffix,
    title: `${title}: ${count}`,
    caption: `The median of ${count} divided by the proven lower bound, and in brackets its rank. ${caption}${warning}`,
    columns: [...textColumns("Algorithm"), ...numberColumns(...cohorts.map(([name]) => name))],
    rows: results.algorithms
      .filter((name) => cells[i].some((column) => column.has(name)))
      .map((name) => [
        name,
        ...cells[i]
          .map((column) => column.get(name))
          .map((cell) => (cell ? `${cell.median} (${cell.rank})` : "")),
      ]),
  }));
}

export function rankingTables(results: Results): Table[] {
  const families = rankedFamilies(results);
  const rest = results.runs.filter((run) => !families.some(([family]) => family === run.family));
  const groups = rest.length > 0 ? [...families, ["the rest", rest] as const] : families;
  const cohorts = groups.map(([family, runs]) => [family, cohortOf(runs)] as const);
  const caption =
    "All entries of a column are on the same graphs; an algorithm that finished too few of them has none.";
  return ranks(results, cohorts, { id: "ranking", title: "Ranking by family", caption });
}

export function narrowTables(results: Results): Table[] {
  const cohorts = narrowCohorts(results.runs).map(([name, own]) => [`${name} (${own.graphs})`, own] as const);
  return ranks(results, cohorts, {
    id: "ranking-narrow",
    title: "Ranking where an algorithm finished only some graphs",
    caption: "A column is on the graphs that its algorithm finished, and its heading has their number.",
  });
}

export function decompositionTable(results: Results): Table {
  const milliseconds = (values: number[]): string => (1000 * spreadOf(values).median).toFixed(2);
  const given = (run: Run): number => Number(results.seconds(run, "decomposition_seconds"));
  const alone = (run: Run): number => Number(results.seconds(run));
  const timed = results.runs.filter((run) => given(run) > 0 && alone(run) > 0);
  const rows = [...groupBy(timed, (run) => run.algorithm)].map(([algorithm, runs]) => ({
    Algorithm: algorithm,
    Graphs: perGraph(runs).length,
    "Algorithm, ms": milliseconds(runs.map(alone)),
    "Decomposition, ms": milliseconds(runs.map(given)),
    "Both ÷ algorithm": ratio(spreadOf(runs.map((run) => 1 + given(run) / alone(run))).median),
  }));
  return {
    id: "time-decompositions",
    title: "What the decomposition costs",
    caption:
      "The paper takes a decomposition as given, and so do the times of these algorithms. Here it is found and measured from the graph alone, once, though a generator may hand over its own. Medians.",
    ...grid(rows, "Algorithm"),
  };
}

export function exponentTable(results: Results): Table {
  const series = growthSeries(results);
  const families = [...new Set(series.map(({ family }) => family))];
  const cell = (runs?: readonly Run[]): string => {
    const fit = runs && fitPower(runs.map((run) => [run.n + Number(run.m), Number(results.seconds(run))]));
    return fit && Number.isFinite(fit.exponent) ? `${ratio(fit.exponent)} (${ratio(fit.r2)})` : "";
  };
  return {
    id: "time-exponents",
    title: "The exponent of each algorithm’s running time",
    caption:
      "The least-squares slope of log seconds against log (n + m), and in brackets its R². A slope of 1 is linear time. Decompositions are left out.",
    columns: [...textColumns("Algorithm"), ...numberColumns(...families)],
    rows: [...groupBy(series, ({ algorithm }) => algorithm)].map(([algorithm, own]) => [
      algorithm,
      ...families.map((family) => cell(own.find((each) => each.family === family)?.runs)),
    ]),
  };
}
