import { statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { readText } from "../../../../graph/files/open.ts";
import { InputError } from "../../../../graph/input/errors.ts";
import { unknownName } from "../../../../graph/input/suggest.ts";
import { termsNamed } from "../../../language/definitions/requests.ts";
import { namesakeNotices } from "../../../language/namesakes.ts";
import { scopeOf } from "../../../language/on-rows.ts";
import { combinationFinder } from "../../../language/parameters/combination.ts";
import { type Experiment, plannedGraphs } from "../experiment.ts";
import { CodeFiles, type Inputs } from "../inputs/code-files.ts";
import { codeHash, ROOT, shippedExperiments } from "../installation.ts";
import { FILE_FAMILY } from "../schema.ts";
import { AlgorithmList } from "./algorithms.ts";
import { resolveClaims } from "./claims.ts";
import { resolveFigures, resolveReport, resolveTables } from "./definitions.ts";
import { ConfigDocument } from "./document.ts";
import { GraphList } from "./graphs.ts";
import { configKeys, type SlurmSettings, slurmKeys } from "./keys.ts";

const CONFIG_BYTES = 2 ** 22;

export interface Config {
  readonly path: string;
  /** As the user wrote it. */
  readonly written: unknown;
  readonly experiment: Experiment;
  readonly slurm: SlurmSettings;
  readonly notices: readonly string[];
  readonly inputs: Inputs;
}

function locate(config: string): string {
  if (config === "-" || statSync(config, { throwIfNoEntry: false })?.isDirectory() === false) return config;
  if (shippedExperiments().includes(config)) return join(ROOT, "experiments", `${config}.yaml`);
  if (/[./\\]/.test(config)) return config;
  throw new InputError(`no such file, and ${unknownName("experiment", config, shippedExperiments())}`);
}

/** `config` is a YAML file, or the name of a shipped experiment. `data` replaces its folder as the base of `files`. */
export async function loadConfig(config: string, data?: string): Promise<Config> {
  const path = locate(config);
  return parseConfig(readText(path, CONFIG_BYTES), path, data);
}

/** Only the `slurm` of a config, which needs none of its files. */
export function slurmSettings(text: string, name: string): SlurmSettings {
  const document = new ConfigDocument(text, name);
  return document.check(slurmKeys, document.check(configKeys, document.data, []).slurm ?? {}, ["slurm"]);
}

/** `path` names the config in errors, and its folder is where the user's code is. */
export async function parseConfig(text: string, path: string, data?: string): Promise<Config> {
  const document = new ConfigDocument(text, path);
  const {
    name,
    repeats,
    graphs,
    algorithms: named,
    slurm: cluster,
    claims,
    figures,
    tables,
    report,
    ...settings
  } = document.check(configKeys, document.data, []);
  const slurm = document.check(slurmKeys, cluster ?? {}, ["slurm"]);
  const configFolder = resolve(dirname(path));
  const notices: string[] = [];
  const code = new CodeFiles(configFolder);
  const chosen = new AlgorithmList(document, configFolder, notices, code);
  for (const [index, entry] of named.entries()) chosen.add(entry, ["algorithms", index]);
  const dataFolder = resolve(data ?? configFolder);
  const list = new GraphList(document, {
    notices,
    code,
    configFolder,
    dataFolder,
    repeats,
    algorithmCount: chosen.count,
  });
  for (const [index, entry] of graphs.entries()) await list.add(entry, ["graphs", index]);
  const { sources, skipped, combinations } = list.finish();
  const algorithms = chosen.sourcesFor(() => [...plannedGraphs({ seed: settings.seed, sources })]);
  const combinationsFor = combinationFinder(combinations);
  const kinds = [...skipped, ...sources].map((source) => {
    const { family, parameters } = "path" in source ? { family: FILE_FAMILY, parameters: "" } : source;
    const file = "file" in source ? source.file : undefined;
    return { family, parameters, source: file, combinations: combinationsFor({ family, parameters }) };
  });
  const scope = scopeOf(
    kinds,
    algorithms.map(({ name: algorithm, options }) => ({ algorithm, options: options?.text ?? "" })),
  );
  const experiment = {
    name: name ?? basename(path, extname(path)),
    ...settings,
    sources,
    skipped,
    combinations,
    algorithms,
    claims: resolveClaims(document, claims, scope),
    figures: resolveFigures(document, figures, scope),
    tables: resolveTables(document, tables, scope),
    report: resolveReport(document, report),
    code: codeHash(),
    jobMemory: slurm.memory,
  };
  notices.push(...namesakeNotices(termsNamed(experiment, scope), kinds));
  return {
    path,
    written: document.written,
    experiment,
    notices,
    slurm,
    inputs: code.inputs(text),
  };
}
