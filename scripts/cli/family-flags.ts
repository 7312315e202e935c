import { type Command, Option } from "commander";
import { isModulePath, loadFamily } from "../../experiments/sweep/plan/family-module.ts";
import type { Family } from "../../generators/family.ts";
import { FAMILIES, familyNamed } from "../../generators/registry.ts";
import { anyNumber } from "./arguments.ts";

/** One of ours by its name, or the user's by its file. */
export async function findFamily(name: string): Promise<Family> {
  return isModulePath(name) ? loadFamily(name) : familyNamed(name);
}

/** Adds a flag for each parameter of our families, or of the module among `words`. */
export async function addFamilyFlags(command: Command, words: readonly string[]): Promise<void> {
  const module = words.find(isModulePath);
  const families = module === undefined ? FAMILIES : [await loadFamily(module)];
  const taken = new Set(command.options.map((option) => option.name()));
  for (const name of new Set(families.flatMap(({ parameters }) => Object.keys(parameters)))) {
    const users = families.filter(({ parameters }) => name in parameters);
    const help = `${users[0].parameters[name].summary}: ${users.map((family) => family.name).join(", ")}`;
    if (!taken.has(name)) command.addOption(new Option(`--${name} <number>`, help).argParser(anyNumber));
  }
}
