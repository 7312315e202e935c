import { findFacts } from "../../algorithms/facts.ts";
import { Structure } from "../../graph/structure.ts";
import { readInput } from "../graph-input.ts";
import { printJson, printRows } from "../terminal.ts";

export function info(file: string, flags: { json?: boolean }): void {
  const { graph, format } = readInput(file);
  const { n, m, components, delta, diameter } = findFacts(new Structure(graph));
  const facts = { n, m, components, delta, diameter, format };
  if (flags.json) printJson(facts);
  else printRows(Object.entries(facts).map(([name, value]) => [name, String(value)]));
}
