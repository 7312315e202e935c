// Installs the dependencies if any is missing or out of date, then compiles to dist/.
// Plain JavaScript, because it runs before there is a compiler.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

function installed() {
  const read = (path) => JSON.parse(readFileSync(path, "utf8"));
  return Object.entries(read("package-lock.json").packages).every(([folder, { version, optional }]) => {
    const file = `${folder}/package.json`;
    return folder === "" || optional || (existsSync(file) && read(file).version === version);
  });
}

if (!installed()) run("npm", ["ci", "--include=dev", "--ignore-scripts"], process.platform === "win32");
rmSync("dist", { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc"]);
