import { expect, test } from "vitest";
import { lineFactFaults, resultFaults } from "../../../algorithms/answer/verify-result.ts";
import { readGraphFile } from "../../../graph/files/open.ts";
import { burnlab, scratch } from "../../../testing/cli.ts";

const grid = (side, seed = 1) =>
  burnlab(["generate", "grid", `--rows=${side}`, `--cols=${side}`, `--seed=${seed}`]).stdout;

test("a result of burn verifies on its own graph, and on no other", () => {
  const place = scratch({ "grid.txt": grid(8), "other.txt": grid(8, 2) });
  place.write("result.json", place.burnlab("burn", "grid.txt", "--json").stdout);
  expect(JSON.parse(place.read("result.json"))).toMatchObject({
    algorithm: "exact",
    optimal: true,
    lowerBound: 6,
  });
  expect(place.burnlab("verify", "grid.txt", "result.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("is 6"),
  });
  expect(place.burnlab("verify", "other.txt", "result.json")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("another graph"),
  });
  expect(place.burnlab("verify", "grid.txt", "grid.txt")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not JSON"),
  });
});

test("every alteration of a result is named", () => {
  const place = scratch({ "grid.txt": grid(8) });
  const { graph } = readGraphFile(place.path("grid.txt"));
  const sound = JSON.parse(place.burnlab("burn", "grid.txt", "--json", "--algorithm", "dense").stdout);
  expect(resultFaults(graph, sound)).toEqual([]);
  const { filledRounds, sequence, certificate, bounds } = sound;
  for (const [change, fault] of [
    [{ optimal: true }, /^optimal is true/],
    [{ lowerBound: filledRounds, optimal: true }, /^lowerBound is/],
    [
      { lowerBound: filledRounds, optimal: true, certificate: { ...certificate, bound: filledRounds } },
      /^certificate \(/,
    ],
    [{ certificate: null }, /^certificate is missing/],
    [{ filledRounds: filledRounds - 1 }, /^filledRounds is/],
    [{ sequence: sequence.slice(0, -1), filledRounds: filledRounds - 1 }, /^sequence: .* unburned/],
    [{ sequence: ["x", ...sequence] }, /^sequence names "x"/],
    [{ rounds: 3 }, /^rounds is 3/],
    [{ guarantee: 3 }, /^withinGuarantee is true/],
    [{ bounds: { ...bounds, path: 1 } }, /^bounds.path is 1/],
    [{ bounds: { ...bounds, d: 13 } }, /^bounds.d is 13/],
    [{ bounds: { ...bounds, tl: 0, gStar: 0, tree: 1 } }, /^bounds.tl is no whole number/],
  ]) {
    expect(resultFaults(graph, { ...sound, ...change })[0]).toMatch(fault);
  }
});

test("the facts of a line of runs.jsonl are checked, and those that need the folder are named", () => {
  const place = scratch({
    "grid.txt": grid(5),
    "parts.txt": "a b\nc d\n",
    "sweep.yaml":
      "graphs: [{ files: grid.txt }, { files: parts.txt }]\nalgorithms: [greedy]\nreport: { sections: [tables] }\n",
  });
  place.burnlab("run", "sweep.yaml", "--out", "out");
  const lines = place
    .read("out/runs.jsonl")
    .trim()
    .split("\n")
    .map((text) => JSON.parse(text));
  const verify = (line) => {
    place.write("line.json", JSON.stringify(line));
    return place.burnlab("verify", line.graph, "line.json");
  };
  expect(lines.length).toBe(2);
  for (const line of lines)
    expect(verify(line)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/not checked: pl, tl and g\*.*folder/),
    });

  const line = lines.find(({ graph }) => graph === "grid.txt");
  const changed = (change) => ({ ...line, facts: { ...line.facts, ...change } });
  expect(verify(changed({ n: 999, delta: 50 }))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /facts.n is 999, but this graph's is 25\n.*facts.delta is 50, but this graph's is 2\n/,
    ),
  });
  const { graph } = readGraphFile(place.path("grid.txt"));
  const faults = (change) => lineFactFaults(graph, changed(change));
  const truth = { m: 40, components: 1, diameter: 8, radius: 4, maxDegree: 4, leaves: 0 };
  for (const [name, value] of Object.entries(truth))
    expect(faults({ [name]: value + 1 })).toEqual([
      `facts.${name} is ${value + 1}, but this graph's is ${value}`,
    ]);
  const { bounds } = line.facts;
  for (const name of ["dense", "path", "tree", "d"])
    expect(faults({ bounds: { ...bounds, [name]: bounds[name] + 1 } }).join()).toContain(
      `facts.bounds.${name} is`,
    );
  expect(faults({ diameter: null, diameterBetween: [7, 9] })).toEqual([]);
  expect(faults({ diameter: null, diameterBetween: [9, 12] })[0]).toMatch(/^facts.diameterBetween/);
  expect(faults({ radius: undefined, maxDegree: undefined, leaves: undefined })).toEqual([]);
});

test("a sequence is checked by the labels of the file", () => {
  const place = scratch({ "path.txt": 'a b\nb "c, d"\n"c, d" e\n' });
  const status = (...flags) => place.burnlab("verify", "path.txt", "--sequence", ...flags).status;
  expect([
    status('"c, d",a'),
    status("a,e"),
    status("a,z"),
    status("b,b,e"),
    status("b,b,e", "--strict"),
  ]).toEqual([0, 1, 2, 0, 1]);
});
