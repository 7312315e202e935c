// Tables as pdfLaTeX sets them in several classes, read back by Poppler.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../testing/cli.ts";
import { HOSTILE } from "../../../testing/rows.ts";
import { writeTables } from "../files.ts";

const PREAMBLES = {
  article: "\\documentclass{article}",
  twocolumn: "\\documentclass[twocolumn]{article}",
  large: "\\documentclass[12pt,twocolumn]{article}\\usepackage{hyperref}",
  amsart: "\\documentclass{amsart}",
  amstwo: "\\documentclass[twocolumn]{amsart}",
  proc: "\\documentclass{proc}",
  koma: "\\documentclass[twocolumn]{scrartcl}",
  memoir: "\\documentclass{memoir}",
};

const run = (place, command, ...args) =>
  execFileSync(command, args, { cwd: place.folder, encoding: "utf8", maxBuffer: 2 ** 28 });

/** Sets the files after some text, and gives LaTeX's complaints about what does not fit. */
function typeset(place, name, inputs, after = "") {
  const body = inputs.map((file) => `Text.\n\n\\input{${file}}\n`).join("\n");
  const opening = `${PREAMBLES[name]}\\usepackage{booktabs}\\begin{document}`;
  place.write(`${name}.tex`, `${opening}\n${body}${after}\n\\end{document}`);
  const { status, stdout } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", `${name}.tex`],
    { cwd: place.folder, encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  expect(status, stdout.slice(-600)).toBe(0);
  return stdout.match(/^Overfull.*|Float too large.*/gm) ?? [];
}

function wordsOf(place, name) {
  const pages = run(place, "pdftotext", "-bbox", `${name}.pdf`, "-").split("<page ").slice(1);
  return pages.flatMap((content, page) =>
    Array.from(
      content.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)".*?>(.*?)</g),
      ([, left, top, right, text]) => ({
        page,
        left: Number(left),
        top: Number(top),
        right: Number(right),
        text,
      }),
    ),
  );
}

const range = (length) => [...Array(length).keys()];
const numeric = (title, group) => ({ title, group, numeric: true });
const table = (id, columns, rows, more = {}) => ({
  id,
  title: `The table ${id}`,
  caption: "",
  columns,
  rows,
  ...more,
});

const ALGORITHMS = ["exact", "greedy", "farthest-first", "bonato-kamali", "local-search", "ours (steps=100)"];

function instances(id, nameOf) {
  const groups = ["Own rounds", "Filled rounds", "Seconds"].flatMap((group) =>
    ALGORITHMS.map((name) => numeric(name, group)),
  );
  const rows = range(24).map((i) => [
    ...[nameOf(i), `${100 * (i + 1)}`, `${2639 * (i + 1)}`, i === 3 ? "5 to 6" : `${4 + i}`],
    ...range(12).map((j) => (j % 6 === 5 ? (5.2 + i).toFixed(2) : `${4 + i + (j % 3)}`)),
    ...range(6).map((j) => (i === 3 && j === 0 ? "timeout" : (0.013 * (i + 1) * 3 ** j).toFixed(3))),
  ]);
  const columns = [{ title: "Graph" }, numeric("n"), numeric("m"), numeric("b"), ...groups];
  return table(id, columns, rows, {
    caption: "The least in each row is bold. ".repeat(10),
    bold: rows.map(() => [4, 7, 10]),
  });
}

const CELLS = [
  "7",
  "7 to 8",
  "7.20 to 7.25",
  "7.00 (3 of 5)",
  "17.25 [1.20, 1.31]",
  "-7.5",
  "1,207.125",
  "7.75",
  "7",
];

const TABLES = {
  narrow: table(
    "narrow",
    [{ title: "Row" }, numeric("P(b ≤ 4)")],
    [...CELLS, "timeout"].map((cell) => ["row", cell]),
    {
      bold: range(10).map((row) => (row >= 7 || row === 3 ? [1] : [])),
    },
  ),
  short: instances("short", (i) => `gnp_n${100 * i}_p0.05_r1`),
  names: instances("names", (i) => `min-degree_n${100 * i}_delta2_diameter2160_r1`),
  long: table(
    "long",
    [{ title: "Row" }, numeric("Value")],
    range(4000).map((i) => [`row${i}`, `${i}`]),
  ),
  wide: table(
    "wide",
    range(40).map((i) => numeric(`Column ${i}`, i > 12 && "All")),
    range(70).map((i) => range(40).map((j) => `${i * j}`)),
    { keys: 12 },
  ),
  hostile: table(
    "Größe 李 v1.2 (a, b=1)",
    HOSTILE.map((title, i) => ({ title, group: HOSTILE[i >> 1], numeric: i % 2 === 1 })),
    range(12).map((i) =>
      HOSTILE.map((_, j) => [...HOSTILE, "W".repeat(90), "α 李 ".repeat(9)][(i + j) % (HOSTILE.length + 2)]),
    ),
    { caption: `${HOSTILE.join(" ")} ${"W".repeat(90)}` },
  ),
  empty: table("empty", [{ title: "Nothing" }], []),
};

