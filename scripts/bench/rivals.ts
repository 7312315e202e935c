/** The time of `grp` on the graphs for which its authors' program gave a value. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { burn, readGraph } from "../../index.ts";
import { type BenchOptions, table, verdict } from "./tools.ts";

const TARGET_SECONDS = 2;

export function grp({ graphs }: BenchOptions): void {
  const row = table(
    "grp, one run with its checks",
    "graph",
    "rounds",
    "authors' rounds",
    "CPU seconds",
    "at most 2",
  );
  const listed: Record<string, string>[] = parse(readFileSync(join(graphs, "../rivals.csv")), {
    columns: true,
  });
  for (const { file, grp: published } of listed) {
    const { graph } = readGraph(join(graphs, file));
    const before = process.cpuUsage();
    const { rounds } = burn(graph, { algorithm: "grp" });
    const { user, system } = process.cpuUsage(before);
    const time = (user + system) / 1e6;
    row(file, rounds, published, time, verdict(time <= TARGET_SECONDS && rounds === Number(published)));
  }
}
