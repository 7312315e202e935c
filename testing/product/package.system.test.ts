// burnlab as users install it, outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { npm, ROOT, scratch } from "../cli.ts";

const sh = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** A repository of the files as they are now, committed or not. Other tests are using this checkout's dist/. */
function repository() {
  const { folder } = scratch();
  const files = sh(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(folder, file));
  sh(folder, "git", "init", "-q");
  sh(folder, "git", "add", "-A");
  sh(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "test");
  return folder;
}

/** Installing from git covers a build with no packages at hand, so this one borrows them. */
function tarballOf(folder) {
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return join(folder, npm(folder, "pack", "--silent").trim().split("\n").at(-1));
}

const TYPED = `import { burn, generate, type BurnResult, type ModuleAlgorithm } from "burnlab";
import { bounds } from "burnlab/core";
export const plan: ModuleAlgorithm<{ k: number }> = (graph, { options }) => graph.neighbours(options.k);
const result: BurnResult = burn(generate("path", { n: 16 }));
// @ts-expect-error
const wrong: string = result.rounds;
console.log(wrong, bounds(generate("path", { n: 16 })).diameter);
`;

test.each([
  ["a tarball", tarballOf],
  ["a git URL", (folder) => `git+file://${folder}`],
])("installed from %s, the commands, the library and its types work", { timeout: 240_000 }, (_, source) => {
  const place = scratch({
    "package.json": '{ "type": "module" }',
    "g.txt": "a b\nb c\nc d\nd e\n",
    "use.ts": TYPED,
    "s.yaml": "graphs: [{ family: path, n: [9, 16] }]\nalgorithms: [dense, exact]",
  });
  npm(place.folder, "install", "--prefer-offline", "--no-audit", source(repository()));
  const command = place.path("node_modules/.bin/burnlab");
  expect(sh(place.folder, command, "run", "smoke", "--dry-run")).toContain("432");
  expect(sh(place.folder, command, "run", "s.yaml")).toContain("0 broken guarantees");
  expect(place.read("results/s/report.html")).toContain("Theorem 2.1");
  expect(JSON.parse(sh(place.folder, command, "burn", "g.txt", "--json"))).toMatchObject({
    rounds: 3,
    optimal: true,
  });
  sh(
    place.folder,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.ts",
  );
  expect(sh(place.folder, process.execPath, "use.js")).toBe("4 15\n");
});

test("a clone with core.autocrlf has the same bytes", () => {
  const clone = scratch().path("clone");
  sh(ROOT, "git", "clone", "-q", "-c", "core.autocrlf=true", repository(), clone);
  const files = sh(clone, "git", "ls-files", "-z").split("\0").filter(Boolean);
  expect(files.length).toBeGreaterThan(100);
  expect(
    files.filter((file) => !readFileSync(join(clone, file)).equals(readFileSync(join(ROOT, file)))),
  ).toEqual([]);
});

test.each([
  ["18.20.4", [], "burnlab needs Node 20"],
  ["20.18.3", ["--tests"], "the tests need Node 20.19"],
  ["21.7.3", ["--tests"], "the tests need Node 20.19"],
  ["22.11.0", ["--tests"], "or Node 22.12 or later, and this is 22.11.0"],
])("the build refuses Node %s %j", (version, flags, message) => {
  const place = scratch({
    "old.cjs": `Object.defineProperty(process.versions, "node", { value: "${version}" });`,
  });
  const args = ["--require", place.path("old.cjs"), join(repository(), "scripts/setup.mjs"), ...flags];
  expect(() => sh(place.folder, process.execPath, ...args)).toThrow(message);
});