function written(...tables) {
  const place = scratch();
  writeTables(place.folder, tables);
  return place;
}

test.each(Object.keys(PREAMBLES))("tables of every shape fit the pages of %s, and lose no row", (name) => {
  const place = written(...Object.values(TABLES));
  expect(
    typeset(
      place,
      name,
      Object.values(TABLES).map(({ id }) => id),
    ),
  ).toEqual([]);
  const rows = run(place, "pdftotext", "-raw", `${name}.pdf`, "-").match(/row\d+/g);
  expect(rows).toEqual(TABLES.long.rows.map(([row]) => row));
});

test("a sweep's own tables fit in one column and in two", () => {
  const place = scratch({
    "sweep.yaml": `graphs: [{ family: min-degree, n: [40, 80, 160], delta: [2, 3] }, { family: chordal, n: [30, 60] }]
algorithms: [exact, dense, path-length, tree-length, { name: local-search, options: { budget: [10, 100] }, trials: 2 }]`,
  });
  place.burnlab("run", "sweep.yaml", "--out", "out");
  const files = readdirSync(place.path("out/tables")).filter(
    (file) => file.endsWith(".tex") && file !== "all.tex",
  );
  expect(files).toContain("instances.tex");
  for (const name of ["article", "twocolumn", "amsart", "amstwo"])
    expect(
      typeset(
        place,
        name,
        files.map((file) => `out/tables/${file}`),
      ),
    ).toEqual([]);
});

test("numbers align on the end of their whole part, and a narrow table stays in its column", () => {
  const place = written(TABLES.narrow);
  typeset(place, "twocolumn", ["narrow"]);
  const words = wordsOf(place, "twocolumn");
  expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining(["−7.5", "≤", "timeout"]));
  // The widths of Computer Modern's glyphs at 8 points, in PDF's points, give the place of the decimal point.
  const ends = words
    .filter(({ text }) => text === "row")
    .slice(0, CELLS.length)
    .map(({ top, right }, row) => {
      const { left, text } = words.find((word) => Math.abs(word.top - top) < 3 && word.left > right);
      const digit = TABLES.narrow.bold[row].length > 0 ? 4.88 : 4.235;
      return [...text.split(".")[0]].reduce(
        (x, glyph) => x + ({ "−": 6.59, ",": 2.35 }[glyph] ?? digit),
        left,
      );
    });
  expect(ends).toHaveLength(CELLS.length);
  expect(Math.max(...ends) - Math.min(...ends)).toBeLessThan(0.1);
  expect(Math.max(...words.filter(({ text }) => text !== "1").map(({ right }) => right))).toBeLessThan(302);
});

test.each(["short", "names"])(
  "24 graphs and 6 algorithms take two pages, with each group whole: %s",
  (id) => {
    const place = written(TABLES[id]);
    for (const name of ["article", "twocolumn"]) {
      typeset(place, name, [id]);
      const cells = wordsOf(place, name).filter(({ text }) => text.endsWith("r1"));
      expect(new Set(cells.map(({ page }) => page)).size).toBeLessThanOrEqual(2);
    }
    const spans = Array.from(place.read(`${id}.tex`).matchAll(/multicolumn\{(\d+)\}/g), ([, span]) => span);
    expect(new Set(spans)).toEqual(new Set(["6"]));
  },
);

test("any name serves as a file and as a label", () => {
  const ids = [TABLES.hostile.id, "two  blanks", "a.tex", "a"];
  const place = written(...ids.map((id) => ({ ...TABLES.narrow, id, title: `Number ${ids.indexOf(id)}` })));
  run(place, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "all.tex");
  expect(run(place, "pdftotext", "all.pdf", "-").match(/Number \d/g)).toEqual(
    range(4).map((i) => `Number ${i}`),
  );
  for (const _ of range(2)) typeset(place, "large", ["a", ids[0]], `See \\ref{tab:${ids[0]}}.`);
  expect(run(place, "pdftotext", "large.pdf", "-")).toContain("See 2.");
});
