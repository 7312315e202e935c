/** Whether a line of numbers counts the vertices and the edges below it. */
import { EdgeList } from "../../graph.ts";
import { type Found, loopsOf } from "../format.ts";

export interface Counts {
  /** The number of distinct labels. */
  readonly n: number;
  /** Whether m counts the edges in a usual way: as lines, as pairs of lines, or as distinct edges with or without loops. */
  countsEdges(m: number): boolean;
}

/** Of all rows but the first `skipped`. */
export function countsOf({ n, edges: all }: Pick<Found, "n" | "edges">, skipped = 0): Counts {
  const ends = all.ends.view().subarray(2 * skipped);
  const [used, looped] = [new Uint8Array(n), new Set<number>()];
  for (const v of ends) used[v] = 1;
  const countsEdges = (m: number): boolean => {
    if (m >= ends.length / 2) return m === ends.length / 2;
    const edges = new EdgeList();
    for (let i = 0; i < ends.length; i += 2) {
      edges.add(ends[i], ends[i + 1]);
      if (ends[i] === ends[i + 1]) looped.add(ends[i]);
    }
    const distinct = edges.build(n).m;
    const bothWays = edges.count - loopsOf(edges) === 2 * distinct;
    return m === distinct || m === distinct + looped.size || (bothWays && m === edges.count >> 1);
  };
  return { n: used.reduce((sum, has) => sum + has, 0), countsEdges };
}

/** Whether these are the numbers of labels and of edges. */
export const agree = (counts: Counts, n: number, m: number): boolean =>
  counts.n === n && counts.countsEdges(m);

/** Whether `skipped` rows and m edges are followed by a row for each of n vertices, which do not just repeat edges. */
export function endsWithVertexTable(
  edges: EdgeList,
  { n, m }: { n: number; m: number },
  skipped = 0,
): boolean {
  if (n < 4 || m < n - 1 || edges.count !== skipped + m + n) return false;
  const ends = edges.ends.view();
  const from = 2 * (skipped + m);
  const values = new Map<number, number>();
  for (let at = from; at < ends.length; at += 2) values.set(ends[at], ends[at + 1]);
  if (values.size < n || !ends.subarray(2 * skipped, from).every((v) => values.has(v))) return false;
  for (let at = 0; at < from; at++) if (values.get(ends[at]) === ends[at ^ 1]) values.delete(ends[at]);
  return values.size > 0;
}
