// Running the compiled command line as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(ROOT, "dist/bin/burnlab.js");
export const SHARED = join(ROOT, "../shared");

export function burnlab(args, options = {}) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** Runs npm with the certificates that setup.ts keeps from other programs, and returns what it prints. */
export function npm(cwd, ...args) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: process.env.NPM_CERTIFICATES };
  return execFileSync("npm", args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export const readCsv = (path) => parse(readFileSync(path), { columns: true, bom: true });

/** A folder with the given files, removed when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "burnlab-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const place = {
    folder,
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    csv: (name) => readCsv(join(folder, name)),
    write(name, content) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    },
    burnlab: (...args) => burnlab(args, { cwd: folder }),
  };
  for (const [name, content] of Object.entries(files)) place.write(name, content);
  return place;
}

/** An environment in which every Node process first loads this file. */
export const preloading = (file, more = {}) => ({
  ...process.env,
  NODE_OPTIONS: `--require ${JSON.stringify(file)}`,
  ...more,
});
