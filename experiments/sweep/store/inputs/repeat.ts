/** Makes a config of an output folder, so that its sweep can be repeated wherever the folder lies now. */
import { join, resolve } from "node:path";
import { stringify } from "yaml";
import { entryAt } from "../../../../graph/files/disk.ts";
import { InputError, quoted } from "../../../../graph/input/errors.ts";
import { hashModule } from "../../../modules/import-module.ts";
import { type Config, parseConfig, slurmSettings } from "../../plan/config/load.ts";
import {
  type AlgorithmSource,
  type Experiment,
  type FileSource,
  type InputFile,
  type Program,
  plannedGraphs,
  type Source,
} from "../../plan/experiment.ts";
import { loadFamily } from "../../plan/family-module.ts";
import { CODE, type InputList } from "../../plan/inputs/code-files.ts";
import { GraphLines } from "../../plan/inputs/graph-lines.ts";
import { inputPath, inputsIn, suppliedSource } from "../../plan/inputs/places.ts";
import { codeHash, shippedExperiments } from "../../plan/installation.ts";
import { filesOfCommand, fillCommand } from "../../plan/user-files.ts";
import { type Manifest, manifestOf } from "../manifest.ts";

export interface RepeatOptions {
  /** Where the files are that the folder does not hold. */
  readonly data?: string;
  readonly onNotice?: (message: string) => void;
}

/** The bare name of a shipped experiment means that experiment, even if its output lies in a folder of that name. */
export function isFolderToRepeat(path: string): boolean {
  return entryAt(path)?.isDirectory() === true && !shippedExperiments().includes(path);
}

/** Points an experiment's modules and programs at their copies in the folder. */
class KeptCode {
  /** What the manifest of the repeated sweep says. */
  readonly places: Record<string, string> = {};
  readonly #folder: string;
  readonly #list: InputList;
  readonly #hashes = new Map<string, string>();

  constructor(folder: string, list: InputList) {
    this.#folder = resolve(folder);
    this.#list = list;
  }

  #copyOf(original: string): string | undefined {
    if (!Object.hasOwn(this.#list.places, original)) return undefined;
    const name = this.#list.places[original];
    const path = inputPath(this.#folder, name);
    this.places[path] = name;
    return path;
  }

  /** The hash is taken anew, since the packages that the module imports are those of this machine. */
  module({ path: original, hash }: InputFile): InputFile {
    const path = this.#copyOf(original);
    if (path === undefined) throw new InputError(`${this.#folder} lacks the module ${quoted(original)}`);
    if (!this.#hashes.has(path)) this.#hashes.set(path, hashModule(path));
    const [, ...ofDependsOn] = hash.split(" ");
    return { path, hash: [this.#hashes.get(path), ...ofDependsOn].join(" ") };
  }

  #program(program: Program, values: Readonly<Record<string, unknown>> = {}): Program {
    const path = inputPath(this.#folder, this.#list.programFolder ?? CODE);
    const filled = fillCommand(program.command, values);
    const command = program.command.map((word, i) => this.#copyOf(filled[i]) ?? word);
    // This fails if the machine lacks the program.
    filesOfCommand(fillCommand(command, values), path);
    return { ...program, command, path };
  }

  algorithm(source: AlgorithmSource): AlgorithmSource {
    const { module, program, options } = source;
    if (module) return { ...source, module: this.module(module) };
    return program ? { ...source, program: this.#program(program, options?.values) } : source;
  }
}

/** The files that stand in for graphs that the folder does not hold. One that could not be read may stay away. */
function suppliedFiles(folder: string, experiment: Experiment, data?: string): Map<Source, FileSource> {
  const lines = new GraphLines(folder);
  const supplied = new Map<Source, FileSource>();
  for (const graph of plannedGraphs(experiment)) {
    if (!("path" in graph.source)) continue;
    const line = lines.find(graph);
    if (!line) throw lines.fault(graph);
    if (line.status === "kept") continue;
    const found = suppliedSource(graph.source, data);
    if (typeof found !== "string") supplied.set(graph.source, found);
    else if (line.status !== "unbuilt")
      throw new InputError(`${folder} holds only the hash of ${graph.id}; ${found}`);
  }
  return supplied;
}

function openingNotice(folder: string, { seed, sources, algorithms }: Experiment, place: string): string {
  const hasCode = [...sources, ...algorithms].some(
    (each) => ("module" in each && each.module) || "program" in each,
  );
  const code = hasCode ? `this runs the folder's code, in ${place}` : "it has no code of its own to run";
  return `repeating the sweep of ${folder}, whose seed is ${seed}; ${code}`;
}

async function fromInputs(
  folder: string,
  { config, experiment }: Manifest,
  list: InputList,
  { data, onNotice }: RepeatOptions,
): Promise<Config> {
  const { content } = inputsIn(folder, list);
  // Nothing runs unless every file is as it was.
  const [configText] = list.files.map(content);
  const supplied = suppliedFiles(folder, experiment, data);
  onNotice?.(openingNotice(folder, experiment, inputPath(folder, CODE)));

  const code = new KeptCode(folder, list);
  const algorithms = experiment.algorithms.map((source) => code.algorithm(source));
  const sources = experiment.sources.map((source) => {
    if ("path" in source) return supplied.get(source) ?? source;
    return source.module ? { ...source, module: code.module(source.module) } : source;
  });
  const families = sources.flatMap((source) => ("path" in source ? [] : (source.module?.path ?? [])));
  for (const path of new Set(families)) await loadFamily(path);
  return {
    path: folder,
    written: config,
    experiment: { ...experiment, sources, algorithms, code: codeHash(), graphsFrom: resolve(folder) },
    slurm: slurmSettings(new TextDecoder().decode(configText), folder),
    notices: [],
    inputs: { list: { ...list, places: code.places }, content },
  };
}

/** A folder of an earlier release has only the config's values. `data` stands for the folder that the config lay in. */
async function fromManifest(
  folder: string,
  { config, experiment }: Manifest,
  { data, onNotice }: RepeatOptions,
): Promise<Config> {
  onNotice?.(
    `repeating the config in the manifest of ${folder}, and any code that it names; the folder is of an earlier release, so --data supplies its files and modules`,
  );
  const parsed = await parseConfig(stringify(config), join(data ?? folder, "manifest.json"));
  const filesOf = ({ sources }: Experiment): string[] =>
    sources.flatMap((each) => ("path" in each ? `${each.hash} ${each.decomposition?.hash}` : []));
  if (filesOf(parsed.experiment).join() !== filesOf(experiment).join())
    throw new InputError(`the graph files that the config names are not those of the sweep in ${folder}`);
  return { ...parsed, path: folder, experiment: { ...parsed.experiment, name: experiment.name } };
}

export function configOfFolder(folder: string, options: RepeatOptions): Promise<Config> {
  const manifest = manifestOf(folder);
  if (!manifest.inputs) return fromManifest(folder, manifest, options);
  if (manifest.shard) throw new InputError(`${folder} is one shard of a sweep; merge the shards first`);
  return fromInputs(folder, manifest, manifest.inputs, options);
}
