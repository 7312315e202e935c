/** The paper's claims, each as a test on the rows of a sweep. */

import { denseBound } from "../../algorithms/formulas.ts";
import type { ResultRow } from "../../experiments/sweep/plan/schema.ts";
import { DENSE, PATH, pathPromise, runsUnder, TREE, treePromise } from "../bounds.ts";
import { type Results, type Run, ratioRange } from "../results.ts";
import { counted, range, ratio } from "../wording.ts";

/** One graph on which a claim says: value ≤ limit. Where the value rests on b, it may be only bracketed. */
export interface Trial {
  readonly row: ResultRow;
  readonly value: readonly [low: number, high: number];
  readonly limit: number;
  /** The two sides, in words. */
  readonly words: () => string;
  /** Set if the graph lies outside the claim as corrected. */
  readonly excused?: boolean;
}

export interface Claim {
  readonly name: string;
  readonly statement: string;
  trials(results: Results): Trial[];
  /** Whether this run, had it finished, could have changed the verdict. */
  wants(row: ResultRow): boolean;
  /** What the excused violations show, given their number in words. */
  readonly correction?: (graphs: string) => string;
  /** A slip in a proof or a summary. It gets a note, and does not bear on the verdict. */
  readonly aside?: { holdsOn(row: ResultRow): boolean; say(graphs: string): string };
}

const rounds = (row: Run, limit: number): Trial => ({
  row,
  value: [row.rounds, row.rounds],
  limit,
  words: () => `${counted(row.rounds, "round")}, bound ${limit}`,
  excused: row.known_exception === true,
});

const ratioTrial = (row: Run, limit: number): Trial => ({
  row,
  value: ratioRange(row),
  limit,
  words: () => `ratio ${range(ratioRange(row))}, promised ${ratio(limit)}`,
});

function optimum(row: ResultRow, limit: number): Trial {
  const [low, high] = [row.lower_bound ?? 1, row.upper_bound ?? Infinity];
  const words = (): string =>
    `b ${low === high ? "=" : low > limit ? "≥" : "≤"} ${low > limit ? low : high}, bound ${limit}`;
  return { row, value: [low, high], limit, words, excused: Number(row.components) > 1 };
}

const measured = (results: Results): ResultRow[] => results.graphs.filter((row) => row.n && row.lower_bound);
const withDiameter = (results: Results): Run[] =>
  runsUnder(results, PATH).filter((run) => run.diameter && run.pl);
const withGuess = (results: Results): Run[] =>
  runsUnder(results, TREE).filter((run) => run.g_star && run.tl !== null);
const pathFormula = (run: Run, pl: number): number => Math.ceil(Math.sqrt(Number(run.diameter) - 1)) + pl;

const runOf =
  (algorithm: string) =>
  (row: ResultRow): boolean =>
    row.algorithm === algorithm;

const needsConnected = (graphs: string): string =>
  `The arXiv text says “any graph”, which fails on ${graphs} with several components. The authors have corrected this: the abstract of the published version says “connected”.`;
const needsDiameter = (graphs: string): string =>
  `It is false for d = 1, as on ${graphs} here: a complete graph needs 2 rounds, and the formula gives 1.`;

