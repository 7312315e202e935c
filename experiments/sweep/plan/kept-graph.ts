/** Gives a graph of a stored sweep. It runs no code of a user's, and reads only in the folder and in `data`. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { familyNamed } from "../../../generators/registry.ts";
import { entryAt } from "../../../graph/files/disk.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { type BuiltGraph, fromFile, generatedGraph } from "./build-graph.ts";
import type { PlannedGraph } from "./experiment.ts";
import { GraphLines } from "./inputs/graph-lines.ts";
import { suppliedSource } from "./inputs/places.ts";

export interface Keeping {
  /** The output folder. */
  readonly folder: string;
  /** Where the files are that the folder does not hold. */
  readonly data?: string;
}

/** Says why the folder cannot give the graph, and what would help. */
export interface Lacking {
  readonly lacking: string;
}

/** By folder. The manifest can be long, so it is read once for as long as it stays the same. */
const manifests = new Map<string, { stamp: string; keepsInputs: boolean }>();

/** False for a folder of a release that kept none. */
function keepsInputs(folder: string): boolean {
  const path = join(folder, "manifest.json");
  const entry = entryAt(path);
  const stamp = `${entry?.ino} ${entry?.size} ${entry?.ctimeMs}`;
  if (manifests.get(folder)?.stamp !== stamp) {
    const listed = entry?.isFile() && JSON.parse(readFileSync(path, "utf8")).inputs;
    manifests.set(folder, { stamp, keepsInputs: Boolean(listed) });
  }
  return manifests.get(folder)?.keepsInputs === true;
}

/** A graph that the folder does not hold, for the reason given, can still be read from its file. */
function fromData({ source }: PlannedGraph, reason: string, data: string | undefined): BuiltGraph | Lacking {
  if (!("path" in source)) return { lacking: `${reason}, and only its family's module can build it` };
  const supplied = suppliedSource(source, data);
  if (typeof supplied === "string") return { lacking: `${reason}; ${supplied}` };
  try {
    return fromFile(supplied);
  } catch (error) {
    if (error instanceof InputError) return { lacking: `it could not be built: ${error.message}` };
    throw error;
  }
}

/** Throws an `InputError` if the folder should hold the graph, and holds none or another one. */
export function keptGraph(planned: PlannedGraph, { folder, data }: Keeping): BuiltGraph | Lacking {
  const { source, seed } = planned;
  if (!("path" in source || source.module))
    return generatedGraph(familyNamed(source.family), source.values, seed as number);
  const lines = new GraphLines(folder);
  const line = lines.find(planned);
  if (line?.status === "kept") return lines.decode(planned, line);
  if (line?.status === "unbuilt") return { lacking: `it could not be built: ${line.data}` };
  if (line?.status === "lost") return fromData(planned, `the sweep could not keep it: ${line.data}`, data);
  if (line) return fromData(planned, "it is too large for the folder to hold", data);
  if (keepsInputs(folder)) throw lines.fault(planned);
  return fromData(planned, "the folder is of an earlier release, which kept no graphs", data);
}
