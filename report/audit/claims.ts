/** The paper's claims, in the language that users state theirs in. */
import type { Claim, Words } from "../claims/findings.ts";
import { counted, range, ratio } from "../wording.ts";

const rounds: Words = ({ left, right }) => `${counted(left[0], "round")}, bound ${Number(ratio(right[0]))}`;
const ratios: Words = ({ left, right }) => `ratio ${range(left)}, promised ${ratio(right[0])}`;
const optimum: Words = ({ left: [low, high], right: [limit] }) =>
  `b ${low === high ? "=" : low > limit ? "≥" : "≤"} ${low > limit ? low : high}, bound ${limit}`;

const NEEDS_CONNECTED: Claim["correction"] = {
  where: "components > 1",
  say: (graphs) =>
    `The arXiv text says “any graph”, which fails on ${graphs} with several components. The authors have corrected this: the abstract of the published version says “connected”.`,
};
const NEEDS_DIAMETER: Claim["correction"] = {
  where: "diameter = 1",
  say: (graphs) =>
    `It is false for d = 1, as on ${graphs} here: a complete graph needs 2 rounds, and the formula gives 1.`,
};

/** A grid's sides add up to d + 2, and multiply to n. */
const SHORTER_SIDE = "(diameter + 2 - sqrt((diameter + 2)^2 - 4*n)) / 2";

export const PAPER_CLAIMS: readonly Claim[] = [
  {
    name: "Theorem 2.1",
    statement: "dense burns any graph of minimum degree δ in ⌈√(24n/(δ+1))⌉ rounds.",
    claim: 'rounds("dense") <= bound_dense',
    words: rounds,
    implies: { claim: "if components > 1 then b <= ceil(sqrt(24*n/(delta+1)))", words: optimum },
    correction: NEEDS_CONNECTED,
  },
  {
    name: "Theorem 3.1",
    statement: "For bounded d, trying all schedules finds b in polynomial time; tested as finding b.",
    claim: 'rounds("exhaustive") <= b',
    words: ({ left }, row) => `${counted(left[0], "round")}, best of all algorithms ${row.upper_bound}`,
    aside: {
      claim: "if diameter > 0 then b <= diameter",
      say: (graphs) =>
        `Its proof says b ≤ d, which fails on ${graphs}. The truth is b ≤ radius + 1, and the theorem stands.`,
    },
  },
  {
    name: "Theorem 3.2",
    statement: "path-length burns a graph of diameter d ≥ 1 in ⌈√(d−1)⌉ + pl rounds.",
    claim: 'if n > 1 then rounds("path-length") <= bound_path',
    words: rounds,
    correction: NEEDS_DIAMETER,
  },
  {
    name: "Theorem 3.3",
    statement: "tree-length is within a factor 2 + (4tl+1)/g* = 2 + o(1) of the optimum.",
    claim: 'rounds("tree-length") / b <= 2 + (4*tl + 1) / g_star',
    words: ratios,
    aside: {
      claim: 'rounds("tree-length") / b <= 2 + (4*tl + 1) / diameter',
      say: (graphs) =>
        `The introduction states the factor as 2 + (4tl+1)/d, which is exceeded on ${graphs}. It should have g* for d, as in Section 3.3, and the theorem stands.`,
    },
  },
  {
    name: "Corollary 1",
    statement: "Any graph with δ ≥ 23 has b ≤ ⌈√n⌉.",
    remark:
      "For connected graphs, δ ≥ 4 is enough, by burnlab’s checked proof and a bound of Land and Lu (docs/conjecture.md).",
    claim: "if delta >= 23 then b <= ceil(sqrt(n))",
    words: optimum,
    correction: NEEDS_CONNECTED,
  },
  {
    name: "Corollary 3",
    statement: "A grid burns in √n + o(√n) rounds; tested as ⌈√(d−1)⌉ + its shorter side.",
    claim: `if diameter > 1 then rounds("path-length") <= ceil(sqrt(diameter - 1)) + ${SHORTER_SIDE}`,
    family: "grid",
    words: rounds,
  },
  {
    name: "Corollary 4",
    statement: "An interval graph burns in ⌈√(d−1)⌉ + 1 rounds.",
    claim: 'if pl = 1 then rounds("path-length") <= ceil(sqrt(diameter - 1)) + 1',
    words: rounds,
    correction: NEEDS_DIAMETER,
  },
  {
    name: "Corollary 5",
    statement: "path-length is within a factor 1 + pl/√d = 1 + o(1) of the optimum.",
    claim: 'rounds("path-length") / b <= 1 + pl / sqrt(diameter)',
    words: ratios,
  },
  {
    name: "Lemma 1",
    statement: "For r up to the radius, at most 3n/(r(δ+1)) vertices are pairwise more than 2r apart.",
    claim: 'activators("dense") <= 3*n / (guess("dense") * (delta + 1))',
    words: ({ left, right }, row) => `dense picks ${left[0]} with r = ${row.guess}, bound ${ratio(right[0])}`,
  },
  {
    name: "Lemma 4",
    statement: "A schedule from BurnGuess(g) burns the graph in 2g + 4tl + 1 rounds.",
    claim: 'rounds("tree-length") <= 2*g_star + 4*tl + 1',
    words: rounds,
  },
  {
    name: "Lemma 6",
    statement: "If BurnGuess(g) finds no schedule, then b ≥ g, as its terminals prove.",
    claim: "if g_star > 1 then g_star - 1 <= b",
    words: ({ left, right: [low, high] }) =>
      `no schedule for g = ${left[0]}, and b ${low === high ? "=" : "≥"} ${low}`,
    implies: {
      claim: "g_star_proven = 1",
      words: (_, row) => `no schedule for g = ${Number(row.g_star) - 1}, and no proof`,
    },
  },
];
