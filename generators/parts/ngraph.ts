/** ngraph.generators, writing into a flat edge list: its own graph needs 650 MB for a million-vertex grid. */
import generators from "ngraph.generators";
import { EdgeList } from "../../graph/graph.ts";
import type { Draft } from "../family.ts";

/** The part of an ngraph graph that the generators below call. */
class FlatGraph implements Draft {
  n = 0;
  readonly edges = new EdgeList();

  addNode(v: number): void {
    this.n = Math.max(this.n, v + 1);
  }

  addLink(u: number, v: number): void {
    this.addNode(Math.max(u, v));
    this.edges.add(u, v);
  }

  getNodesCount(): number {
    return this.n;
  }
}

interface Generators<G> {
  path(n: number): G;
  complete(n: number): G;
  ladder(rungs: number): G;
  /** Vertex i + j × height is in row i of column j. */
  grid(height: number, width: number): G;
  /** Numbers its vertices from 1. */
  balancedBinTree(depth: number): G;
  cliqueCircle(cliques: number, size: number): G;
}

export interface LinkedGraph {
  forEachLink(visit: (link: { fromId: number; toId: number }) => void): void;
}

// The package's own types leave out `factory`.
const ngraph = generators as unknown as {
  factory<G>(create: () => G): Generators<G>;
  wattsStrogatz(n: number, k: number, p: number, seed: number): LinkedGraph;
};

export const flat: Generators<Draft> = ngraph.factory(() => new FlatGraph());

/** Rewiring looks up and removes links, so this one needs ngraph's own graph. */
export const rewiredRing = ngraph.wattsStrogatz;
