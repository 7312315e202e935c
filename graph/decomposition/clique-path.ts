/**
 * Recognises an interval graph: a chordal graph whose maximal cliques can be ordered so that those of each
 * vertex are consecutive. The order comes from partition refinement (Habib, McConnell, Paul and Viennot,
 * "Lex-BFS and partition refinement", 2000), and is checked before it is returned.
 */
import { BagList, bagsByVertex, type Decomposition } from "./decomposition.ts";
import { Partition } from "./partition.ts";

/** Takes the result of `cliqueTree`, whose order of cliques it relies on. */
export function cliquePath(n: number, tree: Decomposition): Decomposition | undefined {
  const { starts, vertices } = tree;
  const count = tree.parent.length;
  const { from, bags: cliques } = bagsByVertex(n, tree);
  const partition = new Partition(count);
  const { classOf, start, end, position, items } = partition;
  const size = (c: number): number => end[c] - start[c];

  // A vertex becomes a pivot once its cliques lie in more than one class.
  const pivots: number[] = [];
  const queued = new Uint8Array(n);
  /** How many of each vertex's cliques are in the class just split off. */
  const inside = new Int32Array(n);
  const splitOff = (c: number, side: "front" | "back"): void => {
    const first = side === "front" ? start[c] : end[c] - partition.moved[c];
    const last = first + partition.moved[c];
    partition.split(c, side);
    const fresh = classOf[items[first]];
    if (fresh === c) return;
    const candidates: number[] = [];
    for (let at = first; at < last; at++) {
      for (let i = starts[items[at]]; i < starts[items[at] + 1]; i++) {
        const v = vertices[i];
        if (queued[v]) continue;
        if (inside[v]++ === 0) candidates.push(v);
      }
    }
    for (const v of candidates) {
      if (inside[v] < from[v + 1] - from[v]) {
        queued[v] = 1;
        pivots.push(v);
      }
      inside[v] = 0;
    }
  };

  for (let latest = count - 1; latest >= 0; latest--) {
    if (size(classOf[latest]) === 1) continue;
    // With no pivot left, the clique of a class that the search met last can end that class.
    const c = classOf[latest];
    partition.move(latest, "back");
    splitOff(c, "back");
    for (let pivot = pivots.pop(); pivot !== undefined; pivot = pivots.pop()) {
      let left = classOf[cliques[from[pivot]]];
      let right = left;
      for (let i = from[pivot]; i < from[pivot + 1]; i++) {
        if (start[classOf[cliques[i]]] < start[left]) left = classOf[cliques[i]];
        if (start[classOf[cliques[i]]] > start[right]) right = classOf[cliques[i]];
      }
      if (start[right] - end[left] > from[pivot + 1] - from[pivot]) return undefined;
      for (let i = from[pivot]; i < from[pivot + 1]; i++) {
        if (classOf[cliques[i]] === left) partition.move(cliques[i], "back");
        else if (classOf[cliques[i]] === right) partition.move(cliques[i], "front");
      }
      splitOff(left, "back");
      splitOff(right, "front");
    }
  }

  for (let v = 0; v < n; v++) {
    let first = count;
    let last = 0;
    for (let i = from[v]; i < from[v + 1]; i++) {
      first = Math.min(first, position[cliques[i]]);
      last = Math.max(last, position[cliques[i]]);
    }
    if (last - first + 1 !== from[v + 1] - from[v]) return undefined;
  }
  const path = new BagList();
  for (const clique of items) {
    for (let i = starts[clique]; i < starts[clique + 1]; i++) path.add(vertices[i]);
    path.close();
  }
  return { ...path.build(), method: "clique path", knownLength: tree.knownLength };
}
