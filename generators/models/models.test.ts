// The families that other papers use, against their known values.
import { expect, test } from "vitest";
import { EdgeList } from "../../graph/graph.ts";
import { Structure } from "../../graph/structure.ts";
import { burningNumber, made, run } from "../../testing/graphs.ts";
import { adjacency, diameterOf } from "../../testing/oracles.ts";
import { firstConnected } from "./watts-strogatz.ts";

const degrees = (graph) => adjacency(graph).map((near) => near.length);
const meanOf = (count, of) =>
  Array.from({ length: count }, (_, seed) => of(seed)).reduce((a, b) => a + b) / count;

test.each([0, 1, 2, 3, 4, 5, 6, 7])("the hypercube of dimension %i has b = ⌈d/2⌉ + 1", (dimension) => {
  const { graph } = made("hypercube", { dimension });
  const { rounds, plan } = run("exact", new Structure(graph));
  const b = Math.ceil(dimension / 2) + 1;
  expect([graph.n, new Set(degrees(graph)), rounds, plan.certificate.bound]).toEqual([
    2 ** dimension,
    new Set([dimension]),
    b,
    b,
  ]);
});

test.each([
  [3, 3],
  [3, 8],
  [7, 4],
  [6, 6],
])("the torus of %i × %i is 4-regular, with the diameter of two cycles", (rows, cols) => {
  const { graph } = made("torus", { rows, cols });
  expect([graph.n, new Set(degrees(graph)), diameterOf(graph)]).toEqual([
    rows * cols,
    new Set([4]),
    (rows >> 1) + (cols >> 1),
  ]);
});

test("a theta graph on q² + r vertices, 1 ≤ r ≤ 2q + 1, has b = q or q + 1", () => {
  for (const first of [1, 2, 5, 9]) {
    for (let third = 2; third < 18; third++) {
      const { graph } = made("theta", { first, second: 2 + (third % 7), third });
      expect(degrees(graph).filter((degree) => degree !== 2)).toEqual([3, 3]);
      expect([0, 1]).toContain(burningNumber(graph) - Math.floor(Math.sqrt(graph.n - 1)));
    }
  }
  expect(() => made("theta", { first: 1, second: 1, third: 3 })).toThrow("only one path");
});

test("in G(n, p) the number of edges is binomial", () => {
  expect([0, 1].map((p) => made("gnp", { n: 30, p }).graph.m)).toEqual([0, 435]);
  for (const [n, p] of [
    [4, 0.5],
    [40, 0.3],
    [600, 0.0005],
  ]) {
    const [expected, m] = [(p * n * (n - 1)) / 2, (seed) => made("gnp", { n, p }, seed).graph.m];
    const variance = expected * (1 - p);
    expect(Math.abs(meanOf(500, m) - expected)).toBeLessThan(4 * Math.sqrt(variance / 500));
    expect(Math.abs(meanOf(500, (seed) => (m(seed) - expected) ** 2) / variance - 1)).toBeLessThan(0.25);
  }
});

test("preferential attachment gives degree k to the share 2a(a+1) / (k(k+1)(k+2))", () => {
  const { graph } = made("preferential", { n: 20_000, attach: 3 });
  const all = degrees(graph);
  expect([graph.m, Math.min(...all), new Structure(graph).connected]).toEqual([3 * 20_000 - 6, 3, true]);
  for (const k of [3, 4, 5, 8])
    expect(
      Math.abs(all.filter((degree) => degree === k).length / 20_000 - 24 / (k * (k + 1) * (k + 2))),
    ).toBeLessThan(0.01);
});

test.each([0.05, 0.25, 0.5])(
  "two points of a geometric graph are within %f with the chance πr² − 8r³/3 + r⁴/2",
  (radius) => {
    const share = meanOf(60, (seed) => made("geometric", { n: 200, radius }, seed).graph.m) / 19_900;
    expect(
      Math.abs(share / (Math.PI * radius ** 2 - (8 * radius ** 3) / 3 + radius ** 4 / 2) - 1),
    ).toBeLessThan(0.03);
    expect([0, 1.5].map((all) => made("geometric", { n: 20, radius: all }).graph.m)).toEqual([0, 190]);
  },
);

test("a Watts–Strogatz graph keeps all its edges, and each vertex half of its degree", () => {
  for (let n = 3; n <= 36; n++) {
    for (let degree = 2; degree < n; degree += 2) {
      const { graph } = made("watts-strogatz", { n, degree, rewire: 0.7 });
      expect(graph.m).toBe((n * degree) / 2);
      expect(Math.min(...degrees(graph))).toBeGreaterThanOrEqual(degree / 2);
    }
  }
});

test("redrawing gives up with advice if no graph is connected", () => {
  expect(() => firstConnected(2, () => new EdgeList())).toThrow("200 draws; raise degree or lower rewire");
});
