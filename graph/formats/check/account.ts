/**
 * The one check behind every format: a reading accounts for its file. It keeps most rows, its labels are labels, and
 * what it drops is no graph. Rules that show a reading wrong come before those that only doubt it.
 */
import type { Graph } from "../../graph.ts";
import type { Found, Objection } from "../format.ts";
import {
  droppedVertices,
  everyPair,
  listsInTurn,
  matrixCells,
  otherEnds,
  records,
  splitCells,
  wastedRows,
} from "./columns.ts";
import { headerAgain, listedLabels, loneFirstRow, markup, strayLabel } from "./labels.ts";
import { countsInFirstRow, countsOfTwoTables, edgesAsTitles, exactCounts } from "./titles.ts";

const RULES = [
  exactCounts,
  countsOfTwoTables,
  edgesAsTitles,
  wastedRows,
  everyPair,
  markup,
  splitCells,
  listedLabels,
  listsInTurn,
  otherEnds,
  records,
  matrixCells,
  droppedVertices,
  strayLabel,
  headerAgain,
  countsInFirstRow,
  loneFirstRow,
];

/** A format that marks each edge as one has no `table`, and leaves nothing to guess. */
export function objectionTo(found: Found, graph: Graph): Objection | undefined {
  const { table } = found;
  const raised = table?.rows.length ? RULES.map((rule) => rule({ ...found, ...table, graph })) : [];
  const objections = [found.objection, ...raised, table?.change].flatMap((each) => each || []);
  const gravest =
    objections.find(({ sure }) => sure) ?? objections.find(({ doubt }) => !doubt) ?? objections[0];
  const rival = gravest?.rival ?? objections.find((each) => each.rival)?.rival;
  return gravest && { line: table?.rows[0]?.number ?? 1, ...gravest, rival };
}
