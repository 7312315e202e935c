/** What the parser makes of a text. */
import type { FactWord } from "./facts.ts";
import type { Real } from "./numbers/real.ts";
import type { GraphWord, MeasuredWord, Operation, Statistic } from "./words.ts";

/** A value that one graph and its runs give. */
export type RowTerm =
  | {
      readonly word: GraphWord | FactWord | "family";
      readonly algorithm?: undefined;
      readonly name?: undefined;
    }
  | { readonly word: MeasuredWord; readonly algorithm: string; readonly name?: undefined }
  | { readonly word: "parameter" | "option"; readonly algorithm?: undefined; readonly name: string };

/** A value that only a figure or a table can name. `run` stands for a word such as `rounds` without an algorithm. */
export type QueryTerm = { readonly algorithm?: undefined } & (
  | { readonly word: "graph" | "algorithm" | "best_rounds"; readonly name?: undefined }
  | { readonly word: "run"; readonly name: MeasuredWord }
  | { readonly word: "has"; readonly name: string }
  | { readonly word: "all_finished"; readonly name: string; readonly algorithms?: readonly string[] }
  | { readonly word: "summary"; readonly name: string; readonly summary: Summary }
);

/** A value that comes from outside the text. */
export type Term = RowTerm | QueryTerm;

export interface Summary {
  readonly statistic: Statistic;
  /** It has a list of terms of its own. */
  readonly argument: Expression | Formula;
}

export type Quantity =
  | { readonly kind: "number"; readonly value: Real }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "term"; readonly index: number }
  | {
      readonly kind: "operation";
      /** Its sign, or the name of its function. */
      readonly name: string;
      readonly apply: Operation["apply"];
      readonly operands: readonly Quantity[];
    };

export interface Comparison {
  readonly kind: "comparison";
  readonly relation: string;
  readonly sides: readonly [Quantity, Quantity];
  /** The sides as they were written. */
  readonly texts: readonly [string, string];
}

export type Condition =
  Comparison | { readonly kind: "and" | "or" | "not"; readonly parts: readonly Condition[] };

export interface Formula {
  readonly text: string;
  readonly terms: readonly Term[];
  readonly premise?: Condition;
  readonly conclusion: Condition;
}

export interface Expression {
  readonly text: string;
  readonly terms: readonly Term[];
  readonly quantity: Quantity;
}

/** A line of a figure, or a column of a table: `mean(rounds) where n > 100`. */
export interface Measure {
  readonly expression: Expression;
  readonly where?: Formula;
}

/** The term's index among `terms`, to which it is added if it is new. */
export function placeOf(term: Term, terms: Term[]): number {
  const index = terms.findIndex(
    ({ word, algorithm, name }) => word === term.word && algorithm === term.algorithm && name === term.name,
  );
  return index >= 0 ? index : terms.push(term) - 1;
}

/** The terms of a text, with those inside its summaries. */
export function allTerms({ terms }: Pick<Expression, "terms">): Term[] {
  return terms.flatMap((term) =>
    term.word === "summary" ? [term, ...allTerms(term.summary.argument)] : term,
  );
}

/** A text that reads back as the same condition. */
export function conditionText(condition: Condition): string {
  if (condition.kind === "comparison") return condition.texts.join(` ${condition.relation} `);
  const parts = condition.parts.map((part) =>
    part.kind === "comparison" && condition.kind !== "not" ? conditionText(part) : `(${conditionText(part)})`,
  );
  return condition.kind === "not" ? `not ${parts[0]}` : parts.join(` ${condition.kind} `);
}
