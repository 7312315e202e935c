/** Sorts the graphs on a block of lines into kinds: those that agree in every number that is asked for. */
import type { Algorithm } from "../../algorithms/algorithm.ts";
import { decodeGraph6, decodeInto, stripLine } from "../../graph/formats/readers/declared/graph6.ts";
import { InputError } from "../../graph/input/errors.ts";
import { Structure } from "../../graph/structure.ts";
import type { Values } from "../language/decide.ts";
import { GraphValues } from "../language/on-graph.ts";
import type { Term } from "../language/tree.ts";
import { ModuleFailure, type ModuleSource, threadedModule } from "../modules/threaded-module.ts";
import { MOST_VERTICES, SmallGraph } from "./small-graph.ts";

export interface Questions {
  /** They begin with `ALWAYS`. */
  readonly terms: readonly Term[];
  /** Seconds a graph. */
  readonly timeLimit: number;
  /** Whether each survey has a `listing`. */
  readonly listed?: boolean;
  /** The user's algorithms that the terms name. */
  readonly modules?: readonly ModuleSource[];
}

export const ALWAYS: readonly Term[] = [{ word: "n" }, { word: "b" }, { word: "components" }];

export interface Kind {
  readonly values: Values;
  count: number;
  /** The first graph of the kind, as its line. */
  readonly example: string;
}

/** Every graph of a block, in order. */
export interface Listing {
  /** The block, with a character for each byte. */
  readonly text: string;
  /** Three numbers for each graph: the index of its kind, and where it starts and ends in `text`. */
  readonly entries: Int32Array;
}

export interface Survey {
  /** In the order of their examples. */
  readonly kinds: readonly Kind[];
  /** All of the block's, or as far as the one with the fault. */
  readonly lines: number;
  /** Whether some line was digraph6. */
  readonly directed?: boolean;
  readonly fault?: string;
  readonly listing?: Listing;
}

/** Equal just for equal values. A plain join would confuse ([2, 3], 4) with (2, [3, 4]). */
export const keyOf = (values: Values): string => JSON.stringify(values);

const [LF, CR, SPACE, AMPERSAND, GREATER] = [10, 13, 32, 38, 62];
const NONE = -1;
/** Steps for a searching algorithm that a claim names, as in a sweep. */
const WORK = 1e9;

type Measure = (graph: SmallGraph, components: number) => number;

const overDegrees =
  (start: number, fold: (sum: number, degree: number) => number): Measure =>
  (graph) => {
    let result = start;
    for (let v = 0; v < graph.n; v++) result = fold(result, graph.degree(v));
    return result;
  };

/** What the bit masks give, beyond `ALWAYS`. */
const ON_MASKS = new Map<string, Measure>([
  ["m", (graph) => graph.m],
  ["delta", overDegrees(MOST_VERTICES, Math.min)],
  ["max_degree", overDegrees(0, Math.max)],
  ["leaves", overDegrees(0, (count, degree) => count + Number(degree === 1))],
  ["degree_two", overDegrees(0, (count, degree) => count + Number(degree === 2))],
  ["radius", (graph, components) => (components > 1 ? NONE : graph.reachOf(1))],
  ["diameter", (graph, components) => (components > 1 ? NONE : graph.reachOf(graph.n))],
]);

/** Does some work on a line's graph. If a module fails in it, the error gives the line. */
function namingGraph(work: () => Values, line: Uint8Array): Values {
  try {
    return work();
  } catch (error) {
    throw error instanceof ModuleFailure ? error.on(`the graph ${new TextDecoder().decode(line)}`) : error;
  }
}

export class Surveyor {
  readonly #questions: Questions;
  readonly #graph = new SmallGraph();
  /** Undefined if some term needs more than bit masks, or one number cannot stand for all. */
  readonly #measures?: readonly Measure[];
  /** By term: a number above any of its values, which lets one number stand for all. */
  readonly #bases: Int32Array;
  readonly #values: Int32Array;
  /** Loaded for the first block, so that a failure to load is that block's fault. */
  #modules?: readonly Algorithm[];
  #kinds: Kind[] = [];
  /** By key, the index of a kind. */
  #indices = new Map<number | string, number>();
  #directed = false;

