import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../graph/random.ts";
import { anyGraphs, made, seeds } from "../../../testing/graphs.ts";
import { allPairs } from "../../../testing/oracles.ts";
import { Seen } from "./seen.ts";
import { witnessesFault } from "./witnesses.ts";

/** Tries every centre for every radius. */
function isCoverable(distance, witnesses, rounds, centres = [...distance.keys()]) {
  if (witnesses.length === 0 || rounds === 0) return witnesses.length === 0;
  return centres.some((centre) =>
    isCoverable(
      distance,
      witnesses.filter((v) => distance[centre][v] >= rounds),
      rounds - 1,
    ),
  );
}

test("witnesses in any order are accepted just when no balls cover them, also with the largest confined", () => {
  const verdicts = [0, 0];
  fc.assert(
    fc.property(anyGraphs(75), seeds, (graph, seed) => {
      const random = new Random(seed);
      const distance = allPairs(graph);
      const share = random.fraction();
      const shuffled = [...distance.keys()].map((v) => [random.fraction(), v]).sort(([a], [b]) => a - b);
      const witnesses = shuffled.filter(([draw]) => draw < share).map(([, v]) => v);
      const rounds = 1 + random.below(graph.n > 40 ? 2 : graph.n > 14 ? 3 : 4);
      const centres = random.chance(0.3) && witnesses.length > rounds ? [random.below(graph.n)] : undefined;
      const isAccepted = witnessesFault(graph, witnesses, rounds, centres) === undefined;
      expect(isAccepted).toBe(!isCoverable(distance, witnesses, rounds, centres));
      verdicts[Number(isAccepted)]++;
    }),
    { numRuns: 200 },
  );
  expect(Math.min(...verdicts)).toBeGreaterThan(30);
});

test("too many witnesses are refused", () => {
  const { graph } = made("path", { n: 1100 });
  expect(witnessesFault(graph, [...Array(graph.n).keys()], 2)).toMatch(/more than 1024/);
});

test("the table of seen cases agrees with a set of strings", () => {
  const random = new Random("seen");
  const [seen, plain] = [new Seen(3), new Set()];
  const disagreements = Array.from({ length: 20_000 }).filter(() => {
    const words = Int32Array.of(7, random.below(20) << 27, random.below(20), -random.below(20));
    const before = plain.size;
    return seen.add(words, 1) !== plain.add(words.join()).size > before;
  });
  expect([disagreements.length, seen.size]).toEqual([0, plain.size]);
});
