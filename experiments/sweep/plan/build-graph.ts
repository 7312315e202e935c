import { basename } from "node:path";
import type { Family, Values } from "../../../generators/family.ts";
import { generateGraph } from "../../../generators/generate.ts";
import { familyNamed } from "../../../generators/registry.ts";
import { entryAt, readBytes } from "../../../graph/files/disk.ts";
import { decompressed, parseFile } from "../../../graph/files/open.ts";
import { parseDecomposition } from "../../../graph/formats/tree-decomposition.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { hashGraph } from "../../../graph/labels.ts";
import { Structure } from "../../../graph/structure.ts";
import { digest, type FileSource, type InputFile, type PlannedGraph } from "./experiment.ts";
import { loadFamily } from "./family-module.ts";
import type { BuiltGraph } from "./inputs/graph-coding.ts";
import { GraphLines, needsKeeping } from "./inputs/graph-lines.ts";

export type { BuiltGraph };

function unchanged({ path, hash }: InputFile): Uint8Array {
  const bytes = readBytes(path);
  if (digest(bytes) !== hash) throw new InputError(`${basename(path)} changed while the sweep ran`);
  return bytes;
}

export function fromFile(source: FileSource): BuiltGraph {
  const bytes = source.line === undefined ? unchanged(source) : new TextEncoder().encode(source.line);
  const { graph, notes } = parseFile(
    bytes,
    source.id,
    source.line === undefined ? source.options : { ...source.options, member: undefined },
  );
  const given =
    source.decomposition &&
    parseDecomposition(
      decompressed(unchanged(source.decomposition), source.id),
      basename(source.decomposition.path),
      graph,
    );
  return {
    structure: new Structure(graph, { decomposition: given?.decomposition }),
    decomposition: given?.decomposition,
    notes: [...notes, ...(given?.notes ?? [])],
  };
}

export function generatedGraph(family: Family, values: Values, seed: number): BuiltGraph {
  const { graph, decomposition } = generateGraph(family, values, seed);
  return { structure: new Structure(graph, { decomposition }), decomposition, notes: [] };
}

/** The graph as the folder of a repeated sweep has it. A file that could not be read there fails here in the same words. */
function repeated(planned: PlannedGraph): BuiltGraph | undefined {
  const { source, path } = planned;
  if (path === undefined || !needsKeeping(planned)) return undefined;
  const lines = new GraphLines(path);
  const line = lines.find(planned);
  if (line?.status === "kept") return lines.decode(planned, line);
  if (line?.status === "unbuilt" && "path" in source && !entryAt(source.path))
    throw new InputError(line.data);
  return undefined;
}

export async function buildGraph(planned: PlannedGraph): Promise<BuiltGraph> {
  const { source, seed } = planned;
  const kept = repeated(planned);
  if (kept) return kept;
  if ("path" in source) return fromFile(source);
  const family = source.module
    ? await loadFamily(source.module.path, source.module.hash)
    : familyNamed(source.family);
  const built = generatedGraph(family, source.values, seed as number);
  if (
    source.module &&
    hashGraph(built.structure.graph) !== hashGraph(generateGraph(family, source.values, seed as number).graph)
  ) {
    throw new InputError(
      `${family.name} gave two graphs for one seed; it must use only the \`random\` that it is given`,
    );
  }
  return built;
}