export const CLAIMS: readonly Claim[] = [
  {
    name: "Theorem 2.1",
    statement: "dense burns any graph of minimum degree δ in ⌈√(24n/(δ+1))⌉ rounds.",
    trials: (results) => [
      ...runsUnder(results, DENSE).map((run) => rounds(run, Number(run.bound_dense))),
      ...measured(results)
        .filter((row) => Number(row.components) > 1)
        .map((row) => optimum(row, denseBound(Number(row.n), Number(row.delta))))
        // Without a run of `dense`, such a graph can refute the claim but not confirm it.
        .filter(({ value, limit }) => value[0] > limit),
    ],
    wants: runOf("dense"),
    correction: needsConnected,
  },
  {
    name: "Theorem 3.1",
    statement: "For bounded d, trying all schedules finds b in polynomial time; tested as finding b.",
    trials: (results) =>
      results.runsOf("exhaustive").map((row) => ({
        row,
        value: ratioRange(row),
        limit: 1,
        words: () => `${counted(row.rounds, "round")}, best of all algorithms ${row.upper_bound}`,
      })),
    wants: runOf("exhaustive"),
    aside: {
      holdsOn: ({ diameter, lower_bound }) => !diameter || Number(lower_bound) <= diameter,
      say: (graphs) =>
        `Its proof says b ≤ d, which fails on ${graphs}. The truth is b ≤ radius + 1, and the theorem stands.`,
    },
  },
  {
    name: "Theorem 3.2",
    statement: "path-length burns a graph of diameter d ≥ 1 in ⌈√(d−1)⌉ + pl rounds.",
    trials: (results) => runsUnder(results, PATH).map((run) => rounds(run, Number(run.bound_path))),
    wants: runOf("path-length"),
    correction: needsDiameter,
  },
  {
    name: "Theorem 3.3",
    statement: "tree-length is within a factor 2 + (4tl+1)/g* = 2 + o(1) of the optimum.",
    trials: (results) => withGuess(results).map((run) => ratioTrial(run, treePromise(run))),
    wants: runOf("tree-length"),
    aside: {
      holdsOn: (row) =>
        !row.diameter || ratioRange(row as Run)[0] <= 2 + (4 * Number(row.tl) + 1) / row.diameter + 1e-9,
      say: (graphs) =>
        `The introduction states the factor as 2 + (4tl+1)/d, which is exceeded on ${graphs}. It should have g* for d, as in Section 3.3, and the theorem stands.`,
    },
  },
  {
    name: "Corollary 1",
    statement: "Any graph with δ ≥ 23 has b ≤ ⌈√n⌉.",
    trials: (results) =>
      measured(results)
        .filter((row) => Number(row.delta) >= 23)
        .map((row) => optimum(row, Math.ceil(Math.sqrt(Number(row.n))))),
    wants: (row) =>
      (row.delta ?? 23) >= 23 &&
      !(Number(row.upper_bound ?? Infinity) <= Math.ceil(Math.sqrt(Number(row.n)))),
    correction: needsConnected,
  },
  {
    name: "Corollary 3",
    statement: "A grid burns in √n + o(√n) rounds; tested as ⌈√(d−1)⌉ + its shorter side.",
    wants: (row) => row.algorithm === "path-length" && row.family === "grid",
    trials: (results) =>
      withDiameter(results).flatMap((run) => {
        const sides = run.family === "grid" && !run.known_exception ? run.parameters.match(/\d+/g) : null;
        return sides ? [rounds(run, pathFormula(run, Math.min(...sides.map(Number))))] : [];
      }),
  },
  {
    name: "Corollary 4",
    statement: "An interval graph burns in ⌈√(d−1)⌉ + 1 rounds.",
    wants: (row) => row.algorithm === "path-length" && (row.pl ?? 1) === 1,
    trials: (results) =>
      withDiameter(results)
        .filter((run) => run.pl === 1)
        .map((run) => rounds(run, pathFormula(run, 1))),
    correction: needsDiameter,
  },
  {
    name: "Corollary 5",
    statement: "path-length is within a factor 1 + pl/√d = 1 + o(1) of the optimum.",
    wants: runOf("path-length"),
    trials: (results) => withDiameter(results).map((run) => ratioTrial(run, pathPromise(run))),
  },
  {
    name: "Lemma 1",
    statement: "For r up to the radius, at most 3n/(r(δ+1)) vertices are pairwise more than 2r apart.",
    wants: runOf("dense"),
    trials: (results) =>
      runsUnder(results, DENSE).flatMap((row): Trial[] => {
        const { activators: size, guess: r } = row;
        const limit = (3 * row.n) / (Number(r) * (row.delta + 1));
        return size && r
          ? [
              {
                row,
                value: [size, size],
                limit,
                words: () => `dense picks ${size} with r = ${r}, bound ${ratio(limit)}`,
              },
            ]
          : [];
      }),
  },
  {
    name: "Lemma 4",
    statement: "A schedule from BurnGuess(g) burns the graph in 2g + 4tl + 1 rounds.",
    wants: runOf("tree-length"),
    trials: (results) => runsUnder(results, TREE).map((run) => rounds(run, Number(run.bound_tree))),
  },
  {
    name: "Lemma 6",
    statement: "If BurnGuess(g) finds no schedule, then b ≥ g, as its terminals prove.",
    wants: (row) => row.algorithm === "tree-length" && row.g_star === null,
    trials: (results) =>
      measured(results)
        .filter((row) => Number(row.g_star) > 1 && row.upper_bound)
        .map((graph): Trial => {
          const row = { ...graph, algorithm: "tree-length" };
          const failed = Number(row.g_star) - 1;
          if (row.g_star_proven === false)
            return {
              row,
              value: [2, 2],
              limit: 1,
              words: () => `no schedule for g = ${failed}, and no proof`,
            };
          const [lower, upper] = [Number(row.lower_bound), Number(row.upper_bound)];
          return {
            row,
            value: [failed / upper, failed / lower],
            limit: 1,
            words: () => `no schedule for g = ${failed}, and b ${lower === upper ? "=" : "≥"} ${lower}`,
          };
        }),
  },
];
