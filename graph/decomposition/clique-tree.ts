/**
 * Recognises a connected chordal graph and gives its clique tree. In the order of a lexicographic
 * breadth-first search, the earlier neighbours of every vertex form a clique exactly when the graph is
 * chordal (Rose, Tarjan and Lueker, the paper's [26]).
 */
import { adjacent, type Graph } from "../graph.ts";
import { IntList } from "../int-list.ts";
import { BagList, cliqueLength, type Decomposition } from "./decomposition.ts";
import { Partition } from "./partition.ts";

/** The maximal cliques in the order the search met them, or undefined if the graph is not chordal. */
export function cliqueTree(graph: Graph): Decomposition | undefined {
  const { n, offsets, targets } = graph;
  const partition = new Partition(n);
  const { items: order, position, classOf, moved, start } = partition;
  const touched = new IntList();
  const earlier = new IntList();
  const cliqueOf = new Int32Array(n);
  const bags = new BagList();
  let openSize = 0;
  let openParent = -1;
  for (let step = 0; step < n; step++) {
    const v = order[step];
    start[classOf[v]]++;
    touched.length = 0;
    earlier.length = 0;
    let latest = -1;
    for (let e = offsets[v]; e < offsets[v + 1]; e++) {
      const u = targets[e];
      if (position[u] < step) {
        earlier.push(u);
        if (latest < 0 || position[u] > position[latest]) latest = u;
      } else {
        if (moved[classOf[u]] === 0) touched.push(classOf[u]);
        partition.move(u, "front");
      }
    }
    for (let i = 0; i < touched.length; i++) partition.split(touched.data[i], "front");
    for (let i = 0; i < earlier.length; i++) {
      if (earlier.data[i] !== latest && !adjacent(graph, earlier.data[i], latest)) return undefined;
    }

    // The search finishes one maximal clique before it starts the next.
    if (step > 0 && !(latest === order[step - 1] && earlier.length === openSize)) {
      bags.close(openParent);
      for (let i = 0; i < earlier.length; i++) bags.add(earlier.data[i]);
      openSize = earlier.length;
      openParent = cliqueOf[latest];
    }
    bags.add(v);
    openSize++;
    cliqueOf[v] = bags.count;
  }
  bags.close(openParent);
  return { ...bags.build(), method: "clique tree", knownLength: cliqueLength(n) };
}
