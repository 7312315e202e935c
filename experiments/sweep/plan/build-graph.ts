import { basename } from "node:path";
import type { Family, Values } from "../../../generators/family.ts";
import { generateGraph } from "../../../generators/generate.ts";
import { familyNamed } from "../../../generators/registry.ts";
import { readBytes } from "../../../graph/files/disk.ts";
import { decompressed, parseFile } from "../../../graph/files/open.ts";
import { parseDecomposition } from "../../../graph/formats/tree-decomposition.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { hashGraph } from "../../../graph/labels.ts";
import { Structure } from "../../../graph/structure.ts";
import { digest, type FileSource, type InputFile, type PlannedGraph } from "./experiment.ts";
import { loadFamily } from "./family-module.ts";

export interface BuiltGraph {
  readonly structure: Structure;
  readonly notes: readonly string[];
}

function unchanged({ path, hash }: InputFile): Uint8Array {
  const bytes = readBytes(path);
  if (digest(bytes) !== hash) throw new InputError(`${basename(path)} changed while the sweep ran`);
  return bytes;
}

function fromFile(source: FileSource): BuiltGraph {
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
    notes: [...notes, ...(given?.notes ?? [])],
  };
}

export function generatedGraph(family: Family, values: Values, seed: number): BuiltGraph {
  const { graph, decomposition } = generateGraph(family, values, seed);
  return { structure: new Structure(graph, { decomposition }), notes: [] };
}

export async function buildGraph({ source, seed }: PlannedGraph): Promise<BuiltGraph> {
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
