import { findFacts } from "../../../algorithms/answer/bounds-of-graph.ts";
import type { Certificate } from "../../../algorithms/check/certificate.ts";
import { hashGraph } from "../../../graph/labels.ts";
import { hashShape } from "../../../graph/shape.ts";
import { furtherFacts, isStored } from "../../language/facts.ts";
import type { BuiltGraph } from "../plan/build-graph.ts";
import type { PlannedGraph } from "../plan/experiment.ts";
import { RESULT_COLUMNS } from "../plan/schema.ts";
import type { GraphFacts } from "./outcome.ts";

/** Of a larger graph of ours, the family and the seed say enough, and it gets no hash and no shape. */
const MAX_HASHED_EDGES = 1e5;

/** Lines are compared as text, so their facts keep the order of the columns. */
const IN_COLUMN_ORDER = Object.keys(RESULT_COLUMNS).filter(isStored);

/** What every line of the journal records of its graph. `known` is the lower bound that turned up on the way. */
export function graphFacts(
  { source }: PlannedGraph,
  { structure, notes }: BuiltGraph,
): { facts: GraphFacts; shape?: string; known: Certificate } {
  const { certificate: known, ...found } = findFacts(structure);
  const { graph } = structure;
  const isHashed = "path" in source || source.module || graph.m <= MAX_HASHED_EDGES;
  return {
    facts: {
      ...found,
      ...furtherFacts(structure, found, IN_COLUMN_ORDER),
      graphHash: isHashed ? hashGraph(graph) : undefined,
      notes: notes.length > 0 ? notes : undefined,
    },
    shape: isHashed ? hashShape(graph) : undefined,
    known,
  };
}
