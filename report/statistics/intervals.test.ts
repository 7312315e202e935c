import { expect, test } from "vitest";
import { meanInterval, medianInterval, shareInterval } from "./intervals.ts";
import { powerFitOfGraphs } from "./power-fit.ts";

const oneTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test("a median has an interval from six graphs on, between the ranks that the sign test accepts", () => {
  expect([0, 2, 5, 6, 9, 100].map((count) => medianInterval(oneTo(count).reverse()))).toEqual([
    undefined,
    undefined,
    undefined,
    [1, 6],
    [2, 8],
    [40, 61],
  ]);
});

test("the interval of no successes, or of all, ends where they have a chance of 2.5%", () => {
  const end = 0.025 ** (1 / 20);
  expect(shareInterval(0, 20)).toEqual([0, expect.closeTo(1 - end, 9)]);
  expect(shareInterval(20, 20)).toEqual([expect.closeTo(end, 9), 1]);
  expect(shareInterval(0, 0)).toBeUndefined();
});

test("a mean has no interval from few values, or from values that differ only by rounding", () => {
  expect(meanInterval(oneTo(14))).toBeUndefined();
  expect(meanInterval(oneTo(15))).toBeDefined();
  expect(meanInterval(oneTo(40).map((i) => (i % 2 ? 0.1 + 0.2 : 0.3)))).toBeUndefined();
});

const scattered = (x, i) => [{ x, y: x * (2 + (i % 3)) }];

test.each([
  ["few graphs", oneTo(14).map(scattered)],
  ["many points of few graphs", oneTo(3).map(() => oneTo(30).flatMap(scattered))],
  ["an exact power", oneTo(40).map((x) => [{ x, y: 3 * x ** 1.5 }])],
  ["a constant", oneTo(40).map((x) => [{ x, y: 3 }])],
  ["a size at which all graphs agree", oneTo(40).map((i) => (i % 2 ? scattered(100, i) : [{ x: 10, y: 5 }]))],
  ["one graph that decides the slope", [...oneTo(40).map((i) => 10 + (i % 2)), 1000].map(scattered)],
])("a fit to %s has no interval", (_, graphs) => {
  expect(powerFitOfGraphs(graphs)).toEqual({
    exponent: expect.any(Number),
    exponent_low: null,
    exponent_high: null,
    constant: expect.any(Number),
    constant_low: null,
    constant_high: null,
  });
});
