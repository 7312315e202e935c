// burnlab as users install it, outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "../cli.ts";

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

const TYPED = `import { burn, generate, type BurnResult } from "burnlab";
import { bounds } from "burnlab/core";
const result: BurnResult = burn(generate("path", { n: 16 }));
// @ts-expect-error
const wrong: string = result.rounds;
console.log(wrong, bounds(generate("path", { n: 16 })).diameter);
`;

test.each([
  ["a tarball", (folder) => join(folder, sh(folder, "npm", "pack", "--silent").trim().split("\n").at(-1))],
  ["a git URL", (folder) => `git+file://${folder}`],
])("installed from %s, the commands, the library and its types work", { timeout: 240_000 }, (_, source) => {
  const place = scratch({
    "package.json": '{ "type": "module" }',
    "g.txt": "a b\nb c\nc d\nd e\n",
    "use.ts": TYPED,
  });
  sh(place.folder, "npm", "install", "--prefer-offline", source(repository()));
  const command = place.path("node_modules/.bin/burnlab");
  expect(sh(place.folder, command, "run", "smoke")).toContain("0 broken guarantees");
  expect(place.read("results/smoke/report.html")).toContain("Theorem 2.1");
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
