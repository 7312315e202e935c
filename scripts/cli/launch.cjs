#!/usr/bin/env node
// The command `burnlab`. It starts one of the two bundles of burnlab.ts that setup.mjs makes.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const words = process.argv.slice(2);
if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`error: burnlab needs Node 20 or later, and this is ${process.versions.node}`);
  process.exitCode = 2;
} else if (
  ["burn", "info", "verify"].includes(words[0]) &&
  !words.some((word) => /^--(html|graph)|\.[cm]?[jt]s$/.test(word) || existsSync(`${word}/manifest.json`))
) {
  const [filename, cache] = [`${__dirname}/quick.js`, `${__dirname}/quick.cache`];
  // V8 ignores compiled code that another version of it has made.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(`(require, __filename) => {${readFileSync(filename, "utf8")}\n}`, {
    filename,
    cachedData,
  });
  if (process.env.BURNLAB_WRITE_CODE_CACHE)
    process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  script.runInThisContext()(require, filename);
} else import("./main.mjs");
