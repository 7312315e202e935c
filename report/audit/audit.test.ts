import { expect, test } from "vitest";
import { row, tables } from "../../testing/rows.ts";
import { Results } from "../folder/results.ts";
import { conjectureSentences, constantSentences } from "./constant.ts";
import { pathLengthSentences } from "./path-length.ts";
import { treeLengthSentences, treeLengthTable } from "./tree-length.ts";
import { winsSentences, winsTable } from "./wins.ts";

/** The baseline takes 14 rounds, and 10 when filled. */
const pair = (diameter, rounds, filled_rounds, status = "ok") => {
  const facts = { graph: `${diameter} ${rounds}`, family: "tree-like", tl: 2, diameter, bound_tree: 15 };
  return [
    row({ ...facts, algorithm: "tree-length", rounds, filled_rounds }),
    row({ ...facts, algorithm: "bonato-kamali", rounds: 14, filled_rounds: 10, status }),
  ];
};
const pairs = new Results(
  tables(
    [pair(100, 13, 11), pair(20, 13, 10), pair(20, 14, 9), pair(20, 15, 9), pair(20, 9, 9, "timeout")].flat(),
  ),
);

test("wins are shares by diameter, in both counts, of the graphs that both algorithms finished", () => {
  expect(winsTable(pairs).rows).toEqual([
    ["2", "20", "40", "3", "1", "1", "1", "0.33 [0.01, 0.91]", "2", "1", "0", "0.67 [0.09, 0.99]"],
    ["2", "100", "40", "1", "1", "0", "0", "1.00 [0.03, 1.00]", "0", "0", "1", "0.00 [0.00, 0.97]"],
  ]);
  expect(winsSentences(pairs)[0]).toContain(
    "wins 2, ties 1 and loses 1 by own rounds; it wins 2, ties 1 and loses 1 by filled rounds",
  );
  expect(treeLengthTable(pairs).rows).toEqual([["2", "5", "1", "4.00", "-1.00", "2 of 4", "0 of 5"]]);
});

test("copies of a graph are one win or loss, by their mean", () => {
  const rows = [pair(20, 13, 9), pair(20, 16, 10)].flat().map((each) => ({ ...each, shape: "same" }));
  expect(winsTable(new Results(tables(rows))).rows).toEqual([
    ["2", "20", "40", "1", "0", "0", "1", "0.00 [0.00, 0.97]", "1", "0", "0", "1.00 [0.03, 1.00]"],
  ]);
});

test("a maximum is the greatest that we saw", () => {
  const results = new Results(tables([row({ n: 400 }), row({ algorithm: "path-length" })]));
  expect(constantSentences(results)[0]).toContain("greatest constant that we saw is 0.32");
  expect(pathLengthSentences(results)[0]).toContain("greatest that we saw");
  expect(treeLengthSentences(pairs)[0]).toMatch(
    /exactly 2g\* \+ 4tl \+ 1 rounds on 1,.*that we saw .* is -1\.00/,
  );
});

test("a constant is rounded to the nearest hundredth, as every other ratio is", () => {
  const results = new Results(tables([row({ n: 9384, delta: 2, rounds: 247 })]));
  expect(constantSentences(results)[0]).toContain("greatest constant that we saw is 19.50 ");
});

test("Corollary 1 is followed by what is proven from δ = 4", () => {
  const [measured, proven] = conjectureSentences(new Results(tables([row({ delta: 23 })])));
  expect(measured).toContain("Corollary 1 promises");
  expect(proven).toContain("Every connected graph with δ ≥ 4 has b ≤ ⌈√n⌉");
});
