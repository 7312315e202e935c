// Comparisons give both round counts, and count each graph once.
import { expect, test } from "vitest";
import { row, tables } from "../../testing/rows.ts";
import { definedFigure } from "../charts/defined/defined-figure.ts";
import { Results } from "../folder/results.ts";
import { shownPart } from "../tables/table.ts";
import { algorithmTable, rankingTables } from "./algorithm-tables.ts";
import { cohortOf, describeCohort } from "./cohorts.ts";
import { profileFigures } from "./figures.ts";
import { headToHead } from "./head-to-head.ts";
import { instanceTable } from "./instance-table.ts";

/** On every graph, a is behind b on its own rounds, and ahead once they are filled. */
const duel = (count, facts) =>
  new Results(
    tables(
      Array.from({ length: count }, (_, i) => [
        row({ graph: `g${i}`, algorithm: "a", rounds: 10, filled_rounds: 5, ...facts(i) }),
        row({ graph: `g${i}`, algorithm: "b", rounds: 7, filled_rounds: 6, ...facts(i) }),
      ]).flat(),
    ),
  );

test("a lead that comes from filling is set beside the own rounds, and the disagreement is named", () => {
  const results = duel(8, () => ({}));
  const { rows, bold, caption } = headToHead(results);
  // 2 ÷ 2⁸ = 0.0078125
  expect(rows[0].join(" ")).toBe("a b 8 8 0 0 0.00781 0.00781 0 0 8 0.00781 0.00781 opposite");
  expect([bold, caption]).toEqual([[[3, 10]], expect.stringMatching(/^The two counts disagree on 1 pair/)]);
  const [own, filled] = rankingTables(results);
  expect([filled.rows.join(" "), own.rows.join(" ")]).toEqual([
    "a,1.00 (1) b,1.20 (2)",
    "a,2.00 (2) b,1.40 (1)",
  ]);
  expect(own.caption).toContain("disagree");
  const profiles = profileFigures(results).map((definition) => definedFigure(results, definition));
  expect(profiles[0].caption).toMatch(
    /own rounds, b is best .* 8 of 8.*filled rounds, a is best .* 8 of 8.*disagree/,
  );
  expect(profiles.map(({ data }) => data.find(({ y }) => y === 1).x)).toEqual([1.428571429, 1]);
});

test("readers see own rounds first, and the CSV files keep filled rounds first", () => {
  const results = duel(8, () => ({}));
  for (const table of [headToHead(results), algorithmTable(results), instanceTable(results)]) {
    const groups = ({ columns }) => [
      ...new Set(columns.flatMap(({ group }) => group?.match(/.* rounds$/) ?? [])),
    ];
    expect(groups(shownPart(table))).toEqual(["Own rounds", "Filled rounds"]);
    expect(groups(table)).toEqual(["Filled rounds", "Own rounds"]);
  }
  expect(shownPart(headToHead(results)).rows[0].slice(0, 6)).toEqual(["a", "b", "8", "0", "0", "8"]);
  expect(shownPart(instanceTable(results)).rows[0].slice(4, 8)).toEqual(["10", "7", "5", "6"]);
});

test.each([
  ["one shape", 1, () => ({ shape: "s1" })],
  ["files of three shapes", 3, (i) => ({ family: "file", shape: `s${i % 3}` })],
  ["a stored fixed family", 1, () => ({ family: "grid" })],
  ["a stored fixed family with further repeats", 1, (i) => ({ family: "grid", shape: i < 9 ? "" : "s1" })],
  ["a stored random family", 30, () => ({ family: "tree" })],
  ["a user's stored family", 2, (i) => ({ family: "mine", source: "mine.mjs", leaves: i % 2 })],
  ["stored files", 5, (i) => ({ family: "file", m: 60 + (i % 5) })],
])("30 rows of %s are %i graphs", (_, graphs, facts) => {
  const results = duel(30, facts);
  const [[, , counted, wins, , , p]] = headToHead(results).rows;
  expect([counted, wins, algorithmTable(results).rows[0][1]].map(Number)).toEqual([graphs, graphs, graphs]);
  expect(Number(p) / 2 ** (1 - graphs)).toBeCloseTo(1);
});

test("numberings are averaged, and give no interval", () => {
  const results = duel(4, (i) => ({ shape: "s1", filled_rounds: 5 + i }));
  expect(algorithmTable(results).rows[0][4]).toBe("1.30");
  expect(describeCohort(cohortOf(results.runs))).toContain("1 graph (4 with copies)");
});
