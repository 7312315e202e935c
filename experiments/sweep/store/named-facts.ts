/** Works out the facts that claims, figures and tables name. They are no part of a run, so naming one computes no run again. */
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { factsNamed } from "../../language/definitions/requests.ts";
import type { FactWord } from "../../language/facts.ts";
import { type Experiment, factKey, plannedGraphs, runKey } from "../plan/experiment.ts";
import type { FactRow, ResultRow } from "../plan/schema.ts";
import { askAll } from "../run/pool/pool.ts";
import { harnessSeconds } from "../run/pool/progress.ts";
import type { FactQuestion } from "../run/questions.ts";
import type { Journal } from "./journal.ts";
import { type Manifest, readManifest } from "./manifest.ts";

export const FACTS_FILE = "facts.csv";

/** By the graph's id. A graph that could not be built has none. */
export type NamedFacts = Map<string, FactRow[]>;

export interface FactOptions {
  readonly jobs?: number;
  readonly signal?: AbortSignal;
  /** Facts that these other folders hold are taken from there. */
  readonly reuse?: readonly string[];
  readonly onNotice?: (message: string) => void;
  readonly onFactProgress?: (done: number, total: number) => void;
}

/** Rows of facts.csv as they were written, by key and fact. Any other line is worked out again. */
function storedFacts(folders: readonly string[]): Map<string, (number | null)[]> {
  const files = folders.map((folder) => join(folder, FACTS_FILE)).filter((file) => existsSync(file));
  const tolerant = { relax_column_count: true, relax_quotes: true, skip_records_with_error: true };
  return new Map(
    files
      .flatMap((file): string[][] => parse(readFileSync(file), tolerant))
      .filter(([, , low, high]) => /^(\d+,\d+|,)$/.test(`${low},${high}`))
      .map(([, fact, low, high, key]) => [
        `${key} ${fact}`,
        [low, high].map((end) => (end ? Number(end) : null)),
      ]),
  );
}

/** Asks the workers, under the limits of the sweep. */
async function askFacts(
  experiment: Experiment,
  questions: readonly FactQuestion[],
  { jobs = availableParallelism(), signal, onNotice, onFactProgress }: FactOptions,
): Promise<NamedFacts> {
  const found: NamedFacts = new Map();
  const { timeLimit, memoryLimit } = experiment;
  let done = 0;
  await askAll(
    questions,
    { jobs, signal, memoryLimit, seconds: harnessSeconds(timeLimit) },
    ({ graph, words }, reply) => {
      onFactProgress?.(++done, questions.length);
      if ("failure" in reply) return onNotice?.(`${graph.id} lacks ${words.join(" and ")}: ${reply.failure}`);
      const key = factKey(experiment, graph);
      const rows = reply.answer.map((range, i) => ({
        graph: graph.id,
        fact: words[i],
        low: range?.[0] ?? null,
        high: range?.[1] ?? null,
        key,
      }));
      found.set(graph.id, rows);
    },
  );
  return found;
}

/** The facts that a sweep's config names. Every planned run must be in the journal. */
export async function findNamedFacts(
  folder: string,
  { experiment, shard }: Manifest,
  journal: Journal,
  options: FactOptions,
): Promise<NamedFacts> {
  const words = factsNamed(experiment);
  if (words.length === 0) return new Map();
  const stored = storedFacts([folder, ...(options.reuse ?? [])]);
  const known: NamedFacts = new Map();
  const questions: FactQuestion[] = [];
  for (const graph of plannedGraphs(experiment, shard)) {
    const key = factKey(experiment, graph);
    const rows = words.flatMap((fact) => {
      const ends = stored.get(`${key} ${fact}`);
      return ends ? { graph: graph.id, fact, low: ends[0], high: ends[1], key } : [];
    });
    known.set(graph.id, rows);
    const missing = words.filter((word) => !rows.some(({ fact }) => fact === word));
    const records =
      missing.length > 0
        ? experiment.algorithms.map((each) => journal.get(runKey(experiment, graph, each)))
        : [];
    const { facts, shape } = records.find((record) => record?.facts) ?? {};
    if (facts)
      questions.push({ kind: "facts", graph, words: missing, stated: { n: facts.n, m: facts.m, shape } });
  }
  for (const [id, rows] of await askFacts(experiment, questions, options)) {
    const all = [...(known.get(id) ?? []), ...rows];
    known.set(
      id,
      all.sort((a, b) => words.indexOf(a.fact as FactWord) - words.indexOf(b.fact as FactWord)),
    );
  }
  return known;
}

/** Gives stored rows the facts that they lack, and writes nothing. It runs no code of a user's. */
export async function addFacts(
  folder: string,
  rows: readonly ResultRow[],
  named: readonly FactWord[],
  options: FactOptions,
): Promise<void> {
  const words = named.filter((word) => !rows.some(({ facts }) => facts?.some(({ fact }) => fact === word)));
  if (words.length === 0) return;
  const experiment = readManifest(folder)?.experiment;
  if (!experiment) return options.onNotice?.(`${words.join(" and ")} cannot be found without manifest.json`);
  const rowOf = new Map(rows.filter(({ n }) => n !== null).map((row) => [row.graph, row]));
  const questions = [...plannedGraphs(experiment)].flatMap((graph): FactQuestion[] => {
    const { n = null, m = null, shape } = rowOf.get(graph.id) ?? {};
    return n === null ? [] : [{ kind: "facts", graph, words, stated: { n, m, shape }, keeping: { folder } }];
  });
  const found = await askFacts(experiment, questions, options);
  for (const row of rows) row.facts = [...(row.facts ?? []), ...(found.get(row.graph) ?? [])];
}
