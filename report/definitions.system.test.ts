// Every chart of a report is a definition that a config could hold.
import { expect, test } from "vitest";
import { scopeOf } from "../experiments/language/on-rows.ts";
import { resolveFigures } from "../experiments/sweep/plan/config/definitions.ts";
import { ConfigDocument } from "../experiments/sweep/plan/config/document.ts";
import { scratch } from "../testing/cli.ts";
import { filled } from "../testing/reports.ts";
import { definedFigure } from "./charts/defined/defined-figure.ts";
import { figureCsv } from "./files/csv.ts";
import { readTables } from "./folder/read-tables.ts";
import { Results } from "./folder/results.ts";

const GRAPHS = `
repeats: 2
budget: 1
graphs:
  - { family: tree-like, n: 60, diameter: [20, 30], tl: [1, 2] }
  - { family: thick-spider, delta: 2, r: 4, shuffled: [0, 1] }
  - { family: gnp, n: [30, 60, 70], p: [8/n, 2*log(n)/n] }
  - { family: min-degree, n: [30, 40], delta: 3 }
  - { family: min-degree, n: [30, 40], delta: 3, diameter: 8 }
  - { family: complete, n: 3 }
`;
const PAPER = `${GRAPHS}algorithms: [dense, path-length, tree-length, bonato-kamali, two-hop, exhaustive]\n`;
const OWN = `${GRAPHS}algorithms: [greedy, { name: local-search, trials: 2, options: { budget: [0.01, 0.02] } }]
claims: ['if n > 3 then b <= rounds("local-search") <= rounds("greedy")', b < 4 or n < 40]
`;

test.each([
  ["the paper's sweep", PAPER, /overview-dense.*dense-constant.*tree-against-baseline.*ranking-gnp/],
  ["a user's sweep", OWN, /claim-.*part-2.*sweep-gnp-by-budget.*performance-profile-own.*time-quality/],
])("definitions.yaml gives the CSV file of each chart of %s", (_, config, expected) => {
  const place = scratch({ "s.yaml": config });
  place.burnlab("run", "s.yaml", "--out", "out", "--no-report");
  const results = new Results(readTables(place.path("out")));
  const { sections, definitions } = filled(results);
  const charts = sections.flatMap(({ figures }) => figures).filter(({ data }) => !("burns" in data.at(-1)));
  expect(charts.map(({ id }) => id).join()).toMatch(expected);

  const document = new ConfigDocument(definitions, "definitions.yaml");
  const pasted = resolveFigures(document, document.data.figures, scopeOf(results.rows, results.rows));
  expect(pasted.map(({ name }) => name)).toEqual(charts.map(({ id }) => id));
  for (const [i, definition] of pasted.entries())
    expect(figureCsv(definedFigure(results, { ...definition, name: "mine" }))).toBe(figureCsv(charts[i]));
  // The conditions of the panels find every graph, also where p is only rounded.
  expect(
    charts.filter(({ id, caption }) => id.startsWith("sweep-gnp") && /no part|undecided/.test(caption)),
  ).toEqual([]);
});
