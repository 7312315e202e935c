/** The c for which a count of rounds is √(c·n/(δ+1)). Theorem 2.1 has 24; whose constant is meant matters. */

import type { Item } from "../../experiments/language/definitions/entries.ts";
import type { FigureDefinition } from "../../experiments/language/definitions/figure.ts";
import { FILE_FAMILY, type ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { groupBy, highest } from "../../graph/collections.ts";
import type { Results } from "../folder/results.ts";
import { bestKnown, isProven, type Run } from "../folder/run.ts";
import { allOf, ofFamily } from "../query/code.ts";
import { grid, type Table } from "../tables/table.ts";
import { counted, graphName, ratio, whole } from "../wording.ts";
import { DENSE, runsUnder, underBound } from "./bounds.ts";

/** On fewer blocks than this, a round more or less decides the constant. */
const LARGE = 100;

const blocks = (run: Run): number => run.n / (run.delta + 1);

function numbering({ family, parameters, seed }: ResultRow): "shuffled" | "worst" | "file" {
  if (family === FILE_FAMILY || seed === null) return "file";
  return family === "thick-spider" && !parameters.includes("shuffled=1") ? "worst" : "shuffled";
}

interface Subject {
  readonly name: string;
  readonly runs: readonly Run[];
  readonly rounds: (run: Run) => number;
  /** The same rounds in the language, and the condition that selects the runs. */
  readonly word: string;
  readonly where?: string;
}

function subjects(results: Results): Subject[] {
  const runs = runsUnder(results, DENSE);
  const numbered = groupBy(runs, numbering);
  const rounds = (run: Run): number => run.rounds;
  const isWorst = `${ofFamily("thick-spider")} and parameter("shuffled") = 0`;
  const conditions = {
    worst: isWorst,
    file: ofFamily(FILE_FAMILY),
    shuffled: allOf(
      numbered.has("worst") && `not (${isWorst})`,
      numbered.has("file") && `not ${ofFamily(FILE_FAMILY)}`,
    ),
  };
  const dense = (kind: ReturnType<typeof numbering>, name: string): Subject => ({
    name: `dense, ${name}`,
    runs: numbered.get(kind) ?? [],
    rounds,
    word: 'rounds("dense")',
    where: conditions[kind],
  });
  const all: Subject[] = [
    dense("worst", "worst numbering"),
    dense("shuffled", "shuffled"),
    dense("file", "numbered as in a file"),
    { name: "two-hop", runs: results.runsOf("two-hop"), rounds, word: 'rounds("two-hop")' },
    { name: "b itself", runs, rounds: bestKnown, word: "upper_bound" },
  ];
  return runs.length > 0 ? all.filter((subject) => subject.runs.length > 0) : [];
}

const constantOf = ({ rounds }: Subject, run: Run): number => rounds(run) ** 2 / blocks(run);

function greatest(subject: Subject, least = 0): { run: Run; text: string } | undefined {
  const runs = subject.runs.filter((run) => blocks(run) >= least);
  if (runs.length === 0) return undefined;
  const run = highest(runs, (each) => constantOf(subject, each));
  const open = subject.name === "b itself" && !isProven(run);
  return { run, text: `${open ? "≤ " : ""}${ratio(constantOf(subject, run))}` };
}

export function constantTable(results: Results): Table {
  const rows = subjects(results).map((subject) => {
    const large = greatest(subject, LARGE);
    return {
      Of: subject.name,
      Graphs: subject.runs.length,
      "Any size": greatest(subject)?.text,
      "Large graphs": large?.text,
      "Greatest among the large on": large && graphName(large.run),
    };
  });
  return {
    id: "constants",
    title: "The greatest constant in this sweep",
    caption: `The constant is rounds²·(δ+1)/n, to the nearest hundredth. Large graphs have n/(δ+1) ≥ ${LARGE}; on smaller ones a single round moves it a lot. Where b is only bracketed, the best sequence stands in.`,
    ...grid(rows, "Of", "Greatest among the large on"),
  };
}

export function constantSentences(results: Results): string[] {
  const phrases = new Map([
    ["dense, shuffled", "for dense on shuffled graphs"],
    ["dense, worst numbering", "for dense on a thick-spider whose vertices are numbered against it"],
    ["two-hop", "for two-hop"],
    ["b itself", "for b itself"],
  ]);
  const parts = subjects(results).flatMap((subject) => {
    const large = phrases.has(subject.name) && greatest(subject, LARGE);
    return large ? [`${large.text.replace("≤ ", "at most ")} ${phrases.get(subject.name)}`] : [];
  });
  if (parts.length === 0) return [];
  return [
    `How much of the 24 is needed depends on the algorithm, and on which vertices it happens to choose. On this sweep’s graphs with n/(δ+1) ≥ ${LARGE}, the greatest constant that we saw is ${parts.join("; ")}. None of these is a limit: other graphs and seeds can exceed them.`,
  ];
}

const BEYOND_COROLLARY =
  "For b itself more is proven, whatever this sweep shows. Every connected graph with δ ≥ 4 has b ≤ ⌈√n⌉, by burnlab’s checked proof for small graphs, the tree of two-hop and a bound of Land and Lu. Bastide et al. proved that for large graphs, and we claim no priority. Every connected graph with n < 87(δ+1) has b ≤ ⌈√(3n/(δ+1))⌉ + 2. The proofs are in burnlab’s docs/conjecture.md.";

/** Says where `dense` passed ⌈√n⌉. It names no threshold, since a sweep cannot show one. */
export function conjectureSentences(results: Results): string[] {
  const runs = runsUnder(results, DENSE);
  const limit = (run: Run): number => Math.ceil(Math.sqrt(run.n));
  const above = runs.filter((run) => run.rounds > limit(run));
  const dense = runs.filter((run) => run.delta >= 23);
  const kept = dense.filter((run) => run.rounds <= limit(run)).length;
  const promised =
    dense.length > 0 &&
    `Corollary 1 promises ⌈√n⌉ rounds from δ = 23, and dense kept to that on ${kept === dense.length ? "all" : `${whole(kept)} of the`} ${counted(dense.length, "such graph")}.`;
  const run = above.length > 0 && highest(above, (each) => each.delta);
  const passed =
    run &&
    `The highest δ at which we saw dense take more than ⌈√n⌉ rounds is ${run.delta}: ${run.rounds} rounds against ${limit(run)}, on ${graphName(run)}. That depends on which graphs were swept, and is no threshold.`;
  return promised || passed ? [[promised, passed].filter(Boolean).join(" "), BEYOND_COROLLARY] : [];
}

export function constantFigures(results: Results): FigureDefinition[] {
  if (new Set(runsUnder(results, DENSE).map(blocks)).size < 3) return [];
  const constants = subjects(results).map(
    ({ name, word, where }): Item => [name, `max(${word}^2*(delta+1)/n)${where ? ` where ${where}` : ""}`],
  );
  return [
    {
      name: "dense-constant",
      where: underBound(DENSE),
      mark: "point",
      x: "n/(delta+1)",
      y: [["the paper’s 24", "24"], ["two-hop’s 6", "6"], ["3, asymptotic for b", "3"], ...constants],
      log: "x",
      title: "Whose constant is 24?",
      xTitle: "Size in dense blocks, n/(δ+1)",
      yTitle: "Constant, rounds²·(δ+1)/n",
      caption:
        "For b, the best sequence stands in. The lines leave out the bounds’ ceilings and added terms, so graphs can lie above 6 and 3.",
    },
  ];
}
