/** The drawings of examples.csv. Their captions take their numbers from results.csv. */

import { denseBound } from "../../algorithms/formulas.ts";
import type { ExampleKind, ExampleRow, ResultRow } from "../../experiments/sweep/plan/schema.ts";
import type { Figure } from "../charts/figure.ts";
import type { Results } from "../folder/results.ts";
import { burningNumber, counted, graphName, ratio } from "../wording.ts";
import { type Burning, burningChart } from "./burning-figure.ts";

/** Undefined if the row has been damaged. */
function burningOf(row: ExampleRow): Burning | undefined {
  try {
    const [labels, edges, activators, burns] = [row.labels, row.edges, row.activators, row.burns].map(
      (cell) => JSON.parse(cell),
    );
    const vertices = [...edges.flat(), ...activators].every(
      (v) => Number.isInteger(v) && v >= 0 && v < labels.length,
    );
    const sound =
      vertices && labels.length > 0 && burns.length === labels.length && burns.every(Number.isInteger);
    return sound ? { labels: labels.map(String), edges, activators, burns } : undefined;
  } catch {
    return undefined;
  }
}

/** A title and a caption, for each kind that comes from the sweep. */
const STORIES: Readonly<Record<Exclude<ExampleKind, "illustration">, (row: ResultRow) => [string, string]>> =
  {
    worst: (row) => [
      `${row.algorithm}: its worst small graph`,
      `On ${graphName(row)} it takes ${row.rounds} rounds where ${burningNumber(row)}, a ratio of ${row.lower_bound === row.upper_bound ? "" : "at least "}${ratio(Number(row.rounds) / Number(row.upper_bound))}.`,
    ],
    disconnected: (row) => [
      "Theorem 2.1 needs a connected graph",
      `The graph ${graphName(row)} has ${row.components} components, and ${burningNumber(row)}. The formula gives ${denseBound(Number(row.n), Number(row.delta))}.`,
    ],
    complete: (row) => [
      "Theorem 3.2 needs d ≥ 2",
      `The graph ${graphName(row)} has d = ${row.diameter}, and ${burningNumber(row)}. The formula gives ${row.bound_path}.`,
    ],
    "above-diameter": (row) => [
      "The burning number can exceed the diameter",
      `The graph ${graphName(row)} has d = ${row.diameter}, and ${burningNumber(row)}. The proof of Theorem 3.1 says b ≤ d.`,
    ],
  };

/** examples.csv names such a graph by its family and parameters. */
function illustrated(name: string): string {
  const [family, ...parameters] = name.split(" ");
  return graphName({ family, parameters: parameters.join(" "), graph: name, seed: 0, repeat: null });
}

export function exampleFigures(results: Results, ...kinds: ExampleKind[]): Figure[] {
  const examples = kinds.flatMap((kind) =>
    results.examples
      .filter((example) => example.kind === kind)
      .sort((a, b) => (a.algorithm < b.algorithm ? -1 : 1))
      .map((example) => ({ kind, example })),
  );
  return examples.flatMap(({ kind, example }) => {
    const burning = burningOf(example);
    const row = results.rows.find(
      ({ graph, algorithm }) => graph === example.graph && algorithm === example.algorithm,
    );
    if (!burning || !results.algorithms.includes(example.algorithm)) return [];
    const last = Math.max(...burning.burns);
    const name = example.algorithm.replace(/[^a-z-]/g, "");
    if (kind === "illustration") {
      const caption = `${counted(burning.activators.length, "activator")} and ${counted(last, "round")}, on ${illustrated(example.graph)}. Squares are activators, numbered by their rounds.`;
      const chart = burningChart(burning, Math.ceil(last / 2));
      return { id: `watch-${name}`, title: example.algorithm, caption, ...chart };
    }
    if (!row) return [];
    const [title, caption] = STORIES[kind](row);
    // Each is drawn in the round by which it should have burned.
    const [id, round] =
      kind === "worst" ? [`worst-${name}`, Number(row.upper_bound)] : [`counterexample-${kind}`, last - 1];
    return { id, title, caption: `${caption} Shown after round ${round}.`, ...burningChart(burning, round) };
  });
}
