import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../cli.ts";

/** The fewest graphs that each claim must hold on, by the start of its name. */
const LEAST = {
  "Diameter (": 200,
  "Radius (": 200,
  "Connected graphs (Land": 200,
  "Connected graphs (Bastide": 200,
  "Minimum degree 4": 100,
  "Minimum degree, constant 3": 200,
  "Minimum degree, constant 4": 200,
  "Trees (": 40,
  "Path forests (": 100,
  "Two paths (": 100,
  "Two paths, the exceptions": 5,
  "Theta graphs": 40,
  Hypercubes: 9,
  "Generalised Petersen": 40,
  Ladders: 30,
  Circulants: 60,
};

test("every statement of known-results holds on enough graphs, and is drawn", () => {
  const place = scratch();
  expect(place.burnlab("run", "known-results", "--out", "out").status).toBe(0);
  const rows = place.csv("out/results.csv");
  expect(rows.filter((row) => row.status !== "ok" || row.lower_bound !== row.upper_bound)).toEqual([]);

  const names = place.csv("out/own-claims.csv").map(({ name }) => name);
  const verdicts = new Map(place.csv("out/tables/claims.csv").map((row) => [row.Claim, row]));
  expect(names).toHaveLength(Object.keys(LEAST).length);
  for (const [start, least] of Object.entries(LEAST)) {
    const row = verdicts.get(names.find((name) => name.startsWith(start)));
    expect(row, start).toMatchObject({ Verdict: "held", Violations: "0", "Undecided graphs": "0" });
    expect(Number(row.Graphs), start).toBeGreaterThanOrEqual(least);
  }

  const figures = readdirSync(place.path("out/figures")).filter((file) => file.endsWith(".svg"));
  const ofClaims = figures.filter((file) => file.startsWith("claim-"));
  const chains = ["generalised-petersen-graphs", "theta-graphs"];
  expect(ofClaims).toHaveLength(names.length + chains.length);
  for (const name of chains) expect(ofClaims).toContain(`claim-${name}-survey-part-2.svg`);
  expect(figures).toEqual(expect.arrayContaining(["theta.svg", "petersen.svg", "uniform-trees.svg"]));

  // The command that the report prints gives a graph with a list among its parameters.
  const { Command } = verdicts.get(names.find((name) => name.startsWith("Two paths, the exceptions")));
  const [, longer] = /--lengths 2,(\d+) /.exec(Command);
  expect(place.burnlab(...Command.split(" ").slice(1)).stdout).toContain(
    `Nodes: ${Number(longer) + 2} Edges: ${longer}`,
  );
}, 300_000);
