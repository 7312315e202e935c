/**
 * Bonato and Kamali, "Approximation algorithms for graph burning" (2019), for trees: at most 2b rounds.
 *
 * For a guess g, take the deepest unmarked vertex, make its g-th ancestor (or the root) a centre, and mark
 * all within g of that. If g centres do not mark the tree, then b > g. If they do, they burn it in 2g
 * rounds. O(log n) guesses.
 */
import { Bfs } from "../../graph/traversal/bfs.ts";
import { Marks } from "../../graph/traversal/marks.ts";
import type { Algorithm, Plan } from "../algorithm.ts";
import { packing } from "../check/certificate.ts";
import { searchGuesses } from "../guess-search.ts";

const ROOT = 0;

export const bonatoKamaliTree: Algorithm = {
  name: "bonato-kamali-tree",
  summary: "Bonato and Kamali's 2-approximation for trees",
  obstacle: ({ isTree }) => (isTree ? undefined : "needs a tree"),
  plan({ packed: { graph, original } }): Plan {
    const bfs = new Bfs(graph).run(ROOT);
    const parent = bfs.distance.map((_, v) => (v === ROOT ? ROOT : bfs.parent(v)));
    const marked = new Marks(graph);
    const { guess, success, failure } = searchGuesses(bfs.depth, (g) => {
      const centres: number[] = [];
      const deepest: number[] = [];
      marked.clear();
      for (let at = graph.n - 1; !marked.complete; ) {
        while (marked.has(bfs.order[at])) at--;
        deepest.push(original[bfs.order[at]]);
        if (centres.length === g) break;
        let centre = bfs.order[at];
        for (let step = 0; step < g; step++) centre = parent[centre];
        centres.push(original[centre]);
        marked.markBall(centre, g);
      }
      return { succeeded: marked.complete, centres, deepest };
    });
    return { activators: success.centres, guess, certificate: failure && packing(failure.deepest) };
  },
  guarantee: (_, { guess }) => ({ rounds: 2 * (guess as number) }),
};
