/**
 * Bonato and Kamali, "Approximation algorithms for graph burning" (2019), for any graph: at most 3b rounds.
 *
 * For a guess g, choose centres greedily, pairwise more than 2g − 2 apart. With g of them the guess is bad,
 * and b ≥ g. With fewer, they burn the graph in 3g − 3 rounds. So the guarantee is three times the bad guess
 * just below the one that the search ends on. O(log n) guesses.
 */
import type { Algorithm, Plan } from "../algorithm.ts";
import { packing } from "../check/certificate.ts";
import { searchGuesses } from "../guess-search.ts";
import { spreadOut } from "../paper/dense.ts";

export const bonatoKamali: Algorithm = {
  name: "bonato-kamali",
  summary: "Bonato and Kamali's 3-approximation for any graph",
  plan({ graph, packed }): Plan {
    const { guess, success, failure } = searchGuesses(graph.n + 1, (g) => {
      const centres = spreadOut(packed, 2 * g - 2, g);
      return { succeeded: centres.length < g, centres };
    });
    return { activators: success.centres, guess, certificate: failure && packing(failure.centres) };
  },
  guarantee: (_, { guess }) => ({ rounds: 3 * ((guess as number) - 1) }),
};
