/**
 * A user's module as an `Algorithm` like ours, for `burn`, `hunt` and `census`. It runs on a thread of its own, for which
 * the caller waits. So an async module needs no async caller, and one that never answers can be ended.
 */

import { basename } from "node:path";
import { Worker } from "node:worker_threads";
import type { Algorithm, Guarantee, Plan } from "../../algorithms/algorithm.ts";
import { findFacts } from "../../algorithms/answer/bounds-of-graph.ts";
import { checkBurnsAll } from "../../algorithms/answer/measure-plan.ts";
import type { Graph } from "../../graph/graph.ts";
import { InputError, messageOf } from "../../graph/input/errors.ts";
import type { Structure } from "../../graph/structure.ts";
import { furtherFacts } from "../language/facts.ts";
import type { ModuleInput, ModuleOnGraph } from "./algorithm-module.ts";
import { type End, receive, send, twoEnds } from "./channel.ts";

/** A module as the command line names it. This is plain data, so that each thread of a census can load its own copy. */
export interface ModuleSource {
  readonly name: string;
  readonly path: string;
  readonly hash: string;
  readonly options: ModuleInput["options"];
  /** Seconds for each call of one of its functions. */
  readonly timeLimit: number;
}

export interface ThreadData extends Pick<ModuleSource, "path" | "hash"> {
  readonly end: End;
}

export interface Question {
  readonly about: keyof ModuleOnGraph;
  readonly seed: number;
  /** Left out if the graph is that of the last question. */
  readonly input?: ModuleInput;
}

export type Reply = { readonly answer: unknown } | { readonly fault: string };

export type Exported = Readonly<Record<"obstacle" | "guarantee", boolean>>;

/** Loading may take this long, however short the time limit is. */
const LOADING_SECONDS = 60;

/** A module gave no usable answer on a graph. Each command says in its own way which graph that was. */
export class ModuleFailure extends InputError {
  readonly source: ModuleSource;
  readonly graph: Graph;
  readonly #fault: string;

  constructor(source: ModuleSource, graph: Graph, fault: string) {
    super(`${source.path} failed: ${fault}`);
    this.source = source;
    this.graph = graph;
    this.#fault = fault;
  }

  on(graphInWords: string): InputError {
    return new InputError(`${this.source.path} failed on ${graphInWords}: ${this.#fault}`);
  }
}

function inputOf(structure: Structure, { options }: ModuleSource): ModuleInput {
  const { certificate: _, ...found } = findFacts(structure);
  const { n, m, offsets, targets } = structure.graph;
  const facts = { ...found, ...furtherFacts(structure, found) };
  return { graph: { n, m, offsets, targets }, facts, options };
}

class ModuleThread {
  readonly exported: Exported;
  readonly #source: ModuleSource;
  readonly #worker: Worker;
  readonly #end: End;
  #lastAsked?: Structure;

  constructor(source: ModuleSource) {
    const { path, hash, timeLimit } = source;
    const [own, end] = twoEnds();
    const workerData: ThreadData = { end, path, hash };
    this.#source = source;
    this.#end = own;
    this.#worker = new Worker(new URL("./module-thread.mjs", import.meta.url), {
      workerData,
      transferList: [end.port],
    });
    // By the time that an error of the thread arrives here, its missing reply has been reported.
    this.#worker.on("error", () => {}).unref();
    try {
      this.exported = this.#answerWithin(Math.max(timeLimit, LOADING_SECONDS)) as Exported;
    } catch (error) {
      const [file, fault] = [basename(path), messageOf(error)];
      throw new InputError(fault.startsWith(file) ? fault : `${file} does not load: ${fault}`);
    }
  }

  #answerWithin(seconds: number): unknown {
    const reply = receive<Reply>(this.#end, seconds);
    if (reply && "answer" in reply) return reply.answer;
    void this.#worker.terminate();
    throw new Error(reply ? reply.fault : `it gave no answer within ${seconds} s; raise --time-limit`);
  }

  ask(about: Question["about"], structure: Structure, seed = 0): unknown {
    const input = structure === this.#lastAsked ? undefined : inputOf(structure, this.#source);
    this.#lastAsked = structure;
    send<Question>(this.#end, { about, seed, input });
    try {
      const answer = this.#answerWithin(this.#source.timeLimit);
      if (about === "plan") checkBurnsAll(structure, (answer as Plan).activators);
      return answer;
    } catch (error) {
      throw new ModuleFailure(this.#source, structure.graph, messageOf(error).slice(0, 500));
    }
  }
}

/** Loads the module. Once the algorithm has thrown a `ModuleFailure`, it cannot be used again. */
export function threadedModule(source: ModuleSource): Algorithm {
  const thread = new ModuleThread(source);
  const obstacle: Algorithm["obstacle"] = (structure) =>
    thread.ask("obstacle", structure) as string | undefined;
  const guarantee: Algorithm["guarantee"] = (structure) =>
    thread.ask("guarantee", structure) as Guarantee | undefined;
  return {
    name: source.name,
    summary: "",
    plan: (structure, { seed }) => ({ activators: (thread.ask("plan", structure, seed) as Plan).activators }),
    obstacle: thread.exported.obstacle ? obstacle : undefined,
    guarantee: thread.exported.guarantee ? guarantee : undefined,
  };
}
