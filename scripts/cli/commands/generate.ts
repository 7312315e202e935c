import { isModulePath } from "../../../experiments/modules/module-path.ts";
import type { Values } from "../../../generators/family.ts";
import { describeValues, flagsFor, generateGraph } from "../../../generators/generate.ts";
import { FAMILIES } from "../../../generators/registry.ts";
import { entryAt } from "../../../graph/files/disk.ts";
import { formatNamed } from "../../../graph/formats/registry.ts";
import { WRITERS } from "../../../graph/formats/write.ts";
import type { Graph } from "../../../graph/graph.ts";
import { InputError } from "../../../graph/input/errors.ts";
import { findFamily } from "../family-flags.ts";
import { printAll, warn } from "../terminal.ts";

/** All other flags are the family's parameters. A user's family may have one called graph or data. */
type GenerateFlags = { seed?: number; format: string } & Readonly<Record<string, unknown>>;

interface Commented {
  readonly graph: Graph;
  /** One line that says where the graph comes from. */
  readonly comment: string;
}

const commandFor = (family: string, parameters: string, seed: number): string =>
  `burnlab generate ${family} ${flagsFor(parameters).join(" ")} --seed ${seed}`;

async function fromFamily(name: string, values: Values, seed = 1): Promise<Commented> {
  const family = await findFamily(name);
  if (family.notice) warn(family.notice);
  const { graph } = generateGraph(family, values, seed);
  return { graph, comment: commandFor(family.name, describeValues(family, values), seed) };
}

async function fromFolder(folder: string, flags: Readonly<Record<string, unknown>>): Promise<Commented> {
  const { graph: id, data, ...others } = flags as { graph?: string; data?: string };
  if (id === undefined)
    throw new InputError(`${folder} is a folder; name one of its sweep's graphs with --graph ID`);
  const [other] = Object.keys(others);
  if (other) throw new InputError(`--${other} does not go with --graph, which gives the graph of the sweep`);
  const { namedGraph } = await import("../../../experiments/sweep/store/inputs/named-graph.ts");
  const { structure, planned, experiment } = namedGraph(id, { folder, data });
  const { source, seed } = planned;
  const comment =
    "path" in source || source.module
      ? `the graph ${planned.id} of the sweep ${experiment.name}`
      : commandFor(source.family, source.parameters, seed as number);
  return { graph: structure.graph, comment: comment.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ") };
}

/** A folder may share its name with a family, and then only --graph tells them apart. */
function isFolderMeant(name: string, { graph }: GenerateFlags): boolean {
  const isFolder = entryAt(name)?.isDirectory() === true;
  if (isModulePath(name) && !isFolder) return false;
  return graph !== undefined || (isFolder && !FAMILIES.some((family) => family.name === name));
}

export async function generate(name: string, flags: GenerateFlags): Promise<void> {
  const { format, ...others } = flags;
  const { seed, ...values } = others;
  const write = WRITERS[formatNamed(format, WRITERS)];
  const { graph, comment } = isFolderMeant(name, flags)
    ? await fromFolder(name, others)
    : await fromFamily(name, values as Values, seed);
  printAll(write(graph, comment));
}
