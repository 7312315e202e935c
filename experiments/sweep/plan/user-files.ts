/** Finding the files of users' programs, and filling in their commands. */
import { delimiter, resolve } from "node:path";
import { entryAt } from "../../../graph/files/disk.ts";
import { InputError, quoted } from "../../../graph/input/errors.ts";

function isFile(path: string): boolean {
  return entryAt(path)?.isFile() ?? false;
}

/** The program's own file, then every argument that names a file. */
export function filesOfCommand([program, ...args]: readonly string[], folder: string): string[] {
  const folders = /[/\\]/.test(program) ? [folder] : (process.env.PATH ?? "").split(delimiter);
  const found = folders
    .flatMap((each) => ["", ".exe"].map((ending) => resolve(each, program + ending)))
    .find(isFile);
  if (!found)
    throw new InputError(
      `no program ${quoted(program)} ${folders.length > 1 ? "on the PATH; one beside the config begins with ./" : `in ${folder}`}`,
    );
  return [found, ...args.map((arg) => resolve(folder, arg)).filter(isFile)];
}

/** Replaces each {name} that has a value. A value's own braces stay as they are. */
export function fillCommand(command: readonly string[], values: Readonly<Record<string, unknown>>): string[] {
  return command.map((word) =>
    word.replace(/\{([^{}]+)\}/g, (whole, name) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    ),
  );
}
