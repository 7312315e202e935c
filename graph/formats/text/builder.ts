import { EdgeList } from "../../graph.ts";
import type { Found } from "../format.ts";
import { LabelTable } from "./label-table.ts";

/** Collects vertices and edges by their labels, and numbers the vertices in order of appearance. */
export class Builder {
  readonly labels = new LabelTable();
  readonly edges = new EdgeList();

  vertex(label: string): number {
    return this.labels.addText(label);
  }

  edge(u: string, v: string): void {
    this.edges.add(this.vertex(u), this.vertex(v));
  }

  found(more: Partial<Found> = {}): Found {
    return { n: this.labels.count, edges: this.edges, labels: this.labels, ...more };
  }
}

/** How many of the listed arcs u → v have their v → u listed too, as a share of all. Loops and repeats do not. 1 if there are none. */
export function mutualShare({ n, edges }: Pick<Found, "n" | "edges">): number {
  const { data } = edges.ends;
  const arcs = new Float64Array(edges.count).map((_, i) => data[2 * i] * n + data[2 * i + 1]).sort();
  const back = new Float64Array(edges.count).map((_, i) => data[2 * i + 1] * n + data[2 * i]).sort();
  let mutual = 0;
  for (let i = 0, j = 0; i < arcs.length; i++) {
    while (back[j] < arcs[i]) j++;
    if (back[j] === arcs[i] && arcs[i] !== arcs[i - 1] && arcs[i] % (n + 1) !== 0) mutual++;
  }
  return arcs.length === 0 ? 1 : mutual / arcs.length;
}
