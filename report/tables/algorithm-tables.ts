import { BOUNDS, runsUnder } from "../bounds.ts";
import { rankedFamilies } from "../figures/family-figures.ts";
import { growthSeries } from "../figures/profile-figures.ts";
import { brokeGuarantee, isProven, quality, type Results, type Run } from "../results.ts";
import { fitPower, groupBy, highest, spreadOf } from "../statistics.ts";
import { medianWithInterval, range, ratio } from "../wording.ts";
import { numberColumns, type Table, textColumns } from "./table.ts";

export function algorithmTable(results: Results): Table {
  const rows = results.algorithms.flatMap((algorithm) => {
    const runs = results.runsOf(algorithm);
    if (runs.length === 0) return [];
    const { q1, q3, max } = spreadOf(runs.map(quality));
    const counts = [runs, runs.filter((run) => run.optimal), runs.filter(brokeGuarantee)];
    return [
      [
        algorithm,
        ...counts.map(({ length }) => String(length)),
        medianWithInterval(runs.map(quality), algorithm),
        range([q1, q3]),
        ratio(max),
      ],
    ];
  });
  return {
    id: "algorithms",
    title: "Every algorithm over all graphs",
    caption:
      "The ratio is filled rounds divided by the proven lower bound. Its median has a 95% bootstrap interval.",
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

export function rankingTable(results: Results): Table {
  const families = rankedFamilies(results);
  const rest = results.runs.filter((run) => !families.some(([family]) => family === run.family));
  const groups = rest.length > 0 ? [...families, ["the rest", rest] as const] : families;
  const cells = groups.map(([, runs]) => {
    const medians = [...groupBy(runs, (run) => run.algorithm)].map(([name, own]) => ({
      name,
      median: ratio(spreadOf(own.map(quality)).median),
    }));
    const rank = (median: string): number =>
      1 + medians.filter((other) => Number(other.median) < Number(median)).length;
    return new Map(medians.map(({ name, median }) => [name, `${median} (${rank(median)})`]));
  });
  return {
    id: "ranking",
    title: "Ranking by family",
    caption:
      "The median of filled rounds divided by the proven lower bound, and in brackets its rank. Each algorithm counts on the graphs that it finished.",
    columns: [...textColumns("Algorithm"), ...numberColumns(...groups.map(([family]) => family))],
    rows: results.algorithms
      .filter((name) => results.runsOf(name).length > 0)
      .map((name) => [name, ...cells.map((column) => column.get(name) ?? "")]),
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
      "The least-squares slope of log seconds against log (n + m), and in brackets its R². A slope of 1 is linear time.",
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
