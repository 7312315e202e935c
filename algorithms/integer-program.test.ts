import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { burnlab, scratch } from "../testing/cli.ts";
import { anyGraphs, burningNumber, made } from "../testing/graphs.ts";
import { modelSize, writeModel } from "./integer-program.ts";

const highs = await loadHighs();
const textOf = (graph, rounds) => [...writeModel(graph, rounds)].join("");

test("HiGHS finds the model feasible just when b ≤ K", () => {
  fc.assert(
    fc.property(anyGraphs(16), (graph) => {
      const b = burningNumber(graph);
      for (const rounds of [b - 1, b, b + 1].filter((k) => k > 0))
        expect(highs.solve(textOf(graph, rounds)).Status).toBe(rounds < b ? "Infeasible" : "Optimal");
    }),
    { numRuns: 40 },
  );
});

test("the stated size is that of the text", () => {
  const { graph } = made("grid", { rows: 5, cols: 7 });
  const [rows, binary] = textOf(graph, 4).split("Subject To")[1].split("Binary");
  expect(modelSize(graph, 4)).toEqual({
    variables: binary.match(/x\d/g).length,
    constraints: rows.match(/=/g).length,
    nonzeros: rows.match(/x\d/g).length,
  });
});

test("a solution leads back to labels that verify, whatever they hold", () => {
  const labels = ["End", 'a "b", c', "Erdős 😀", "x\nSubject To", "back\\", "é".repeat(300), "*\\", "7", "1"];
  const edges = labels.slice(1).map((target, i) => ({ source: labels[i], target }));
  const place = scratch({ "path.json": JSON.stringify({ nodes: labels.map((id) => ({ id })), edges }) });
  const { stdout, stderr } = place.burnlab("model", "path.json", "--rounds", "3");
  expect(stderr).toContain("n = 9, m = 8");
  expect(stdout).toMatch(/^([ -~]{1,510}\n)+$/);

  const labelled = {};
  for (const [, vertex, part] of stdout.matchAll(/^\\ vertex (\d+) (.*)$/gm))
    labelled[vertex] = (labelled[vertex] ?? "") + JSON.parse(part);
  expect(Object.values(labelled).sort()).toEqual(labels.toSorted());
  const lit = Object.values(highs.solve(stdout).Columns).filter(({ Primal }) => Primal > 0.5);
  const sequence = lit
    .map(({ Name }) => Name)
    .sort()
    .map((name) => `"${labelled[name.split("_")[1]].replaceAll('"', '""')}"`);
  expect(place.burnlab("verify", "path.json", "--sequence", sequence.join(",")).stdout).toContain(
    "valid: burns the graph within 3 rounds",
  );
});

test("the labels make no long run of comments, on which CBC would crash", () => {
  expect(textOf(made("path", { n: 50 }).graph, 2)).not.toMatch(/(^\\.*\n){3}/m);
});

test("a model that is too large is refused with its size", () => {
  // On a cycle, each row has 1 + 3 + … + (2K − 1) = K² terms: 10⁴ · (100² + 100) in all.
  const input = burnlab(["generate", "cycle", "--n", "10000"]).stdout;
  expect(burnlab(["model", "-", "--rounds", "100"], { input })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("1,000,000 variables, 10,100 constraints and about 100,000,000 nonzeros"),
  });
});
