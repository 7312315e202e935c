/** An algorithm of the user's, as a module. docs/extending.md gives the interface. */
import type { Guarantee } from "../../algorithms/algorithm.ts";
import { WrongAnswer } from "../../algorithms/answer/measure-plan.ts";
import { type Graph, neighbours } from "../../graph/graph.ts";
import { Random } from "../../graph/random.ts";
import type { Exports } from "./import-module.ts";
import type { ModuleContext, ModuleFacts, ModuleGraph } from "./module-types.ts";

/** What a module is given, apart from its seed. */
export interface ModuleInput {
  readonly graph: Omit<Graph, "labels">;
  readonly facts: ModuleFacts;
  readonly options: ModuleContext["options"];
}

/** The three questions that a module answers about one graph. An answer of the wrong kind is thrown as a `WrongAnswer`. */
export interface ModuleOnGraph {
  obstacle(): string | undefined;
  /** `ms` is the time of the module's own function. */
  plan(context: { readonly seed: number }): Promise<{ activators: number[]; ms: number }>;
  guarantee(): Guarantee | undefined;
}

const isPromise = (value: unknown): boolean =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

function activatorsIn(answer: unknown, n: number): number[] {
  if (!Array.isArray(answer) && !ArrayBuffer.isView(answer))
    throw new WrongAnswer(`returned ${typeof answer}, not a list of vertices`);
  const activators = Array.from(answer as unknown[]);
  const stray = activators.findIndex((v) => !Number.isInteger(v) || Number(v) < 0 || Number(v) >= n);
  if (stray < 0) return activators as number[];
  throw new WrongAnswer(
    `activator ${JSON.stringify(activators[stray])} is not a vertex: they are the numbers 0 … ${n - 1}`,
  );
}

export function moduleOnGraph(exports: Exports, input: ModuleInput): ModuleOnGraph {
  const { default: plan } = exports;
  const { n, m, offsets, targets } = input.graph;
  // Copies, so that nothing the module does can change the graph that its answer is checked on.
  const own = { n, m, offsets: offsets.slice(), targets: targets.slice(), labels: 0 };
  const view: ModuleGraph = { ...own, neighbours: (v: number): Int32Array => neighbours(own, v) };
  const [facts, options] = structuredClone([input.facts, input.options] as const);
  const ask = (name: "obstacle" | "guarantee"): unknown => {
    const question = exports[name];
    const answer = typeof question === "function" ? question(view, facts, options) : undefined;
    if (isPromise(answer))
      throw new WrongAnswer(`${name} returned a promise; only the default export may be async`);
    return answer ?? undefined;
  };
  return {
    obstacle(): string | undefined {
      const reason = ask("obstacle");
      return reason ? String(reason) : undefined;
    },
    async plan({ seed }): ReturnType<ModuleOnGraph["plan"]> {
      const context: ModuleContext = { seed, random: new Random("module", seed).fraction, options, facts };
      const start = performance.now();
      let answer = plan(view, context);
      if (isPromise(answer)) answer = await answer;
      const ms = performance.now() - start;
      return { activators: activatorsIn(answer, n), ms };
    },
    guarantee(): Guarantee | undefined {
      const rounds = ask("guarantee");
      if (rounds === undefined) return undefined;
      if (typeof rounds === "number" && rounds >= 0 && rounds < 2 ** 53)
        return { rounds: Math.floor(rounds) };
      throw new WrongAnswer(`guarantee returned ${String(rounds)}, not a number of rounds`);
    },
  };
}
