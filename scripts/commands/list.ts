import { ALGORITHMS } from "../../algorithms/registry.ts";
import { shippedExperiments } from "../../experiments/installation.ts";
import { FAMILIES } from "../../generators/registry.ts";
import { print, printRows } from "../terminal.ts";

export function list(): void {
  print("Algorithms");
  printRows(ALGORITHMS.map(({ name, summary }) => ["", name, summary]));
  print("\nFamilies");
  printRows(
    FAMILIES.map(({ name, parameters, summary }) => {
      const names = Object.entries(parameters).map(([key, { optional }]) => (optional ? `[${key}]` : key));
      return ["", name, names.join(" "), summary];
    }),
  );
  print(`\nExperiments\n  ${shippedExperiments().join(", ")}`);
}
