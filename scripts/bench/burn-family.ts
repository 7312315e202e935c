/** One process of the growth benchmark. Arguments: a family, and its values as JSON. Prints m and the seconds. */
import { findFacts } from "../../algorithms/answer/bounds-of-graph.ts";
import { algorithmNamed } from "../../algorithms/registry.ts";
import { simulate } from "../../algorithms/simulate.ts";
import { generateGraph } from "../../generators/generate.ts";
import { familyNamed } from "../../generators/registry.ts";
import { Budget } from "../../graph/budget.ts";
import { Structure } from "../../graph/structure.ts";
import { printJson } from "../cli/terminal.ts";
import { seconds } from "./tools.ts";

let m = 0;
const time = seconds(() => {
  const { graph, decomposition } = generateGraph(
    familyNamed(process.argv[2]),
    JSON.parse(process.argv[3]),
    1,
  );
  const structure = new Structure(graph, { decomposition });
  findFacts(structure);
  for (const name of ["dense", "path-length", "tree-length"]) {
    simulate(
      graph,
      algorithmNamed(name).plan(structure, { seed: 1, budget: new Budget(), improved: () => {} }).activators,
      structure.packed,
    );
  }
  m = graph.m;
}, 1);
printJson({ m, time });
