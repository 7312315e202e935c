import { searchCost } from "../../graph/graph.ts";
import type { Structure } from "../../graph/structure.ts";
import type { Context } from "../algorithm.ts";
import { componentBound } from "../simple-bounds.ts";
import { Bracket, type Strategy } from "./bracket.ts";
import { searchWitnesses } from "./lower/witness-search.ts";
import { offerFirstPlans } from "./upper/first-plans.ts";
import { WitnessTable } from "./witnesses.ts";

/** The cheap bounds, then a short run of the witness search alone. This settles most graphs of small diameter. */
export function open(
  structure: Structure,
  context: Context,
): { bracket: Bracket; table: WitnessTable; witnessSearch: Strategy } {
  const bracket = new Bracket(structure.graph, context, componentBound(structure));
  offerFirstPlans(bracket, structure);
  const table = new WitnessTable(bracket);
  const witnessSearch = searchWitnesses(bracket, table);
  bracket.work([[witnessSearch, 1]], 200 * searchCost(structure.graph) + 1e6);
  return { bracket, table, witnessSearch };
}
