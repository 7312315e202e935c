/** How running time grows with the graph. */
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { groupBy, highest } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { allOf, ofFamily, queryWord } from "../query/code.ts";
import { spreadOf } from "../statistics/summaries.ts";
import { whole } from "../wording.ts";
import { cohortCondition, cohortOf } from "./cohorts.ts";

/** A sentence, after a blank, if any of these algorithms takes a decomposition as given. */
export function leavesOut(algorithms: Iterable<string>): string {
  const given = [...algorithms].filter((name) => name === "path-length" || name === "tree-length");
  return given.length > 0
    ? ` The time of ${given.join(" and of ")} leaves out finding the decomposition.`
    : "";
}

/** Below this, fixed costs hide how the time grows. */
const LEAST_VERTICES = 1000;
/** Over a narrower range of sizes, the other parameters decide the fit. */
const LEAST_SPAN = 30;
/** The time of these depends on their budget more than on the size of the graph. */
const SEARCHING = ["exact", "local-search"];

/** For each algorithm, its timed runs on large graphs, where those span enough sizes. */
export function growthSeries(results: Results): { algorithm: string; family: string; runs: Run[] }[] {
  const large = results.runs.filter(
    (run) => run.n >= LEAST_VERTICES && results.seconds(run) && !SEARCHING.includes(run.algorithm),
  );
  return [...groupBy(large, (run) => run.algorithm)].flatMap(([algorithm, own]) =>
    [...groupBy(own, (run) => run.family)].flatMap(([family, runs]) => {
      const { min, max } = spreadOf(runs.map((run) => run.n));
      return max >= LEAST_SPAN * min && runs.length > 2 ? [{ algorithm, family, runs }] : [];
    }),
  );
}

export function growthFigures(results: Results): FigureDefinition[] {
  const all = growthSeries(results).flatMap(({ runs }) => runs);
  const families = [...groupBy(all, (run) => run.family)];
  if (families.length === 0) return [];
  const [family, own] = highest(families, ([, runs]) => runs.length);
  const cohort = cohortOf(own);
  return [
    {
      name: "time-growth",
      where: allOf(ofFamily(family), `n >= ${LEAST_VERTICES}`, cohortCondition(results, cohort)),
      x: "n",
      y: [queryWord(results, "seconds")],
      by: [queryWord(results, "algorithm")],
      band: "none",
      log: "both",
      title: `Running time on the family ${family}`,
      xTitle: "Number of vertices, n",
      yTitle: "Median seconds",
      caption: `The algorithm alone, on graphs of at least ${whole(LEAST_VERTICES)} vertices. The table of exponents has every family whose sizes span a factor ${LEAST_SPAN}.${leavesOut(cohort.runs.keys())}`,
    },
  ];
}
