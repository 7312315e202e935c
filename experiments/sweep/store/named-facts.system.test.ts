import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";

const SWEEP =
  "graphs: [{ family: cycle, n: 30 }, { family: path, n: 9 }, { family: torus, rows: 9, cols: 9 }]\nalgorithms: greedy\n";

test("a fact is worked out once it is named, with no run again, and a bracket decides only what it can", () => {
  const place = scratch({ "s.yaml": SWEEP });
  const run = () => place.burnlab("run", "s.yaml", "--out", "out", "--no-report").stdout;
  run();
  const journal = readFileSync(place.path("out/runs.jsonl"), "utf8");
  expect(place.csv("out/facts.csv")).toEqual([]);
  place.write("s.yaml", `${SWEEP}claims: { g: girth = n, p: path_length != 7 }`);
  expect(run()).toContain(
    "“g”: failed on 1 of 2 graphs; 1 without a value that it needs\nclaim “p”: held on 2 graphs; 1 undecided",
  );
  expect(
    place
      .csv("out/facts.csv")
      .slice(0, 4)
      .map(({ fact, low, high }) => `${fact} ${low} ${high}`),
  ).toEqual(["girth 30 30", "path_length 15 15", "girth  ", "path_length 1 1"]);
  expect(readFileSync(place.path("out/runs.jsonl"), "utf8")).toBe(journal);
  expect(place.burnlab("report", "out", "--claim", "two: degree_two >= n - 2").stdout).toContain(
    "“two”: failed on 1 of 3 graphs",
  );
});
