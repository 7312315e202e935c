/** Every pair of algorithms, on the graphs that both finished. */
import { isOurs } from "../figures/style.ts";
import type { Results } from "../results.ts";
import { holm, signTest } from "../statistics.ts";
import { numberColumns, type Table, textColumns } from "./table.ts";

const LEVEL = 0.05;

function probability(p: number): string {
  if (p < 1e-300) return "< 1e-300";
  return p < 0.001 ? p.toExponential(2) : String(Number(p.toPrecision(3)));
}

export function headToHead(results: Results): Table {
  const names = results.algorithms.toSorted((a, b) => Number(isOurs(a)) - Number(isOurs(b)));
  const lengths = names.map(
    (name) => new Map(results.runsOf(name).map((run) => [run.graph, run.filled_rounds])),
  );
  const pairs = names.flatMap((first, i) =>
    names.slice(i + 1).flatMap((second, after) => {
      const score = [0, 0, 0];
      for (const [graph, own] of lengths[i]) {
        const other = lengths[i + 1 + after].get(graph);
        if (other !== undefined) score[1 + Math.sign(own - other)]++;
      }
      const [wins, ties, losses] = score;
      return wins + ties + losses > 0
        ? [{ first, second, wins, ties, losses, p: signTest(wins, losses) }]
        : [];
    }),
  );
  const corrected = holm(pairs.map(({ p }) => p));
  return {
    id: "head-to-head",
    title: "Head to head",
    caption: `A win is a graph on which the first algorithm has the shorter sequence, by its mean over any trials. p is from the exact two-sided sign test, which leaves out ties and takes the graphs as independent. Holm’s correction is over all pairs in this table, and the better algorithm is bold where that is below ${LEVEL}.`,
    columns: [
      ...textColumns("Algorithm", "Against"),
      ...numberColumns("Graphs", "Wins", "Ties", "Losses", "p", "Holm p"),
    ],
    rows: pairs.map(({ first, second, wins, ties, losses, p }, i) => [
      first,
      second,
      ...[wins + ties + losses, wins, ties, losses].map(String),
      probability(p),
      probability(corrected[i]),
    ]),
    bold: pairs.map(({ wins, losses }, i) => (corrected[i] < LEVEL ? [wins > losses ? 0 : 1] : [])),
    long: true,
    keys: 2,
  };
}
