import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGraphs } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { Distances } from "../distances.ts";
import { BallTable } from "./balls.ts";
import { chooseOwners, uncoveredBy } from "./weights.ts";

const RADII = 4;

test("the table weighs every ball as the distances between all pairs do, also after a ball is placed", () => {
  fc.assert(
    fc.property(
      anyGraphs(30),
      fc.array(fc.nat(), { minLength: 1, maxLength: 300, size: "max" }),
      (graph, draws) => {
        const distance = allPairs(graph);
        const owners = draws.map((draw) => draw % graph.n);
        const weighAll = (bits, radii) =>
          [...Array(radii).keys()].map((radius) =>
            distance.map((to) => bits.filter((v) => to[v] <= radius).length),
          );
        const table = new BallTable(graph, owners, RADII);
        expect(table.weighAll().map((row) => [...row])).toEqual(weighAll(owners, RADII));

        table.place(RADII - 1, owners[0]);
        const left = owners.filter((v) => distance[owners[0]][v] >= RADII);
        const expected = weighAll(left, RADII - 1);
        expect(
          expected.map((row, radius) => row.map((_, centre) => table.held(radius, centre, RADII - 1))),
        ).toEqual(expected);
      },
    ),
    { numRuns: 60 },
  );
});

test("weights lie only on uncovered vertices, and on at least one", () => {
  fc.assert(
    fc.property(anyGraphs(30), fc.array(fc.nat(), { maxLength: 2 }), (graph, draws) => {
      const distance = allPairs(graph);
      const placed = draws.map((draw) => draw % graph.n);
      const uncovered = [...distance.keys()].filter((v) =>
        placed.every((centre, i) => distance[centre][v] > 1 - i),
      );
      expect(uncoveredBy(new Distances(graph), placed, 2)).toEqual(uncovered);
      fc.pre(uncovered.length > 0);
      const owners = chooseOwners(graph, uncovered);
      expect(owners.length).toBeGreaterThan(0);
      expect(uncovered).toEqual(expect.arrayContaining(owners));
    }),
    { numRuns: 60 },
  );
});
