// Data flows one way, between the folders and inside experiments/.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../cli.ts";

/** Our own files by their paths, and packages by their names. */
const importsOf = (file) =>
  [...readFileSync(join(ROOT, file), "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) =>
    name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
  );

/** Everything that the files import, directly or not. */
function reach(files, found = new Set()) {
  for (const file of files) {
    if (found.has(file)) continue;
    found.add(file);
    if (file.endsWith(".ts")) reach(importsOf(file), found);
  }
  return [...found];
}

const sources = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`);

test.each([
  ["core.ts", /^(node:|experiments|report|scripts)/],
  ["graph/formats", /^(node:|graph\/files)/],
  ["graph", /^(generators\/|algorithms|experiments|report|scripts)/],
  ["generators", /^(node:|algorithms|experiments|report|scripts)/],
  ["algorithms", /^(node:|generators\/|experiments|report|scripts)/],
  ["algorithms/check", /^(algorithms\/(?!check\/|simulate)|graph\/structure)/],
  ["experiments", /^(report|verify|scripts)/],
  ["verify", /^(scripts|experiments\/(census|hunt|conjecture))/],
  ["experiments/sweep/plan", /^experiments\/(census|hunt|sweep\/(?!plan))/],
  ["experiments/sweep/run", /^experiments\/(census|hunt|sweep\/(?!plan|run))/],
  ["experiments/sweep/run/outside", /^experiments\/sweep\/run\/pool/],
  ["experiments/sweep/store", /^experiments\/(census|hunt|sweep\/(?!plan|run|store))/],
  ["experiments/sweep/sweep.ts", /^experiments\/(census|hunt|sweep\/cluster)/],
  ["experiments/modules", /^experiments\/(?!modules|language)/],
  ["experiments/language", /^experiments\/(census|hunt|sweep|modules)/],
  ["experiments/census", /^experiments\/(hunt|sweep)/],
  ["experiments/conjecture", /^experiments\/(?!conjecture)/],
  ["experiments/hunt", /^experiments\/(census|sweep)/],
  [
    "report",
    /^(algorithms\/(?!formulas)|scripts|verify|experiments\/(?!language|modules|sweep\/(plan|store)\/))/,
  ],
])("%s imports nothing that matches %s", (part, forbidden) => {
  const imported = reach(part.endsWith(".ts") ? [part] : sources(part));
  expect(imported.length).toBeGreaterThan(5);
  expect(imported.filter((name) => forbidden.test(name))).toEqual([]);
});

test("the checker imports only the graph, labels, error wording and the simulator", () => {
  const imported = new Set(sources("algorithms/check").flatMap(importsOf));
  expect([...imported].filter((name) => !name.startsWith("algorithms/check/")).sort()).toEqual([
    "algorithms/simulate.ts",
    "graph/graph.ts",
    "graph/input/errors.ts",
    "graph/labels.ts",
  ]);
});

test("inside graph/, nothing imports what stands on it", () => {
  expect(reach(sources("graph/input")).filter((name) => /^graph\/(?!input)/.test(name))).toEqual([]);
  expect(
    reach(["graph/adapters.ts", "graph/formats/format.ts"]).filter((name) =>
      name.startsWith("graph/formats/"),
    ),
  ).toEqual(["graph/formats/format.ts"]);
});

/** A part of the report imports only those before it. */
const REPORT_PARTS = [
  "rounding.ts",
  "statistics",
  "wording.ts",
  "folder",
  "query",
  "charts",
  "tables",
  "drawing",
  "page",
  "files",
  "outline.ts",
  "claims",
  "comparisons",
  "audit",
  "sections.ts",
  "report.ts",
  "folder-report.ts",
];

test("the report flows from the folder, through the query, to charts and tables, and then to the page and the files", () => {
  const placeOf = (file) => REPORT_PARTS.indexOf(file.split("/")[1]);
  for (const file of sources("report")) {
    const imported = reach([file]).filter((name) => name.startsWith("report/"));
    expect([file, imported.filter((name) => placeOf(name) < 0 || placeOf(name) > placeOf(file))]).toEqual([
      file,
      [],
    ]);
  }
});

test.each(["report", "experiments"])("no file of %s/ imports itself by way of others", (folder) => {
  const isInCircle = (file) => reach(importsOf(file)).includes(file);
  expect(sources(folder).filter(isInCircle)).toEqual([]);
});

/** The product's files whose text matches. The benchmarks are no part of the product. */
const filesWith = (pattern) =>
  ["graph", "generators", "algorithms", "experiments", "report", "verify", "scripts/cli"]
    .flatMap(sources)
    .filter((file) => pattern.test(readFileSync(join(ROOT, file), "utf8")));

test("there is one way to write a file, apart from a sweep's journal and its empty lock", () => {
  expect(
    filesWith(
      /\b(writeFile|appendFile|copyFile|createWriteStream|renameSync|O_CREAT)|openSync\(.*"[wa]"/,
    ).sort(),
  ).toEqual([
    "experiments/sweep/store/journal.ts",
    "experiments/sweep/store/lock.ts",
    "graph/files/atomic-file.ts",
  ]);
});

test("there is one way to stop", () => {
  expect(filesWith(/SIG(INT|TERM|HUP)|breakOnSigint/)).toEqual(["scripts/cli/stop.ts"]);
});

test("the top of experiments/ holds no code, and that of the project only the library's entries", () => {
  const code = (folder) => readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(".ts"));
  expect([code("experiments"), code(".").sort()]).toEqual([[], ["core.ts", "index.ts"]]);
});
