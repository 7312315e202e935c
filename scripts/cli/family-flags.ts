import { type Command, InvalidArgumentError, Option } from "commander";
import { isModulePath } from "../../experiments/modules/module-path.ts";
import { loadFamily } from "../../experiments/sweep/plan/family-module.ts";
import type { Family } from "../../generators/family.ts";
import { formsOf } from "../../generators/generate.ts";
import { FAMILIES, familyNamed } from "../../generators/registry.ts";
import { groupBy } from "../../graph/collections.ts";
import { entryAt } from "../../graph/files/disk.ts";
import { addFolderFlags, anyNumber } from "./arguments.ts";

/** One of ours by its name, or the user's by its file. */
export async function findFamily(name: string): Promise<Family> {
  return isModulePath(name) ? loadFamily(name) : familyNamed(name);
}

/** "3,3,3", or "[3,3,3]" as results.csv has it. */
function numberList(text: string): number[] {
  try {
    return text
      .replace(/^\[(.*)\]$/, "$1")
      .split(",")
      .map((entry) => anyNumber(entry.trim()));
  } catch {
    throw new InvalidArgumentError("It must be numbers with commas between them, such as 1,2,9.");
  }
}

/** Adds a flag for each parameter of the module among `words`, or else those of our families and of output folders. */
export async function addFamilyFlags(command: Command, words: readonly string[]): Promise<void> {
  const module = words.find(
    (word, i) =>
      isModulePath(word) &&
      !entryAt(word)?.isDirectory() &&
      !/^--(graph|data)/.test(word) &&
      !/^--(graph|data)$/.test(words[i - 1]),
  );
  if (module === undefined) addFolderFlags(command);
  const families = module === undefined ? FAMILIES.flatMap(formsOf) : [await loadFamily(module)];
  const taken = new Set(command.options.map((option) => option.name()));
  for (const name of new Set(families.flatMap(({ parameters }) => Object.keys(parameters)))) {
    const users = families.filter(({ parameters }) => name in parameters);
    const meanings = groupBy(users, ({ parameters }) => parameters[name].summary);
    const help = [...meanings]
      .map(([summary, alike]) => `${summary}: ${alike.map((family) => family.name).join(", ")}`)
      .join("; ");
    const option = users[0].parameters[name].list
      ? new Option(`--${name} <a,b,…>`, help).argParser(numberList)
      : new Option(`--${name} <number>`, help).argParser(anyNumber);
    if (!taken.has(name)) command.addOption(option);
  }
}
