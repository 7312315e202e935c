import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../graph/budget.ts";
import { Random } from "../../../graph/random.ts";
import { Structure } from "../../../graph/structure.ts";
import { anyGraphs, seeds } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { Bracket } from "../bracket.ts";
import { bytesAtLeast, Cover } from "./cover.ts";

test("four bytes are compared at once as each is alone", () => {
  const wrong = [];
  for (let least = 1; least < 256; least++) {
    for (let byte = 0; byte < 256; byte++) {
      const bytes = [byte, 255, 0, 255 - byte];
      const wordOf = (values) => values.reduce((word, value) => (word << 8) | value);
      const expected = wordOf(bytes.map((value) => (value >= least ? 128 : 0)));
      if (bytesAtLeast(wordOf(bytes), least) !== expected) wrong.push([byte, least]);
    }
  }
  expect(wrong).toEqual([]);
});

test("after any moves, the uncovered witnesses and each ball's own are those that the distances give", () => {
  fc.assert(
    fc.property(anyGraphs(90), seeds, (graph, seed) => {
      const bracket = new Bracket(new Structure(graph), { seed, budget: new Budget(), improved: () => {} });
      const distance = allPairs(bracket.graph);
      const random = new Random(seed);
      const cover = new Cover(bracket);
      cover.restart([0, 1, 2, 3].map(() => random.below(graph.n)));
      // There are more additions than room, so that witnesses are also replaced.
      for (let step = 0; step < 150; step++) {
        cover.addWitness(random.below(graph.n));
        cover.move(random.below(4), random.below(graph.n));
        cover.penalise();
      }
      const holders = (w) => [0, 1, 2, 3].filter((r) => distance[cover.centres[r]][cover.vertex[w]] <= r);
      const heldBy = (...radii) =>
        [...Array(cover.count).keys()].filter((w) => holders(w).join() === radii.join());
      expect([cover.uncovered, ...cover.own].map((list) => list.toSorted((a, b) => a - b))).toEqual([
        heldBy(),
        heldBy(0),
        heldBy(1),
        heldBy(2),
        heldBy(3),
      ]);
      const losses = cover.own.map((list) => list.reduce((sum, w) => sum + cover.weight[w], 0));
      expect([...cover.loss.subarray(0, 4)]).toEqual(losses);
    }),
    { numRuns: 30 },
  );
});
