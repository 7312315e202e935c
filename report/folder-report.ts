import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { termsNamed } from "../experiments/language/definitions/requests.ts";
import { namesakeNotices } from "../experiments/language/namesakes.ts";
import { scopeOf } from "../experiments/language/on-rows.ts";
import { checkDistinct, type NamedClaim, parseClaim } from "../experiments/language/parse.ts";
import type { TableOptions } from "../experiments/sweep/plan/csv-file.ts";
import { MARKER } from "../experiments/sweep/plan/schema.ts";
import { readTables } from "./folder/read-tables.ts";
import { type WriteOptions, type Written, writeReport } from "./report.ts";

/** The name of the sweep that a folder holds, or else the folder's own. */
function sweepName(folder: string): string {
  const marker = join(folder, MARKER);
  return existsSync(marker) ? readFileSync(marker, "utf8").trim() : basename(resolve(folder));
}

export interface ReportOptions extends TableOptions, WriteOptions {
  /** To test beside those of the folder. */
  readonly claims?: readonly NamedClaim[];
}

/** Reads a folder's tables, and writes its report. */
export function buildReport(
  folder: string,
  options: ReportOptions = {},
  tables = readTables(folder, options),
): Promise<Written> {
  const scope = scopeOf(tables.results, tables.results);
  for (const { claim } of options.claims ?? []) parseClaim(claim, scope);
  const claims = [...tables.claims, ...(options.claims ?? [])];
  checkDistinct(claims);
  for (const notice of namesakeNotices(termsNamed({ ...tables, claims }, scope), tables.results))
    options.onNotice?.(notice);
  return writeReport(folder, sweepName(folder), { ...tables, claims }, options);
}
