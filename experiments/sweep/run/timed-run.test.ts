// Deliberately wrong algorithms, each of which the harness must catch.
import { expect, test } from "vitest";
import { findFacts } from "../../../algorithms/answer/bounds-of-graph.ts";
import { packing } from "../../../algorithms/check/certificate.ts";
import { pathLength } from "../../../algorithms/paper/path-length.ts";
import { structureOf } from "../../../testing/graphs.ts";
import { runAlgorithm } from "./timed-run.ts";

const settings = { seed: 1, timeLimit: 60, budget: 1 };

function outcomeOf(changes, structure = structureOf("path", { n: 100 })) {
  return runAlgorithm(structure, { ...pathLength, ...changes }, findFacts(structure).certificate, settings);
}

test("the true algorithm passes", async () => {
  expect(await outcomeOf({})).toMatchObject({
    status: "ok",
    withinGuarantee: true,
    rounds: 11,
  });
});

test("lighting the activators in reverse breaks the guarantee", async () => {
  const plan = (...given) => ({ activators: pathLength.plan(...given).activators.toReversed() });
  const outcome = await outcomeOf({ plan });
  expect(outcome).toMatchObject({ withinGuarantee: false, knownException: false, guarantee: 11 });
  expect(outcome.note).toMatch(/broken guarantee: 1\d rounds/);
});

test.each([
  ["a vertex that does not exist", () => ({ activators: [100] }), /not a vertex/],
  ["no activator", () => ({ activators: [] }), /no activator/],
  [
    "a false lower bound",
    () => ({ activators: [0], certificate: packing([...Array(12).keys()]) }),
    /certificate/,
  ],
  ["an exception", () => JSON.parse("{"), /JSON/],
])("%s is an error that says why", async (_, plan, note) => {
  expect(await outcomeOf({ plan })).toMatchObject({ status: "error", note: expect.stringMatching(note) });
});

test("a plan that leaves a component unlit is an error", async () => {
  const forest = structureOf("path-forest", { n: 10, paths: 2 });
  expect(await outcomeOf({}, forest)).toMatchObject({
    status: "not-applicable",
    note: expect.stringMatching(/2 components/),
  });
  const outcome = await outcomeOf({ obstacle: undefined, plan: () => ({ activators: [0] }) }, forest);
  expect(outcome).toMatchObject({ status: "error", note: expect.stringMatching(/lights nothing/) });
});
