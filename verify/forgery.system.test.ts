// Seeded forgeries: one checked number is changed in one file, or in all files alike, and verify must fail.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { readManifest } from "../experiments/sweep/store/manifest.ts";
import { Random } from "../graph/random.ts";
import { readTables } from "../report/folder/read-tables.ts";
import { writeReport } from "../report/report.ts";
import { scratch } from "../testing/cli.ts";
import { derivedTables } from "./journal.ts";
import { verifyFolder } from "./verify-folder.ts";

const CONFIG = `
budget: 5
graphs:
  - { family: grid, rows: 4, cols: [5, 9] }
  - { family: gnp, let: { c: [3, 4] }, n: 24, p: c*log(n)/n }
  - { family: tree-like, n: 60, diameter: 24, tl: 2 }
algorithms: [exact, dense, path-length, tree-length, bonato-kamali, farthest-first, { name: greedy, trials: 2 }]
claims: [b <= girth + radius]
figures: { mine: { x: n, y: mean(rounds / b), by: algorithm } }
tables: { means: { rows: family, across: algorithm, columns: [mean(rounds)] } }
report: { sections: [figures, tables, claims, graphs], formats: [vl.json] }
`;

function honestSweep() {
  const place = scratch({ "s.yaml": CONFIG });
  place.burnlab("run", "s.yaml", "--out", "honest");
  return place;
}

const isNumber = (cell) => /^\d+(\.\d+)?$/.test(cell);
const other = (value, random) => Number(value) + (Number(value) > 1 && random.chance(0.5) ? -1 : 1);
const pick = (all, random) => all[random.below(all.length)];

function forgeCsv(folder, file, random) {
  const rows = parse(readFileSync(join(folder, file)), { bom: true });
  const cells = rows.flatMap((row, i) =>
    row.flatMap((cell, at) => (i > 0 && isNumber(cell) ? [[i, at]] : [])),
  );
  const [i, at] = pick(cells, random);
  rows[i][at] = other(rows[i][at], random);
  writeFileSync(join(folder, file), stringify(rows));
  return `${file} ${rows[0][at]}`;
}

/** Numbers that stand in the certificate itself may change and leave it a proof. */
function numbersIn(object, path = []) {
  return Object.entries(object).flatMap(([key, value]) => {
    if (["timing", "graphSeconds", "certificate"].includes(key) || value === null) return [];
    return typeof value === "number"
      ? [[...path, key]]
      : typeof value === "object"
        ? numbersIn(value, [...path, key])
        : [];
  });
}

/** A fact is changed on every line of its graph, and what follows from a number by arithmetic is changed with it. */
function forgeJournal(folder, random) {
  const file = join(folder, "runs.jsonl");
  const records = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  records.sort((a, b) => (a.key < b.key ? -1 : 1));
  const chosen = pick(
    records.filter(({ status }) => status === "ok"),
    random,
  );
  const path = pick(numbersIn(chosen), random);
  const parentIn = (record) => path.slice(0, -1).reduce((inner, key) => inner[key], record);
  // A lower bound that is too low is still true.
  const value =
    path[0] === "lowerBound" ? chosen.filledRounds + 1 : other(parentIn(chosen)[path.at(-1)], random);
  for (const record of records.filter(
    (each) => each === chosen || (path[0] === "facts" && each.graph === chosen.graph),
  ))
    parentIn(record)[path.at(-1)] = value;
  chosen.certificate.bound = chosen.lowerBound;
  chosen.sequence = [...chosen.sequence, chosen.sequence[0]].slice(0, chosen.filledRounds);
  chosen.optimal = chosen.filledRounds === chosen.lowerBound;
  writeFileSync(file, records.map(({ seal: _, ...record }) => `${JSON.stringify(record)}\n`).join(""));
  return `runs.jsonl ${path.join(".")}`;
}

async function forgeEverywhere(folder, random) {
  const what = forgeJournal(folder, random);
  const { results } = derivedTables(folder, readManifest(folder));
  writeFileSync(join(folder, "results.csv"), stringify(results, { header: true, cast: { boolean: String } }));
  await writeReport(folder, "s", readTables(folder));
  return `${what}, and all that follows`;
}

function forgeText(folder, file, pattern) {
  writeFileSync(
    join(folder, file),
    readFileSync(join(folder, file), "utf8").replace(
      pattern,
      (_, before, digit) => `${before}${(Number(digit) + 1) % 10}`,
    ),
  );
  return file;
}

const dataFiles = (folder, part) =>
  readdirSync(join(folder, part))
    .filter((name) => name.endsWith(".csv"))
    .map((name) => `${part}/${name}`);

const FORGERIES = [
  ["the journal", 8, forgeJournal],
  ["every file alike", 12, forgeEverywhere],
  ["results.csv", 6, (folder, random) => forgeCsv(folder, "results.csv", random)],
  [
    "facts and times",
    3,
    (folder, random) => forgeCsv(folder, pick(["facts.csv", "timings.csv"], random), random),
  ],
  [
    "a figure or a table",
    8,
    (folder, random) =>
      forgeCsv(
        folder,
        pick([...dataFiles(folder, "figures"), ...dataFiles(folder, "tables")], random),
        random,
      ),
  ],
  ["LaTeX", 1, (folder) => forgeText(folder, "tables/means.tex", /(\\midrule.*?& [^&]*?)(\d)/s)],
  ["Vega-Lite", 1, (folder) => forgeText(folder, "figures/mine.vl.json", /("data":\{"values".*?"y":)(\d)/s)],
  ["a variable", 1, (folder) => forgeText(folder, "combinations.csv", /(c=)(\d)/)],
  ["the manifest", 1, (folder) => forgeText(folder, "manifest.json", /("values": \{\s*"rows": )(\d)/)],
];

test("the honest folder is valid", async () => {
  expect(await verifyFolder(honestSweep().path("honest"))).toMatchObject({
    valid: true,
    faults: [],
    checked: { graphs: 5, rows: 40 },
  });
});

test.each(FORGERIES)("a number that is changed in %s is found", async (name, count, forge) => {
  const place = honestSweep();
  for (let round = 0; round < count; round++) {
    const folder = place.path(`${name} ${round}`);
    cpSync(place.path("honest"), folder, { recursive: true });
    const what = await forge(folder, new Random(name, round));
    const { valid, faults } = await verifyFolder(folder, { jobs: 1 });
    expect([what, valid]).toEqual([what, false]);
    // The files agree with each other, so only the graph can have shown it.
    if (forge === forgeEverywhere && !what.includes("trial"))
      expect(faults.filter(({ file }) => file !== "runs.jsonl")).toEqual([]);
  }
});
