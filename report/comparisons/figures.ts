/** The figures that compare algorithms, as definitions. Each is on the graphs that all of its algorithms finished. */
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { FILE_FAMILY } from "../../experiments/sweep/plan/schema.ts";
import { copiesOf } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import { isRun, type Run } from "../folder/run.ts";
import { allOf, ofFamily, queryWord } from "../query/code.ts";
import { mean } from "../statistics/summaries.ts";
import { listed, whole } from "../wording.ts";
import { type Cohort, cohortCaption, cohortCondition, cohortOf, rankedFamilies } from "./cohorts.ts";
import { type Count, FILLED, OWN, SHOWN_COUNTS } from "./counts.ts";
import { leavesOut } from "./growth.ts";

type Keys = Omit<FigureDefinition, "title"> & { readonly title: string };

/** A figure for each count, with a series for each algorithm. `rounds` is the count's word. */
function byCount(results: Results, keysOf: (count: Count, rounds: string) => Keys): FigureDefinition[] {
  const cohort = cohortOf(results.runs);
  if (cohort.graphs === 0) return [];
  return SHOWN_COUNTS.map((count) => {
    const { name, title, caption, ...keys } = keysOf(count, queryWord(results, count.word));
    return {
      name: name + count.suffix,
      where: cohortCondition(results, cohort),
      by: [queryWord(results, "algorithm")],
      ...keys,
      title: `${title}: ${count.name}`,
      caption: `${cohortCaption(cohort)} ${caption}`,
    };
  });
}

/** The algorithms that are best or tied most often, and on how many graphs. */
function leadersOf(results: Results, cohort: Cohort, count: Count): { names: string[]; graphs: number } {
  const fewest = (run: Run): number =>
    results
      .rowsOn(run)
      .reduce((least, row) => (isRun(row) ? Math.min(least, count.of(row)) : least), Infinity);
  const isBest = (run: Run): boolean => count.of(run) <= mean(copiesOf(run).map(fewest));
  const wins = [...cohort.runs].map(([name, runs]) => ({ name, graphs: runs.filter(isBest).length }));
  const graphs = Math.max(...wins.map((each) => each.graphs));
  return { names: wins.filter((each) => each.graphs === graphs).map(({ name }) => name), graphs };
}

function leadSentences(results: Results, cohort: Cohort): string {
  const [own, filled] = SHOWN_COUNTS.map((count) => {
    const { names, graphs } = leadersOf(results, cohort, count);
    const lead =
      graphs === 0
        ? "no algorithm is best or tied on any graph"
        : `${listed(names)} ${names.length > 1 ? "are each" : "is"} best or tied on ${whole(graphs)} of ${whole(cohort.graphs)}`;
    return { names: names.join(), sentence: `By ${count.name}, ${lead}.` };
  });
  const warning = own.names === filled.names ? "" : " The two counts disagree on the leader.";
  return `${own.sentence} ${filled.sentence}${warning}`;
}

/** Dolan and Moré's performance profiles: how close each algorithm comes to the best of them. */
export function profileFigures(results: Results): FigureDefinition[] {
  const cohort = cohortOf(results.runs);
  if (cohort.runs.size < 2) return [];
  const caption = `Higher is better. ${leadSentences(results, cohort)}`;
  return byCount(results, (count, rounds) => ({
    name: "performance-profile",
    mark: "cdf",
    x: `${rounds} / ${count === OWN ? queryWord(results, "best_rounds") : "upper_bound"}`,
    log: "x",
    yRange: ["0", "1"],
    title: "Performance profile",
    xTitle: `${count.title} ÷ the best of any algorithm`,
    yTitle: "Share of graphs within that factor",
    caption,
  }));
}

/** How soon the algorithms end. */
export function timeFigures(results: Results): FigureDefinition[] {
  const given = leavesOut(cohortOf(results.runs).runs.keys());
  const seconds = queryWord(results, "seconds");
  const solved = byCount(results, ({ name }, rounds) => ({
    name: "time-solved",
    mark: "cdf",
    x: seconds,
    y: [`count(${rounds} = lower_bound)`],
    log: "x",
    title: "Graphs solved against time",
    xTitle: "Seconds allowed for each graph",
    yTitle: "Graphs burned optimally",
    caption: `A graph counts once the algorithm has ended with ${name} that are proven optimal, whichever run gave the proof.${given}`,
  }));
  const qualities = byCount(results, ({ title }, rounds) => ({
    name: "time-quality",
    x: `median(${seconds})`,
    y: [`median(${rounds} / lower_bound)`],
    band: "quartiles",
    log: "both",
    title: "Quality against time",
    xTitle: "Median seconds per graph",
    yTitle: `${title} ÷ lower bound`,
    caption: `Lower left is better.${given}`,
  }));
  return [...solved, ...qualities];
}

/** Every algorithm on every family. */
export function rankingFigures(results: Results): FigureDefinition[] {
  const quality = ({ word }: Count): string => `${queryWord(results, word)} / lower_bound`;
  return rankedFamilies(results).map(([family, runs], index) => {
    const cohort = cohortOf(runs);
    return {
      name: `ranking-${/^[a-z][a-z0-9-]{0,40}$/.test(family) ? family : index + 1}`,
      where: allOf(ofFamily(family), cohortCondition(results, cohort)),
      mark: "box",
      x: queryWord(results, "algorithm"),
      y: [
        ["own", quality(OWN)],
        ["filled", quality(FILLED)],
      ],
      log: "y",
      title: `${family === FILE_FAMILY ? "Files" : `Family ${family}`}: best first by own rounds`,
      xTitle: "Algorithm",
      yTitle: "Rounds ÷ lower bound",
      caption: cohortCaption(cohort),
    };
  });
}
