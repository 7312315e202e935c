import { type Description, describeGraph } from "../../../algorithms/answer/classes-of-graph.ts";
import { Structure } from "../../../graph/structure.ts";
import { type InputFlags, readInput } from "../graph-input.ts";
import { printJson, printRows, warn } from "../terminal.ts";

function boundRows({ bounds, diameter }: Description, structure: Structure): string[][] {
  if (!structure.connected)
    return [["upper bounds", "none: the paper's need a connected graph (try --largest-component)"]];
  const length = (value: number | null, exact: boolean | null, method: string, own: string): string =>
    `${exact ? "" : "at most "}${value} (${method}): this decomposition's length, an upper bound on the graph's ${own}`;
  const exception = diameter === 1 ? ", but 2 are needed: Theorem 3.2 is false for d = 1" : "";
  return [
    ["pl", length(bounds.pl, bounds.plExact, structure.pathDecomposition.method, "path-length")],
    ["tl", length(bounds.tl, bounds.tlExact, structure.treeDecomposition.method, "tree-length")],
    ["g*", String(bounds.gStar)],
    ["⌈√(24n/(δ+1))⌉", String(bounds.dense)],
    ["⌈√(d−1)⌉ + pl", `${bounds.path ?? "does not apply"}${exception}`],
    ["2g* + 4tl + 1", String(bounds.tree)],
  ];
}

export async function info(
  file: string,
  flags: InputFlags & { json?: boolean; timeLimit: number },
): Promise<void> {
  const { graph, format, decomposition } = await readInput(file, flags);
  const structure = new Structure(graph, { decomposition, diameterSeconds: flags.timeLimit, patient: true });
  const description = describeGraph(structure);
  const { n, m, components, delta, diameter, diameterBetween, classes, lowerBound } = description;
  if (diameterBetween)
    warn(`note: the exact diameter takes more than ${flags.timeLimit} s; --time-limit allows longer`);
  if (flags.json) {
    printJson({ ...description, format });
    return;
  }
  const names = Object.entries(classes).flatMap(([name, member]) =>
    member ? [name === "dense" ? "dense (δ ≥ 23)" : name] : [],
  );
  printRows([
    ["format", format],
    ["vertices", String(n)],
    ["edges", String(m)],
    ["components", String(components)],
    ["minimum degree", String(delta)],
    ["diameter", diameterBetween?.join(" to ") ?? String(diameter ?? "none: disconnected")],
    ["classes", names.join(", ") || "none"],
    ...boundRows(description, structure),
    ["lower bound", String(lowerBound)],
  ]);
}
