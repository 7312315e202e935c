// The examples of the README and the library's page run as written, and their links lead somewhere.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CLI, ROOT, scratch } from "../cli.ts";

const page = (name) => readFileSync(join(ROOT, name), "utf8");
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map((match) => match[1]);

/** A folder in which burnlab is installed. */
function installed() {
  const place = scratch({ "bin/burnlab": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
  chmodSync(place.path("bin/burnlab"), 0o755);
  mkdirSync(place.path("node_modules"));
  symlinkSync(ROOT, place.path("node_modules/burnlab"));
  const env = { ...process.env, PATH: `${place.path("bin")}${delimiter}${process.env.PATH}` };
  return {
    ...place,
    run: (program, ...args) =>
      execFileSync(program, args, { cwd: place.folder, env, encoding: "utf8", stdio: "pipe" }),
  };
}

function expectSessions(place, name) {
  const sessions = blocks(name, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  expect(sessions.length).toBeGreaterThan(2);
  for (const session of sessions) {
    const [command, ...output] = session.split("\n");
    expect(place.run("sh", "-c", command), command).toBe(output.join("\n"));
  }
}

test("the README's commands print what it shows", () => {
  const place = installed();
  place.write("demo.yaml", blocks("README.md", "yaml")[0]);
  expectSessions(place, "README.md");
  expect(existsSync(place.path("results/demo/figures/growth.pdf"))).toBe(true);
  expect(existsSync(place.path("results/demo/tables/sizes.tex"))).toBe(true);
});

test("the pipelines for known results print what their page shows", () => {
  expectSessions(installed(), "docs/known-results.md");
});

test("the conjecture's commands print what its page shows", () =>
  expectSessions(installed(), "docs/conjecture.md"));

test("the tutorial leads to a verified folder, and to the table and the figure that it shows", () => {
  const place = installed();
  for (const [file, language] of Object.entries({
    "scatter.ts": "ts",
    "mine.yaml": "yaml",
    "paper.tex": "latex",
  }))
    place.write(file, blocks("docs/tutorial.md", language)[0]);
  place.run(
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "scatter.ts",
  );
  expectSessions(place, "docs/tutorial.md");
  const written = (file) => readFileSync(place.path(`results/mine/${file}`), "utf8");
  const numberRows = (text) =>
    text.match(/^(\| )?\d+(,| \|).*$/gm).map((row) => row.match(/[\d.]+/g).map(Number));
  expect(numberRows(page("docs/tutorial.md"))).toEqual(numberRows(written("tables/rivals.csv")));
  expect(page("docs/tutorial.svg")).toBe(written("figures/excess.svg"));
  const typeset = () => place.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex");
  typeset();
  expect(typeset()).not.toContain("Overfull");
});

test("the JavaScript of the library's page prints what its comments say", () => {
  const place = installed();
  const examples = blocks("docs/library.md", "js");
  expect(examples.length).toBeGreaterThan(0);
  for (const code of examples) {
    const expected = [...code.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map((match) => `${match[1]}\n`);
    expect(place.run(process.execPath, "--input-type=module", "-e", code)).toBe(expected.join(""));
  }
});

/** As GitHub makes them from the headings. */
const anchorsOf = (name) =>
  [...page(name).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link between the pages leads to a file, and to its heading", () => {
  const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  const broken = pages.flatMap((name) =>
    [...page(name).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(name), file) : name;
      const leadsThere = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
      return leadsThere ? [] : [`${name}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
