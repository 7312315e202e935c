/** Finds a proof: a bound for each subset of the radii, from the small sets up. */
import { impliedBound } from "../../algorithms/check/conjecture/lemma.ts";
import {
  boundsOf,
  PROOF_FORMAT,
  pathBound,
  roundsProven,
  type Statement,
} from "../../algorithms/check/conjecture/proof.ts";
import { grouped } from "../../graph/input/wording.ts";
import { type CrewOptions, sharedBounds, withCrew } from "./crew.ts";
import type { Answer, Task } from "./tasks.ts";

export interface Proof {
  /** Of less than was asked, if the search was stopped. */
  readonly statement: Statement;
  readonly bounds: Int16Array;
  /** As bytes, since gigabytes of them would not fit the heap. */
  readonly lemmas: readonly Buffer[];
  readonly finished: boolean;
}

/** Visits each set after its subsets and those with a radius lowered, `jobs` at a time, and the lowest mask first. */
async function inOrder(count: number, jobs: number, visit: (set: number) => Promise<void>): Promise<void> {
  const bits = Array.from({ length: count }, (_, i) => 1 << i);
  const before = (set: number): number[] =>
    bits.flatMap((bit) =>
      set & bit ? [set ^ bit, ...((bit >> 1) & ~set ? [set ^ bit ^ (bit >> 1)] : [])] : [],
    );
  const [running, done] = [new Map<number, Promise<void>>(), new Uint8Array(2 ** count).fill(1, 0, 1)];
  for (let first = 1; first >= 0; first = done.indexOf(0, first)) {
    for (let set = first; set < Math.min(done.length, first + 4096) && running.size < jobs; set++) {
      if (done[set] || running.has(set) || !before(set).every((each) => done[each])) continue;
      running.set(
        set,
        visit(set).then(() => {
          done[set] = 1;
          running.delete(set);
        }),
      );
    }
    await Promise.race(running.values());
  }
}

class Prover {
  readonly bounds: Int16Array;
  readonly #radii: readonly number[];
  readonly #lemmas = new Map<number, { set: number; vertices: number; line: Buffer }>();
  readonly #options: CrewOptions;
  #run?: (task: Task) => Promise<Answer>;

  constructor(radii: readonly number[], options: CrewOptions) {
    this.bounds = sharedBounds(radii);
    this.#radii = radii;
    this.#options = options;
  }

  async run(task: Task): Promise<Answer> {
    const answer = (await this.#run?.(task)) ?? {};
    if (answer.fault) throw new Error(`the search gave a wrong answer: ${answer.fault}`);
    if (answer.line && "set" in task) {
      const lemma = { set: task.set, vertices: answer.vertices ?? 0, line: Buffer.from(answer.line) };
      this.#lemmas.set(lemma.set, lemma);
      this.bounds[lemma.set] = lemma.vertices;
    }
    return answer;
  }

  /** False if it was stopped. `refine` may raise a set's bound above what smaller sets imply. */
  async search(refine: (set: number) => Promise<unknown>, soFar: () => string): Promise<boolean> {
    const [radii, bounds, { jobs, signal, onProgress }] = [this.#radii, this.bounds, this.#options];
    let done = 0;
    const timer = setInterval(
      () => onProgress(`${grouped(done)} of ${grouped(bounds.length - 1)} sets of radii; ${soFar()}`),
      1000,
    );
    try {
      await withCrew({ radii, bounds }, signal, (run) => {
        this.#run = run;
        return inOrder(radii.length, jobs, async (set) => {
          bounds[set] = impliedBound(radii, bounds, set);
          await refine(set);
          done++;
        });
      });
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    } finally {
      clearInterval(timer);
      for (let set = 1; set < bounds.length; set++)
        bounds[set] = Math.max(bounds[set], impliedBound(radii, bounds, set));
    }
  }

  /** The proof for the first `count` radii. The checker, which has passed each lemma, confirms that the statement follows. */
  proof(count: number, finished: boolean, uncovered?: number[]): Proof {
    const lemmas = [...this.#lemmas.values()]
      .filter(({ set }) => set < 2 ** count)
      .sort((a, b) => a.set - b.set);
    const statement: Statement = {
      format: PROOF_FORMAT,
      radii: this.#radii.slice(0, count),
      vertices: this.bounds[2 ** count - 1],
      uncovered,
    };
    return {
      statement,
      bounds: boundsOf(statement, lemmas),
      lemmas: lemmas.map(({ line }) => line),
      finished,
    };
  }

  /** Raises the set's bound until a tree, which it returns, shows that no more is true. */
  async settle(set: number): Promise<number[]> {
    while (this.bounds[set] < pathBound(this.#radii, set)) {
      const { uncovered } = await this.run({ kind: "decide", set, vertices: this.bounds[set] + 1 });
      if (uncovered) return uncovered;
    }
    return Array.from({ length: this.bounds[set] }, (_, v) => v);
  }
}

/** The greatest n for these ascending radii, with a tree on n + 1 vertices that they do not cover. */
export async function proveRadii(radii: readonly number[], options: CrewOptions): Promise<Proof> {
  const prover = new Prover(radii, options);
  const all = prover.bounds.length - 1;
  let uncovered: number[] | undefined;
  const refine = async (set: number): Promise<void> => {
    await prover.run({ kind: "improve", set });
    if (set < all) return;
    const tree = await prover.settle(set);
    await prover.run({ kind: "confirm", tree });
    uncovered = tree;
  };
  const finished = await prover.search(
    refine,
    () => `at least ${prover.bounds.reduce((a, b) => Math.max(a, b))} vertices`,
  );
  return prover.proof(radii.length, finished, uncovered);
}

/** That k rounds burn k² vertices, for each k up to `rounds` or as far as it gets. */
export async function proveRounds(rounds: number, options: CrewOptions): Promise<Proof> {
  const radii = Array.from({ length: rounds }, (_, radius) => radius);
  const prover = new Prover(radii, options);
  const { bounds } = prover;
  const reached = (): number => roundsProven(radii, bounds);
  const refine = async (set: number): Promise<void> => {
    const vertices = pathBound(radii, set);
    // The radii up to some k must reach the path's bound. Radius 0 just takes a leaf, so it is searched only if that fails.
    const goal = ((set | 1) & ((set | 1) + 1)) === 0;
    if (goal && bounds[set] < vertices) await prover.run({ kind: "decide", set, vertices });
    else if ((set & 1) === 0) await prover.run({ kind: "improve", set });
  };
  const finished = await prover.search(refine, () => `proven to ${reached() ** 2} vertices`);
  // The search ended short of the goal, so the conjecture is false: the exact search gives the tree.
  return finished && reached() < rounds ? proveRadii(radii, options) : prover.proof(reached(), finished);
}
