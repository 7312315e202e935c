/** All that a config asks of its results, and the words that this takes. */
import { FACT_WORDS, type FactWord } from "../facts.ts";
import { type NamedClaim, parseClaim, parseCondition, parseMeasure } from "../parse.ts";
import { tokensOf } from "../tokens.ts";
import { allTerms, type Term } from "../tree.ts";
import { type Scope, STORED } from "../words.ts";
import { type Definition, type Entry, entriesOf, type Kind } from "./entries.ts";
import { FIGURE, type FigureDefinition } from "./figure.ts";
import type { ReportDefinition } from "./report.ts";
import { sortKeysOf, TABLE, type TableDefinition } from "./table.ts";

export interface Requests {
  readonly claims?: readonly NamedClaim[];
  readonly figures?: readonly FigureDefinition[];
  readonly tables?: readonly TableDefinition[];
  readonly report?: ReportDefinition;
}

/** The entries of figures and tables that are written in the language. */
function codeOf({ figures = [], tables = [] }: Requests): Entry[] {
  const code = <D extends Definition>({ keys }: Kind<D>, definitions: readonly D[]): Entry[] =>
    definitions.flatMap(entriesOf).filter(([key]) => keys.get(key)?.code);
  const resolved = tables.map((table) => ({ ...table, sort: sortKeysOf(table).map(({ text }) => text) }));
  return [...code(FIGURE, figures), ...code(TABLE, resolved)];
}

/** The scope in which a stored figure or table is read. Its names were checked when it was stored. */
export const storedScope = ({ parameters }: Scope): Scope => ({ query: true, storedParameters: parameters });

/** Everything that is named, in a sweep of this scope. */
export function termsNamed(requests: Requests, sweep: Scope): Term[] {
  const scope = storedScope(sweep);
  const parts = codeOf(requests).flatMap(([key, text, label]) => {
    if (key === "where" || (key === "by" && label !== undefined)) return parseCondition(text, scope);
    const { expression, where } = parseMeasure(text, scope);
    return where ? [expression, where] : expression;
  });
  return [...(requests.claims ?? []).map(({ claim }) => parseClaim(claim, STORED)), ...parts].flatMap(
    allTerms,
  );
}

/** The facts that must be worked out. No parameter hides a fact, so the words alone tell. */
export function factsNamed(requests: Requests): FactWord[] {
  const texts = [
    ...(requests.claims ?? []).map(({ claim }) => claim),
    ...codeOf(requests).map(([, text]) => text),
  ];
  const words = new Set(texts.flatMap(tokensOf).flatMap(({ kind, text }) => (kind === "word" ? text : [])));
  return FACT_WORDS.filter((fact) => words.has(fact));
}
