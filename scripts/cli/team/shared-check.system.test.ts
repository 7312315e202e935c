import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";

test("several threads accept a proof, and refuse one for a round more", () => {
  const place = scratch();
  place.write(
    "g.txt",
    place.burnlab("generate", "regular", "--n", "1200", "--degree", "3", "--seed", "5").stdout,
  );
  const result = JSON.parse(place.burnlab("burn", "g.txt", "--json", "--jobs", "3").stdout);
  const { certificate, lowerBound } = result;
  expect([result.optimal, certificate.kind]).toEqual([true, "largest-first"]);
  const verdictOn = (changes) => {
    place.write("result.json", JSON.stringify({ ...result, ...changes }));
    return place.burnlab("verify", "g.txt", "result.json", "--jobs", "3").stdout;
  };
  expect(verdictOn({})).toMatch(/^valid/);
  expect(verdictOn({ certificate: { ...certificate, bound: lowerBound + 1 } })).toContain(
    "rounds can burn the graph",
  );
});
