/** A user's module as one of a sweep's algorithms. */
import type { Graph } from "../../../../graph/graph.ts";
import { moduleOnGraph } from "../../../modules/algorithm-module.ts";
import { importModule } from "../../../modules/import-module.ts";
import type { AlgorithmSource, InputFile } from "../../plan/experiment.ts";
import type { GraphFacts } from "../outcome.ts";
import type { Runner } from "../timed-run.ts";

export async function moduleRunner(
  { name, options }: AlgorithmSource,
  { path, hash }: InputFile,
  graph: Graph,
  facts: GraphFacts,
): Promise<Runner> {
  const input = { graph, facts, options: options?.values ?? {} };
  const { obstacle, plan, guarantee } = moduleOnGraph(await importModule(path, hash), input);
  return { name, summary: "", obstacle, guarantee, plan: (_, context) => plan(context) };
}
