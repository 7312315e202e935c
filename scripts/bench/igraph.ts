/** The peer: igraph's C core, through Debian's python3-igraph. Only the named call is timed. */
import { execFileSync } from "node:child_process";
import { writeAtomically } from "../../graph/files/atomic-file.ts";
import { edgesOf, type Graph } from "../../graph/graph.ts";

const CALLS = {
  read: "igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)",
  // `bfs` would add the cost of three Python lists. Distances to one vertex need the same search, and return one number.
  bfs: "graph.distances(source=0, target=int(sys.argv[3]))",
  diameter: "graph.diameter(directed=False)",
} as const;

/** The median seconds of a call, on the graph in a file from `writePlainEdges`. */
export function igraphSeconds(call: keyof typeof CALLS, path: string, runs: number, target = 0): number {
  const program = [
    "import igraph, statistics, sys, timeit",
    call === "read" ? "" : `graph = ${CALLS.read}`,
    `print(statistics.median(timeit.repeat(lambda: ${CALLS[call]}, number=1, repeat=int(sys.argv[2]))))`,
  ].join("\n");
  const python = process.env.PYTHON ?? "/usr/bin/python3";
  return Number(
    execFileSync(python, ["-c", program, path, String(runs), String(target)], { encoding: "utf8" }),
  );
}

/** Pairs of numbers from 0 and nothing else, which is all that igraph's fastest reader takes. */
export function writePlainEdges(graph: Graph, path: string): void {
  const lines = function* (): Generator<string> {
    for (const [u, v] of edgesOf(graph)) yield `${u} ${v}\n`;
  };
  writeAtomically(path, lines());
}
