import { readdirSync, realpathSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { InputError } from "../graph/input/errors.ts";

function leadsOutside(folder: string, path: string): boolean {
  try {
    const route = relative(realpathSync(folder), realpathSync(path));
    return /^\.\.([/\\]|$)/.test(route) || isAbsolute(route);
  } catch {
    // A link to nothing gives nothing to read.
    return false;
  }
}

/** A folder from a stranger could lead elsewhere by a link, or keep its reader waiting on a pipe. */
export function checkConfined(folder: string, within = folder): void {
  for (const entry of readdirSync(within, { withFileTypes: true })) {
    const path = join(within, entry.name);
    if (entry.isDirectory()) checkConfined(folder, path);
    else if (entry.isSymbolicLink() ? leadsOutside(folder, path) : !entry.isFile())
      throw new InputError(
        `${path} is no plain file within the folder, and verify reads nothing else; remove it, or copy the file there`,
      );
  }
}
