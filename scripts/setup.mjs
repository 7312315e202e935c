// Installs the dependencies if any is missing or out of date, then compiles to dist/.
// Plain JavaScript, because it runs before there is a compiler.
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

function installed() {
  return Object.entries(read("package-lock.json").packages).every(([folder, { version, optional }]) => {
    const file = `${folder}/package.json`;
    return folder === "" || optional || (existsSync(file) && read(file).version === version);
  });
}

/**
 * Starting would take longer than burning a small graph, so the programs are bundled. The commands that work on one
 * graph are bundled again as CommonJS, which spares them Node's module loader, and with V8's compiled code.
 */
async function bundlePrograms() {
  const { build } = await import("esbuild");
  const inlined = ["commander", "saxes", "seedrandom", "fastest-levenshtein", "character-entities-html4"];
  const external = Object.keys(read("package.json").dependencies).filter((name) => !inlined.includes(name));
  const common = { outdir: "dist/bin", bundle: true, platform: "node", external };
  await build({
    ...common,
    entryPoints: {
      main: "dist/scripts/cli/burnlab.js",
      worker: "dist/experiments/sweep/run/pool/worker.js",
      "survey-thread": "dist/experiments/census/survey-thread.js",
      "conjecture-thread": "dist/experiments/conjecture/conjecture-thread.js",
      "module-thread": "dist/experiments/modules/module-thread.js",
      watchdog: "dist/experiments/sweep/run/pool/watchdog.js",
    },
    outExtension: { ".js": ".mjs" },
    splitting: true,
    format: "esm",
    // commander is CommonJS, and needs a `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
    },
  });
  const slow = [
    "run",
    "report",
    "plot",
    "table",
    "verify-folder",
    "conjecture",
    "merge",
    "hunt",
    "census",
    "generate",
    "list",
    "burn-page",
    "burn-module",
    "module-sources",
    "family-flags",
  ];
  await build({
    ...common,
    entryPoints: { quick: "dist/scripts/cli/burnlab.js", helper: "dist/scripts/cli/team/helper.js" },
    external: [
      ...external,
      "*/named-graph.js",
      ...slow.flatMap((name) => [`./commands/${name}.js`, `./${name}.js`, `../${name}.js`]),
    ],
    format: "cjs",
    define: { "import.meta.url": "fileUrl" },
    banner: { js: 'const fileUrl = require("node:url").pathToFileURL(__filename).href;' },
    minifyWhitespace: true,
  });
  writeFileSync("dist/bin/package.json", '{ "type": "commonjs" }\n');
  copyFileSync("scripts/cli/launch.cjs", "dist/bin/burnlab.js");
  chmodSync("dist/bin/burnlab.js", 0o755);
  spawnSync(process.execPath, ["dist/bin/burnlab.js", "burn", "-"], {
    input: "1 2\n2 3\n3 4\n1 5\n5 6\n6 7\n1 8\n8 9\n9 10\n",
    env: { ...process.env, BURNLAB_WRITE_CODE_CACHE: "1" },
  });
  const notices = [...inlined, "xmlchars"].map((name) => {
    const { version, license, author } = read(`node_modules/${name}/package.json`);
    return `${name} ${version}, ${license} licence, by ${author.name ?? author}\n`;
  });
  writeFileSync(
    "dist/bin/NOTICE",
    `The files in this folder include code from these dependencies:\n\n${notices.join("")}`,
  );
}

function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  const runsTests = major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22;
  const [fits, need] = process.argv.includes("--tests")
    ? [runsTests, "the tests need Node 20.19 or a later 20, or Node 22.12 or later"]
    : [major >= 20, "burnlab needs Node 20 or later"];
  if (fits) return;
  console.error(`error: ${need}, and this is ${process.versions.node}`);
  process.exit(2);
}

checkNode();
if (!installed()) run("npm", ["ci", "--include=dev", "--ignore-scripts"], process.platform === "win32");
rmSync("dist", { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc"]);
await bundlePrograms();
