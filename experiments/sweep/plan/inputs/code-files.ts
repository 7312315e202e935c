/** Which files of the user's an output folder keeps, and under which names. They lie in inputs/code/ as they lay to each other. */
import { lstatSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { entryAt, readBytes } from "../../../../graph/files/disk.ts";
import { moduleFiles } from "../../../modules/module-loader.ts";
import { digest } from "../experiment.ts";

export const CONFIG_FILE = "config.yaml";
export const CODE = "code";
/** Of a larger file, the folder keeps only the hash. */
export const MAX_KEPT_BYTES = 2 ** 26;

export interface KeptFile {
  /** Its path within inputs/. */
  readonly name: string;
  readonly hash: string;
  readonly executable?: boolean;
  readonly tooLarge?: boolean;
}

/** What a manifest says of inputs/. */
export interface InputList {
  readonly files: readonly KeptFile[];
  /** For each absolute path of a module or a script in the experiment, its path within inputs/. */
  readonly places: Readonly<Record<string, string>>;
  /** Where within inputs/ the config's folder would be, in which programs run. Set if there are any. */
  readonly programFolder?: string;
}

export interface Inputs {
  readonly list: InputList;
  /** Reads a file of the list from where it came. */
  content(file: KeptFile): Uint8Array;
}

const partsOf = (path: string): string[] => path.split(/[/\\]/);
const isInstalled = (path: string): boolean => partsOf(path).includes("node_modules");

/** The file of this name in the folder, or in the nearest one above it. */
function nearest(name: string, folder: string): string[] {
  if (entryAt(join(folder, name))?.isFile()) return [join(folder, name)];
  return dirname(folder) === folder ? [] : nearest(name, dirname(folder));
}

/** How many leading parts all the folders share. */
function sharedDepth(folders: readonly string[]): number {
  const [first, ...others] = folders.map(partsOf);
  const depth = first.findIndex((part, i) => others.some((other) => other[i] !== part));
  return depth < 0 ? first.length : depth;
}

/** A script, or a program that lies beside the config. One from the PATH or behind a link belongs to the machine. */
function isOwnProgram(word: string, path: string): boolean {
  if (!/[/\\]/.test(word)) return false;
  const isScript = new TextDecoder().decode(readBytes(path).subarray(0, 2)) === "#!";
  return isScript || (!isAbsolute(word) && !lstatSync(path).isSymbolicLink());
}

/** Collects the files while a config is read. */
export class CodeFiles {
  readonly #folder: string;
  readonly #files = new Set<string>();
  /** The paths that the experiment has, each with the path that stands for it among the files. */
  readonly #places = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  #hasPrograms = false;

  /** `folder` is the config's own. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** With its local imports, and the files that say how Node and TypeScript read them. */
  addModule(path: string): void {
    if (this.#places.has(path)) return;
    const entry = realpathSync(path);
    this.#places.set(path, entry);
    for (const { path: file } of moduleFiles(path)) {
      if (isInstalled(file) && !isInstalled(entry)) continue;
      this.#addSource(file);
    }
    if (/\.[cm]?ts$/.test(entry))
      for (const file of nearest("tsconfig.json", dirname(entry))) this.#files.add(file);
  }

  #addSource(file: string): void {
    this.#files.add(file);
    if (/\.[jt]s$/.test(file))
      for (const each of nearest("package.json", dirname(file))) this.#files.add(each);
  }

  /** A file that is made here, by its name within inputs/. */
  addText(name: string, text: string): void {
    this.#texts.set(name, text);
  }

  /** Files as the config names them. */
  addFiles(names: readonly string[]): void {
    for (const name of names) this.#files.add(this.#located(name));
  }

  #located(name: string): string {
    const path = resolve(realpathSync(this.#folder), name);
    return entryAt(path) ? path : resolve(this.#folder, name);
  }

  /** `program` is the file that the first of the words names. */
  addCommand([first, ...args]: readonly string[], program: string): void {
    this.#hasPrograms = true;
    const own = isOwnProgram(first, program)
      ? [program.endsWith(".exe") ? first.replace(/(\.exe)?$/, ".exe") : first]
      : [];
    for (const word of [...own, ...args]) {
      const path = this.#located(word);
      if (!entryAt(path)?.isFile()) continue;
      if (isAbsolute(word)) this.#places.set(word, path);
      if (/\.[cm]?[jt]s$/.test(path)) this.addModule(path);
      this.#files.add(path);
    }
  }

  /** The files, after the config as it was typed. */
  inputs(configText: string): Inputs {
    const paths = [...this.#files].sort();
    const depth = sharedDepth([realpathSync(this.#folder), ...paths.map((path) => dirname(path))]);
    // On Windows, files on two drives share nothing, and each drive becomes a folder.
    const nameOf = (path: string): string =>
      [CODE, ...partsOf(path).slice(depth).filter(Boolean)].join("/").replace(/^(\w+\/[A-Z]):/i, "$1");
    const origins = new Map(paths.map((path) => [nameOf(path), path]));
    const files = [...origins].map(([name, path]): KeptFile => {
      const bytes = readBytes(path);
      const executable = ((entryAt(path)?.mode ?? 0) & 0o100) !== 0 || undefined;
      return { name, hash: digest(bytes), executable, tooLarge: bytes.length > MAX_KEPT_BYTES || undefined };
    });
    const places = Object.fromEntries([...this.#places].map(([path, file]) => [path, nameOf(file)]));
    const programFolder = this.#hasPrograms ? nameOf(realpathSync(this.#folder)) : undefined;
    const texts = new Map([[CONFIG_FILE, configText], ...this.#texts]);
    const made = [...texts].map(([name, text]) => ({ name, hash: digest(text) }));
    return {
      list: { files: [...made, ...files], places, programFolder },
      content: ({ name }) =>
        texts.has(name) ? Buffer.from(texts.get(name) as string) : readBytes(origins.get(name) as string),
    };
  }
}
