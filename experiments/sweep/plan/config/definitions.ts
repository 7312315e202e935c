/** Reads the `figures`, the `tables` and the `report` of a config. */
import { quoted } from "../../../../graph/input/errors.ts";
import {
  checkEntry,
  type Definition,
  define,
  type Entry,
  fileName,
  type Kind,
} from "../../../language/definitions/entries.ts";
import { FIGURE, type FigureDefinition } from "../../../language/definitions/figure.ts";
import { REPORT, type ReportDefinition } from "../../../language/definitions/report.ts";
import { TABLE, type TableDefinition } from "../../../language/definitions/table.ts";
import type { Scope } from "../../../language/words.ts";
import { asText, type ConfigDocument, type Path, withUsualKeys } from "./document.ts";
import { COMMA_ADVICE, unclosed } from "./yaml-checks.ts";

const EXAMPLES: Readonly<Record<string, string>> = {
  figure: "growth: { x: n, y: b }",
  table: "means: { rows: n, columns: { b: mean(b) } }",
  report: "report: { sections: [figures, tables] }",
};

/** The folder of tables has runs.csv and all.tex beside them. */
const RESERVED_TABLES = ["runs", "all"];

/** The values of one key, each with its label if it has one. */
function valuesOf(
  document: ConfigDocument,
  path: Path,
  given: unknown,
  many: "list" | "labels" | undefined,
): [value: unknown, label?: string][] {
  if (many && Array.isArray(given)) return given.map((value) => [value]);
  const mapping = many === "labels" && withUsualKeys(given, []);
  if (!mapping) return [[given]];
  return document.inWrittenOrder(path, Object.keys(mapping)).map((label) => [mapping[label], label]);
}

function readDefinition<D extends Definition>(
  document: ConfigDocument,
  path: Path,
  { kind, name, written }: { kind: Kind<D>; name: string; written: unknown },
  scope: Scope,
): D {
  const keys =
    withUsualKeys(written, [...kind.keys.keys()]) ??
    document.fail(path, `a ${kind.noun} must be a mapping, such as ${EXAMPLES[kind.noun]}`);
  const entries = Object.entries(keys).flatMap(([key, given]) => {
    const { many, code } = kind.keys.get(key) ?? {};
    const values = valuesOf(document, [...path, key], given, kind.keys.has(key) ? many : "labels");
    if (values.length === 0) document.fail([...path, key], `${key} is empty`);
    return values.map(([typed, label]): Entry => {
      const [place, value] = [label === undefined ? [...path, key] : [...path, key, label], asText(typed)];
      if (typeof value !== "string") return document.fail(place, `${label ?? key} must be text`);
      if (many && code && unclosed(value) > 0 && Array.isArray(given))
        document.fail(place, `${quoted(value)} ${COMMA_ADVICE}`);
      document.at(place, () => checkEntry(kind, [key, value, label], scope));
      return [key, value, label];
    });
  });
  return document.at(path, () => define(kind, name, entries, scope));
}

function readDefinitions<D extends Definition>(
  document: ConfigDocument,
  kind: Kind<D>,
  given: unknown,
  scope: Scope,
): D[] {
  const key = `${kind.noun}s`;
  const all =
    withUsualKeys(given ?? {}, []) ??
    document.fail([key], `${key} must be a mapping from names, such as ${EXAMPLES[kind.noun]}`);
  const owners = new Map<string, string>();
  return document.inWrittenOrder([key], Object.keys(all)).map((name) => {
    const file = fileName(kind.noun, name).toLowerCase();
    const owner = owners.get(file);
    if (owner !== undefined)
      document.fail([key, name], `the ${key} ${quoted(owner)} and ${quoted(name)} would share their files`);
    owners.set(file, name);
    return readDefinition(document, [key, name], { kind, name, written: all[name] }, scope);
  });
}

export function resolveFigures(document: ConfigDocument, given: unknown, scope: Scope): FigureDefinition[] {
  return readDefinitions(document, FIGURE, given, scope);
}

export function resolveTables(document: ConfigDocument, given: unknown, scope: Scope): TableDefinition[] {
  const tables = readDefinitions(document, TABLE, given, scope);
  for (const { name } of tables)
    if (RESERVED_TABLES.includes(fileName("table", name).toLowerCase()))
      document.fail(["tables", name], `the report has its own file tables/${name}; choose another name`);
  return tables;
}

export function resolveReport(document: ConfigDocument, given: unknown): ReportDefinition | undefined {
  if (given === undefined || given === null) return undefined;
  return readDefinition(document, ["report"], { kind: REPORT, name: "", written: given }, {});
}
