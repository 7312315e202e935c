import { generateGraph } from "../generators/generate.ts";
import { familyNamed } from "../generators/registry.ts";
import { InputError } from "../graph/errors.ts";
import { parseGraph } from "../graph/formats/read.ts";
import { Structure } from "../graph/structure.ts";
import { digest, type PlannedGraph } from "./experiment.ts";
import { readBytes } from "./files.ts";

export async function buildGraph({
  source,
  seed,
  id,
}: PlannedGraph): Promise<{ structure: Structure; notes: readonly string[] }> {
  if ("path" in source) {
    const bytes = readBytes(source.path);
    if (digest(bytes) !== source.hash) throw new InputError(`${id} changed while the sweep ran`);
    const { graph, notes } = parseGraph(bytes, { name: id });
    return { structure: new Structure(graph), notes };
  }
  const { graph, decomposition } = generateGraph(familyNamed(source.family), source.values, seed as number);
  return { structure: new Structure(graph, { decomposition }), notes: [] };
}
