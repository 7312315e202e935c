/** Turns a `files` entry of a config into sources. */
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { readBytes } from "../../../../graph/files/disk.ts";
import { isCompanion, unwrap } from "../../../../graph/files/open.ts";
import { graph6Lines } from "../../../../graph/formats/readers/declared/graph6.ts";
import { FORMATS, formatNamed } from "../../../../graph/formats/registry.ts";
import { Source as Text } from "../../../../graph/formats/source.ts";
import { decode } from "../../../../graph/formats/text/decode.ts";
import { InputError, quoted } from "../../../../graph/input/errors.ts";
import { digest, type FileSource, type Source } from "../experiment.ts";
import { ROOT } from "../installation.ts";
import type { ConfigDocument, Path } from "./document.ts";
import { fileKeys } from "./keys.ts";
import { matchFiles } from "./patterns.ts";

/** The graphs of a graph6 or sparse6 file. None for any other file, and none for a damaged one, which its runs report. */
function linesOf(bytes: Uint8Array, format?: string, member?: string): string[] {
  try {
    const text = decode(unwrap(bytes, member).bytes).bytes;
    const fits = (name: "graph6" | "sparse6"): boolean =>
      format ? format === name : FORMATS[name].fit(new Text(text))?.evidence === "declared";
    if (!fits("graph6") && !fits("sparse6")) return [];
    return Array.from(graph6Lines(text), ({ line }) => new TextDecoder().decode(line));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

const SHIPPED = join(ROOT, "experiments");

/** A copy of a shipped config finds the graphs of worst/ in burnlab itself, unless the user has files of those names. */
function baseOf(pattern: string, dataFolder: string): string {
  const isIn = (folder: string): boolean => matchFiles(pattern, folder).found.length > 0;
  return pattern.startsWith("worst/") && !isIn(dataFolder) && isIn(SHIPPED) ? SHIPPED : dataFolder;
}

export function* fileSources(
  document: ConfigDocument,
  entry: unknown,
  path: Path,
  { dataFolder: cwd, notices }: { dataFolder: string; notices: string[] },
): Generator<FileSource> {
  const { files, decomposition: given, ...options } = document.check(fileKeys, entry, path);
  const at = <T>(key: string, get: () => T): T => document.at([...path, key], get);
  const format = at("format", () => options.format && formatNamed(options.format, FORMATS));
  const decomposition = at("decomposition", () =>
    given === undefined
      ? undefined
      : { path: resolve(cwd, given), hash: digest(readBytes(resolve(cwd, given))) },
  );
  for (const [index, pattern] of files.entries()) {
    const base = baseOf(pattern, cwd);
    if (base !== cwd) notices.push(`${cwd} has no ${pattern}, so burnlab's own files of that name are taken`);
    const shownFrom = base === SHIPPED ? ROOT : base;
    const { found: all, named } = matchFiles(pattern, base);
    const skipped = all.filter((file) => !named && isCompanion(basename(file)));
    const paths = all.filter((file) => !skipped.includes(file));
    for (const file of skipped) notices.push(`skipped ${relative(cwd, file)}, which by its name is no graph`);
    if (paths.length === 0) {
      document.fail(
        [...path, "files", index],
        `no file matches ${quoted(pattern)} in ${cwd}; --data names another folder`,
      );
    }
    for (const file of paths) {
      const bytes = at("files", () => readBytes(file));
      const shown = isAbsolute(pattern) ? basename(file) : relative(shownFrom, file).replaceAll("\\", "/");
      const common = { path: file, file: shown, options, decomposition };
      const lines = linesOf(bytes, format, options.member);
      if (lines.length < 2) yield { ...common, id: basename(file), hash: digest(bytes) };
      else
        for (const [i, line] of lines.entries())
          yield { ...common, id: `${basename(file)}#${i + 1}`, hash: digest(line), line };
    }
  }
}

/** Files of one name are told apart by their folders, and two readings of one file by a number. */
export function withDistinctIds(sources: readonly Source[], dataFolder: string): Source[] {
  const firstPath = new Map<string, string>();
  const shared = new Set<string>();
  for (const source of sources) {
    if (!("path" in source)) continue;
    if ((firstPath.get(source.id) ?? source.path) !== source.path) shared.add(source.id);
    firstPath.set(source.id, source.path);
  }
  const uses = new Map<string, number>();
  return sources.map((source) => {
    if (!("path" in source)) return source;
    const id = shared.has(source.id)
      ? relative(dataFolder, join(dirname(source.path), source.id)).replaceAll("\\", "/")
      : source.id;
    const use = (uses.get(id) ?? 0) + 1;
    uses.set(id, use);
    return { ...source, id: use === 1 ? id : `${id} (${use})` };
  });
}
