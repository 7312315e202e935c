/** Keeps the graphs that meet a condition, and writes them or their values. The work is done once for each kind. */
import { stringify } from "csv-stringify/sync";
import { decide, evaluate, type Outcome, type Value, type Values } from "../language/decide.ts";
import { parseCondition, parseExpression } from "../language/parse.ts";
import { placeOf, type Term } from "../language/tree.ts";
import { noCounts } from "../language/wording.ts";
import type { Scope } from "../language/words.ts";
import { type Kind, keyOf, type Listing } from "./survey.ts";

/** Adds a text's own terms to those of the census, and works the text out from a kind's values, once. */
function onKinds<T>(own: readonly Term[], terms: Term[], work: (values: Values) => T): (kind: Kind) => T {
  const places = own.map((term) => placeOf(term, terms));
  const known = new Map<string, T>();
  return (kind) => {
    const values = places.map((place) => kind.values[place]);
    const key = keyOf(values);
    if (!known.has(key)) known.set(key, work(values));
    return known.get(key) as T;
  };
}

export class Filter {
  /** On how many graphs the condition had each outcome. */
  readonly counts = noCounts();
  readonly #outcomeOf: (kind: Kind) => Outcome;

  /** Adds what it needs to `terms`. */
  constructor(condition: string, terms: Term[], scope: Scope) {
    const formula = parseCondition(condition, scope);
    this.#outcomeOf = onKinds(formula.terms, terms, (values) => decide(formula, values).outcome);
  }

  add(kind: Kind): Outcome {
    const outcome = this.#outcomeOf(kind);
    this.counts[outcome] += kind.count;
    return outcome;
  }
}

export interface Printer {
  readonly header: string;
  /** The output for a block. `kept` has the block's kinds in their places, without those that are left out. */
  linesOf(listing: Listing, kept: readonly (Kind | undefined)[]): Iterable<string>;
}

/** Each graph with whatever followed it on its line. */
export const GRAPH_PRINTER: Printer = {
  header: "",
  *linesOf({ text, entries }, kept) {
    for (let at = 0; at < entries.length; at += 3) {
      if (!kept[entries[at]]) continue;
      const end = text.indexOf("\n", entries[at + 2]);
      yield `${text.slice(entries[at + 1], end < 0 ? undefined : end).trimEnd()}\n`;
    }
  },
};

const cellOf = (value: Value): Value => (Array.isArray(value) ? value.join(" to ") : value);

/** CSV, in which a graph needs no quotes: nauty's formats have no comma and no quotation mark. Adds what it needs to `terms`. */
export function valuePrinter(asked: readonly string[], terms: Term[], scope: Scope): Printer {
  const texts = [...new Set(["n", "b", ...asked.map((text) => text.trim())])];
  const cells = texts.map((text) => {
    const expression = parseExpression(text, scope);
    return onKinds(expression.terms, terms, (values) => {
      const value = evaluate(expression, values);
      return stringify([[cellOf(value)]], { eof: false, escape_formulas: typeof value === "string" });
    });
  });
  return {
    header: stringify([["graph", ...texts]], { escape_formulas: true }),
    *linesOf({ text, entries }, kept) {
      const rows = kept.map((kind) => kind && cells.map((cell) => cell(kind)).join());
      for (let at = 0; at < entries.length; at += 3)
        if (kept[entries[at]]) yield `${text.slice(entries[at + 1], entries[at + 2])},${rows[entries[at]]}\n`;
    },
  };
}
