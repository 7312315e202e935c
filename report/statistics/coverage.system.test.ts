// How often each interval holds the true value in seeded samples, and its formula against Debian's python3-scipy.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Random } from "../../graph/random.ts";
import { meanInterval, medianInterval, shareInterval } from "./intervals.ts";
import { powerFitOfGraphs } from "./power-fit.ts";

const SAMPLES = 1000;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const normal = (random) =>
  Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());

/** Of the intervals that are given, 95% must hold the truth, less three standard errors of the simulation. */
function expectCoverage(label, truth, intervals) {
  const given = intervals.filter(Boolean);
  const covered = given.filter(([low, high]) => low <= truth && truth <= high).length / given.length;
  expect.soft(given.length, label).toBeGreaterThan(SAMPLES / 20);
  expect.soft(covered, label).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.95 * 0.05) / given.length));
}

/** A distribution on a few rising values, each with its chance. */
function discrete(...outcomes) {
  const quantile = (share) =>
    outcomes.find((_, i) => total(outcomes.slice(0, i + 1).map(([, chance]) => chance)) > share)[0];
  return {
    draw: (random) => quantile(random.fraction()),
    median: quantile(0.5),
    mean: total(outcomes.map(([value, chance]) => value * chance)),
  };
}

const DISTRIBUTIONS = Object.entries({
  normal: { draw: normal, median: 0, mean: 0 },
  exponential: { draw: (random) => -Math.log(1 - random.fraction()), median: Math.LN2, mean: 1 },
  "log-normal": { draw: (random) => Math.exp(normal(random)), median: 1, mean: Math.exp(0.5) },
  "round counts": discrete([4, 0.1], [5, 0.41], [6, 0.39], [7, 0.1]),
  "nearly constant round counts": discrete([3, 0.95], [4, 0.05]),
  "ratios of round counts": discrete([1, 0.7], [5 / 4, 0.27], [2, 0.03]),
});

test.each(DISTRIBUTIONS)(
  "the intervals of the median and the mean cover: %s",
  (name, { draw, median, mean }) => {
    const random = new Random("coverage", name);
    const samples = (count) => times(SAMPLES, () => times(count, () => draw(random)));
    for (const count of [6, 7, 9, 12, 17, 30, 100])
      expectCoverage(`median of ${count}`, median, samples(count).map(medianInterval));
    for (const count of [15, 20, 30, 60, 200])
      expectCoverage(`mean of ${count}`, mean, samples(count).map(meanInterval));
  },
);

test.each([1, 2, 10])("the interval of a share covers, with %i trials on each graph", (trials) => {
  const random = new Random("coverage", trials);
  for (const share of [0.005, 0.17, 0.5, 0.9]) {
    // Half of the graphs decide all their trials alike, and on the others each trial is a new draw.
    const successesOnGraph = () =>
      random.chance(0.5) ? trials * random.chance(share) : total(times(trials, () => random.chance(share)));
    for (const count of [1, 3, 10, 40]) {
      const intervals = times(SAMPLES, () =>
        shareInterval(total(times(count, successesOnGraph)) / trials, count),
      );
      expectCoverage(`share ${share} of ${count}`, share, intervals);
    }
  }
});

const power = (x) => 2 * x ** (1 / 3);
/** One of the two whole numbers around y, by chances that keep the mean of the logarithm. */
function rounded(y, random) {
  const below = Math.floor(y);
  return below + random.chance(Math.log(y / below) / Math.log((below + 1) / below));
}

/** The values of y on one graph. The mean of log y is that of `power` in each. */
const SCATTERS = Object.entries({
  normal: (x, random) => [power(x) * Math.exp(0.2 * normal(random))],
  skewed: (x, random) => [power(x) * Math.exp(-0.2 * (1 + Math.log(1 - random.fraction())))],
  "greater on small graphs": (x, random) => [power(x) * Math.exp((3 * normal(random)) / Math.sqrt(x))],
  "round counts": (x, random) => [rounded(power(x), random)],
  "ratios of round counts": (x, random) => [rounded(4 * power(x), random) / 4],
  "copies of a graph": (x, random) => Array(3).fill(power(x) * Math.exp(0.2 * normal(random))),
});

