/** The combinations of values that an entry of `graphs` gives its family's parameters and its variables. */
import type { Family, Value, Values } from "../../../../../generators/family.ts";
import { allowedValues, allows, valueText } from "../../../../../generators/generate.ts";
import { InputError, quoted } from "../../../../../graph/input/errors.ts";
import { decide, rounded } from "../../../../language/decide.ts";
import type { CombinationRow } from "../../../../language/parameters/combination.ts";
import {
  oneValueNotice,
  parametersIn,
  sizeOf,
  spelt,
  valuesOf,
} from "../../../../language/parameters/range.ts";
import { parseCondition } from "../../../../language/parse.ts";
import type { Formula } from "../../../../language/tree.ts";
import type { ConfigDocument, Path } from "../document.ts";
import { type Axis, type Entry, type Item, readAxes, scopeOfEntry } from "./axes.ts";
import { type Binding, type Choices, choicesOf, combinationRow, lookupIn } from "./binding.ts";

/** The limit for an entry whose graphs can be counted only by trying its combinations. */
const MAX_TRIED = 1_000_000;

export interface Combination extends CombinationRow {
  readonly values: Values;
}

/** It is a mistake only in a combination that `where` keeps. */
interface Fault {
  readonly item: Item;
  readonly cause: string;
}

function naming(names: readonly string[], binding: Binding): string {
  const lookup = lookupIn(binding);
  const known = names.map((name) => `${name} = ${rounded(lookup(name)) ?? "none"}`);
  return known.length > 0 ? ` when ${known.join(" and ")}` : "";
}

function refusal({ name, parameter, isVariable }: Axis, { span }: Item, value: Value | null): string {
  const found = span ? `but ${quoted(span.text)} gives` : "or a list of them, not";
  return `${name} must be ${isVariable ? "a number of at most 15 digits" : allowedValues(parameter)}, ${found} ${valueText(value)}`;
}

export class ParameterGrid {
  readonly #axes: readonly Axis[];
  /** The parameters that are given, in the family's order. A run's key depends on that order. */
  readonly #names: readonly string[];
  readonly #defaults: Binding;
  /** The values of the items that name nothing. */
  readonly #fixed = new Map<Item, Choices>();
  /** For each range that has ended short or had several values, whether it has only ever had one. */
  readonly #single = new Map<Item, boolean>();
  readonly #where?: Formula;
  readonly #document: ConfigDocument;
  readonly #path: Path;

