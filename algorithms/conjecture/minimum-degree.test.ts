// The arithmetic of "Minimum degree 4" in docs/conjecture.md, in whole numbers.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ceilSqrt } from "../formulas.ts";

const CHECKED_ROUNDS = 13;

const fromTo = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The most vertices that the tree of `two-hop` has in a graph on n vertices. */
const treeSize = (n, delta) => 3 * Math.floor(n / (delta + 1)) - 2;

/** Up to this size, so many rounds burn every tree: by the checked proof, and beyond it by step 1. */
const checkedSize = (rounds) => (rounds <= CHECKED_ROUNDS ? rounds ** 2 : checkedSize(rounds - 1) + rounds);

/** ⌈(√(24n+33) − 3)/4⌉. A ceiling on the root does not change it. */
const landLuRounds = (n) => Math.ceil((ceilSqrt(24 * n + 33) - 3) / 4);

const landLuSize = (rounds) => Math.floor((2 * rounds ** 2 + 3 * rounds - 3) / 3);

test("by Land and Lu, K rounds burn (2K² + 3K − 3)/3 vertices, and their bound gives no more", () => {
  for (const rounds of fromTo(2, 1000)) {
    const size = landLuSize(rounds);
    expect([landLuRounds(size), landLuRounds(size + 1)]).toEqual([rounds, rounds + 1]);
  }
});

test("the page's table has the right sizes for k from 14 to 23, and each is enough", () => {
  const page = readFileSync(new URL("../../docs/conjecture.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| (\d+) \| (\d+) \| (\d+) \| (\d+) \|/gm)].map((match) =>
    match.slice(1).map(Number),
  );
  expect(rows).toEqual(
    fromTo(14, 23).map((k) => [k, k - 2, treeSize(k * k, 4), (k < 23 ? checkedSize : landLuSize)(k - 2)]),
  );
  for (const [, , needed, burned] of rows) expect(burned).toBeGreaterThanOrEqual(needed);
});

test("from k = 24 on, Land and Lu have (k² − 25k + 25)/5 to spare", () => {
  // Two quadratics that agree on three values agree on all.
  for (const k of [24, 25, 26]) {
    const rounds = k - 2;
    expect(5 * (2 * rounds ** 2 + 3 * rounds - 3) - (9 * k * k - 30)).toBe(k * k - 25 * k + 25);
  }
  expect(fromTo(14, 10_000).filter((k) => k * k - 25 * k + 25 < 0)).toEqual(fromTo(14, 23));
});

test("the two facts leave no n open for δ = 4, though each alone does, and both do for δ = 3", () => {
  const openSizes = (delta, burned) =>
    fromTo(CHECKED_ROUNDS ** 2 + 1, 20_000).filter((n) => burned(ceilSqrt(n) - 2) < treeSize(n, delta));
  const byBoth = (rounds) => Math.max(checkedSize(rounds), landLuSize(rounds));
  expect(openSizes(4, byBoth)).toEqual([]);
  expect(openSizes(4, landLuSize)).toContain(22 ** 2);
  expect(openSizes(4, checkedSize)).toContain(23 ** 2);
  expect(openSizes(3, byBoth)).toContain(100 ** 2);
});

test.each([
  [87, 256],
  [58, 169],
])("n < %i(δ+1) is exactly what keeps the tree to %i vertices", (blocks, checked) => {
  for (const delta of fromTo(1, 100)) {
    expect(treeSize(blocks * (delta + 1) - 1, delta)).toBe(checked);
    expect(treeSize(blocks * (delta + 1), delta)).toBeGreaterThan(checked);
  }
});

test("the bound of Bastide et al. on the tree gives ⌈√(4x)⌉ + 3 for the graph", () => {
  const graphRounds = (x) => ceilSqrt(4 * (3 * x - 2), 3) + 1 + 2;
  expect(fromTo(1, 10_000).filter((x) => graphRounds(x) > ceilSqrt(4 * x) + 3)).toEqual([]);
});
