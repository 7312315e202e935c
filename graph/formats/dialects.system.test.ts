// Each dialect gives the true graph or a refusal, and never another graph. Each flag that a refusal offers works.
// `DIALECT_GRAPHS=1000 npx vitest run dialects` prints the counts on more graphs.
import { expect, test } from "vitest";
import { drawGraph, EDGE_DIALECTS, fingerprint, offersIn, VERTEX_DIALECTS } from "../../testing/dialects.ts";
import { graphOf } from "../../testing/graphs.ts";
import { fromEdges } from "../adapters.ts";
import { InputError } from "../input/errors.ts";
import { parseGraph } from "./read.ts";

const GRAPHS = Array.from({ length: Number(process.env.DIALECT_GRAPHS ?? 80) }, (_, seed) => seed);

/** Dialects that need a flag, or that burnlab does not read. */
const REFUSED = [
  "edge_index",
  "pairs on one line",
  "LGL",
  "TGF",
  "a blank, then a tab",
  "a comma, then a blank",
  "a semicolon at the end",
  "an end row",
  "LAD",
  "n m p, then weights",
  "a row of totals",
  "two matrices of digits",
  "constant columns first",
  "ids behind #",
  "every pair with a tie",
];

/** Files that are, byte for byte, the usual way to write another graph. docs/formats.md lists them. */
const asHeader = ({ edges }, base = 0) => edges[0][1] + base === edges.length - 1;
const UNDECIDABLE = {
  // The first pair counts the others, and their ids fit it.
  "pairs from 0": asHeader,
  "pairs from 1": (drawn) => asHeader(drawn, 1),
  "both directions": ({ edges }) => edges.length === 1,
  // A few edges with whole weights.
  "row number": ({ edges }) => edges.length < 10,
  "n m p, then pairs": ({ edges }) => edges.length < 2,
  "n m p, then weights": ({ edges }) => edges.length < 4,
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
      for (const { options, n, m } of offersIn(error.message))
        expect(parseGraph(Buffer.from(text), "input", options).graph, text).toMatchObject({ n, m });
    }
  }
  if (process.env.DIALECT_GRAPHS) console.log(name, counts);
  expect(wrong).toEqual([]);
  if (!REFUSED.includes(name)) expect(counts.read).toBeGreaterThan(GRAPHS.length / 2);
});

const HEADINGS =
  "source target from to id weight u v node1 node2 Team1 Team2 label x y name src dst a b".split(" ");

test.each([
  [
    "a matrix with names on both sides",
    ({ matrix }, names) => [["", ...names], ...matrix.map((row, v) => [names[v], ...row])],
  ],
  ["a matrix under its names", ({ matrix }, names) => [names, ...matrix]],
  [
    "a table under source,target",
    ({ edges }, names) => [["source", "target"], ...edges.map((edge) => edge.map((v) => names[v]))],
  ],
  [
    "a table under weight,from,to",
    ({ edges }, names) => [
      ["weight", "from", "to"],
      ...edges.map((edge, i) => [i / 4, ...edge.map((v) => names[v])]),
    ],
  ],
])("renaming the vertices never changes the graph of %s", (_, write) => {
  for (const seed of GRAPHS) {
    const drawn = drawGraph(seed);
    // Two names above 0,1 and 1,0 are a table of edges too.
    if (drawn.n < 3) continue;
    const renamed = drawn.random.permutation(HEADINGS.length);
    const [plain, ...others] = [drawn.names, HEADINGS, [...renamed].map((i) => HEADINGS[i])].map((names) =>
      write(drawn, names.slice(0, drawn.n))
        .map((row) => row.join(",\t"[seed % 2]))
        .join("\n"),
    );
    const read = (text) => fingerprint(parseGraph(Buffer.from(text), text).graph);
    // The header again, as a row that touches no other, is what joined files look like, and is refused.
    const joined = (text) => /^source.target$.*^(source.target|target.source)$/ms.test(text);
    for (const text of others.filter((each) => !joined(each))) expect(read(text), text).toBe(read(plain));
  }
});
