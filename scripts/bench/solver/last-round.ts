/** How many graphs of each suite are proven within its limit; and the same beside another build of burnlab. */
import { type BenchOptions, table, verdict } from "../tools.ts";
import { burn, COLUMNS, gapOf, type Run, withFile } from "./burn.ts";
import { SMALL_SUITES, suitesOf } from "./suites.ts";

const provenIn = (runs: readonly Run[]): number => runs.filter((run) => gapOf(run) === 0).length;
const secondsOf = (runs: readonly Run[]): number => runs.reduce((sum, run) => sum + run.seconds, 0);

export function lastRound(options: BenchOptions): void {
  const row = table("burnlab burn, whole process", "graph", ...COLUMNS);
  const totals = suitesOf(options, [...SMALL_SUITES, "squares"]).map(({ name, limit, cases, target }) => {
    const runs = cases.map((each) => {
      const run = burn(each.graph(), limit);
      row(each.name, ...run.cells);
      return run;
    });
    const inTime = provenIn(runs.filter((run) => run.seconds <= limit));
    const aim = target ? `${100 * target}%: ${verdict(inTime >= target * runs.length)}` : "";
    return [
      name,
      limit,
      `${inTime} of ${runs.length}`,
      Math.max(...runs.map(gapOf)),
      Math.max(...runs.map((run) => run.seconds)),
      aim,
    ];
  });
  const total = table(
    "In all",
    "suite",
    "limit, seconds",
    "proven in time",
    "widest gap",
    "most seconds",
    "target",
  );
  for (const cells of totals) total(...cells);
}

export function against(options: BenchOptions): void {
  const { other } = options;
  if (!other) throw new Error("give --other, the dist/bin/burnlab.js of the build to compare with");
  const row = table("This build against another", "graph", "b", "seconds", "the other's b", "its seconds");
  const usual = ["literature", "tree-like", "large tree-like", "meshes", "network"];
  const totals = suitesOf(options, usual).map(({ name, limit, cases }) => {
    const pairs = cases.map((each) =>
      withFile(each.graph(), (path) => {
        const [ours, theirs] = [burn(path, limit), burn(path, limit, [], other)];
        row(each.name, ours.b, ours.seconds, theirs.b, theirs.seconds);
        return [ours, theirs];
      }),
    );
    const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const wider = pairs.filter(([a, b]) => gapOf(a) > gapOf(b)).length;
    const ratio = secondsOf(ours) / secondsOf(theirs);
    return [
      name,
      pairs.length,
      provenIn(ours),
      provenIn(theirs),
      wider,
      ratio,
      verdict(wider === 0 && ratio <= 1.1),
    ];
  });
  const total = table(
    "In all",
    "suite",
    "graphs",
    "proven",
    "by the other",
    "wider",
    "time ratio",
    "none wider, at most 1.1",
  );
  for (const cells of totals) total(...cells);
}
