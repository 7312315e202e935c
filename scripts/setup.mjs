// Installs the dependencies if any is missing or out of date, then compiles to dist/.
// Plain JavaScript, because it runs before there is a compiler.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

/** Loading a hundred small modules would take longer than burning a small graph, so the programs are bundled. */
async function bundlePrograms() {
  const { build } = await import("esbuild");
  const inlined = ["saxes", "seedrandom", "fastest-levenshtein"];
  await build({
    entryPoints: ["scripts/burnlab", "experiments/pool/worker", "experiments/pool/watchdog"].map(
      (name) => `dist/${name}.js`,
    ),
    entryNames: "[name]",
    outdir: "dist/bin",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(read("package.json").dependencies).filter((name) => !inlined.includes(name)),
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

if (!installed()) run("npm", ["ci", "--include=dev", "--ignore-scripts"], process.platform === "win32");
rmSync("dist", { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc"]);
await bundlePrograms();
