// True proofs are changed until they claim a false bound, and the checker must refuse them, alone and on threads.
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { made, pathForest, randomGraph } from "../../testing/graphs.ts";
import { allPairs, bruteBurningNumber } from "../../testing/oracles.ts";
import { certificateFault } from "./lower-bound.ts";
import { claimedSteps, ON_OTHER_THREADS } from "./subtrees.ts";

const THREADS = [0, 1, 2];

/**
 * A `branch-and-bound` certificate that splits until each ball has one set of vertices left, and then weighs a vertex
 * that none holds. Where the balls cover the graph it ends the case all the same, so only those leaves are false.
 */
function exhaustiveProof(graph, bound, random) {
  const vertices = [...random.permutation(graph.n)];
  const distance = allPairs(graph);
  const holds = (centre, radius, index) => distance[centre][vertices[index]] <= radius;
  const indices = [...vertices.keys()];
  const splits = indices.flatMap((vertex) =>
    Array.from({ length: bound - 1 }, (_, radius) => ({ radius, vertex })),
  );
  const prove = (allowed) => {
    const missed = indices.find((i) => allowed.every((centres, r) => !centres.some((c) => holds(c, r, i))));
    const sideOf = ({ radius, vertex }, side) =>
      allowed[radius].filter((c) => holds(c, radius, vertex) === side);
    const split = splits.find((each) => sideOf(each, true).length > 0 && sideOf(each, false).length > 0);
    if (missed !== undefined || !split)
      return [{ weights: indices.map((i) => Number(i === (missed ?? 0))), ends: true }];
    const idle = random.chance(0.2) ? [{ weights: indices.map(() => 0), ends: false }] : [];
    const sides = [true, false].flatMap((side) => prove(allowed.with(split.radius, sideOf(split, side))));
    return [...idle, split, ...sides];
  };
  return { kind: "branch-and-bound", bound, vertices, branches: prove(Array(bound - 1).fill(vertices)) };
}

const withoutMarks = (proof) => ({ ...proof, branches: proof.branches.map(({ ends, ...branch }) => branch) });

function asCases({ bound, vertices, branches, symmetry }) {
  const steps = branches
    .filter(({ ends }) => ends !== false)
    .map((branch) => (branch.weights ? { support: [...vertices.keys()], weights: branch.weights } : branch));
  return { kind: "cases", bound, vertices, steps, symmetry };
}

function mutated(proof, random) {
  const { branches, vertices, bound } = proof;
  const [at, other] = [random.below(branches.length), random.below(branches.length)];
  const weights = vertices.map(() => random.below(4) - Number(random.chance(0.05)));
  const split = { radius: random.below(bound), vertex: random.below(vertices.length) };
  const changes = [
    { branches: branches.toSpliced(at, 1 + random.below(3)) },
    { branches: branches.slice(0, at) },
    { branches: branches.with(at, branches[other]) },
    { branches: branches.with(at, { weights, ends: random.chance(0.5) }) },
    { branches: branches.toSpliced(at, 0, { weights, ends: false }) },
    { branches: branches.toSpliced(at, 0, split, { weights, ends: true }) },
    { branches: branches.with(at, { ...branches[at], ends: !branches[at].ends }) },
    { vertices: [...random.permutation(vertices.length)] },
    { symmetry: { maps: [[...random.permutation(vertices.length)]], centres: [split.vertex] } },
  ];
  const changed = { ...proof, ...changes[random.below(changes.length)] };
  return changed.branches.length > 0 && random.chance(0.5) ? mutated(changed, random) : changed;
}

/** Checks on each simulated thread in turn. `ownerOf` gives the thread that has the part with this number. */
function onThreads(graph, certificate, ownerOf) {
  return THREADS.map((thread) => {
    let parts = 0;
    const fault = certificateFault(graph, certificate, () => ownerOf(parts++) === thread);
    return { fault, parts };
  });
}

function randomOwners(random) {
  const owners = [];
  return (part) => {
    owners[part] ??= random.below(THREADS.length);
    return owners[part];
  };
}

const isRefused = (verdicts) => verdicts.some(({ fault }) => fault !== undefined);

