// Slow, obvious definitions for tests to compare with. Nothing here calls the product's traversals.

export function adjacency(graph) {
  return Array.from({ length: graph.n }, (_, v) => [
    ...graph.targets.subarray(graph.offsets[v], graph.offsets[v + 1]),
  ]);
}

export function allPairs(graph) {
  const lists = adjacency(graph);
  return lists.map((_, source) => {
    const row = lists.map(() => Infinity);
    row[source] = 0;
    const queue = [source];
    for (const v of queue) {
      for (const u of lists[v]) {
        if (row[u] < Infinity) continue;
        row[u] = row[v] + 1;
        queue.push(u);
      }
    }
    return row;
  });
}

export const eccentricities = (graph) => allPairs(graph).map((row) => Math.max(...row));
export const diameterOf = (graph) => Math.max(...eccentricities(graph));

/** A graph is chordal exactly when removing simplicial vertices empties it. */
export function isChordal(graph) {
  const left = new Map(adjacency(graph).map((list, v) => [v, new Set(list)]));
  const simplicial = (near) => [...near].every((a) => [...near].every((b) => a === b || left.get(a).has(b)));
  for (let progress = true; progress; ) {
    progress = false;
    for (const [v, near] of left) {
      if (!simplicial(near)) continue;
      for (const u of near) left.get(u).delete(v);
      progress = left.delete(v);
    }
  }
  return left.size === 0;
}

/** Lekkerkerker and Boland: chordal, and no asteroidal triple. */
export function isInterval(graph) {
  if (!isChordal(graph)) return false;
  const lists = adjacency(graph);
  const parts = lists.map((near, v) => {
    const part = lists.map((_, u) => (u === v || near.includes(u) ? Number.NaN : -1));
    for (let root = 0; root < graph.n; root++) {
      for (const stack = [root]; stack.length > 0; ) {
        const u = stack.pop();
        if (part[u] !== -1) continue;
        part[u] = root;
        stack.push(...lists[u]);
      }
    }
    return part;
  });
  for (let a = 0; a < graph.n; a++) {
    for (let b = 0; b < a; b++) {
      for (let c = 0; c < b; c++) {
        if (parts[a][b] === parts[a][c] && parts[b][a] === parts[b][c] && parts[c][a] === parts[c][b])
          return false;
      }
    }
  }
  return true;
}

export function bagLists({ starts, vertices, parent }) {
  return Array.from(parent, (_, bag) => [...vertices.subarray(starts[bag], starts[bag + 1])]);
}

/** Definition 1. In a tree, k bags are connected exactly when k − 1 tree edges join them. */
export function isDecomposition(graph, decomposition) {
  const bags = bagLists(decomposition).map((bag) => new Set(bag));
  const { parent } = decomposition;
  if (!parent.every((above, bag) => (bag === 0 ? above === -1 : above >= 0 && above < bag))) return false;
  return adjacency(graph).every((near, v) => {
    const own = bags.filter((bag) => bag.has(v));
    const links = bags.filter((bag, i) => i > 0 && bag.has(v) && bags[parent[i]].has(v));
    return links.length === own.length - 1 && near.every((u) => own.some((bag) => bag.has(u)));
  });
}

export function lengthOf(graph, decomposition) {
  const distance = allPairs(graph);
  const widest = (bag) => Math.max(...bag.map((u) => Math.max(...bag.map((v) => distance[u][v]))));
  return Math.max(...bagLists(decomposition).map(widest));
}

export function burnTimes(distance, activators) {
  return distance.map((row) => Math.min(...activators.map((c, i) => i + 1 + row[c])));
}

/** One source a round, each unburned when its round begins, and all burned by the last. */
export function isBurningSequence(graph, sequence) {
  const times = burnTimes(allPairs(graph), sequence);
  return Math.max(...times) === sequence.length && sequence.every((v, i) => times[v] === i + 1);
}

/** Every tuple of activators, with no pruning at all. For at most 8 vertices. */
export function bruteBurningNumber(graph) {
  const distance = allPairs(graph);
  const extend = (chosen, k) =>
    chosen.length === k
      ? Math.max(...burnTimes(distance, chosen)) <= k
      : distance.some((_, v) => !chosen.includes(v) && extend([...chosen, v], k));
  let k = 1;
  while (!extend([], k)) k++;
  return k;
}

/**
 * The least length of any path decomposition, or of any tree decomposition, over all orders of the vertices. For at
 * most 14 vertices. In a path, a vertex shares a bag with the earlier ones that still have a neighbour to come. In a
 * tree, it shares one with the later ones that it reaches through earlier ones.
 */
export function trueLength(graph, shape) {
  const [lists, distance] = [adjacency(graph), allPairs(graph)];
  const has = (set, v) => ((set >> v) & 1) === 1;
  const bagOf = (before, v) => {
    if (shape === "path")
      return [v, ...[...lists.keys()].filter((u) => has(before, u) && lists[u].some((w) => !has(before, w)))];
    const reached = new Set([v]);
    for (const u of reached) if (u === v || has(before, u)) for (const w of lists[u]) reached.add(w);
    return [...reached].filter((u) => !has(before, u));
  };
  const best = new Float64Array(1 << graph.n).fill(Infinity).fill(0, 0, 1);
  for (let before = 0; before < best.length; before++) {
    for (const v of lists.keys()) {
      if (has(before, v) || best[before] >= best[before | (1 << v)]) continue;
      const bag = bagOf(before, v);
      const length = Math.max(best[before], ...bag.flatMap((a) => bag.map((b) => distance[a][b])));
      best[before | (1 << v)] = Math.min(best[before | (1 << v)], length);
    }
  }
  return best.at(-1);
}

/** The least cost of balls, any number of each radius, that cover the wanted vertices: over all subsets of those. */
export function cheapestCover(graph, wanted, radii, prices) {
  const balls = allPairs(graph).flatMap((row) =>
    [...radii].map((radius, i) => [
      wanted.reduce((set, v, bit) => (row[v] <= radius ? set | (1 << bit) : set), 0),
      prices[i],
    ]),
  );
  const cost = [0];
  for (let set = 1; set < 1 << wanted.length; set++) {
    cost[set] = Infinity;
    for (const [held, price] of balls)
      if (held & set & -set) cost[set] = Math.min(cost[set], price + cost[set & ~held]);
  }
  return cost.at(-1);
}
