// Plain, slow transcriptions of the published heuristics, over the table of all distances.
import { Random } from "../graph/random.ts";
import { adjacency, allPairs, burnTimes } from "./oracles.ts";

const range = (count) => [...Array(count).keys()];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const firstBest = (items, isBetter) => items.reduce((best, item) => (isBetter(item, best) ? item : best));

function bisect(bottom, top, attempt) {
  let best: number[] | undefined;
  while (bottom <= top) {
    const k = Math.floor((bottom + top) / 2);
    const cover = attempt(k);
    if (cover) [best, top] = [cover, k - 1];
    else bottom = k + 1;
  }
  return best;
}

function farthestFirst(d, start) {
  const sources = [start];
  const gap = (v) => Math.min(...sources.map((source) => d[source][v]));
  while (Math.max(...burnTimes(d, sources)) > sources.length)
    sources.push(firstBest(range(d.length), (u, v) => gap(u) > gap(v)));
  return sources;
}

export function plainFarthestFirstPlus(graph) {
  const d = allPairs(graph);
  const sequences = range(graph.n).map((start) => farthestFirst(d, start));
  return firstBest(sequences, (a, b) => a.length < b.length);
}

export function plainGrp(graph) {
  const d = allPairs(graph);
  const vertices = range(graph.n);
  const attempt = (k) => {
    for (const first of vertices) {
      const centres = [first];
      let uncovered = vertices.filter((v) => d[first][v] > k - 1);
      for (let r = k - 2; r >= 0 && uncovered.length > 0; r--) {
        const gains = vertices.map((c) => uncovered.filter((v) => d[c][v] <= r).length);
        const centre = gains.lastIndexOf(Math.max(...gains));
        centres.push(centre);
        uncovered = uncovered.filter((v) => d[centre][v] > r);
      }
      if (uncovered.length === 0) return centres;
    }
    return undefined;
  };
  const sequence = farthestFirst(d, 0);
  return bisect(Math.floor((sequence.length + 2) / 3), sequence.length - 1, attempt) ?? sequence;
}

/** The leading eigenvector of a connected graph's 0/1 matrix A, read off a very high power of A + I. */
function leadingEigenvector(matrix) {
  let power = matrix.map((row, i) => row.map((entry, j) => entry + Number(i === j)));
  for (let squarings = 0; squarings < 24; squarings++) {
    const square = power.map((row) => power.map((other) => sum(row.map((entry, j) => entry * other[j]))));
    power = square.map((row) => row.map((entry) => entry / square[0][0]));
  }
  return power[0].map((entry) => entry / Math.hypot(...power[0]));
}

/** The distances within the subgraph on some vertices, from one of them. */
function distancesWithin(lists, vertices, source) {
  const distance = new Map([[source, 0]]);
  for (const [v, depth] of distance)
    for (const u of lists[v]) if (vertices.includes(u) && !distance.has(u)) distance.set(u, depth + 1);
  return distance;
}

const exceeds = (a, b) => a > b * (1 + 1e-9);

/** Lists every shortest path to the deepest level, from its far end, with lower numbers first. */
function backboneOf(lists, component) {
  const vector = leadingEigenvector(component.map((u) => component.map((v) => Number(lists[u].includes(v)))));
  const centrality = (v) => vector[component.indexOf(v)];
  const root = firstBest(component, (u, v) => exceeds(centrality(v), centrality(u)));
  const level = distancesWithin(lists, component, root);
  const depth = Math.max(...level.values());
  let paths = component.filter((v) => level.get(v) === depth).map((v) => [v]);
  for (let at = depth - 1; at >= 0; at--)
    paths = paths.flatMap((path) =>
      lists[path.at(-1)].filter((v) => level.get(v) === at).map((v) => [...path, v]),
    );
  const backbones = paths.map((path) => ({ path, total: sum(path.map(centrality)), centrality }));
  return firstBest(backbones, (a, b) => exceeds(a.total, b.total));
}

export function plainBbgh(graph) {
  const [d, lists] = [allPairs(graph), adjacency(graph)];
  const attempt = (k) => {
    const centres: number[] = [];
    let h = range(graph.n);
    for (let r = k - 1; r >= 0 && h.length > 0; r--) {
      const within = (v) => distancesWithin(lists, h, v);
      const components = h.flatMap((v) => {
        const component = [...within(v).keys()].sort((a, b) => a - b);
        return component[0] === v ? [component] : [];
      });
      const { path, centrality } = firstBest(
        components.map((component) => backboneOf(lists, component)),
        (a, b) =>
          a.path.length === b.path.length ? exceeds(a.total, b.total) : a.path.length > b.path.length,
      );
      const ball = (v) => [...within(v).values()].filter((distance) => distance <= r).length;
      const centre = firstBest(
        path.sort((a, b) => a - b),
        (u, v) => (ball(u) === ball(v) ? exceeds(centrality(v), centrality(u)) : ball(u) > ball(v)),
      );
      centres.push(centre);
      h = h.filter((v) => d[centre][v] > r);
    }
    return h.length === 0 ? centres : undefined;
  };
  let top = 32;
  while (!attempt(top)) top *= 2;
  return bisect(1, top, attempt);
}

