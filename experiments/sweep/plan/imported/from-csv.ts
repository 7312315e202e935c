/** Reads a table of results, such as one typed in from a paper, and finds the graphs that its rows name. */
import { formOf } from "../../../../generators/generate.ts";
import { familyNamed } from "../../../../generators/registry.ts";
import { groupBy, indexBy } from "../../../../graph/collections.ts";
import { inFile } from "../../../../graph/formats/read.ts";
import { InputError, quoted } from "../../../../graph/input/errors.ts";
import { firstFew, plural } from "../../../../graph/input/wording.ts";
import { readCsvFile } from "../csv-file.ts";
import type { PlannedGraph } from "../experiment.ts";
import type { RowOf } from "../schema.ts";
import { type ImportedRun, nameKey } from "./imported-runs.ts";

const COLUMNS = {
  graph: "text",
  rounds: "whole",
  seconds: "measured",
  trial: "whole",
  sequence: "text",
} as const;

type Row = RowOf<typeof COLUMNS>;

const MAX_NAMED = 20;

const folded = (name: string): string => name.normalize().trim().toLowerCase().replaceAll("\\", "/");

/** A file may be named without its folder, and without its extension or that of its compression. */
function namesOf({ id, source }: PlannedGraph): string[] {
  if (!("path" in source)) return [folded(id)];
  const paths = [id, id.split("/").at(-1) ?? id, ...(source.file.endsWith(id) ? [source.file] : [])].map(
    folded,
  );
  const unpacked = paths.map((path) => path.replace(/\.(gz|bz2|xz|zst|zip)$/, ""));
  return [...new Set([...paths, ...unpacked, ...unpacked.map((path) => path.replace(/\.[a-z\d]+$/, ""))])];
}

/** Gives a function that finds the graph of a name. An id as it stands wins, and any other name must fit just one graph. */
function graphFinder(graphs: readonly PlannedGraph[]): (name: string) => PlannedGraph | undefined {
  const byId = new Map(graphs.map((graph) => [graph.id, graph]));
  const byName = indexBy(graphs, namesOf);
  return (name) => {
    const [graph, other] = byId.has(name) ? [byId.get(name)] : (byName.get(folded(name)) ?? []);
    if (!other) return graph;
    throw new InputError(`${quoted(name)} could mean ${graph?.id} or ${other.id}; write the one that it is`);
  };
}

/** "[3, 7, 9]", "3 7 9" and "3;7;9" are one sequence. A label with such signs stands in quotes. */
function labelsIn(sequence: string): string[] | undefined {
  const inner = sequence.trim().replace(/^[[({](.*)[\])}]$/s, "$1");
  const words = [...inner.matchAll(/"([^"]*)"|'([^']*)'|[^\s,;|]+/g)];
  const labels = words.map(([whole, double, single]) => double ?? single ?? whole);
  return labels.length > 0 && inner !== "-" ? labels : undefined;
}

const isRandom = ({ source }: PlannedGraph): boolean =>
  !("path" in source) && Boolean(source.module || formOf(familyNamed(source.family), source.values).random);

/** The trials of a graph are counted from 1, whatever their numbers in the file. */
function runsOn(graph: PlannedGraph, rows: readonly Row[]): ImportedRun[] {
  const twice = rows.find((row, i) => rows.findIndex(({ trial }) => trial === row.trial) < i);
  if (twice)
    throw new InputError(
      twice.trial === null
        ? `two rows are of ${graph.id}; if they are trials, number them in a column trial`
        : `two rows are of trial ${twice.trial} on ${graph.id}`,
    );
  const inOrder = rows.toSorted((a, b) => Number(a.trial) - Number(b.trial));
  return inOrder.map(({ rounds, seconds, sequence }, i) => {
    const activators = labelsIn(sequence);
    if (rounds === 0) throw new InputError(`no graph burns in 0 rounds, as the row of ${graph.id} says`);
    const hasValue = rounds !== null || activators !== undefined;
    return {
      keys: [nameKey(graph.id, isRandom(graph) ? graph.seed : null)],
      options: "",
      trial: i + 1,
      status: hasValue ? "ok" : rows.length > 1 ? "error" : "not-applicable",
      note: hasValue ? undefined : "its row has no rounds",
      rounds: rounds ?? undefined,
      seconds: seconds ?? undefined,
      activators,
    };
  });
}

function runsOfRows(
  rows: readonly Row[],
  graphs: readonly PlannedGraph[],
  onNotice: (message: string) => void,
): ImportedRun[] {
  const graphOf = graphFinder(graphs);
  const byGraph = groupBy(rows, (row) => graphOf(row.graph));
  const strays = [...new Set(byGraph.get(undefined)?.map((row) => quoted(row.graph)))];
  if (strays.length > 0)
    onNotice(
      `no graph of the sweep matches ${plural(strays.length, "name")}: ${firstFew(strays, MAX_NAMED)}`,
    );
  return [...byGraph].flatMap(([graph, own]) => (graph ? runsOn(graph, own) : []));
}

export function runsInCsv(
  path: string,
  graphs: readonly PlannedGraph[],
  options: { encoding?: string; onNotice: (message: string) => void },
): ImportedRun[] {
  const { rows } = readCsvFile(path, COLUMNS, ["graph", "rounds"], options);
  return inFile(path, () => runsOfRows(rows, graphs, options.onNotice));
}
