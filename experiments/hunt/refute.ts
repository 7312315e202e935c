/** Looks for a smallest counterexample to a claim: among all small graphs of a family, and then by a seeded search. */
import type { Algorithm } from "../../algorithms/algorithm.ts";
import { Random } from "../../graph/random.ts";
import { Structure } from "../../graph/structure.ts";
import { type Decision, decide } from "../language/decide.ts";
import { INVARIANT_WORDS } from "../language/facts.ts";
import { GraphValues } from "../language/on-graph.ts";
import type { Formula } from "../language/tree.ts";
import { graphOf } from "./sketch.ts";
import { type Rated, shrunk, type WalkOptions, type Way, WORK, walk } from "./walk.ts";

export interface RefuteOptions extends WalkOptions {
  /** The user's algorithms that the claim names. */
  readonly modules?: readonly Algorithm[];
}

export type Case = Rated & Decision;

/** The small graphs that were all tried, with none that fails the claim or leaves it undecided. */
export interface Cleared {
  /** The most vertices. */
  n: number;
  graphs: number;
  /** Those without a value that the claim needs. */
  lacking: number;
  /** False if the claim may depend on the vertex numbers, of which each graph had just one choice. */
  readonly anyNumbering: boolean;
}

export interface Refutation {
  /** A counterexample, or else the closest call. Undefined if no graph that was tried decides the claim. */
  readonly found?: Case;
  readonly cleared: Cleared;
}

/** Words that no renumbering changes. An algorithm's run and a decomposition in hand may change. */
const OF_SHAPE = new Set<string>(["b", ...INVARIANT_WORDS]);

/** Claims often depend on the shape alone, which fresh graphs change more than steps do. */
const STEPS_PER_WALK = 400;
/** After the first counterexample, this many steps look among smaller graphs, for as long as they find one. */
const STEPS_BELOW = 800;

function rate(formula: Formula, structure: Structure, { modules }: RefuteOptions): Case {
  const source = new GraphValues(structure, { work: WORK }, modules);
  const values = formula.terms.map((term) => source.of(term));
  const decision = decide(formula, values);
  const promise =
    decision.outcome === "fails" ? Infinity : Math.max(0, decision.margin ? 1 + decision.margin.strain : 0);
  return { ...decision, graph: structure.graph, promise };
}

const shrunkCase = (formula: Formula, found: Case, options: RefuteOptions): Promise<Case> =>
  shrunk(found, options, (structure) =>
    [rate(formula, structure, options)].find(({ outcome }) => outcome === "fails"),
  );

/** The earlier one, if they tie. */
const closer = (a: Case | undefined, b: Case | undefined): Case | undefined =>
  b?.margin && b.promise > (a?.promise ?? -1) ? b : a;

/** By vertices and then by edges, as far as the first counterexample. */
async function trySmall(formula: Formula, options: RefuteOptions): Promise<Refutation> {
  const anyNumbering = formula.terms.every(({ word }) => OF_SHAPE.has(word));
  const cleared = { n: 0, graphs: 0, lacking: 0, anyNumbering };
  let [decided, closest]: [boolean, Case?] = [true];
  for (const sketches of options.ground.small()) {
    let lacking = 0;
    for (const sketch of sketches.toSorted((a, b) => a.edges.length - b.edges.length)) {
      if (await options.stopRequested?.()) return { found: closest, cleared };
      const found = rate(formula, new Structure(graphOf(sketch)), options);
      if (found.outcome === "fails") return { found: await shrunkCase(formula, found, options), cleared };
      if (found.outcome === "undecided") decided = false;
      if (found.outcome === "lacking") lacking++;
      if (found.graph.m >= 2) closest = closer(closest, found);
    }
    if (!decided) continue;
    cleared.n++;
    cleared.graphs += sketches.length;
    cleared.lacking += lacking;
  }
  return { found: closest, cleared };
}

/** The first counterexample, shrunk, or else the closest call. */
async function search(formula: Formula, options: RefuteOptions): Promise<Case | undefined> {
  const { ground, n, seed } = options;
  const random = new Random("refute", n, seed);
  const size = (): number => (random.chance(0.3) ? n : ground.fewest + random.below(n - ground.fewest + 1));
  const way: Way = {
    random,
    stepsPerWalk: ground.holds ? STEPS_PER_WALK : 40,
    start: () => ground.start(random, size()),
  };
  let closest: Case | undefined;
  for await (const found of walk(options, way, (structure) =>
    structure.graph.m < 2 ? undefined : rate(formula, structure, options),
  )) {
    if (found.outcome === "fails") return shrunkCase(formula, found, options);
    closest = closer(closest, found);
  }
  return closest;
}

export async function refute(formula: Formula, options: RefuteOptions): Promise<Refutation> {
  const { found: small, cleared } = await trySmall(formula, options);
  let best = small?.outcome === "fails" ? small : closer(await search(formula, options), small);
  const least = Math.max(options.ground.fewest, cleared.anyNumbering ? cleared.n + 1 : 0);
  while (best?.outcome === "fails" && best.graph.n > least) {
    const smaller = await search(formula, {
      ...options,
      n: best.graph.n - 1,
      steps: STEPS_BELOW,
      onStep: undefined,
    });
    if (smaller?.outcome !== "fails" || smaller.graph.n >= best.graph.n) break;
    best = smaller;
  }
  return { found: best, cleared };
}
