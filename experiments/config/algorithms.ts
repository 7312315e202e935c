/** Turns the `algorithms` of a config into sources. */
import { ALGORITHMS } from "../../algorithms/registry.ts";
import { unknownName } from "../../graph/suggest.ts";
import type { AlgorithmSource } from "../experiment.ts";
import type { ConfigDocument } from "./document.ts";

export function resolveAlgorithms(document: ConfigDocument, entries: readonly unknown[]): AlgorithmSource[] {
  const ours = ALGORITHMS.map(({ name }) => name);
  const chosen = new Map<string, AlgorithmSource>();
  for (const [index, entry] of entries.entries()) {
    for (const name of entry === "all" ? ours : [String(entry)]) {
      if (!ours.includes(name))
        document.fail(["algorithms", index], unknownName("algorithm", name, ["all", ...ours]));
      chosen.set(name, { name });
    }
  }
  return [...chosen.values()];
}
