import { expect, test } from "vitest";
import { findFacts } from "../../algorithms/answer/bounds-of-graph.ts";
import { generateGraph } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { Structure } from "../../graph/structure.ts";
import { graphFacts } from "../sweep/run/graph-facts.ts";
import { factCells, STORED_WORDS } from "./facts.ts";
import { GraphValues } from "./on-graph.ts";

const structure = new Structure(generateGraph(familyNamed("grid"), { rows: 3, cols: 60 }, 1).graph);
const { facts } = graphFacts({ source: { family: "grid" } }, { structure, notes: [] });

test("each stored fact has one value in the journal, in results.csv and on a graph at hand", () => {
  const cells = factCells(JSON.parse(JSON.stringify(facts)));
  expect(cells).toMatchObject({
    n: 180,
    m: 297,
    components: 1,
    delta: 2,
    max_degree: 4,
    leaves: 0,
    diameter: 61,
    radius: 31,
    bound_dense: 38,
  });
  const { bounds, guessProven } = findFacts(structure);
  expect(cells).toMatchObject({
    pl: bounds.pl,
    tl: bounds.tl,
    g_star: bounds.gStar,
    bound_path: bounds.path,
    bound_tree: bounds.tree,
    g_star_proven: guessProven,
  });
  const values = new GraphValues(structure, {});
  for (const word of STORED_WORDS) {
    expect(cells[word], word).not.toBeNull();
    expect(values.of({ word }), word).toBe(Number(cells[word]));
  }
});

test("the journal's facts keep the order of stored lines, with which they are compared as text", () => {
  expect(Object.keys(facts).join(" ")).toBe(
    "n m components delta diameter bounds guessProven radius maxDegree leaves graphHash notes",
  );
});
