/** Reads the parameters and the variables of an entry of `graphs`, and puts them in an order in which they can be swept. */
import type { Family, Parameter } from "../../../../../generators/family.ts";
import { quoted } from "../../../../../graph/input/errors.ts";
import { parametersIn, parseSpan, type Span } from "../../../../language/parameters/range.ts";
import type { Scope } from "../../../../language/words.ts";
import type { ConfigDocument, Path } from "../document.ts";
import { COMMA_ADVICE, unclosed } from "../yaml-checks.ts";

/** A number, expression or range that an axis is given; or, where its values are lists, a list of those. */
export interface Item {
  readonly path: Path;
  readonly number?: number;
  readonly span?: Span;
  readonly entries?: readonly Item[];
  /** The parameters, list entries and variables that it names. */
  readonly needs: readonly string[];
}

/** A parameter or a variable, with what it is swept over. */
export interface Axis {
  readonly name: string;
  readonly path: Path;
  readonly parameter: Parameter;
  readonly isVariable: boolean;
  readonly items: readonly Item[];
}

/** It has passed `familyKeys`. */
export type Entry = Readonly<Record<string, unknown>>;
type Lists = Readonly<Record<string, readonly unknown[]>>;

const ANY_NUMBER: Parameter = { summary: "a variable", min: -Number.MAX_SAFE_INTEGER, fractional: true };
const VARIABLE_NAME = /^(?!(if|then|and|or|not|family|δ|Δ)$)\p{L}[\p{L}\d_]*$/u;

/** A user's family may have a parameter called `let`, and then has no variables. */
const variablesOf = ({ parameters }: Family, entry: Entry): Lists =>
  ("let" in parameters ? {} : (entry.let ?? {})) as Lists;

/** The axis behind a name: `lengths` for `lengths[2]`. */
export const axisName = (name: string): string => name.replace(/\[\d+\]$/, "");

/** What the entry's expressions and its `where` may name: its variables, its parameters or their defaults, and the entries of its lists. */
export function scopeOfEntry(family: Family, entry: Entry): Scope {
  const parameters = Object.entries(family.parameters).flatMap(([name, { list, fallback }]) => {
    if (entry[name] === undefined) return fallback === undefined ? [] : name;
    if (!list) return name;
    const longest = (entry[name] as unknown[][]).reduce((most, { length }) => Math.max(most, length), 0);
    return Array.from({ length: longest }, (_, i) => `${name}[${i + 1}]`);
  });
  return { entry: true, parameters: [...parameters, ...Object.keys(variablesOf(family, entry))] };
}

function readItems(
  document: ConfigDocument,
  scope: Scope,
  name: string,
  list: readonly unknown[],
  within: Path,
): Item[] {
  return list.map((given, index): Item => {
    const path = [...within, index];
    if (typeof given === "number") return { path, number: given, needs: [] };
    if (Array.isArray(given)) {
      const entries = readItems(document, scope, name, given, path);
      return { path, entries, needs: [...new Set(entries.flatMap(({ needs }) => needs))] };
    }
    const text = String(given);
    if (unclosed(text) > 0 && list.slice(index).some((later) => unclosed(String(later)) < 0))
      document.fail(path, `${quoted(text)} ${COMMA_ADVICE}`);
    const span = document.at(path, () => parseSpan(text, scope), name);
    return { path, span, needs: parametersIn(span.parts) };
  });
}

const needsOf = ({ items }: Axis): string[] => items.flatMap(({ needs }) => needs.map(axisName));

/** A variable is swept in the place of the first parameter that needs it, so that rows keep the order of its values written out. */
function withVariables(parameters: readonly Axis[], variables: readonly Axis[]): Axis[] {
  const placed = new Set<Axis>();
  const visited = new Set<Axis>();
  const place = (axis: Axis): void => {
    if (visited.has(axis)) return;
    visited.add(axis);
    const needs = needsOf(axis);
    for (const variable of variables) if (needs.includes(variable.name)) place(variable);
    placed.add(axis);
  };
  for (const axis of [...parameters, ...variables]) place(axis);
  return [...placed];
}

/** Keeps the order, but puts each axis after those that it names. */
function inOrderOfNeed(document: ConfigDocument, axes: readonly Axis[]): Axis[] {
  const ordered: Axis[] = [];
  const waiting = new Map(axes.map((axis) => [axis.name, axis]));
  const awaited = (axis: Axis): Axis | undefined =>
    waiting.get(needsOf(axis).find((need) => waiting.has(need)) ?? "");
  while (waiting.size > 0) {
    const ready = [...waiting.values()].find((axis) => !awaited(axis));
    if (!ready) {
      const chain: Axis[] = [];
      let [axis] = waiting.values();
      for (; !chain.includes(axis); axis = awaited(axis) as Axis) chain.push(axis);
      const circle = [...chain.slice(chain.indexOf(axis) + 1), axis].map(({ name }) => name);
      document.fail(
        axis.path,
        `the parameters form a circle: ${axis.name} needs ${circle.join(", which needs ")}`,
      );
    }
    waiting.delete(ready.name);
    ordered.push(ready);
  }
  return ordered;
}

/** The axes from the one that changes most slowly to the one that changes fastest. */
export function readAxes(document: ConfigDocument, family: Family, entry: Entry, within: Path): Axis[] {
  const scope = scopeOfEntry(family, entry);
  const variables = Object.entries(variablesOf(family, entry)).map(([name, list]): Axis => {
    const path = [...within, "let", name];
    if (Object.hasOwn(family.parameters, name))
      document.fail(path, `${name} is a parameter of ${family.name}, so give it outside let`);
    if (!VARIABLE_NAME.test(name))
      document.fail(path, `${quoted(name)} cannot name a variable; use letters and digits, as in c or k2`);
    return {
      name,
      path,
      parameter: ANY_NUMBER,
      isVariable: true,
      items: readItems(document, scope, name, list, path),
    };
  });
  const parameters = Object.entries(family.parameters)
    .filter(([name]) => entry[name] !== undefined)
    .map(([name, parameter]): Axis => {
      const path = [...within, name];
      const items = readItems(document, scope, name, entry[name] as unknown[], path);
      return { name, path, parameter, isVariable: false, items };
    });
  return inOrderOfNeed(document, withVariables(parameters, variables));
}
