import { expect, test } from "vitest";
import { Budget } from "../../../graph/budget.ts";
import { Structure } from "../../../graph/structure.ts";
import { graphOf, made, run } from "../../../testing/graphs.ts";
import { certificateFault } from "../../check/lower-bound.ts";
import { findSymmetries } from "./automorphisms.ts";

function cube(side) {
  const n = side ** 3;
  const edges = [1, side, side * side].flatMap((stride) =>
    [...Array(n).keys()].filter((v) => Math.floor(v / stride) % side < side - 1).map((v) => [v, v + stride]),
  );
  return graphOf(n, edges);
}

// The orbits of a box are its cells with sorted coordinates, up to the middle.
test.each([
  ["a square grid", made("grid", { rows: 12, cols: 12 }).graph, 21],
  ["an oblong grid", made("grid", { rows: 6, cols: 9 }).graph, 15],
  ["a cube", cube(6), 10],
  ["a cycle", made("cycle", { n: 50 }).graph, 1],
  ["a Petersen graph", made("petersen", { outer: 192, jump: 3 }).graph, 2],
  ["a random graph", made("min-degree", { n: 200, delta: 3 }).graph, undefined],
])("the orbits of %s are found", (_, graph, orbits) => {
  const search = findSymmetries(graph, new Budget());
  let step = search.next();
  while (!step.done) step = search.next();
  expect(step.value?.centres.length).toBe(orbits);
});

test("the cube of side 10 has its published burning number, by a proof that fails once its symmetry is changed", () => {
  const graph = cube(10);
  const { plan, rounds } = run("exact", new Structure(graph), 2e9);
  const { symmetry } = plan.certificate;
  const faultWith = (change) =>
    certificateFault(graph, { ...plan.certificate, symmetry: change && { ...symmetry, ...change } });
  expect([plan.certificate.bound, rounds, faultWith({})]).toEqual([10, 10, undefined]);
  expect(faultWith(undefined)).toMatch(/not less than the total/);
  expect(faultWith({ centres: symmetry.centres.slice(1) })).toMatch(/do not take every vertex/);
  expect(faultWith({ maps: symmetry.maps.slice(0, 1) })).toMatch(/do not take every vertex/);
  expect(faultWith({ maps: [symmetry.maps[0].map((v) => (v + 1) % graph.n)] })).toMatch(/takes an edge/);
  expect(faultWith({ maps: [symmetry.maps[0].map(() => 0)] })).toMatch(/no permutation/);
});
