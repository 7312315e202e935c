import fc from "fast-check";
import { expect, test } from "vitest";
import { Structure } from "../graph/structure.ts";
import { anyGraphs, graphOf, seeds } from "../testing/graphs.ts";
import { allPairs, burnTimes, isBurningSequence } from "../testing/oracles.ts";
import { checkSequence } from "./check/sequence.ts";
import { simulate } from "./simulate.ts";

const plans = fc
  .tuple(anyGraphs(90), fc.array(seeds, { maxLength: 8 }))
  .map(([graph, draws]) => ({ graph, plan: draws.map((draw) => draw % graph.n) }));

test("rounds follow the definition", () => {
  fc.assert(
    fc.property(plans, ({ graph, plan }) => {
      expect(simulate(graph, plan).rounds).toBe(Math.max(...burnTimes(allPairs(graph), plan)));
    }),
  );
});

test("filling lights the vertex that would burn last, and gives a strict burning sequence", () => {
  fc.assert(
    fc.property(plans, ({ graph, plan }) => {
      const distance = allPairs(graph);
      const expected = [...plan];
      let round = 1;
      for (; ; round++) {
        const times = burnTimes(distance, expected);
        if (Math.max(...times) < round) break;
        if (!(times[expected[round - 1]] >= round)) expected[round - 1] = times.indexOf(Math.max(...times));
      }
      const { sequence } = simulate(graph, plan);
      expect(sequence).toEqual(expected.slice(0, round - 1));
      expect(simulate(graph, plan, new Structure(graph).packed).sequence).toEqual(sequence);
      expect(isBurningSequence(graph, sequence)).toBe(true);
      expect(checkSequence(graph, sequence)).toEqual({});
    }),
  );
});

test("a sequence that is too short, or lights a burning vertex, is told apart", () => {
  const path = graphOf(4, [
    [0, 1],
    [1, 2],
    [2, 3],
  ]);
  expect(checkSequence(path, [0, 1]).fault).toMatch(/2 of 4 vertices still unburned after round 2/);
  expect(checkSequence(path, [1, 1, 3])).toEqual({
    redundancy: "vertex 2 is lit in round 2, but burns from round 1",
  });
  expect(() => simulate(path, [4])).toThrow("not a vertex");
});
