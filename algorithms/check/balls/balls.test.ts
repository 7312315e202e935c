// Each tuned way to weigh balls is compared with the distances between all pairs.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../graph/random.ts";
import { anyGraphs, pathForest, seeds, structures } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { IntervalTable } from "./intervals.ts";
import { Spheres } from "./spheres.ts";
import { heaviestUndominated } from "./undominated.ts";
import { ballWeigher } from "./weigh.ts";

/** Draws weights, some on the same vertex, and allowed centres, and weighs their balls by the definition. */
function draw(graph, random, isConfined) {
  const rounds = 1 + random.below(7);
  const vertices = Array.from({ length: 1 + random.below(2 * graph.n) }, () => random.below(graph.n));
  const weights = vertices.map(() => random.below(9));
  const allowed = Array.from({ length: rounds }, () => {
    const share = isConfined ? 1.5 * random.fraction() : 1;
    return Int32Array.from(random.permutation(graph.n)).filter(() => random.chance(share));
  });
  const distance = allPairs(graph);
  const each = allowed.map((centres, radius) =>
    Float64Array.from(centres, (centre) =>
      weights.reduce((sum, weight, i) => sum + (distance[centre][vertices[i]] <= radius ? weight : 0), 0),
    ),
  );
  const heaviest = each.map((held) => Math.max(0, ...held));
  const order = [...random.permutation(graph.n)];
  return { graph, rounds, weighting: { vertices, weights }, allowed, order, each, heaviest };
}

function forDrawn(isConfined, numRuns, compare) {
  const graphs = fc.oneof(
    anyGraphs(40),
    structures(60).map(({ graph }) => graph),
  );
  fc.assert(
    fc.property(graphs, seeds, (graph, seed) => compare(draw(graph, new Random(seed), isConfined))),
    { numRuns },
  );
}

test("leaving out dominated centres never loses a heaviest ball", () => {
  forDrawn(false, 1000, ({ graph, rounds, weighting, heaviest }) => {
    expect(heaviestUndominated(graph, weighting, rounds)).toEqual(heaviest);
  });
});

test("spheres give the heaviest allowed balls", () => {
  forDrawn(true, 200, ({ graph, rounds, weighting, allowed, heaviest }) => {
    expect(new Spheres(graph, rounds).heaviest(weighting, allowed)).toEqual(heaviest);
  });
});

test("intervals give the weight of every allowed ball, in any order of the vertices", () => {
  forDrawn(true, 200, ({ graph, rounds, weighting, allowed, order, each }) => {
    expect(new IntervalTable(graph, rounds, order).weigh(weighting, allowed)).toEqual(each);
  });
});

test.each([2 ** 16 - 1, 2 ** 16])("intervals reach the last vertex of a path on %i", (n) => {
  const order = Array.from({ length: n }, (_, v) => v);
  const table = new IntervalTable(pathForest([n]), 2, order);
  const last = Int32Array.of(n - 2, n - 1);
  const held = table.weigh({ vertices: [n - 3, n - 1], weights: [1, 2] }, [last, last]);
  expect(held).toEqual([Float64Array.of(0, 2), Float64Array.of(3, 2)]);
});

test.each([true, false])("whichever way is chosen gives the same weights (confined: %s)", (isConfined) => {
  forDrawn(isConfined, 100, ({ graph, rounds, weighting, allowed, order, each, heaviest }) => {
    for (const given of [order, undefined]) {
      const weighed = ballWeigher(graph, rounds, given)(weighting, allowed);
      expect(weighed.heaviest).toEqual(heaviest);
      expect(allowed.map((_, radius) => weighed.weightsOf(radius))).toEqual(each);
    }
  });
});
