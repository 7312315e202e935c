/** Turns the `algorithms` of a config into sources. */
import { basename, extname, resolve } from "node:path";
import { ALGORITHMS } from "../../../../algorithms/registry.ts";
import { readBytes } from "../../../../graph/files/disk.ts";
import { formatNamed } from "../../../../graph/formats/registry.ts";
import { WRITERS } from "../../../../graph/formats/write.ts";
import { unknownName } from "../../../../graph/input/suggest.ts";
import { type AlgorithmSource, digest } from "../experiment.ts";
import { filesOfCommand, hashModule } from "../user-files.ts";
import { type ConfigDocument, type Path, withUsualKeys } from "./document.ts";
import { moduleKeys, programKeys } from "./keys.ts";

const OURS = ALGORITHMS.map(({ name }) => name);
const stem = (path: string): string => basename(path, extname(path));

function usersAlgorithm(
  document: ConfigDocument,
  keys: Record<string, unknown>,
  where: Path,
  folder: string,
): AlgorithmSource {
  const hashOf = (files: readonly string[] = []): string[] =>
    document.at(where, () => files.map((file) => digest(readBytes(resolve(folder, file)))));
  if ("module" in keys) {
    const { module, name = stem(module), dependsOn } = document.check(moduleKeys, keys, where);
    const path = resolve(folder, module);
    const hash = [document.at([...where, "module"], () => hashModule(path)), ...hashOf(dependsOn)].join(" ");
    return { name, module: { path, hash } };
  }
  if (!("command" in keys))
    document.fail(where, "an algorithm is a name, or a mapping with the key module or command");
  const { command, name, dependsOn = [], format: asked } = document.check(programKeys, keys, where);
  const format = document.at([...where, "format"], () => formatNamed(asked, WRITERS));
  const files = document.at([...where, "command"], () => filesOfCommand(command, folder));
  const hash = digest(hashOf([...files, ...dependsOn]).join());
  return { name: name ?? stem(files[1] ?? files[0]), program: { command, format, path: folder, hash } };
}

/** `folder` is the config's own. */
export function resolveAlgorithms(
  document: ConfigDocument,
  entries: readonly unknown[],
  folder: string,
): AlgorithmSource[] {
  const chosen = new Map<string, AlgorithmSource>();
  for (const [index, entry] of entries.entries()) {
    const where = ["algorithms", index];
    const keys = withUsualKeys(entry, ["module", "command"]);
    if (keys) {
      const source = usersAlgorithm(document, keys, where, folder);
      if (chosen.has(source.name) || OURS.includes(source.name))
        document.fail(where, `the name ${source.name} is taken; give another with the key name`);
      chosen.set(source.name, source);
      continue;
    }
    const given = String(entry).toLowerCase();
    for (const name of given === "all" ? OURS : [given]) {
      if (!OURS.includes(name)) document.fail(where, unknownName("algorithm", name, ["all", ...OURS]));
      chosen.set(name, { name });
    }
  }
  return [...chosen.values()];
}
