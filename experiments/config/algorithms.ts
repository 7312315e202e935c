/** Turns the `algorithms` of a config into sources. */
import { ALGORITHMS } from "../../algorithms/registry.ts";
import { unknownName } from "../../graph/suggest.ts";
import type { AlgorithmSource } from "../experiment.ts";
import type { ConfigDocument } from "./document.ts";

export function resolveAlgorithms(document: ConfigDocument, entries: readonly unknown[]): AlgorithmSource[] {
  const ours = ALGORITHMS.map(({ name }) => name);
  const chosen = new Map<string, AlgorithmSource>();
  for (const [index, entry] of entries.entries()) {
    const given = String(entry).toLowerCase();
    for (const name of given === "all" ? ours : [given]) {
      if (!ours.includes(name))
        document.fail(["algorithms", index], unknownName("algorithm", name, ["all", ...ours]));
      chosen.set(name, { name });
    }
  }
  return [...chosen.values()];
}
