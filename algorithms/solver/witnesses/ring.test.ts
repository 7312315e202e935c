import { expect, test } from "vitest";
import { Budget } from "../../../graph/budget.ts";
import { structureOf } from "../../../testing/graphs.ts";
import { certificateFault } from "../../check/lower-bound.ts";
import { parseCertificate } from "../../check/parse-certificate.ts";
import { Bracket } from "../bracket.ts";
import { searchLargestFirst } from "../enumeration/largest-first.ts";
import { searchRing } from "./ring.ts";

function alone(method, structure) {
  const bracket = new Bracket(structure, { seed: 1, budget: new Budget(1e9), improved: () => {} });
  bracket.offer([0]);
  bracket.work(method(bracket));
  return bracket;
}

function expectProof(structure, b) {
  const { lower, upper, plan } = alone(searchRing, structure);
  const { certificate } = plan;
  expect([lower, upper, certificate.kind]).toEqual([b, b, "witnesses"]);
  expect(certificateFault(structure.graph, certificate)).toBeUndefined();
  expect(certificateFault(structure.graph, { ...certificate, bound: b + 1 })).toMatch(/can burn/);
  return certificate;
}

test.each([64, 65, 100, 101])("the cycle on %i vertices needs ⌈√n⌉ rounds", (n) => {
  expectProof(structureOf("cycle", { n }), Math.ceil(Math.sqrt(n)));
});

test.each([91, 92, 120, 121])("the circulant on %i vertices with jumps 1 and 2 has its closed form", (n) => {
  expectProof(structureOf("circulant", { n, jumps: [1, 2] }), Math.ceil((1 + Math.sqrt(1 + 8 * n)) / 4));
});

test.each([
  ["petersen", { outer: 40, jump: 2 }],
  ["petersen", { outer: 58, jump: 3 }],
  ["petersen", { outer: 59, jump: 3 }],
  ["petersen", { outer: 64, jump: 4 }],
  ["torus", { rows: 4, cols: 26 }],
])("on %s %j it agrees with the search from the largest ball down", (family, values) => {
  const structure = structureOf(family, values);
  expectProof(structure, alone(searchLargestFirst, structure).lower);
});

test("its proof is read back, and fails once its symmetry is forged", () => {
  const structure = structureOf("petersen", { outer: 58, jump: 3 });
  const { certificate } = alone(searchRing, structure).plan;
  const written = { ...certificate, vertices: certificate.vertices.map(String) };
  expect(parseCertificate(JSON.parse(JSON.stringify(written)))).toEqual(written);
  const { vertices, symmetry } = certificate;
  const faultWith = (change) => certificateFault(structure.graph, { ...certificate, ...change });
  expect(faultWith({ symmetry: { ...symmetry, centres: [] } })).toMatch(/do not take every vertex/);
  expect(faultWith({ vertices: vertices.slice(1) })).toMatch(/does not name/);
  expect(faultWith({ vertices: [vertices[1], vertices[0], ...vertices.slice(2)] })).toMatch(/takes an edge/);
});

test("it leaves a wide ring, and a graph that is no ring, to the other methods", () => {
  for (const structure of [
    structureOf("torus", { rows: 20, cols: 30 }),
    structureOf("grid", { rows: 4, cols: 30 }),
  ])
    expect(alone(searchRing, structure).certificate.kind).toBe("components");
});
