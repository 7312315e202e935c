/** Every pair of algorithms, on the graphs that both finished. */

import { groupBy } from "../../graph/collections.ts";
import { isOurs } from "../charts/style.ts";
import { countedGraphs } from "../folder/copies.ts";
import type { Results } from "../folder/results.ts";
import type { Run } from "../folder/run.ts";
import { holm, signCounts, signTest } from "../statistics/significance.ts";
import { mean } from "../statistics/summaries.ts";
import { numberColumns, type Table, textColumns } from "../tables/table.ts";
import { counted } from "../wording.ts";
import { BOTH_COUNTS, CSV_COUNTS, countColumns } from "./counts.ts";

const LEVEL = 0.05;

function probability(p: number): string {
  if (p < 1e-300) return "< 1e-300";
  return p < 0.001 ? p.toExponential(2) : String(Number(p.toPrecision(3)));
}

export function headToHead(results: Results): Table {
  const names = results.algorithms.toSorted((a, b) => Number(isOurs(a)) - Number(isOurs(b)));
  // By shape, numbering and algorithm.
  const shapes = [...groupBy(results.runs, (run) => run.shape).values()].map((runs) =>
    [...groupBy(runs, (run) => run.graph).values()].map((own) =>
      names.map((name) => own.find((run) => run.algorithm === name)),
    ),
  );
  const pairs = names.flatMap((first, i) =>
    names.flatMap((second, j) => {
      if (j <= i) return [];
      const shared = shapes
        .map((copies) => copies.filter((runs) => runs[i] && runs[j]) as Run[][])
        .filter((copies) => copies.length > 0);
      const scores = CSV_COUNTS.map(({ of }) => {
        const score = signCounts(
          shared.map((copies) => mean(copies.map((runs) => of(runs[i]) - of(runs[j])))),
        );
        return { score, lead: Math.sign(score[0] - score[2]), p: signTest(score[0], score[2]) };
      });
      return shared.length > 0 ? { first, second, graphs: shared.length, scores } : [];
    }),
  );
  const corrected = CSV_COUNTS.map((_, count) => holm(pairs.map(({ scores }) => scores[count].p)));
  const lines = pairs.map(({ first, second, graphs, scores }, i) => {
    const sure = scores.map(({ lead }, count) => (corrected[count][i] < LEVEL ? lead : 0));
    const clash = scores[0].lead * scores[1].lead < 0 ? "opposite" : sure[0] !== sure[1] ? "one only" : "";
    const cells = scores.flatMap(({ score, p }, count) => [
      ...score.map(String),
      ...[p, corrected[count][i]].map(probability),
    ]);
    const leads = sure.flatMap((lead, count) => (lead ? [4 + 5 * count - lead] : []));
    return {
      clash,
      cells: [first, second, String(graphs), ...cells, clash],
      bold: leads.length === 2 && !clash ? [sure[0] > 0 ? 0 : 1, ...leads] : leads,
    };
  });
  const clashes = lines.filter(({ clash }) => clash).length;
  const warning = `The two counts disagree on ${counted(clashes, "pair")}: “opposite” if they put different algorithms ahead, and “one only” if just one of them shows a significant lead. `;
  return {
    id: "head-to-head",
    title: "Head to head",
    caption: `${clashes > 0 ? warning : ""}${BOTH_COUNTS} Of ${countedGraphs(results.runs)}, each pair has those that both finished. A win is a graph on which the first algorithm has fewer, by its mean over any trials and numberings. p is from the exact two-sided sign test, which leaves out ties and takes the graphs as independent. Holm’s correction is over all pairs, for each count. A lead is bold where that is below ${LEVEL}, and an algorithm where it has such a lead by both counts.`,
    columns: [
      ...textColumns("Algorithm", "Against"),
      ...numberColumns("Graphs"),
      ...countColumns("Wins", "Ties", "Losses", "p", "Holm p"),
      { title: "Disagree", numeric: true, rank: 3 },
    ],
    rows: lines.map(({ cells }) => cells),
    bold: lines.map(({ bold }) => bold),
    long: true,
    keys: 2,
  };
}