test("no change to a proof makes it prove a false bound", () => {
  const random = new Random("forgeries", 1);
  for (let seed = 0; seed < 40; seed++) {
    const graph = randomGraph(4 + (seed % 5), seed, seed % 3 > 0);
    const b = bruteBurningNumber(graph);
    if (b > 4 || b === graph.n) continue;
    const sound = exhaustiveProof(graph, b, random);
    for (const form of [sound, withoutMarks(sound), asCases(sound)])
      expect(isRefused(onThreads(graph, form, randomOwners(random)))).toBe(false);
    for (const start of [{ ...sound, bound: b + 1 }, exhaustiveProof(graph, b + 1, random)]) {
      for (let trial = 0; trial < 8; trial++) {
        const forged = trial === 0 ? start : mutated(start, random);
        for (const form of [forged, withoutMarks(forged), asCases(forged)]) {
          expect(certificateFault(graph, form)).toBeDefined();
          expect(isRefused(onThreads(graph, form, randomOwners(random)))).toBe(true);
        }
      }
    }
  }
});

test("every assignment of a small forgery's subtrees to three threads refuses it", () => {
  const graph = pathForest([2, 1]);
  const forged = exhaustiveProof(graph, 3, new Random(1));
  const leaves = forged.branches.filter(({ ends }) => ends).length;
  expect(leaves).toBeGreaterThan(3);
  for (let assignment = 0; assignment < 3 ** leaves; assignment++) {
    const ownerOf = (part) => Math.floor(assignment / 3 ** part) % 3;
    expect(isRefused(onThreads(graph, forged, ownerOf))).toBe(true);
  }
});

const cycle = made("cycle", { n: 17 }).graph;
const large = exhaustiveProof(cycle, 5, new Random(1));

test("threads share a large proof, and one false step in it is found wherever it lies", () => {
  const random = new Random(2);
  const verdicts = onThreads(cycle, large, randomOwners(random));
  expect(verdicts).toEqual(THREADS.map(() => ({ fault: undefined, parts: verdicts[0].parts })));
  expect(verdicts[0].parts).toBeGreaterThan(200);
  expect(verdicts[0].parts).toBeLessThan(large.branches.length / 3);
  for (let trial = 0; trial < 10; trial++) {
    const at = random.below(large.branches.length);
    const branch = large.branches[at];
    const wrong = branch.weights
      ? { ...branch, weights: branch.weights.with(0, -1) }
      : { ...branch, radius: 4 };
    const forged = { ...large, branches: large.branches.with(at, wrong) };
    const faults = onThreads(cycle, forged, randomOwners(random)).map(({ fault }) => fault);
    expect(faults).toContainEqual(expect.stringContaining(`in step ${at + 1},`));
  }
});

test("each step is checked by some thread, and each leaf by just one", () => {
  const ownerOf = randomOwners(new Random(3));
  const counts = large.branches.map(() => 0);
  for (const thread of THREADS) {
    let parts = 0;
    for (const at of claimedSteps(large.branches, () => ownerOf(parts++) === thread))
      if (at !== ON_OTHER_THREADS) counts[at]++;
  }
  expect(counts.filter((count, at) => count === 0 || (large.branches[at].ends && count > 1))).toEqual([]);
});

test("a proof without marks, and a kind that is not split, is claimed whole", () => {
  const packing = { kind: "packing", bound: 5, vertices: [0, 1, 2, 3, 4] };
  const verdicts = (certificate) => onThreads(cycle, certificate, () => 1);
  expect(verdicts(withoutMarks(large))).toEqual(THREADS.map(() => ({ fault: undefined, parts: 1 })));
  expect(verdicts(packing).map(({ fault }) => fault !== undefined)).toEqual([false, true, false]);
});

test("a mark is checked, and not believed", () => {
  const graph = pathForest([5]);
  const fault = (weights, ends) =>
    certificateFault(graph, {
      kind: "branch-and-bound",
      bound: 3,
      vertices: [0, 1, 2, 3, 4],
      branches: [{ weights, ends }],
    });
  expect(fault([1, 1, 1, 1, 1], true)).toBeUndefined();
  expect(fault([1, 1, 1, 1, 1], false)).toMatch(/said to go on/);
  expect(fault([1, 1, 1, 1, 0], true)).toMatch(/weigh 4, which is not less than the total 4/);
});
