/**
 * ngraph's rewired ring, which is kept because its seeds are promised. It looks for an existing edge in one direction
 * only, so a rewired edge can fall on another and be lost.
 */
import { EdgeList } from "../../graph/graph.ts";
import type { Family } from "../family.ts";
import { rewiredRing } from "../parts/ngraph.ts";
import {
  DEFAULT_DEGREE,
  DEFAULT_REWIRE,
  firstConnected,
  type RingValues,
  wattsStrogatz,
} from "./watts-strogatz.ts";

export const smallWorld: Family<RingValues> = {
  ...wattsStrogatz,
  name: "small-world",
  summary: "rewired ring, kept for stored work",
  notice: "small-world can lose edges in rewiring; for the Watts–Strogatz model, use watts-strogatz",
  build: ({ n, degree = DEFAULT_DEGREE, rewire = DEFAULT_REWIRE }, random) =>
    firstConnected(n, () => {
      const edges = new EdgeList();
      // ngraph takes seed 0 for 42.
      const seed = 1 + random.below(0x7ffffffe);
      rewiredRing(n, degree, rewire, seed).forEachLink(({ fromId, toId }) => edges.add(fromId, toId));
      return edges;
    }),
};
