/** Every ball of a small graph, as a list. */
import { type Graph, searchCost } from "../../../graph/graph.ts";
import type { Bracket } from "../bracket.ts";
import { type Witness, WitnessTable } from "../witnesses/witnesses.ts";

/** A search from every vertex may cost this much: a sparse graph then has up to about 3,500 vertices. */
const MAX_TABLE_WORK = 5e7;

export function isSmall(graph: Graph): boolean {
  return graph.n <= 4096 && graph.n * searchCost(graph) <= MAX_TABLE_WORK;
}

/** By centre. The graph must be small. */
export function* listBalls(bracket: Bracket): Generator<void, Witness[]> {
  const table = new WitnessTable(bracket);
  const balls: Witness[] = [];
  for (let v = 0; v < bracket.graph.n; v++, yield) balls.push(table.get(v) as Witness);
  return balls;
}