  constructor(questions: Questions) {
    const { terms } = questions;
    const measures = terms.slice(ALWAYS.length).map(({ word }) => ON_MASKS.get(word));
    this.#questions = questions;
    this.#bases = Int32Array.from(terms, ({ word }) => (word === "m" ? 500 : MOST_VERTICES + 2));
    const fits = Number.isSafeInteger(this.#bases.reduce((product, base) => product * base, 1));
    this.#measures = fits && measures.every((measure) => measure !== undefined) ? measures : undefined;
    this.#values = new Int32Array(terms.length);
  }

  #open(key: number | string, values: Values, line: Uint8Array): number {
    this.#indices.set(key, this.#kinds.length);
    return this.#kinds.push({ values, count: 0, example: new TextDecoder().decode(line) }) - 1;
  }

  /** The index of a graph's kind, which it opens if it is the first. */
  #kindOf(bytes: Uint8Array, start: number, end: number): number {
    const graph = this.#graph;
    if (bytes[start] === AMPERSAND) this.#directed = true;
    const b =
      decodeInto(graph, bytes, start, end, MOST_VERTICES) <= MOST_VERTICES ? graph.burningNumber() : 0;
    const measures = this.#measures;
    if (b === 0 || !measures) return this.#kindInFull(bytes.subarray(start, end), b);
    const values = this.#values;
    values[0] = graph.n;
    values[1] = b;
    values[2] = graph.components;
    for (let i = 0; i < measures.length; i++) values[ALWAYS.length + i] = measures[i](graph, values[2]);
    let key = 0;
    for (let i = 0; i < values.length; i++) key = key * this.#bases[i] + values[i] - NONE;
    return (
      this.#indices.get(key) ??
      this.#open(
        key,
        Array.from(values, (value) => (value === NONE ? null : value)),
        bytes.subarray(start, end),
      )
    );
  }

  /** `known` is the burning number, or 0. */
  #kindInFull(line: Uint8Array, known: number): number {
    const { terms, timeLimit: seconds } = this.#questions;
    const { n, edges } = decodeGraph6(line);
    const structure = new Structure(edges.build(n, 0));
    const [lower, upper] = known > 0 ? [known, known] : new GraphValues(structure, { seconds }).bracket;
    if (lower < upper)
      throw new InputError(`${seconds} s proved only ${lower} ≤ b ≤ ${upper}; raise --time-limit`);
    const source = new GraphValues(structure, { work: WORK }, this.#modules);
    const values = namingGraph(
      () =>
        terms.map((term) =>
          ["b", "lower_bound", "upper_bound"].includes(term.word) ? lower : source.of(term),
        ),
      line,
    );
    const key = keyOf(values);
    return this.#indices.get(key) ?? this.#open(key, values, line);
  }

  survey(block: Uint8Array): Survey {
    [this.#kinds, this.#indices] = [[], new Map()];
    const entries: number[] | undefined = this.#questions.listed ? [] : undefined;
    let lines = 0;
    let fault: string | undefined;
    try {
      this.#modules ??= this.#questions.modules?.map(threadedModule);
      for (let start = 0, end = 0; start < block.length; start = ++end) {
        lines++;
        while (end < block.length && block[end] > SPACE) end++;
        let last = end;
        if (block[end] === CR) end++;
        if (block[end] !== LF || block[start] === GREATER) {
          while (end < block.length && block[end] !== LF) end++;
          const line = stripLine(block.subarray(start, end));
          start = line.byteOffset - block.byteOffset;
          last = start + line.length;
        }
        if (last === start) continue;
        const index = this.#kindOf(block, start, last);
        this.#kinds[index].count++;
        entries?.push(index, start, last);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
    const listing = entries && {
      text: Buffer.from(block).toString("latin1"),
      entries: Int32Array.from(entries),
    };
    return { kinds: this.#kinds, lines, directed: this.#directed, fault, listing };
  }
}
