import { expect, test, vi } from "vitest";
import { Budget } from "../../graph/budget.ts";
import { Random } from "../../graph/random.ts";
import { structureOf } from "../../testing/graphs.ts";
import { certificateFault } from "../check/lower-bound.ts";
import { simulate } from "../simulate.ts";
import { Bracket } from "./bracket.ts";
import { exact } from "./exact.ts";
import { helpWithSubtrees, refute } from "./subtrees.ts";

/** Teams whose messages are copied into each other's queues. */
function teamsOf(size) {
  const queues = Array.from({ length: size }, () => []);
  const searched = [];
  const teams = queues.map((queue, threadIndex) => ({
    threadIndex,
    helpers: threadIndex === 0 ? size - 1 : 0,
    poll: () => queue.splice(0),
    publish(message, to) {
      if (message.searched) searched.push(message);
      const receivers = threadIndex > 0 ? [queues[0]] : to === undefined ? queues.slice(1) : [queues[to]];
      for (const other of receivers) other.push(structuredClone(message));
    },
  }));
  return { teams, searched };
}

/** Runs the threads by turns in a random order, until the first has ended. A helper that is not `alive` gets no turn. */
function interleave(threads, random, alive = () => true) {
  for (let turn = 0; ; turn++) {
    const index = random.below(threads.length);
    const step = index === 0 || alive(turn) ? threads[index].next() : {};
    if (index === 0 && step.done) return step.value;
  }
}

const contextOf = (team) => ({ seed: 1, budget: new Budget(), improved() {}, team });

/** A node is its path from the root, and has a number of children that depends on nothing else. */
const childrenOf = (node) =>
  Array.from(
    { length: node.length > 6 ? 0 : node.length < 2 ? 3 : new Random("tree", node).below(4) },
    (_, i) => node + i,
  );
const preorder = (node) => [node, ...childrenOf(node).flatMap(preorder)];

const expandOn = ({ budget }) =>
  function* (node) {
    budget.spent += 1e7;
    yield;
    return { steps: [node], checking: 1, children: childrenOf(node) };
  };

test.each([
  [1, Infinity],
  [2, Infinity],
  [5, Infinity],
  [3, 60],
])("on %i threads, of which the helpers live for %d turns, the steps come out in preorder", (size, life) => {
  const structure = structureOf("path", { n: 9 });
  const { teams, searched } = teamsOf(size);
  let proof = null;
  const threads = teams.map((team) => {
    const bracket = new Bracket(structure, contextOf(team));
    bracket.joinTeam();
    function* lead() {
      proof = yield* refute(bracket, {
        method: "m",
        rounds: bracket.lower,
        root: "",
        expand: expandOn(bracket),
      });
    }
    // biome-ignore lint/correctness/useYield: It has nothing to prepare.
    function* prepare() {
      return expandOn(bracket);
    }
    const help = bracket.share([[helpWithSubtrees(bracket, () => prepare), 1]]);
    return bracket.workInSteps(team.threadIndex === 0 ? lead() : help);
  });
  interleave(threads, new Random("turns", size), (turn) => turn < life);
  expect(proof).toEqual({ steps: preorder(""), checking: preorder("").length });
  expect(searched.length > 0).toBe(size > 1);
});

test.each([
  ["regular", { n: 440, degree: 3 }],
  ["grid", { rows: 25, cols: 28 }],
])("with helpers, a %s graph gets a sequence and a proof that meet", (family, values) => {
  const structure = structureOf(family, values);
  const { teams, searched } = teamsOf(2);
  const threads = teams.map((team) => exact.steps(structure, contextOf(team)));
  const { certificate, activators } = interleave(threads, new Random("turns"));
  expect(simulate(structure.graph, activators).rounds).toBe(certificate.bound);
  expect(certificateFault(structure.graph, certificate)).toBeUndefined();
  expect(searched.length).toBeGreaterThan(0);
});

test("a proof is dropped if its check would end after the time limit", () => {
  const budget = new Budget(Infinity, 1000);
  const bracket = new Bracket(structureOf("path", { n: 9 }), { ...contextOf(), budget, checksInTime: true });
  budget.spent = 1;
  bracket.prove({ kind: "largest-first", bound: 3, vertices: [] }, 1e30);
  expect([bracket.lower < 3, budget.timedOut]).toEqual([true, true]);
});

test.each([
  ["largest-first", 25],
  ["branch-and-bound", 25],
  ["weights", 100],
  ["witnesses", 100],
  ["prices", 100],
])("of a %s check on four threads, %i%% of the work is kept back from the time limit", (kind, work) => {
  const context = contextOf({ threadIndex: 0, helpers: 3, publish() {} });
  const keepBack = vi.spyOn(context.budget, "keepBack");
  new Bracket(structureOf("path", { n: 9 }), context).prove({ kind, bound: 3, vertices: [] }, 100);
  expect(keepBack.mock.calls).toEqual([[work]]);
});
