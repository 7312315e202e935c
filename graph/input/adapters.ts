/** Graphs from other programs' objects. Directions, loops and repeats are dropped. */

import { LabelTable } from "../formats/text/label-table.ts";
import { EdgeList, type Graph } from "../graph.ts";
import { InputError } from "./errors.ts";

export type Label = string | number;

class Builder {
  readonly #labels = new LabelTable();
  readonly #edges = new EdgeList();

  vertex(label: unknown): number {
    if (typeof label === "string" || Number.isFinite(label)) return this.#labels.addText(String(label));
    throw new InputError(`a vertex is a string or a number, not ${String(label)}`);
  }

  edge(u: unknown, v: unknown): void {
    this.#edges.add(this.vertex(u), this.vertex(v));
  }

  build(): Graph {
    if (this.#labels.count === 0) throw new InputError("a graph needs at least one vertex");
    return this.#edges.build(this.#labels.count, this.#labels);
  }
}

function expectMethod(value: unknown, method: string | symbol, expected: string): void {
  if (typeof Object(value)[method] !== "function") throw new InputError(`expected ${expected}`);
}

/** A graph from pairs of labels. `vertices` adds those that have no edge. 1 and "1" are the same label. */
export function fromEdges(edges: Iterable<readonly Label[]>, vertices: Iterable<Label> = []): Graph {
  const builder = new Builder();
  for (const list of [edges, vertices])
    expectMethod(list, Symbol.iterator, "a list of edges, and perhaps a list of vertices");
  for (const label of vertices) builder.vertex(label);
  for (const edge of edges) {
    if (typeof edge !== "object" || edge === null)
      throw new InputError(`an edge is a pair of labels, not ${String(edge)}`);
    builder.edge(edge[0], edge[1]);
  }
  return builder.build();
}

export function fromNgraph(source: {
  forEachNode(visit: (node: { id: Label }) => void): unknown;
  forEachLink(visit: (link: { fromId: Label; toId: Label }) => void): unknown;
}): Graph {
  const builder = new Builder();
  expectMethod(source, "forEachLink", "an ngraph graph");
  // ngraph stops at the first visit that returns a true value.
  source.forEachNode(({ id }) => void builder.vertex(id));
  source.forEachLink(({ fromId, toId }) => builder.edge(fromId, toId));
  return builder.build();
}

export function fromGraphology(source: {
  forEachNode(visit: (key: string) => void): unknown;
  forEachEdge(visit: (key: string, attributes: unknown, from: string, to: string) => void): unknown;
}): Graph {
  const builder = new Builder();
  expectMethod(source, "forEachEdge", "a graphology graph");
  source.forEachNode((key) => void builder.vertex(key));
  source.forEachEdge((_key, _attributes, from, to) => builder.edge(from, to));
  return builder.build();
}
