/** How a user's module is loaded, and which files that takes. */
import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isModuleNamespaceObject } from "node:util/types";
import type { Jiti, JitiOptions } from "jiti";
import { entryAt, readBytes } from "../../graph/files/disk.ts";

type Namespace = Readonly<Record<string, unknown>>;

const requireHere = createRequire(import.meta.url);

/** jiti, for the imports of `file` within the module `entry`. */
function jitiFor(file: string, entry: string, more: JitiOptions = {}): Jiti {
  const { createJiti } = requireHere("jiti") as typeof import("jiti");
  // `interopDefault` would put each import behind a proxy, which is slow and keeps the first value that it saw.
  const options = { fsCache: false, moduleCache: false, tryNative: false, interopDefault: false, ...more };
  try {
    return createJiti(file, { ...options, tsconfigPaths: dirname(entry) });
  } catch {
    // A tsconfig.json that cannot be read stops only a module that needs its paths.
    return createJiti(file, { ...options, tsconfigPaths: false });
  }
}

/** An ES module as it is. Of CommonJS, the properties can be imported by name, and the whole as the default. */
function asNamespace(loaded: Namespace): Namespace {
  const native = isModuleNamespaceObject(loaded);
  const exports = (native ? loaded.default : loaded) as Namespace;
  const common = native
    ? Object.values(requireHere.cache).some((module) => exports && module?.exports === exports)
    : !loaded?.__esModule;
  if (!common) return loaded;
  const whole = exports?.__esModule ? (exports.default ?? exports) : exports;
  return { __proto__: Object(exports), ...exports, default: whole };
}

const AS_NAMESPACE = "burnlab.asNamespace";
/** Goes before each compiled file, in which jiti has made every import a call of `jitiImport`. */
const PRELUDE = `jitiImport = ((load) => (...given) => load(...given).then(globalThis[Symbol.for("${AS_NAMESPACE}")]))(jitiImport);`;

/** TypeScript goes through jiti on every version of Node, so that it means the same on all. Types are not checked. */
export async function loadModule(path: string, hash: string): Promise<Namespace> {
  if (!/\.[cm]?ts$/.test(path)) return import(`${pathToFileURL(path)}?${hash}`);
  Object.assign(globalThis, { [Symbol.for(AS_NAMESPACE)]: asNamespace });
  const entry = realpathSync(path);
  const compiler = jitiFor(entry, entry);
  const transform: JitiOptions["transform"] = (options) => ({
    // In a file that is required, imports become calls of `require`, which the compiler itself adapts.
    code: compiler
      .transform({ ...options, interopDefault: !options.async })
      .replace(/^(\/\/ #!.*\n)?(\s*["']use strict["'];)?/, `$&${PRELUDE}`),
  });
  const all = await jitiFor(entry, entry, { transform }).import<Namespace>(entry);
  // In CommonJS the module may be the function itself.
  return typeof all === "function" ? Object.assign({ default: all }, all) : { ...all };
}

/** Looks ahead only, so that words in a comment cannot swallow an import. A match too many does no harm. */
const IMPORT = /\b(?:from|import|require)(?=(?:[\s(]|\/\*[^*]*\*\/|\/\/.*\n)*(["'`])(.+?)\1)/g;
const PACKAGE = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/;

/** What `name` is to each of the loaders that may meet it. */
function resolved(name: string, resolvers: readonly ((name: string) => string)[]): string[] {
  return resolvers.flatMap((find) => {
    try {
      const found = find(name);
      const path = found.startsWith("file:") ? fileURLToPath(found) : found;
      return isAbsolute(path) ? [realpathSync(path)] : [];
    } catch {
      return [];
    }
  });
}

/**
 * The module and all that it imports, directly or not, each by its real path. The names are read from the text, since an
 * import within a function happens only during a run. An installed package is stood for by its package.json.
 */
export function* moduleFiles(path: string): Generator<{ path: string; bytes: Uint8Array }> {
  const own = readBytes(path);
  const entry = realpathSync(path);
  const files = new Set([entry]);
  for (const file of files) {
    const bytes = file === entry ? own : readBytes(file);
    yield { path: file, bytes };
    if (file.endsWith(".json")) continue;
    const names = [...new TextDecoder().decode(bytes.subarray(0, 2 ** 26)).matchAll(IMPORT)]
      .map(([, , name]) => name)
      .filter((name) => !isBuiltin(name) && name !== "burnlab");
    if (names.length === 0) continue;
    const jiti = jitiFor(file, entry);
    const resolvers = [(name: string) => jiti.esmResolve(name), jiti.resolve, createRequire(file).resolve];
    for (const found of names.flatMap((name) => resolved(name, resolvers))) {
      const installed = PACKAGE.exec(found)?.[0];
      const manifest = installed && installed !== PACKAGE.exec(file)?.[0] && join(installed, "package.json");
      const standing = [manifest, found].find((each) => each && entryAt(each)?.isFile());
      if (standing) files.add(standing);
    }
  }
}
