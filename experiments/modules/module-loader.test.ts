import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { digest } from "../../graph/files/digest.ts";
import { scratch } from "../../testing/cli.ts";
import { RUN } from "../../testing/sweeps.ts";
import { hashModule } from "./import-module.ts";

const COUNTER = "export let count = 0; export function step() { count++; }";
const counting = (helper) => `import { count, step } from "${helper}";
export default () => { const seen = [count]; step(); step(); throw new Error([...seen, count].join()); };`;

test("TypeScript sees an imported let change as JavaScript does, and imports CommonJS and by tsconfig paths", () => {
  const modules = {
    "js.mjs": counting("./one.mjs"),
    "ts.ts": counting("./two.ts"),
    "mixed.mts": counting("./three.mjs"),
    "mapped.ts": `#!/usr/bin/env node\n${counting("@/two")}`,
    "common.ts": `import assert from "node:assert"; import { types } from "node:util";
      import whole, { late } from "./late.cjs"; import marked from "./marked.cjs"; import typed from "./typed.cts";
      import data from "./data.json"; import * as two from "./two.ts";
      export default () => {
        assert(!types.isProxy(two));
        throw new Error([whole(), late, marked(), typed, data[0], require("./sync.ts").sum].join());
      };`,
  };
  const place = scratch({
    ...modules,
    "s.yaml": `graphs: [{ family: path, n: 3 }]\nalgorithms: [${Object.keys(modules).map((name) => `{ module: ${name} }`)}]`,
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "one.mjs": COUNTER,
    "two.ts": COUNTER,
    "three.mjs": COUNTER,
    "late.cjs": 'module.exports = Object.assign(() => 1, { ["la" + "te"]: 2 });',
    "marked.cjs": "exports.__esModule = true; exports.default = () => 3;",
    "typed.cts": "export = 4;",
    "data.json": "[5]",
    "sync.ts": 'import path from "node:path"; export const sum = 5 + path.sep.length;',
  });
  expect(place.burnlab(...RUN, "out").stderr).not.toContain("does not load");
  expect(place.csv("out/results.csv").map(({ note }) => note)).toEqual([
    ...Array(4).fill("0,2"),
    "1,2,3,4,5,6",
  ]);
});

test.each([
  ["own.ts", 'import "./parts";', "parts/index.mjs"],
  ["own.ts", 'import "./parts";', "parts.cts"],
  ["own.ts", 'import "./parts";', "parts.ts", { "parts.json": "0" }],
  ["own.cjs", 'require("./parts");', "parts.json", { "parts.ts": "" }],
  ["own.cjs", 'require("./parts");', "parts/main.js", { "parts/package.json": '{ "main": "main.js" }' }],
  ["own.mjs", 'import "./a%20b.mjs?v=1";', "a b.mjs"],
  ["own.mjs", `export default () => import(/* late */ "./it's.mjs");`, "it's.mjs"],
  ["own.mjs", 'import "#parts";', "p.mjs", { "package.json": '{ "imports": { "#parts": "./p.mjs" } }' }],
  [
    "own.ts",
    'import "@/a";',
    "lib/b.ts",
    {
      "lib/a.ts": 'import "@/b";',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    },
  ],
  ["own.ts", 'import "./a";', "a.ts", { "tsconfig.json": '{ "extends": "./missing.json" }' }],
  ["own.mjs", 'import "heap";', "node_modules/heap/package.json", { "node_modules/heap/index.js": "" }],
])("the hash of %s with %s follows %s", (name, code, helper, others = {}) => {
  const place = scratch({ ...others, [name]: code, [helper]: "{}", "unused.mjs": "" });
  const before = hashModule(place.path(name));
  place.write("unused.mjs", "1");
  expect(hashModule(place.path(name))).toBe(before);
  place.write(helper, "{ }");
  expect(hashModule(place.path(name))).not.toBe(before);
});

test.skipIf(process.platform === "win32")(
  "a link imports from beside its target, and a hash is of contents alone",
  () => {
    const place = scratch({ "real/own.mjs": 'import "./a.mjs";', "real/a.mjs": "1", "a.mjs": "2" });
    symlinkSync(place.path("real/own.mjs"), place.path("own.mjs"));
    expect(hashModule(place.path("own.mjs"))).toBe(digest(['import "./a.mjs";', "1"].map(digest).join()));
  },
);
