/** Turns the paths and options of a command line into modules, by the rules of a config. */
import { basename, extname } from "node:path";
import { parse } from "yaml";
import { hashModule } from "../../experiments/modules/import-module.ts";
import { isModulePath } from "../../experiments/modules/module-path.ts";
import type { ModuleSource } from "../../experiments/modules/threaded-module.ts";
import { moduleOptions } from "../../experiments/sweep/plan/config/options.ts";
import { isReserved } from "../../experiments/sweep/plan/reserved-names.ts";
import { InputError, messageOf, quoted } from "../../graph/input/errors.ts";

/** The value is read as YAML, so that it means what it does in a config. */
function optionOf(text: string): [name: string, value: unknown] {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name)
    throw new InputError(`--option takes NAME=VALUE on one line, as in steps=100, not ${quoted(text)}`);
  try {
    return [name, parse(value, { logLevel: "error", prettyErrors: false })];
  } catch (error) {
    throw new InputError(`the value of --option ${name} is not YAML: ${messageOf(error)}`);
  }
}

function repeatedIn(names: readonly string[]): string | undefined {
  return names.find((name, index) => names.indexOf(name) < index);
}

function optionsOf(texts: readonly string[]): ModuleSource["options"] {
  const entries = texts.map(optionOf);
  const repeated = repeatedIn(entries.map(([name]) => name));
  if (repeated) throw new InputError(`--option ${repeated} is given twice`);
  return moduleOptions(Object.fromEntries(entries))?.values ?? {};
}

/** A module has the name of its file, as in a sweep. */
function nameOf(path: string): string {
  if (!isModulePath(path) || /[\p{Cc}\u2028\u2029]/u.test(path))
    throw new InputError(`${quoted(path)} is no path of a JavaScript or TypeScript module`);
  const name = basename(path, extname(path));
  if (isReserved("algorithm", name))
    throw new InputError(
      `${path}: the name ${name} is taken by one of burnlab's algorithms; rename the file`,
    );
  return name;
}

/** Every module gets all the options. */
export function moduleSources(
  paths: readonly string[],
  option: readonly string[],
  timeLimit: number,
): ModuleSource[] {
  const options = optionsOf(option);
  const sources = paths.map((path) => ({
    name: nameOf(path),
    path,
    hash: hashModule(path),
    options,
    timeLimit,
  }));
  const repeated = repeatedIn(sources.map(({ name }) => name));
  if (repeated) throw new InputError(`two modules have the name ${repeated}; rename one of the files`);
  return sources;
}
