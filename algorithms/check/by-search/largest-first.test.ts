import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGraphs, burningNumber, made } from "../../../testing/graphs.ts";
import { certificateFault } from "../lower-bound.ts";
import { parseCertificate } from "../parse-certificate.ts";
import { largestFirstFault } from "./largest-first.ts";

const claim = (bound, more) => ({ kind: "largest-first", bound, vertices: [], ...more });

test("a bound is accepted up to the optimum, and not above it", () => {
  fc.assert(
    fc.property(anyGraphs(26), (graph) => {
      const optimum = burningNumber(graph);
      for (let bound = 1; bound <= optimum + 2; bound++)
        expect(certificateFault(graph, claim(bound)) === undefined).toBe(bound <= optimum);
    }),
    { numRuns: 100 },
  );
});

test("a forged symmetry cannot keep the largest ball from its place", () => {
  const { graph } = made("path", { n: 4 });
  const vertices = [0, 1, 2, 3];
  const fault = (maps) => certificateFault(graph, claim(3, { vertices, symmetry: { maps, centres: [0] } }));
  expect(fault([])).toMatch(/do not take every vertex/);
  expect(fault([[1, 2, 3, 0]])).toMatch(/takes an edge/);
  expect(parseCertificate(claim(3, { symmetry: { maps: 1 } }))).toBeUndefined();
});

test("a search that is too large or too long is refused", () => {
  expect(certificateFault(made("path", { n: 5000 }).graph, claim(3))).toMatch(/at most/);
  expect(certificateFault(made("path", { n: 2000 }).graph, claim(40))).toMatch(/at most/);
  expect(largestFirstFault(made("grid", { rows: 15, cols: 15 }).graph, 7, undefined, 1000)).toMatch(
    /too long/,
  );
});
