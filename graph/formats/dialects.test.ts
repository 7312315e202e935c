// Each dialect gives the true graph or a refusal, and never another graph.
import { expect, test } from "vitest";
import { drawGraph, EDGE_DIALECTS, fingerprint, VERTEX_DIALECTS } from "../../testing/dialects.ts";
import { graphOf } from "../../testing/graphs.ts";
import { fromEdges } from "../input/adapters.ts";
import { InputError } from "../input/errors.ts";
import { parseGraph } from "./read.ts";

const GRAPHS = Array.from({ length: Number(process.env.DIALECT_GRAPHS ?? 80) }, (_, seed) => seed);

/** Dialects that need a flag, or that burnlab does not read. */
const REFUSED = ["edge_index", "pairs on one line", "LGL", "TGF"];

/** Files that are, byte for byte, the usual way to write another graph. docs/formats.md lists them. */
const asHeader = ({ edges }, base = 0) => edges[0][1] + base === edges.length - 1;
const UNDECIDABLE = {
  // The first pair counts the others, and their ids fit it.
  "pairs from 0": asHeader,
  "pairs from 1": (drawn) => asHeader(drawn, 1),
  "both directions": ({ edges }) => edges.length === 1,
  // A few edges with whole weights.
  "row number": ({ edges }) => edges.length < 10,
  edge_index: ({ edges }) => edges.length < 4,
};

test.each([
  ...Object.entries(EDGE_DIALECTS).map(([name, write]) => [name, write, ({ edges }) => fromEdges(edges)]),
  ...Object.entries(VERTEX_DIALECTS).map(([name, write]) => [
    name,
    write,
    ({ n, edges }) => graphOf(n, edges),
  ]),
])("%s", (name, write, truth) => {
  const counts = { read: 0, refused: 0, undecidable: 0 };
  const wrong = [];
  for (const seed of GRAPHS) {
    const drawn = drawGraph(seed);
    const text = write(drawn);
    try {
      const { graph } = parseGraph(Buffer.from(text), "input");
      if (fingerprint(graph) === fingerprint(truth(drawn))) counts.read++;
      else if (UNDECIDABLE[name]?.(drawn)) counts.undecidable++;
      else wrong.push(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      counts.refused++;
    }
  }
  if (process.env.DIALECT_GRAPHS) console.log(name, counts);
  expect(wrong).toEqual([]);
  if (!REFUSED.includes(name)) expect(counts.read).toBeGreaterThan(GRAPHS.length / 2);
});
