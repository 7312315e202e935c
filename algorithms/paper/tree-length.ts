/**
 * Theorem 3.3: burns a graph with a tree decomposition of length tl in at most 2g* + 4tl + 1 rounds, where g*
 * is the guess on which a binary search over BurnGuess ends. The failure at g* − 1 proves b ≥ g* + 1.
 * O(log n) guesses, each a few breadth-first searches in practice.
 */
import type { Structure } from "../../graph/structure.ts";
import { type Algorithm, needsConnected, type Plan } from "../algorithm.ts";
import { packing } from "../check/certificate.ts";
import { ceilSqrt, treeBound } from "../formulas.ts";
import { searchGuesses } from "../guess-search.ts";
import { BurnGuess } from "./burn-guess.ts";

export function findBestGuess({ graph, packed, treeDecomposition, tl }: Structure): Plan & { guess: number } {
  const burnGuess = new BurnGuess(packed, treeDecomposition, tl.length);
  // A failure at g leaves g + 2 disjoint balls of more than g vertices each, so g = ⌈√n⌉ cannot fail.
  const highest = Math.min(burnGuess.eccentricity, ceilSqrt(graph.n));
  const { guess, success, failure } = searchGuesses(highest, (g) => burnGuess.run(g));
  return { activators: success.activators, guess, certificate: failure && packing(failure.terminals) };
}

export const treeLength: Algorithm = {
  name: "tree-length",
  summary: "Theorem 3.3 (BurnGuess): at most 2g* + 4tl + 1 rounds",
  given: "tl",
  obstacle: needsConnected,
  plan: findBestGuess,
  guarantee: ({ tl }, { guess }) => ({ rounds: treeBound(guess as number, tl.length) }),
};