const DESIGNS = Object.entries({
  "3 sizes of 5 graphs": times(15, (i) => 30 * 10 ** (i % 3)),
  "40 sizes in equal steps": times(40, (i) => 20 * (i + 1)),
  "5 small graphs and 15 large": times(20, (i) => (i < 5 ? 30 : 2000)),
  "5 large graphs and 15 small": times(20, (i) => (i < 5 ? 2000 : 30)),
  "nearly whole values of y": times(30, (i) => (i % 2 ? 28 : 990)),
  "8 sizes of 3 graphs": times(24, (i) => 10 * 2 ** (i % 8)),
  "4 sizes of 15 graphs": times(60, (i) => 50 * 4 ** (i % 4)),
});

test.each(SCATTERS)("the intervals of a power fit cover: %s", (name, scatter) => {
  const random = new Random("coverage", name);
  for (const [design, sizes] of DESIGNS) {
    const fits = times(SAMPLES, () =>
      powerFitOfGraphs(sizes.map((x) => scatter(x, random).map((y) => ({ x, y })))),
    );
    for (const [part, truth] of Object.entries({ exponent: 1 / 3, constant: 2 })) {
      const intervals = fits.map(
        (fit) => fit[`${part}_low`] !== null && [fit[`${part}_low`], fit[`${part}_high`]],
      );
      expectCoverage(`${part}, ${design}`, truth, intervals);
    }
  }
});

const SCIPY = `import json, sys
import numpy as np
from scipy import stats
counts, shares, xs, ys = json.load(sys.stdin)

def median_ranks(n):
    rank = stats.binom.ppf(0.025, n, 0.5)
    return [rank, n + 1 - rank]

def share(k, n):
    if k % 1:
        return [stats.beta.ppf(0.025, k, n - k + 1), stats.beta.ppf(0.975, k + 1, n - k)]
    return list(stats.binomtest(k, n).proportion_ci(method="exact"))

def mean(values):
    n, centre = len(values), np.mean(values)
    student = np.array(stats.t.interval(0.95, n - 1, centre, stats.sem(values)))
    return list(student + 3 * (np.array([min(values), max(values)]) - centre) / n)

def fit(left_out):
    return np.polyfit(np.log(np.delete(xs, left_out)), np.log(np.delete(ys, left_out)), 1)

pseudo = np.array([len(xs) * fit([]) - (len(xs) - 1) * fit([i]) for i in range(len(xs))])
print(json.dumps([
    *map(median_ranks, counts), *(share(*each) for each in shares),
    mean(ys), mean(pseudo[:, 0]), list(np.exp(mean(pseudo[:, 1]))),
]))`;

test("the intervals are those that SciPy computes", () => {
  const random = new Random("scipy");
  const counts = [...times(200, (i) => i + 6), 2001, 60_000];
  const shares = [1, 7, 150, 60_000].flatMap((n) => [0, 0.25, 1, n >> 1, n - 0.5, n].map((k) => [k, n]));
  const xs = times(40, () => 200 + random.below(1000));
  const ys = xs.map((x) => power(x) * Math.exp(normal(random)));
  const fit = powerFitOfGraphs(xs.map((x, i) => [{ x, y: ys[i] }]));
  const input = JSON.stringify([counts, shares, xs, ys]);
  const expected = JSON.parse(execFileSync("/usr/bin/python3", ["-c", SCIPY], { input }));
  expect([
    ...counts.map((count) => medianInterval(times(count, (i) => i + 1))),
    ...shares.map(([successes, count]) => shareInterval(successes, count)),
    meanInterval(ys),
    [fit.exponent_low, fit.exponent_high],
    [fit.constant_low, fit.constant_high],
  ]).toEqual(expected.map((ends) => ends.map((end) => expect.closeTo(end, end > 1 ? 3 : 7))));
});
