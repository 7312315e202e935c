import { ALGORITHMS } from "../../../algorithms/registry.ts";
import { shippedExperiments } from "../../../experiments/sweep/plan/installation.ts";
import { formsOf } from "../../../generators/generate.ts";
import { FAMILIES } from "../../../generators/registry.ts";
import { FORMATS } from "../../../graph/formats/registry.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import { print, printRows } from "../terminal.ts";

export function list(): void {
  print("Algorithms");
  printRows(ALGORITHMS.map(({ name, summary }) => ["", name, summary]));
  print("\nFamilies");
  printRows(
    FAMILIES.flatMap(formsOf).map(({ name, parameters, summary, notice }) => {
      const names = Object.entries(parameters).map(([key, { optional }]) => (optional ? `[${key}]` : key));
      return ["", name, names.join(" "), notice ?? summary];
    }),
  );
  print(
    `\nFormats\n  read: ${Object.keys(FORMATS).join(", ")}\n  written: ${Object.keys(WRITERS).join(", ")}`,
  );
  print(`\nExperiments\n  ${shippedExperiments().join(", ")}`);
}
