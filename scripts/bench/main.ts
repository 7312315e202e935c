/** npm run bench [-- PART... --graphs FOLDER]. docs/benchmarks.md describes the parts. */
import { parseArgs } from "node:util";
import { messageOf } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { wholeNumber } from "../cli/arguments.ts";
import { warn } from "../cli/terminal.ts";
import { conjecture } from "./conjecture.ts";
import { reading } from "./reading.ts";
import { redraw } from "./redraw.ts";
import { grp } from "./rivals.ts";
import { ablation } from "./solver/ablation.ts";
import { cores, subtrees } from "./solver/cores.ts";
import { highs } from "./solver/highs.ts";
import { against, lastRound } from "./solver/last-round.ts";
import * as solver from "./solver/small-b.ts";
import { network, paper } from "./solver/whole-jobs.ts";
import * as speed from "./speed.ts";
import type { BenchOptions } from "./tools.ts";

type Part = [name: string, run: (options: BenchOptions) => void];

/** What runs if no part is named. */
const SPEED: Part[] = [
  ["startup", speed.startup],
  ["bfs", speed.bfs],
  ["algorithms", speed.algorithms],
  ["growth", speed.growth],
  ["diameter", speed.diameter],
  ["jobs", speed.jobs],
];

const onSuites =
  (...suite: string[]): Part[1] =>
  (options) =>
    lastRound({ ...options, suite });

const PARTS = new Map([
  ...SPEED,
  ["many-runs", speed.manyRuns],
  ["exact", solver.exact],
  ["greedy", solver.greedy],
  ["local-search", solver.localSearch],
  ["grp", grp],
  ["census", solver.census],
  ["conjecture", conjecture],
  ["reading", reading],
  ["redraw", redraw],
  ["paper", paper],
  ["network", network],
  ["last-round", lastRound],
  ["tree-like", onSuites("tree-like", "large tree-like")],
  ["path-forests", onSuites("path forests", "spiders")],
  ["meshes", onSuites("meshes")],
  ["grids", onSuites("squares", "large squares")],
  ["against", against],
  ["cores", cores],
  ["subtrees", subtrees],
  ["ablation", ablation],
  ["highs", highs],
]);

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    graphs: { type: "string", default: "../shared/graphs" },
    suite: { type: "string", multiple: true },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "20" },
    other: { type: "string" },
  },
});
for (const name of positionals.length > 0 ? positionals : SPEED.map(([each]) => each)) {
  try {
    const part = PARTS.get(name);
    if (!part) throw new Error(unknownName("part", name, [...PARTS.keys()]));
    part({ ...values, seed: wholeNumber(0)(values.seed), count: wholeNumber(1)(values.count) });
  } catch (error) {
    warn(`error: ${name}: ${messageOf(error).split("\n")[0]}; docs/benchmarks.md says what each part needs`);
    process.exitCode = 2;
  }
}
