import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { pathLength } from "../../algorithms/paper/path-length.ts";
import { burnlab } from "../../testing/cli.ts";
import { made } from "../../testing/graphs.ts";
import { Census } from "./census.ts";

// All six connected graphs on 4 vertices, two isolated vertices, and a tree on 7 in sparse6.
const INPUT = ">>graph6<<CF\r\nCU\nCV\nC]\nC^\nC~\n\nA?\n:FaYiL";

test.each([INPUT, gzipSync(INPUT)])(
  "graphs are counted, and the known exception keeps its example",
  (input) => {
    const { status, stdout } = burnlab(["census", "--json"], { input });
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      counts: [
        { n: 2, burningNumber: 2, count: 1 },
        { n: 4, burningNumber: 2, count: 6 },
        { n: 7, burningNumber: 3, count: 1 },
      ],
      violations: [
        { claim: expect.stringContaining("path-length"), count: 1, example: "C~", knownException: true },
      ],
    });
  },
);

test("a damaged line is named", () => {
  expect(burnlab(["census"], { input: "CF\nIh_GK?\n" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("line 2: in graph6, 10 vertices need 8"),
  });
});

test("a wrong algorithm is a violation, and larger graphs go to exact", () => {
  const census = new Census(60, [{ ...pathLength, plan: () => ({ activators: [0] }) }]);
  census.add(made("path", { n: 100 }).graph, () => "the path");
  expect(census.result).toMatchObject({
    counts: [{ n: 100, burningNumber: 10, count: 1 }],
    violations: [{ count: 1, example: "the path", knownException: false }],
  });
});