/** CBAG's weights, with betweenness from its definition. Paths are counted exactly. */
export function plainWeights(graph) {
  const [d, lists, vertices] = [allPairs(graph), adjacency(graph), range(graph.n)];
  const paths = vertices.map((s) => {
    const count = vertices.map((v) => BigInt(v === s));
    for (const v of vertices.filter((u) => d[s][u] < Infinity).sort((a, b) => d[s][a] - d[s][b]))
      for (const u of lists[v]) if (d[s][u] === d[s][v] + 1) count[u] += count[v];
    return count.map(Number);
  });
  const share = (s, v, t) =>
    v !== s && v !== t && d[s][t] < Infinity && d[s][v] + d[v][t] === d[s][t]
      ? (paths[s][v] * paths[v][t]) / paths[s][t]
      : 0;
  const betweenness = vertices.map((v) => sum(vertices.flatMap((s) => vertices.map((t) => share(s, v, t)))));
  return vertices.map((v) => {
    const greatest = Math.max(...betweenness.filter((_, u) => d[v][u] < Infinity));
    return 1 / (1 + Math.exp(-200 * ((greatest === 0 ? 1 : betweenness[v] / greatest) - 0.05)));
  });
}

/** The cost of a chromosome, by trying every way to place the remaining radii. */
export function plainCost(d, k, genes, threshold) {
  const gapsAfter = (gaps, vertices, centre, radius) =>
    vertices.map((v, i) => Math.min(gaps[i], Math.max(0, d[centre][v] - radius)));
  const vertices = range(d.length);
  const gaps = genes.reduce(
    (before, gene, i) => gapsAfter(before, vertices, gene, k - 1 - i),
    vertices.map(() => d.length),
  );
  const uncovered = vertices.filter((v) => gaps[v] > 0);
  if (uncovered.length > threshold) return 1000;
  const least = (left, radius) =>
    radius < 0 || uncovered.length === 0
      ? sum(left.map((gap) => gap * gap))
      : Math.min(...uncovered.map((centre) => least(gapsAfter(left, uncovered, centre, radius), radius - 1)));
  return least(gaps.filter(Boolean), k - 1 - genes.length);
}

/** The first chromosome of cost 0. It uses the random numbers in the order in which `cbag` does. */
function evolve(graph, k, seed, { population: size, generations }) {
  const [d, lists, weights] = [allPairs(graph), adjacency(graph), plainWeights(graph)];
  const random = new Random("cbag", seed, k);
  const length = Math.max(k - 3, 2);
  let threshold = 20;
  const costs = new Map();
  const cost = (genes) => {
    const key = `${threshold} ${genes}`;
    if (!costs.has(key)) costs.set(key, plainCost(d, k, genes, threshold));
    return costs.get(key);
  };
  const sorted = (list) => list.toSorted((a, b) => cost(a) - cost(b));
  const draw = (chances) => {
    const point = random.fraction() * sum(chances);
    return chances.findIndex((_, i) => point < sum(chances.slice(0, i + 1)));
  };
  const fresh = () => {
    const genes: number[] = [];
    for (let spacing = length; genes.length < length; ) {
      const chances = weights.map((weight, v) => (genes.every((gene) => d[gene][v] >= spacing) ? weight : 0));
      if (sum(chances) > 0) genes.push(draw(chances));
      else spacing--;
    }
    return genes;
  };
  const halfway = (u, v) => {
    if (d[u][v] === Infinity) return u;
    let w = v;
    while (d[u][w] > d[u][v] / 2) w = lists[w].find((x) => d[u][x] < d[u][w]);
    return w;
  };
  const child = (parents) => {
    const chances = parents.map((genes) => 1 / (cost(genes) + 1));
    const first = draw(chances);
    const [a, b] = [parents[first], parents[draw(chances.with(first, 0))]];
    return a.map((_, i) => [a[i], b[i], halfway(a[i], b[i])][random.below(3)]);
  };
  const mutated = (gene) => {
    if (!random.chance(0.1)) return gene;
    if (random.chance(0.5)) return draw(weights);
    return lists[gene].length > 0 ? lists[gene][random.below(lists[gene].length)] : gene;
  };
  let population = range(size).map(fresh);
  for (let generation = 0; generation <= generations; generation++) {
    population = [...new Map(population.map((genes) => [genes.join(), genes])).values()];
    const [best] = sorted(population);
    if (cost(best) === 0) return best;
    if (cost(best) === 1000) threshold += 10;
    while (population.length < size) population.push(fresh());
    const parents = sorted(population).slice(0, size);
    population = [...parents, ...range(Math.round((5 * size) / 3)).map(() => child(parents))];
    population.push(...population.map((genes) => genes.map(mutated)));
  }
  return undefined;
}

/** The guess on which CBAG's search from `start` ends, and the chromosome that succeeded there. */
export function plainCbag(graph, start, seed, options) {
  const d = allPairs(graph);
  const attempt = (k) => {
    if (k >= 3) return evolve(graph, k, seed, options);
    const centre = d.findIndex((row) => row.filter((distance) => distance >= k).length < k);
    return centre < 0 ? undefined : [centre];
  };
  let k = start;
  if (attempt(k)) while (attempt(k - 1)) k--;
  else while (!attempt(k)) k++;
  return { k, genes: attempt(k) };
}
