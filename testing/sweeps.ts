// Starting and watching sweeps.
import { spawn } from "node:child_process";
import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { CLI } from "./cli.ts";

export const config = (graphs, algorithms = "[dense, tree-length, exact]") =>
  `name: s\ngraphs: [${graphs}]\nalgorithms: ${algorithms}\n`;
export const SMALL = config("{ family: tree, n: [30, 60], repeats: 3 }");
export const RUN = ["run", "s.yaml", "--no-report", "--out"];
export const size = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
export const start = (place, ...args) =>
  spawn(process.execPath, [CLI, ...args], { cwd: place.folder, stdio: "ignore" });

export async function until(condition) {
  while (!condition()) await pause(2);
}
