import { expect, test } from "vitest";
import { loadConfig } from "../../experiments/sweep/plan/config/load.ts";
import { scratch } from "../../testing/cli.ts";

/** The runs on each graph, with a star for a user's own. */
async function runsOf(algorithms) {
  const module = "export default () => [0];";
  const config = `graphs: [{ family: path, n: 3 }]\nalgorithms: ${algorithms}`;
  const place = scratch({ "s.yaml": config, "grp.mjs": module, "rivals.mjs": module });
  const { experiment } = await loadConfig(place.path("s.yaml"));
  return experiment.algorithms.map(({ name, module }) => (module ? `${name}*` : name)).join(" ");
}

test.each([
  [
    "all",
    "dense path-length tree-length exhaustive bonato-kamali bonato-kamali-tree farthest-first greedy local-search exact two-hop tree-cover",
  ],
  ["rivals", "farthest-first-plus grp bbgh cbag"],
  ["[{ module: rivals.mjs }]", "rivals*"],
  ["[{ module: grp.mjs }, rivals]", "grp* farthest-first-plus bbgh cbag"],
  [
    "[{ name: rivals, trials: 2 }, { module: grp.mjs }]",
    "farthest-first-plus farthest-first-plus bbgh bbgh cbag cbag grp*",
  ],
])("algorithms: %s", async (algorithms, runs) => {
  expect(await runsOf(algorithms)).toBe(runs);
});

test.each([
  ["{ name: cbag, options: { population: 1 } }", /population must be a whole number of at least 2/],
  ["{ name: cbag, options: { budget: 1 } }", /unknown key "budget"/],
  ["{ name: grp, options: { population: 9 } }", /grp has no options; .*cbag has population and generations/],
])("%s is refused", async (entry, cause) => {
  await expect(runsOf(`[${entry}]`)).rejects.toThrow(cause);
});