  constructor(document: ConfigDocument, family: Family, entry: Entry, path: Path) {
    this.#document = document;
    this.#path = path;
    this.#axes = readAxes(document, family, entry, path);
    this.#names = Object.keys(family.parameters).filter((name) => entry[name] !== undefined);
    this.#defaults = Object.fromEntries(
      Object.entries(family.parameters)
        .filter(([name]) => entry[name] === undefined)
        .map(([name, { fallback = null }]) => [name, { value: fallback }]),
    );
    for (const axis of this.#axes)
      for (const item of axis.items.filter(({ needs }) => needs.length === 0))
        this.#fixed.set(
          item,
          document.at(item.path, () => choicesOf(axis, item, {}), axis.name),
        );
    const { where } = entry;
    if (typeof where === "string")
      this.#where = document.at(
        [...path, "where"],
        () => parseCondition(where, scopeOfEntry(family, entry)),
        "where",
      );
  }

  /** Calls `check` with their number before any is used. Only `where` has them spelt out by then, once they are known to be few. */
  combinations(check: (count: number) => void): Iterable<Combination> {
    const count = this.#count();
    const kept = this.#where && [...this.#walk()];
    if (kept?.length === 0) this.#document.fail([...this.#path, "where"], "where drops every combination");
    check(kept?.length ?? count);
    return kept ?? this.#walk();
  }

  /** What the combinations have shown to be valid, but unlikely to be meant. */
  notices(): string[] {
    return this.#axes.flatMap(({ name, items }) =>
      items.flatMap((item) => (item.span && this.#single.get(item) ? oneValueNotice(name, item.span) : [])),
    );
  }

  /** The number of combinations of these axes, if each range that depends on others had one value. */
  #leastOf(axes: readonly Axis[]): number {
    const size = ({ items }: Axis): number =>
      items.reduce((sum, item) => sum + (this.#fixed.get(item)?.size ?? 1), 0);
    return axes.reduce((product, axis) => product * size(axis), 1);
  }

  #variesInSize(item: Item): boolean {
    const hasRange = ({ span, entries }: Item): boolean =>
      entries?.some(hasRange) ?? (span?.parts.length ?? 1) > 1;
    return !this.#fixed.has(item) && hasRange(item);
  }

  /** The number of combinations before `where` drops any. */
  #count(): number {
    const last = this.#axes.findLastIndex(({ items }) => items.some((item) => this.#variesInSize(item)));
    const least = this.#leastOf(this.#axes);
    if (last < 0 && !this.#where) return least;
    const total = last >= 0 && least <= MAX_TRIED ? this.#countByTrying(last) : least;
    if (total > MAX_TRIED)
      this.#document.fail(
        this.#path,
        `${last < 0 ? "" : "at least "}${total.toLocaleString("en")} combinations is over the limit of ${MAX_TRIED.toLocaleString("en")} for an entry with ${this.#where ? "where" : "a range that names a parameter"}`,
      );
    return total;
  }

  /** The axes after `last` have sizes that depend on nothing. Counting stops soon after the limit. */
  #countByTrying(last: number): number {
    const rest = this.#leastOf(this.#axes.slice(last + 1));
    let total = 0;
    const tally = (depth: number, binding: Binding): void => {
      const axis = this.#axes[depth];
      const lists = axis.items.map((item) => this.#choices(axis, item, binding));
      if (depth === last) total += rest * sizeOf(lists);
      else
        for (const list of lists)
          for (let index = 0; index < list.size && total <= MAX_TRIED; index++)
            tally(depth + 1, { ...binding, [axis.name]: list.at(index) });
    };
    tally(0, this.#defaults);
    return total;
  }

  /** An item that has no values here gives one null, and the cause. */
  #choices(axis: Axis, item: Item, binding: Binding): Choices & { cause?: string } {
    try {
      return this.#fixed.get(item) ?? choicesOf(axis, item, binding);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { size: 1, at: () => ({ value: null }), cause: error.message };
    }
  }

  *#walk(depth = 0, binding = this.#defaults, fault?: Fault): Generator<Combination> {
    if (depth === this.#axes.length) {
      if (!this.#keeps(binding, fault)) return;
      const values = Object.fromEntries(this.#names.map((name) => [name, binding[name].value as Value]));
      yield { values, ...combinationRow(binding) };
      return;
    }
    const axis = this.#axes[depth];
    for (const item of axis.items) {
      const choices = this.#choices(axis, item, binding);
      if (choices.size > 1) this.#single.set(item, false);
      else if (choices.endsShort && !this.#single.has(item)) this.#single.set(item, true);
      for (const choice of spelt(choices)) {
        const cause = choices.cause
          ? `${axis.name}: ${choices.cause}`
          : !allows(axis.parameter, choice.value) && refusal(axis, item, choice.value);
        yield* this.#walk(
          depth + 1,
          { ...binding, [axis.name]: choice },
          fault ?? (cause ? { item, cause } : undefined),
        );
      }
    }
  }

  #keeps(binding: Binding, fault?: Fault): boolean {
    const where = this.#where;
    const outcome = where ? decide(where, valuesOf(where.terms, lookupIn(binding))).outcome : "holds";
    if (outcome === "fails") return false;
    if (fault) this.#document.fail(fault.item.path, fault.cause + naming(fault.item.needs, binding));
    if (where && outcome !== "holds")
      this.#document.fail(
        [...this.#path, "where"],
        `where: ${quoted(where.text)} ${outcome === "lacking" ? "has no value" : "is too close to call"}${naming(parametersIn([where]), binding)}`,
      );
    return true;
  }
}
