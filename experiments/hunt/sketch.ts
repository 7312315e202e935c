/** Small graphs as plain edge lists, and the changes that a hunt makes to them. No change alters its argument. */
import { EdgeList, edgesOf, type Graph } from "../../graph/graph.ts";
import type { Random } from "../../graph/random.ts";
import { Bfs } from "../../graph/traversal/bfs.ts";

export interface Sketch {
  readonly n: number;
  readonly edges: readonly (readonly [number, number])[];
}

export function sketchOf(graph: Graph): Sketch {
  return { n: graph.n, edges: [...edgesOf(graph)] };
}

export function graphOf({ n, edges }: Sketch): Graph {
  const list = new EdgeList(edges.length);
  for (const [u, v] of edges) list.add(u, v);
  return list.build(n);
}

function neighboursOf({ edges }: Sketch, v: number): number[] {
  return edges.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : []));
}

function renamed({ edges }: Sketch, n: number, name: (v: number) => number): Sketch {
  return { n, edges: edges.map(([a, b]) => [name(a), name(b)]) };
}

/** The other vertices keep their order, on which the algorithms' choices depend. */
export function withoutVertex(sketch: Sketch, v: number): Sketch {
  const edges = sketch.edges.filter((edge) => !edge.includes(v));
  return renamed({ ...sketch, edges }, sketch.n - 1, (u) => (u > v ? u - 1 : u));
}

export function withoutEdge({ n, edges }: Sketch, index: number): Sketch {
  return { n, edges: edges.toSpliced(index, 1) };
}

export function contracted(sketch: Sketch, index: number): Sketch {
  const [kept, gone] = sketch.edges[index];
  return withoutVertex(
    renamed(withoutEdge(sketch, index), sketch.n, (v) => (v === gone ? kept : v)),
    gone,
  );
}

/** A new vertex, at a random place in the order: inside an edge, or joined to a vertex and some of its neighbours. */
function withVertex(given: Sketch, random: Random): Sketch {
  const v = random.below(given.n + 1);
  const sketch = renamed(given, given.n + 1, (u) => (u >= v ? u + 1 : u));
  const index = random.below(sketch.edges.length);
  const [a, b] = random.chance(0.5) ? sketch.edges[index] : sketch.edges[index].toReversed();
  if (random.chance(0.35))
    return { n: sketch.n, edges: [...withoutEdge(sketch, index).edges, [a, v], [v, b]] };
  const share = random.below(3) / 2;
  const joined = [a, ...neighboursOf(sketch, a).filter(() => random.chance(share))];
  return { n: sketch.n, edges: [...sketch.edges, ...joined.map((u): [number, number] => [u, v])] };
}

/** The same graph under other numbers: two swapped, one moved forward, or all by distance from a vertex. */
export function renumbered(sketch: Sketch, random: Random): Sketch {
  // The lowest numbers decide the most.
  const [a, b] = [random.scale(sketch.n) - 1, random.below(sketch.n)];
  if (random.chance(0.05)) {
    const number = new Int32Array(sketch.n);
    for (const [i, v] of new Bfs(graphOf(sketch)).run(b).order.entries()) number[v] = i;
    return renamed(sketch, sketch.n, (v) => number[v]);
  }
  if (a < b && random.chance(0.5))
    return renamed(sketch, sketch.n, (v) => (v === b ? a : v >= a && v < b ? v + 1 : v));
  return renamed(sketch, sketch.n, (v) => (v === a ? b : v === b ? a : v));
}

/** One random change, to at most `most` vertices. The result may be disconnected, or outside the family. */
export function mutated(sketch: Sketch, most: number, random: Random): Sketch {
  const anyEdge = (): number => random.below(sketch.edges.length);
  const draw = random.fraction();
  if (draw < 0.25 || sketch.edges.length < 3) return renumbered(sketch, random);
  if (draw < 0.35) return withoutEdge(sketch, anyEdge());
  if (draw < 0.55) {
    // Moves an end of an edge, or adds an edge.
    const index = anyEdge();
    const [a, b] = random.chance(0.5) ? sketch.edges[index] : sketch.edges[index].toReversed();
    const near = neighboursOf(sketch, b);
    const other = random.chance(0.5) ? near[random.below(near.length)] : random.below(sketch.n);
    return { n: sketch.n, edges: [...(draw < 0.47 ? withoutEdge(sketch, index) : sketch).edges, [a, other]] };
  }
  if (draw < 0.65 && sketch.n < most) return withVertex(sketch, random);
  const smaller = random.chance(0.5)
    ? withoutVertex(sketch, random.below(sketch.n))
    : contracted(sketch, anyEdge());
  return draw > 0.97 || smaller.edges.length === 0 ? smaller : withVertex(smaller, random);
}
