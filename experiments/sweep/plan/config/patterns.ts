/** Finds the files that an entry of `files` means, the same on every system. */
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { entryAt } from "../../../../graph/files/disk.ts";

export interface Matches {
  readonly found: readonly string[];
  /** Whether the text is one file's own name. */
  readonly named: boolean;
}

/** Leading parts that name a folder are no pattern, whatever they hold: "data (1)/*.txt", "runs [old]/*". */
function match(pattern: string, cwd: string): Matches {
  const literal = resolve(cwd, pattern);
  const entry = entryAt(literal);
  if (entry?.isFile()) return { found: [literal], named: true };
  const parts = entry ? [pattern, "*"] : pattern.split("/");
  const folderOf = (count: number): string => resolve(cwd, [...parts.slice(0, count), ""].join("/"));
  let fixed = 0;
  while (
    fixed < parts.length - 1 &&
    !parts[fixed].includes("*") &&
    entryAt(folderOf(fixed + 1))?.isDirectory()
  )
    fixed++;
  if (entry) fixed = 1;
  // Round brackets are a pattern only around alternatives, or after one of @ ! ? + *.
  const rest = parts
    .slice(fixed)
    .join("/")
    .replace(/(?<![@!?+*\\])\(([^()|\\]*)\)/g, "\\($1\\)");
  const found = globSync(rest, { cwd: folderOf(fixed), absolute: true, expandDirectories: false });
  return { found: found.sort().map((file) => resolve(file)), named: false };
}

/** A file, every file of a folder, or a pattern. A backslash separates folders, unless it finds files as an escape. Where nothing else matches, brackets stand for themselves. */
export function matchFiles(text: string, cwd: string): Matches {
  const readings = new Set([
    text.replace(/\\(?=[\w*])/g, "/"),
    text.replaceAll("\\", "/"),
    text.replaceAll("\\", "/").replace(/[()[\]]/g, "\\$&"),
  ]);
  for (const reading of entryAt(resolve(cwd, text)) ? [text] : readings) {
    const matches = match(reading, cwd);
    if (matches.found.length > 0) return matches;
  }
  return { found: [], named: false };
}
