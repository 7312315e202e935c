// The proofs in testing/stored were written by release 74d2676, and every later checker must accept them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mapVertices } from "../../algorithms/check/certificate.ts";
import { certificateFault } from "../../algorithms/check/lower-bound.ts";
import { parseCertificate } from "../../algorithms/check/parse-certificate.ts";
import { burnlab, ROOT } from "../cli.ts";
import { graphOf } from "../graphs.ts";

const STORED = join(ROOT, "testing/stored");

const BOUNDS = {
  "branch-and-bound-with-symmetry": 7,
  "branch-and-bound": 6,
  "cases-with-symmetry": 7,
  cases: 5,
  components: 5,
  diameter: 4,
  "largest-first-with-symmetry": 4,
  "largest-first": 5,
  packing: 4,
  prices: 8,
  "prices-with-cases": 8,
  weights: 5,
  witnesses: 5,
};

test("every stored certificate is tested", () => {
  const files = Object.keys(BOUNDS).map((name) => `${name}.json`);
  expect(readdirSync(join(STORED, "certificates")).sort()).toEqual(files.sort());
});

test.each(Object.entries(BOUNDS))("the released certificate %s proves b ≥ %i", (name, bound) => {
  const stored = JSON.parse(readFileSync(join(STORED, "certificates", `${name}.json`), "utf8"));
  const graph = graphOf(stored.graph.n, stored.graph.edges);
  const certificate = mapVertices(parseCertificate(stored.certificate), (labels) => labels.map(Number));
  const { kind, symmetry, cases } = certificate;
  expect(`${kind}${symmetry ? "-with-symmetry" : ""}${cases ? "-with-cases" : ""}`).toBe(name);
  expect(certificate.bound).toBe(bound);
  expect(certificateFault(graph, certificate)).toBeUndefined();
});

test.each([
  ["rounds", { vertices: 25, rounds: 5, conjecture: 25, uncovered: null }],
  ["radii", { vertices: 19, radii: [2, 3, 4], uncovered: expect.any(Array) }],
])("the released proof of `conjecture --%s` holds", (name, proven) => {
  const path = join(STORED, "conjecture", `${name}.jsonl`);
  const { status, stdout } = burnlab(["conjecture", "--check", path, "--jobs", "1", "--json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([0, proven]);
});
