// The Python examples, and the report's statistics against SciPy. Needs Debian's python3-networkx and python3-scipy.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { holm, signTest } from "../../report/statistics/significance.ts";
import { burnlab, CLI, ROOT, scratch } from "../cli.ts";

const PYTHON = "/usr/bin/python3";

function withPython() {
  const place = scratch({ "bin/.keep": "" });
  symlinkSync(PYTHON, place.path("bin/python3"));
  symlinkSync(CLI, place.path("bin/burnlab"));
  return {
    place,
    options: {
      cwd: place.folder,
      encoding: "utf8",
      env: { ...process.env, PATH: `${place.path("bin")}:${process.env.PATH}` },
    },
  };
}

test("a NetworkX program runs in a sweep, with options and trials", () => {
  const { place, options } = withPython();
  expect(burnlab(["run", join(ROOT, "examples/python.yaml")], options)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("40 runs: 40 ok"),
  });
  const lengths = (samples) =>
    place
      .csv("results/python/results.csv")
      .filter((row) => row.options === `samples=${samples}`)
      .reduce((sum, row) => sum + Number(row.rounds), 0);
  expect(lengths(20)).toBeLessThan(lengths(2));
});

test("a script gets a sequence in NetworkX's own names", () => {
  const check = `import networkx as nx
from networkx_burn import burn
graph = nx.disjoint_union(nx.path_graph(24), nx.empty_graph(1))
graph = nx.relabel_nodes(graph, {v: (-v, "x") for v in graph})
lower, sequence = burn(graph)
burned = {u for i, v in enumerate(sequence) for u in nx.ego_graph(graph, v, len(sequence) - 1 - i)}
print(lower, len(sequence), len(burned))`;
  const options = { ...withPython().options, cwd: join(ROOT, "examples") };
  expect(execFileSync(PYTHON, ["-B", "-c", check], options)).toBe("5 5 25\n");
  expect(execFileSync(PYTHON, ["networkx_burn.py"], options)).toMatch(/^(\d) <= b <= \1: [A-Z]/);
});

test("the sign test gives SciPy's values, and Holm's correction those of its definition", () => {
  const counts = [0, 1, 2, 3, 6, 11, 40, 41, 480, 520, 25_000, 25_600];
  const splits = counts.flatMap((wins) => counts.map((losses) => [wins, losses])).slice(1);
  const code =
    "import json, sys\nfrom scipy.stats import binomtest\nprint(json.dumps([binomtest(w, w + l).pvalue for w, l in json.load(sys.stdin)]))";
  const expected = JSON.parse(execFileSync(PYTHON, ["-c", code], { input: JSON.stringify(splits) }));
  for (const [i, [wins, losses]] of splits.entries())
    expect(Math.abs(signTest(wins, losses) - expected[i])).toBeLessThanOrEqual(1e-8 * expected[i] + 1e-300);
  const atLeast = (p) => expected.filter((other) => other >= p).length;
  const defined = expected.map((p) =>
    Math.min(1, Math.max(...expected.filter((other) => other <= p).map((other) => other * atLeast(other)))),
  );
  expect(holm(expected)).toEqual(defined);
});
