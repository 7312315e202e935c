/** npm run bench [-- PART... --graphs FOLDER]. docs/benchmarks.md describes the parts. */
import { parseArgs } from "node:util";
import { unknownName } from "../../graph/suggest.ts";
import { warn } from "../terminal.ts";
import { reading } from "./reading.ts";
import * as solver from "./solver.ts";
import type { BenchOptions } from "./tools.ts";

const PARTS = new Map<string, (options: BenchOptions) => void>([
  ["exact", solver.exact],
  ["greedy", solver.greedy],
  ["local-search", solver.localSearch],
  ["census", solver.census],
  ["reading", reading],
]);

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { graphs: { type: "string", default: "../shared/graphs" } },
});
for (const name of positionals) {
  const part = PARTS.get(name);
  if (part) part(values as BenchOptions);
  else {
    warn(`error: ${unknownName("part", name, [...PARTS.keys()])}`);
    process.exitCode = 2;
  }
}
