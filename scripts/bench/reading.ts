import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compiled } from "../../experiments/sweep/plan/installation.ts";
import { generateGraph } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { readGraphFile } from "../../graph/files/open.ts";
import { igraphSeconds, writePlainEdges } from "./igraph.ts";
import { node, seconds, table, verdict, withScratch } from "./tools.ts";

export function reading(): void {
  const row = table(
    "Reading an edge list",
    "edges",
    "seconds",
    "ns an edge",
    "bytes an edge",
    "igraph, seconds",
    "ratio to igraph",
    "at most 1",
  );
  const library = JSON.stringify(pathToFileURL(compiled("graph/files/open.js")).href);
  const peak = (code: string): number =>
    node(["--input-type=module", "-e", `import { readGraphFile } from ${library}; ${code}`]).megabytes;
  for (const n of [180_000, 1_800_000]) {
    withScratch((folder) => {
      const path = join(folder, "edges.txt");
      const { graph } = generateGraph(familyNamed("min-degree"), { n, delta: 10 }, 1);
      writePlainEdges(graph, path);
      const [ours, theirs] = [seconds(() => readGraphFile(path), 3), igraphSeconds("read", path, 3)];
      const bytes = (peak(`readGraphFile(${JSON.stringify(path)})`) - peak("")) * 2 ** 20;
      row(
        graph.m,
        ours,
        (ours * 1e9) / graph.m,
        bytes / graph.m,
        theirs,
        ours / theirs,
        verdict(ours <= theirs),
      );
    });
  }
}
