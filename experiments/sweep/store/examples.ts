/** Chooses the small graphs that the report draws, and gives each as a row of examples.csv. */
import { denseBound } from "../../../algorithms/formulas.ts";
import { algorithmNamed } from "../../../algorithms/registry.ts";
import { burnRounds } from "../../../algorithms/simulate.ts";
import { generateGraph } from "../../../generators/generate.ts";
import { familyNamed } from "../../../generators/registry.ts";
import { Budget } from "../../../graph/budget.ts";
import { edgesOf, type Graph } from "../../../graph/graph.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { labelOf, verticesOf } from "../../../graph/labels.ts";
import { Structure } from "../../../graph/structure.ts";
import { buildGraph } from "../plan/build-graph.ts";
import type { PlannedGraph } from "../plan/experiment.ts";
import type { ExampleKind, ExampleRow, ResultRow } from "../plan/schema.ts";
import type { RunRecord } from "../run/outcome.ts";

const MOST_VERTICES = 150;
const MOST_EDGES = 600;

/** A graph of each algorithm's own family, just large enough to need several activators. */
const ILLUSTRATIONS = new Map([
  ["dense", { family: "min-degree", values: { n: 54, delta: 2, diameter: 36 }, seed: 1 }],
  ["path-length", { family: "interval", values: { n: 45, diameter: 17 }, seed: 1 }],
  ["tree-length", { family: "chordal", values: { n: 70, diameter: 28 }, seed: 1 }],
]);

interface Choice {
  readonly kind: ExampleKind;
  readonly score: number;
  readonly graph: PlannedGraph;
  readonly algorithm: string;
  readonly activators: readonly string[];
}

function rowOf(
  kind: ExampleKind,
  name: string,
  algorithm: string,
  graph: Graph,
  activators: readonly number[],
): ExampleRow {
  const labels = Array.from({ length: graph.n }, (_, v) => labelOf(graph, v));
  const [edges, burns] = [[...edgesOf(graph)], [...burnRounds(graph, activators)]].map((list) =>
    JSON.stringify(list),
  );
  return {
    kind,
    graph: name,
    algorithm,
    labels: JSON.stringify(labels),
    edges,
    activators: JSON.stringify(activators),
    burns,
  };
}

export class Examples {
  readonly #choices = new Map<string, Choice>();
  readonly #algorithms = new Set<string>();

  consider(graph: PlannedGraph, rows: readonly ResultRow[], records: readonly RunRecord[]): void {
    for (const [i, row] of rows.entries()) {
      const {
        algorithm,
        status,
        n,
        m,
        delta,
        rounds,
        diameter,
        lower_bound: lower,
        upper_bound: upper,
      } = row;
      const { activators, sequence } = records[i];
      this.#algorithms.add(algorithm);
      if (status !== "ok" || !activators || !sequence || !n || !rounds || !lower || !upper) continue;
      if (n > MOST_VERTICES || Number(m) > MOST_EDGES) continue;
      const offer = (kind: ExampleKind, slot: string, score: number, lit: readonly string[]): void => {
        if (score > (this.#choices.get(slot)?.score ?? -Infinity))
          this.#choices.set(slot, { kind, score, graph, algorithm, activators: lit });
      };
      if (ILLUSTRATIONS.has(algorithm) && rounds > upper)
        offer("worst", algorithm, rounds / upper - n * 1e-9, activators);
      if (row.known_exception) offer("complete", "complete", -Math.abs(n - 5), sequence);
      if (sequence.length > upper) continue;
      if (row.components !== 1 && lower > denseBound(n, Number(delta)))
        offer("disconnected", "disconnected", -n, sequence);
      if (diameter && diameter > 1 && lower > diameter)
        offer("above-diameter", "above-diameter", -n, sequence);
    }
  }

  async rows(): Promise<ExampleRow[]> {
    const rows: ExampleRow[] = [];
    for (const [name, { family, values, seed }] of ILLUSTRATIONS) {
      if (!this.#algorithms.has(name)) continue;
      const { graph, decomposition } = generateGraph(familyNamed(family), values, seed);
      const { activators } = algorithmNamed(name).plan(new Structure(graph, { decomposition }), {
        seed,
        budget: new Budget(),
        improved: () => {},
      });
      const flags = Object.entries({ ...values, seed }).map(([key, value]) => `${key}=${value}`);
      rows.push(rowOf("illustration", `${family} ${flags.join(" ")}`, name, graph, activators));
    }
    for (const { kind, graph: planned, algorithm, activators } of this.#choices.values()) {
      try {
        const { graph } = (await buildGraph(planned)).structure;
        rows.push(rowOf(kind, planned.id, algorithm, graph, verticesOf(graph, activators)));
      } catch (error) {
        // A merge may run where the input files are not. It then draws less.
        if (!(error instanceof InputError)) throw error;
      }
    }
    return rows;
  }
}
