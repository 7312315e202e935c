import { BagList, cliqueLength } from "../../graph/decomposition/decomposition.ts";
import { EdgeList } from "../../graph/graph.ts";
import type { Draft } from "../family.ts";

/** The tree in which each v ≥ 1 hangs from `parentOf(v)` < v, with its edges as the bags of a clique tree. */
export function rootedTree(n: number, parentOf: (v: number) => number): Draft {
  const edges = new EdgeList(n - 1);
  const bags = new BagList();
  if (n === 1) {
    bags.add(0);
    bags.close();
  }
  for (let v = 1; v < n; v++) {
    const parent = parentOf(v);
    edges.add(parent, v);
    bags.add(parent);
    bags.add(v);
    bags.close(v === 1 ? -1 : Math.max(0, parent - 1));
  }
  return {
    n,
    edges,
    decomposition: { ...bags.build(), method: "clique tree", knownLength: cliqueLength(n) },
  };
}
