import { expect, test } from "vitest";
import { resultFaults } from "../../../algorithms/check/result.ts";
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
