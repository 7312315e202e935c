// Each random model against NetworkX's, in distribution. Needs Debian's python3-networkx and python3-scipy.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { edgesOf } from "../../graph/graph.ts";
import { burnlab, ROOT } from "../../testing/cli.ts";
import { made } from "../../testing/graphs.ts";

const GRAPHS = 400;
/** Some 300 measures are compared, so right models would fail on fewer than 1 in 300 choices of seeds. */
const SIGNIFICANCE = 1e-5;

const MODELS = [
  ["gnp", { n: 1, p: 0.5 }],
  ["gnp", { n: 2, p: 0.5 }],
  ["gnp", { n: 8, p: 0 }],
  ["gnp", { n: 8, p: 1 }],
  ["gnp", { n: 40, p: 0.002 }],
  ["gnp", { n: 30, p: 0.15 }],
  ["gnp", { n: 10, p: 0.97 }],
  ["preferential", { n: 2, attach: 1 }],
  ["preferential", { n: 40, attach: 1 }],
  ["preferential", { n: 30, attach: 3 }],
  ["preferential", { n: 7, attach: 6 }],
  ["preferential", { n: 10, attach: 6 }],
  ["geometric", { n: 8, radius: 0 }],
  ["geometric", { n: 40, radius: 0.03 }],
  ["geometric", { n: 30, radius: 0.24 }],
  ["geometric", { n: 10, radius: 1 }],
  ["geometric", { n: 8, radius: 2 }],
  ["regular", { n: 1, degree: 0 }],
  ["regular", { n: 2, degree: 1 }],
  ["regular", { n: 12, degree: 2 }],
  ["regular", { n: 8, degree: 3 }],
  ["regular", { n: 30, degree: 3 }],
  ["regular", { n: 16, degree: 4 }],
  ["regular", { n: 12, degree: 8 }],
  ["regular", { n: 7, degree: 6 }],
  ["watts-strogatz", { n: 3, degree: 2, rewire: 1 }],
  ["watts-strogatz", { n: 5, degree: 4, rewire: 1 }],
  ["watts-strogatz", { n: 8, degree: 6, rewire: 1 }],
  ["watts-strogatz", { n: 12, degree: 4, rewire: 0 }],
  ["watts-strogatz", { n: 16, degree: 6, rewire: 0.4 }],
  ["watts-strogatz", { n: 30, degree: 2, rewire: 1 }],
  ["watts-strogatz", { n: 40, degree: 4, rewire: 1 }],
  ["watts-strogatz", { n: 40 }],
];

/** Samples that are not of the model that they are compared with, which the comparison must notice. */
const IMPOSTORS = [
  ["watts-strogatz", { n: 5, degree: 4, rewire: 1 }, "small-world", {}],
  ["watts-strogatz", { n: 100 }, "small-world", {}],
  ["watts-strogatz", { n: 40 }, "watts-strogatz", { rewire: 0.12 }],
  ["gnp", { n: 30, p: 0.15 }, "gnp", { p: 0.16 }],
  ["geometric", { n: 30, radius: 0.24 }, "geometric", { radius: 0.25 }],
];

const sample = (family, values) =>
  Array.from({ length: GRAPHS }, (_, seed) => {
    const { graph } = made(family, values, seed);
    return { n: graph.n, edges: [...edgesOf(graph)] };
  });

/** For each case, the measures in which its sample differs from NetworkX's. */
const differences = new Map();

beforeAll(() => {
  const cases = [...MODELS, ...IMPOSTORS];
  const samples = cases.map(([model, values, family = model, changes = {}]) => ({
    model,
    values,
    graphs: sample(family, { ...values, ...changes }),
  }));
  const script = join(ROOT, "testing/compare_models.py");
  const chances = JSON.parse(execFileSync("/usr/bin/python3", [script], { input: JSON.stringify(samples) }));
  for (const [i, each] of cases.entries()) {
    const differing = Object.keys(chances[i]).filter((measure) => chances[i][measure] < SIGNIFICANCE);
    differences.set(JSON.stringify(each), differing);
  }
}, 120_000);

test.each(MODELS)("%s %j is distributed as NetworkX's", (...model) => {
  expect(differences.get(JSON.stringify(model))).toEqual([]);
});

test.each(IMPOSTORS)("%s %j is told from %s %j", (...impostor) => {
  expect(differences.get(JSON.stringify(impostor)).length).toBeGreaterThan(0);
});

test("every graph of cactus is connected, and NetworkX finds only edges and cycles as its blocks", () => {
  const code = `import json, sys
import networkx as nx
def is_cactus(n, edges):
    graph = nx.empty_graph(n)
    graph.add_edges_from(edges)
    blocks = map(graph.subgraph, nx.biconnected_components(graph))
    return nx.is_connected(graph) and all(block.size() <= len(block) for block in blocks)
print(sum(is_cactus(**each) for each in json.load(sys.stdin)))`;
  const graphs = [1, 2, 3, 25].flatMap((n) => sample("cactus", { n }));
  const input = JSON.stringify(graphs);
  expect(Number(execFileSync("/usr/bin/python3", ["-c", code], { input }))).toBe(graphs.length);
});

test("whoever asks for small-world is told of watts-strogatz, outside the graph's text", () => {
  const { stdout, stderr } = burnlab(["generate", "small-world", "--n", "9"]);
  expect(stderr).toContain("use watts-strogatz");
  expect(stdout).not.toContain("watts-strogatz");
  expect(burnlab(["list"]).stdout).toMatch(/small-world .*use watts-strogatz/);
});
