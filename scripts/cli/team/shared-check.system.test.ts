import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";

test("several threads accept a proof by search, and refuse one for a round more", () => {
  const place = scratch();
  place.write("g.txt", place.burnlab("generate", "regular", "--n", "440", "--degree", "3").stdout);
  const result = JSON.parse(place.burnlab("burn", "g.txt", "--json", "--jobs", "3").stdout);
  expect(result.optimal).toBe(true);
  const verdictOn = (bound) => {
    const certificate = { kind: "largest-first", bound, vertices: [] };
    place.write("result.json", JSON.stringify({ ...result, certificate }));
    return place.burnlab("verify", "g.txt", "result.json", "--jobs", "3").stdout;
  };
  expect(verdictOn(result.lowerBound)).toMatch(/^valid/);
  expect(verdictOn(result.lowerBound + 1)).toContain("rounds can burn the graph");
});
