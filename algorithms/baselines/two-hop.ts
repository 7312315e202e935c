/**
 * Burns a connected graph of minimum degree δ in at most ⌈√(6n/(δ+1))⌉ + 2 rounds, where Theorem 2.1 has 24 for 6.
 * The idea, a connected 2-hop dominating set, is that of "Finding a good tree to burn" (arXiv 2303.14039).
 *
 * Pick a vertex. While some vertex is at distance exactly 3 from the picks, pick it, and join it to them by a
 * shortest path. The picks have disjoint closed neighbourhoods, so there are at most x = n/(δ+1), and the tree has
 * N ≤ 3⌊x⌋ − 2 vertices. Every vertex is within 2 of it. A ball of radius r on the r-th ancestor of the deepest vertex
 * left takes r + 1 vertices off the tree, so k rounds burn it once k(k+1)/2 ≥ N, as with k = ⌈√(6x)⌉. That
 * gives the guarantee; the plan of `tree-cover` for the same tree is taken where it burns the graph sooner.
 */
import { EdgeList, type Graph } from "../../graph/graph.ts";
import { IntList } from "../../graph/int-list.ts";
import { Structure } from "../../graph/structure.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";
import { Marks } from "../../graph/traversal/marks.ts";
import { StaggeredSearch } from "../../graph/traversal/staggered.ts";
import { type Algorithm, needsConnected, type Plan } from "../algorithm.ts";
import { ceilSqrt, twoHopBound } from "../formulas.ts";
import { searchGuesses } from "../guess-search.ts";
import { planTreeCover } from "../solver/tree-cover.ts";

/** Vertex i of `tree` is `members[i]` in the graph. Linear time. */
export function dominatingTree({ n, offsets, targets }: Graph): { tree: Graph; members: Int32Array } {
  /** To the nearest pick, or 4 if that is more than 3. */
  const distance = new Uint8Array(n).fill(4);
  const nearer = new Int32Array(n);
  const place = new Int32Array(n).fill(-1);
  const [members, candidates, queue] = [new IntList(), new IntList(), new IntList()];
  const edges = new EdgeList();
  const enter = (v: number): number => {
    place[v] = members.length;
    members.push(v);
    return place[v];
  };
  candidates.push(0);
  for (let at = 0; at < candidates.length; at++) {
    const pick = candidates.data[at];
    if (distance[pick] < 3) continue;
    enter(pick);
    for (let v = pick, joined = at === 0; !joined; v = nearer[v]) {
      joined = place[nearer[v]] >= 0;
      edges.add(place[v], joined ? place[nearer[v]] : enter(nearer[v]));
    }
    distance[pick] = queue.length = 0;
    queue.push(pick);
    for (let head = 0; head < queue.length; head++) {
      const v = queue.data[head];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        const u = targets[e];
        if (distance[u] <= distance[v] + 1) continue;
        distance[u] = distance[v] + 1;
        nearer[u] = v;
        (distance[u] === 3 ? candidates : queue).push(u);
      }
    }
  }
  return { tree: edges.build(members.length), members: members.view() };
}

/** Largest radius first, on the ancestors of the deepest vertices, for the fewest rounds that a binary search finds. */
function burnFromLeaves(tree: Graph): number[] {
  const bfs = new Bfs(tree).run(0);
  const marked = new Marks(tree);
  return searchGuesses(ceilSqrt(2 * tree.n), (rounds) => {
    const centres: number[] = [];
    marked.clear();
    for (let radius = rounds - 1, at = tree.n - 1; radius >= 0 && !marked.complete; radius--) {
      while (marked.has(bfs.order[at])) at--;
      let centre = bfs.order[at];
      for (let step = 0; step < radius && centre > 0; step++) centre = bfs.parent(centre);
      centres.push(centre);
      marked.markBall(centre, radius);
    }
    return { succeeded: marked.complete, centres };
  }).success.centres;
}

export const twoHop: Algorithm = {
  name: "two-hop",
  summary: "burns a tree that is within 2 of every vertex: at most ⌈√(6n/(δ+1))⌉ + 2 rounds",
  obstacle: needsConnected,
  plan({ packed: { graph, original } }, { seed, budget }): Plan {
    const { tree, members } = dominatingTree(graph);
    const priced = planTreeCover(new Structure(tree), { seed, budget, improved: () => {} });
    const [plain, other] = [burnFromLeaves(tree), priced.activators].map((plan) =>
      plan.map((v) => members[v]),
    );
    const fire = new StaggeredSearch(graph);
    const best = fire.run(other).steps < fire.run(plain).steps ? other : plain;
    return { activators: best.map((v) => original[v]) };
  },
  guarantee: ({ graph, delta }) => ({ rounds: twoHopBound(graph.n, delta) }),
};
