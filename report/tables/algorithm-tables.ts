import { BOUNDS, runsUnder } from "../bounds.ts";
import { type Cohort, cohortOf, describeCohort, narrowCohorts } from "../cohorts.ts";
import { rankedFamilies } from "../figures/family-figures.ts";
import { growthSeries } from "../figures/time-figures.ts";
import { brokeGuarantee, isProven, quality, type Results, type Run } from "../results.ts";
import { fitPower, groupBy, highest, spreadOf } from "../statistics.ts";
import { medianWithInterval, range, ratio } from "../wording.ts";
import { numberColumns, type Table, textColumns } from "./table.ts";

export function algorithmTable(results: Results): Table {
  const cohort = cohortOf(results.runs);
  const rows = results.algorithms.flatMap((algorithm) => {
    const runs = results.runsOf(algorithm);
    if (runs.length === 0) return [];
    const ratios = cohort.runs.get(algorithm)?.map(quality);
    const { q1, q3, max } = spreadOf(ratios ?? []);
    const counts = [
      runs,
      runs.filter((run) => run.optimal),
      runs.filter((run) => results.trialsOn(run, algorithm).some(brokeGuarantee)),
    ];
    return [
      [
        algorithm,
        ...counts.map(({ length }) => String(length)),
        ...(ratios ? [medianWithInterval(ratios, algorithm), range([q1, q3]), ratio(max)] : ["", "", ""]),
      ],
    ];
  });
  return {
    id: "algorithms",
    title: "Every algorithm",
    caption: `The counts are over all graphs. The ratio is filled rounds divided by the proven lower bound, and its median has a 95% bootstrap interval. ${describeCohort(cohort).replace("On", "Ratios are taken on")}`,
    columns: [
      ...textColumns("Algorithm"),
      ...numberColumns(
        "Finished",
        "Proven optimal",
        "Broken guarantees",
        "Median ratio",
        "Quartiles",
        "Worst",
      ),
    ],
    rows,
  };
}

/** A column for each cohort, with each algorithm's median ratio and its rank. */
function ranks(
  results: Results,
  cohorts: readonly (readonly [string, Cohort])[],
): Pick<Table, "columns" | "rows"> {
  const cells = cohorts.map(([, { runs }]) => {
    const medians = [...runs].map(([name, own]) => ({
      name,
      median: ratio(spreadOf(own.map(quality)).median),
    }));
    const rank = (median: string): number =>
      1 + medians.filter((other) => Number(other.median) < Number(median)).length;
    return new Map(medians.map(({ name, median }) => [name, `${median} (${rank(median)})`]));
  });
  return {
    columns: [...textColumns("Algorithm"), ...numberColumns(...cohorts.map(([title]) => title))],
    rows: results.algorithms
      .filter((name) => cells.some((column) => column.has(name)))
      .map((name) => [name, ...cells.map((column) => column.get(name) ?? "")]),
  };
}

export function rankingTable(results: Results): Table {
  const families = rankedFamilies(results);
  const rest = results.runs.filter((run) => !families.some(([family]) => family === run.family));
  const groups = rest.length > 0 ? [...families, ["the rest", rest] as const] : families;
  return {
    id: "ranking",
    title: "Ranking by family",
    caption:
      "The median of filled rounds divided by the proven lower bound, and in brackets its rank. All entries of a column are on the same graphs; an algorithm that finished too few of them has none.",
    ...ranks(
      results,
      groups.map(([family, runs]) => [family, cohortOf(runs)]),
    ),
  };
}

export function narrowTable(results: Results): Table {
  return {
    id: "ranking-narrow",
    title: "Ranking where an algorithm finished only some graphs",
    caption: "As above, on the graphs that the column’s algorithm finished. Their number is in brackets.",
    ...ranks(
      results,
      narrowCohorts(results.runs).map(([name, cohort]) => [`${name} (${cohort.graphs})`, cohort]),
    ),
  };
}

export function decompositionTable(results: Results): Table {
  const milliseconds = (values: number[]): string => (1000 * spreadOf(values).median).toFixed(2);
  const given = (run: Run): number => Number(results.seconds(run, "decomposition_seconds"));
  const alone = (run: Run): number => Number(results.seconds(run));
  const timed = results.runs.filter((run) => given(run) > 0 && alone(run) > 0);
  return {
    id: "time-decompositions",
    title: "What the decomposition costs",
    caption:
      "The paper takes a decomposition as given, and so do the times of these algorithms. Here it is found and measured from the graph alone, once, though a generator may hand over its own. Medians.",
    columns: [
      ...textColumns("Algorithm"),
      ...numberColumns("Graphs", "Algorithm, ms", "Decomposition, ms", "Both ÷ algorithm"),
    ],
    rows: [...groupBy(timed, (run) => run.algorithm)].map(([algorithm, runs]) => [
      algorithm,
      String(runs.length),
      milliseconds(runs.map(alone)),
      milliseconds(runs.map(given)),
      ratio(spreadOf(runs.map((run) => 1 + given(run) / alone(run))).median),
    ]),
  };
}

export function exponentTable(results: Results): Table {
  const series = growthSeries(results);
  const families = [...new Set(series.map(({ family }) => family))].slice(0, 8);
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

/** The graphs on which the paper promises a ratio near 1 or 2. */
const PROMISED_ON = new Map([
  ["path", { name: "optimum, pl = 1", holds: (run: Run): boolean => run.pl === 1 }],
  ["tree", { name: "optimum, tl = 1", holds: (run: Run): boolean => run.tl === 1 }],
]);

export function worstTable(results: Results): Table {
  const best = (run: Run): number => run.upper_bound || run.filled_rounds;
  const rows = BOUNDS.flatMap((bound) => {
    const all = runsUnder(results, bound).filter((run) => !run.known_exception);
    const worst = (against: string, runs: readonly Run[], reference: (run: Run) => number): string[][] => {
      if (runs.length === 0) return [];
      const run = highest(runs, (each) => each.rounds / reference(each) - each.n * 1e-15);
      const atLeast = reference === best && !isProven(run) ? "≥ " : "";
      return [
        [
          bound.algorithm,
          against,
          atLeast + ratio(run.rounds / reference(run)),
          `${run.rounds} ÷ ${reference(run)}`,
          String(run.n),
          run.graph,
        ],
      ];
    };
    const own = PROMISED_ON.get(bound.id);
    return [
      ...worst("its bound", all, (run) => Number(bound.value(run))),
      ...(own ? worst(own.name, all.filter(own.holds), best) : []),
      ...worst("optimum", all, best),
    ];
  });
  return {
    id: "worst",
    title: "The worst graph of the sweep for each algorithm",
    caption:
      "Among equals, the smallest graph. Where b is only bracketed, the best sequence found stands in for the optimum.",
    columns: [
      ...textColumns("Algorithm", "Against"),
      ...numberColumns("Ratio", "Rounds", "n"),
      ...textColumns("Graph"),
    ],
    rows,
  };
}
