/** An algorithm of the user's, as a program that gets a graph file and prints activators. No shell is involved. */
import { spawn } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Plan } from "../../../../algorithms/algorithm.ts";
import { WrongAnswer } from "../../../../algorithms/answer/measure-plan.ts";
import { writeAtomically } from "../../../../graph/files/atomic-file.ts";
import { formatNamed } from "../../../../graph/formats/registry.ts";
import { WRITERS } from "../../../../graph/formats/write.ts";
import type { Graph } from "../../../../graph/graph.ts";
import { quoted } from "../../../../graph/input/errors.ts";
import { findVertices } from "../../../../graph/labels.ts";
import type { AlgorithmSource, Program } from "../../plan/experiment.ts";
import { fillCommand } from "../../plan/user-files.ts";
import { scratchFolder } from "../processes.ts";
import type { Runner } from "../timed-run.ts";

const GRAPH = "{graph}";

/** Resolves with standard output, once the program has ended well. */
function execute([program, ...args]: readonly string[], cwd: string, mostBytes: number): Promise<string> {
  return new Promise((succeed, fail) => {
    const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    let lastWords = "";
    child.stdout.setEncoding("utf8").on("data", (text) => {
      output += text;
      if (output.length <= mostBytes) return;
      child.stdout.destroy();
      child.kill("SIGKILL");
      fail(new WrongAnswer("printed far more than a list of activators"));
    });
    child.stderr.setEncoding("utf8").on("data", (text) => {
      lastWords = (lastWords + text).slice(-2000);
    });
    child.on("error", ({ message }) => fail(new WrongAnswer(`did not start: ${message}`)));
    child.on("close", (status, signal) => {
      const last = lastWords.trim().split("\n").at(-1)?.replaceAll(scratchFolder(process.pid), "…");
      if (status === 0) succeed(output);
      else fail(new WrongAnswer(`ended with ${signal ?? `status ${status}`}${last ? `: ${last}` : ""}`));
    });
  });
}

/** Writes the graph's file at once, so that this is no part of the program's time. */
export function programRunner(
  { name, options }: AlgorithmSource,
  { command, format, path }: Program,
  graph: Graph,
): Runner {
  const numbered = { ...graph, labels: format.endsWith("6") ? 0 : 1 };
  const folder = scratchFolder(process.pid);
  const file = join(folder, `graph.${format === "edgelist" ? "txt" : format}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { mode: 0o700 });
  writeAtomically(file, WRITERS[formatNamed(format, WRITERS)](numbered, "written by burnlab"));
  const words = command.some((word) => word.includes(GRAPH)) ? command : [...command, GRAPH];
  return {
    name,
    summary: "",
    once: true,
    async plan(_, { seed }): Promise<Plan> {
      const filled = fillCommand(words, { ...options?.values, seed, graph: file });
      const output = await execute(filled, path, Math.min(2 ** 28, 2 ** 20 + 20 * graph.n));
      const printed = output
        .replace(/^\s*#.*$/gm, "")
        .split(/[\s,[\]"]+/)
        .filter(Boolean);
      const activators = findVertices(numbered, printed);
      if (!activators.includes(-1)) return { activators };
      const range = `${numbered.labels} … ${numbered.labels + graph.n - 1}`;
      throw new WrongAnswer(
        `printed ${quoted(printed[activators.indexOf(-1)])}, which is not a vertex: they are ${range}`,
      );
    },
  };
}
