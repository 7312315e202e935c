import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, node, table, verdict, withScratch } from "./tools.ts";

/** 40 graphs and 6 algorithms, with one figure of the user's. */
const config = (title: string): string => `repeats: 2
graphs:
  - { family: gnp, n: [50, 100, 200, 400], p: [0.1, 0.2] }
  - { family: tree, n: [50, 100, 200, 400] }
  - { family: min-degree, n: [50, 100, 200, 400], delta: 3 }
  - { family: interval, n: [100, 200, 400, 800], diameter: 20 }
algorithms: [exact, greedy, farthest-first, dense, bonato-kamali, local-search]
figures:
  mine: { x: n, y: 'rounds("greedy")', by: family, title: ${title} }
`;

const REPEATS = 5;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** `burnlab run` on a finished folder: with no figures drawn, after an edit to one figure, and with no change. */
export function redraw(): void {
  const row = table(
    "Seconds of `run` on a finished folder",
    "whole report",
    "one figure edited",
    "no change",
    "edited ÷ whole",
    "at most 0.25",
  );
  withScratch((cwd) => {
    const run = (title: string): number => {
      writeFileSync(join(cwd, "sweep.yaml"), config(title));
      return node([CLI, "run", "sweep.yaml", "--out", "out"], { cwd }).seconds;
    };
    run("Before");
    const times = Array.from({ length: REPEATS }, () => {
      for (const part of ["figures", "tables"]) rmSync(join(cwd, "out", part), { recursive: true });
      return [run("Before"), run("After"), run("After")];
    });
    const [whole, edited, unchanged] = [0, 1, 2].map((i) => median(times.map((each) => each[i])));
    row(whole, edited, unchanged, edited / whole, verdict(edited <= whole / 4));
  });
}
