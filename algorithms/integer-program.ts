/**
 * The covering integer program in LP format, which is feasible just when so many rounds burn the graph. A variable says
 * that a vertex is lit in a round. Each round lights one vertex, and each vertex lies within K − t of the one lit in some round t.
 */
import type { Graph } from "../graph/graph.ts";
import { InputError } from "../graph/input/errors.ts";
import { grouped, plural } from "../graph/input/wording.ts";
import { labelOf } from "../graph/labels.ts";
import { Random } from "../graph/random.ts";
import { Bfs } from "../graph/traversal/bfs.ts";

/** A file of some 600 MB, which a solver needs several gigabytes just to hold. */
const MOST_NONZEROS = 50_000_000;
/** So many rows are counted before the size of a refused model is estimated from them. */
const LEAST_SAMPLE = 20;
/** CPLEX reads lines of up to 560 characters. An escaped character of a label takes up to 12. */
const TERMS_A_LINE = 10;
const CHARACTERS_A_LINE = 40;

export interface ModelSize {
  readonly variables: number;
  readonly constraints: number;
  readonly nonzeros: number;
}

export const describeSize = ({ variables, constraints, nonzeros }: ModelSize, about = ""): string =>
  `${plural(variables, "variable")}, ${plural(constraints, "constraint")} and ${about}${plural(nonzeros, "nonzero")}`;

/** Refuses a model that is too large, without counting all of it. */
export function modelSize(graph: Graph, rounds: number): ModelSize {
  const bfs = new Bfs(graph);
  const size = { variables: rounds * graph.n, constraints: rounds + graph.n };
  let [covering, rows] = [0, 0];
  for (const vertex of new Random("model").permutation(graph.n)) {
    if (size.variables + covering > MOST_NONZEROS && rows >= LEAST_SAMPLE) break;
    const { order, distance, reached } = bfs.run(vertex, rounds - 1);
    for (let i = 0; i < reached; i++) covering += rounds - distance[order[i]];
    rows++;
  }
  const nonzeros = size.variables + (rows === graph.n ? covering : (covering / rows) * graph.n);
  if (nonzeros <= MOST_NONZEROS) return { ...size, nonzeros };
  const described = describeSize({ ...size, nonzeros: Number(nonzeros.toPrecision(2)) }, "about ");
  throw new InputError(
    `the model would have ${described}, and the limit is ${grouped(MOST_NONZEROS)} nonzeros; burnlab burn needs no model`,
  );
}

const variable = (round: number, vertex: number): string => `x${round}_${vertex + 1}`;

function* wrapped(terms: readonly string[], joint: string): Generator<string> {
  for (let at = 0; at < terms.length; at += TERMS_A_LINE)
    yield `${at > 0 ? `\n ${joint}` : " "}${terms.slice(at, at + TERMS_A_LINE).join(joint)}`;
}

/** Comments with the label as JSON strings in plain ASCII, so that no label can end the comment or upset a reader. */
function* labelLines(graph: Graph, vertex: number): Generator<string> {
  const characters = [...labelOf(graph, vertex)];
  for (let at = 0; at === 0 || at < characters.length; at += CHARACTERS_A_LINE) {
    const text = JSON.stringify(characters.slice(at, at + CHARACTERS_A_LINE).join("")).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    yield `\\ vertex ${vertex + 1} ${text}\n`;
  }
}

export function* writeModel(graph: Graph, rounds: number): Generator<string> {
  const litIn = (round: number): string[] => Array.from({ length: graph.n }, (_, v) => variable(round, v));
  yield `\\ Feasible just when the graph (n = ${graph.n}, m = ${graph.m}) burns in ${plural(rounds, "round")}.\n`;
  yield "\\ xT_V is 1 if round T lights vertex V. Its label stands above row burnV, as a JSON string; a long one takes several lines.\n";
  yield `Minimize\n nothing: 0 ${variable(1, 0)}\nSubject To\n`;
  for (let round = 1; round <= rounds; round++) {
    yield ` round${round}:`;
    yield* wrapped(litIn(round), " + ");
    yield " = 1\n";
  }
  const bfs = new Bfs(graph);
  for (let v = 0; v < graph.n; v++) {
    const { order, distance, reached } = bfs.run(v, rounds - 1);
    const terms: string[] = [];
    for (const source of order.subarray(0, reached))
      for (let round = 1; round + distance[source] <= rounds; round++) terms.push(variable(round, source));
    // CBC recurses over a run of comments, and crashes on a long one, so each label stands beside its row.
    yield* labelLines(graph, v);
    yield ` burn${v + 1}:`;
    yield* wrapped(terms, " + ");
    yield " >= 1\n";
  }
  yield "Binary\n";
  for (let round = 1; round <= rounds; round++) {
    yield* wrapped(litIn(round), " ");
    yield "\n";
  }
  yield "End\n";
}
