/**
 * Vega and Vega-Lite, from the browser builds that the page holds. Each is one file, and so they load in a third of
 * the time that their several hundred modules take.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";
import { textWidth } from "./fonts.ts";

/** Runs a build as a CommonJS module, in which `require` gives its one dependency. */
function load<Library>(name: string, dependency?: unknown): Library {
  const filename = join(dirname(createRequire(import.meta.url).resolve(name)), `${name}.min.js`);
  const run = compileFunction(readFileSync(filename, "utf8"), ["exports", "module", "require"], { filename });
  const library = {};
  run(library, {}, () => dependency);
  return library as Library;
}

export const vega = load<typeof Vega & { textMetrics: { width: typeof textWidth } }>("vega");
export const vegaLite = load<typeof VegaLite>("vega-lite", vega);

// With no canvas to measure on, Vega takes every character for 0.8 em.
vega.textMetrics.width = textWidth;
