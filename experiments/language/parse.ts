/**
 * Reads a claim or an expression into a tree, by recursive descent. Nothing in it is ever run as code. From the loosest to the tightest:
 * if … then; or; and; not; comparisons, which may be chained; + −; * / %; a leading −; ^, from the right.
 */
import { InputError, quoted } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { add, decimal, divide, floor, multiply, negate, power, type Real, subtract } from "./numbers/real.ts";
import { type Token, tokensOf } from "./tokens.ts";
import {
  BARE_WORDS,
  FUNCTIONS,
  NO_SWEEP,
  type Operation,
  placeOf,
  RUN_WORDS,
  type Scope,
  type Term,
} from "./words.ts";

export type Quantity =
  | { readonly kind: "number"; readonly value: Real }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "term"; readonly index: number }
  | {
      readonly kind: "operation";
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

const RELATIONS = ["<=", "<", ">=", ">", "=", "!="];
const OPERATORS: Readonly<Record<string, Operation["apply"]>> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": (x, y) => subtract(x, multiply(y, floor(divide(x, y)))),
};
const MOST_TOKENS = 400;

class Parser {
  readonly #terms: Term[] = [];
  readonly #text: string;
  readonly #tokens: Token[];
  readonly #scope: Scope;
  #at = 0;

  constructor(text: string, scope: Scope) {
    this.#text = text.trim().replace(/\s/g, " ");
    this.#tokens = tokensOf(this.#text);
    this.#scope = scope;
    if (this.#tokens.length > MOST_TOKENS)
      this.#fail(this.#tokens[MOST_TOKENS], `there may be at most ${MOST_TOKENS} words and signs`);
  }

  get #next(): Token {
    return this.#tokens[this.#at];
  }

  #fail({ from }: Token, cause: string): never {
    throw new InputError(`at character ${from + 1} of ${quoted(this.#text)}: ${cause}`);
  }

  #expected(what: string): never {
    const { kind, from, to } = this.#next;
    return this.#fail(
      this.#next,
      `expected ${what}, ${kind === "end" ? "but the text ends" : `not ${quoted(this.#text.slice(from, to))}`}`,
    );
  }

  #take(...texts: string[]): string | undefined {
    return this.#next.kind !== "name" && texts.includes(this.#next.text)
      ? this.#tokens[this.#at++].text
      : undefined;
  }

  #need(text: string): void {
    if (!this.#take(text)) this.#expected(quoted(text));
  }

  expression(): Expression {
    const quantity = this.#value();
    if (this.#next.kind !== "end") this.#expected("one of + - * / % ^, or the end");
    return { text: this.#text, terms: this.#terms, quantity };
  }

  formula(mayHavePremise: boolean): Formula {
    const premise = mayHavePremise && this.#take("if") ? this.#joined("or") : undefined;
    if (premise) {
      this.#take(",");
      this.#need("then");
    }
    const conclusion = this.#joined("or");
    if (this.#next.kind !== "end")
      this.#expected(`one of + - * / % ^ ${RELATIONS.join(" ")} and or, or the end`);
    return { text: this.#text, terms: this.#terms, premise, conclusion };
  }

  #joined(kind: "and" | "or"): Condition {
    const parts: Condition[] = [];
    do parts.push(kind === "or" ? this.#joined("and") : this.#simple());
    while (this.#take(kind));
    return parts.length === 1 ? parts[0] : { kind, parts };
  }

  /** Whether the bracket that opens here holds a comparison, and not a number. */
  #bracketsCondition(): boolean {
    let depth = 0;
    for (const { kind, text } of this.#tokens.slice(this.#at)) {
      if (kind === "sign") depth += Number(text === "(") - Number(text === ")");
      if (depth === 0) break;
      if (kind === "sign" && RELATIONS.includes(text)) return true;
    }
    return false;
  }

  #simple(): Condition {
    if (this.#take("not")) return { kind: "not", parts: [this.#simple()] };
    if (this.#next.text === "(" && this.#bracketsCondition()) {
      this.#need("(");
      const inner = this.#joined("or");
      this.#need(")");
      return inner;
    }
    const side = (): [Quantity, string] => {
      const { from } = this.#next;
      return [this.#value(), this.#text.slice(from, this.#tokens[this.#at - 1].to)];
    };
    const parts: Comparison[] = [];
    for (
      let left = side(), relation = this.#take(...RELATIONS);
      relation;
      relation = this.#take(...RELATIONS)
    ) {
      const start = this.#next;
      const right = side();
      this.#checkTexts(start, relation, [left[0], right[0]]);
      parts.push({ kind: "comparison", relation, sides: [left[0], right[0]], texts: [left[1], right[1]] });
      left = right;
    }
    if (parts.length === 0) this.#expected(`one of + - * / % ^ ${RELATIONS.join(" ")}`);
    return parts.length === 1 ? parts[0] : { kind: "and", parts };
  }

  /** Text is only equal or not, and occurs in the sweep: a misspelt one would turn a condition off in silence. */
  #checkTexts(token: Token, relation: string, sides: readonly Quantity[]): void {
    const words = sides.map((side) => (side.kind === "term" ? this.#terms[side.index].word : side.kind));
    if (!words.includes("text") && !words.includes("family")) return;
    if (
      !relation.endsWith("=") ||
      /^[<>]/.test(relation) ||
      words.some((word) => !/^(text|family|option|parameter)$/.test(word))
    )
      this.#fail(token, 'text is compared only with text, by = or !=, as in family = "tree"');
    const [term] = sides.flatMap((side) => (side.kind === "term" ? this.#terms[side.index] : []));
    const { families, textsOf } = this.#scope;
    for (const side of sides) {
      if (side.kind !== "text" || !term) continue;
      if (term.word === "family") this.#known(token, "family", side.value, families);
      else this.#known(token, `text value of ${term.name}`, side.value, textsOf?.(term));
    }
  }

  #known(token: Token, what: string, name: string, names?: readonly string[]): string {
    if (names?.length === 0) this.#fail(token, `there is no ${what} to name here`);
    return names?.includes(name) === false ? this.#fail(token, unknownName(what, name, names)) : name;
  }

  /** A number, or text, which takes no part in arithmetic. */
  #value(): Quantity {
    // Results write a list of numbers without blanks.
    const tight = (text: string): string =>
      /^\[[-\d\s.,[\]]*\]$/.test(text) ? text.replace(/\s/g, "") : text;
    if (this.#next.kind === "name") return { kind: "text", value: tight(this.#tokens[this.#at++].text) };
    return !this.#scope.entry && this.#take("family") ? this.#term({ word: "family" }) : this.#sum();
  }

  #chain(signs: string[], operand: () => Quantity): Quantity {
    let left = operand();
    for (let sign = this.#take(...signs); sign; sign = this.#take(...signs))
      left = { kind: "operation", apply: OPERATORS[sign], operands: [left, operand()] };
    return left;
  }

  #sum(): Quantity {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/", "%"], () => this.#factor()));
  }

  #factor(): Quantity {
    if (this.#take("-")) return { kind: "operation", apply: negate, operands: [this.#factor()] };
    const base = this.#atom();
    return this.#take("^") ? { kind: "operation", apply: power, operands: [base, this.#factor()] } : base;
  }

  #atom(): Quantity {
    const token = this.#next;
    if (this.#take("(")) {
      const inner = this.#sum();
      this.#need(")");
      return inner;
    }
    if (token.kind !== "number" && token.kind !== "word") this.#expected('a number, a word or "("');
    this.#at++;
    if (token.kind === "number") return { kind: "number", value: decimal(token.text) };
    const { entry, parameters } = this.#scope;
    const word = entry ? undefined : BARE_WORDS.find((each) => each === token.text);
    if (word) return this.#term({ word });
    const bare = this.#next.kind !== "sign" || this.#next.text !== "(";
    if (bare && parameters?.includes(token.text) !== false)
      return this.#term({ word: "parameter", name: token.text });
    return this.#named(token) ?? this.#call(token);
  }

  /** rounds("dense"), parameter("radius") and the like. */
  #named(token: Token): Quantity | undefined {
    const { entry, clock, algorithms, parameters, options } = this.#scope;
    const { text } = token;
    if (text === "parameter") return this.#term({ word: text, name: this.#name(text, text, parameters) });
    if (entry) return undefined;
    if (text === "option") return this.#term({ word: text, name: this.#name(text, text, options) });
    if (text === "seconds" && !clock)
      this.#fail(token, "seconds differ from run to run, so only a figure may name them");
    const word = [...RUN_WORDS, "seconds" as const].find((each) => each === text);
    return word && this.#term({ word, algorithm: this.#name(word, "algorithm", algorithms) });
  }

  #name(word: string, what: string, names?: readonly string[]): string {
    this.#need("(");
    const token = this.#next;
    if (token.kind !== "name")
      this.#expected(
        `the name of ${what === "parameter" ? "a" : "an"} ${what} in quotes, as in ${word}("${what === "algorithm" ? "dense" : "size"}")`,
      );
    this.#known(token, what, token.text, names);
    this.#at++;
    this.#need(")");
    return token.text;
  }

  #call(token: Token): Quantity {
    const operation = FUNCTIONS.get(token.text);
    const { entry, parameters = [] } = this.#scope;
    const words = [...(entry ? [] : [...BARE_WORDS, ...RUN_WORDS]), ...parameters, ...FUNCTIONS.keys()];
    if (!operation) this.#fail(token, unknownName("word", token.text, [...new Set(words)]));
    this.#need("(");
    const operands = [this.#sum()];
    while (this.#take(",")) operands.push(this.#sum());
    this.#need(")");
    if (operands.length > 1 !== Boolean(operation.many))
      this.#fail(token, `${token.text} takes ${operation.many ? "two or more arguments" : "one argument"}`);
    return { kind: "operation", apply: operation.apply, operands };
  }

  #term(term: Term): Quantity {
    return { kind: "term", index: placeOf(term, this.#terms) };
  }
}

export function parseClaim(text: string, scope = NO_SWEEP): Formula {
  return new Parser(text, scope).formula(true);
}

/** A `where`: a claim without `if`. */
export function parseCondition(text: string, scope = NO_SWEEP): Formula {
  return new Parser(text, scope).formula(false);
}

export function parseExpression(text: string, scope = NO_SWEEP): Expression {
  return new Parser(text, scope).expression();
}

export interface NamedClaim {
  readonly name: string;
  readonly claim: string;
}

/** The value of a flag: "NAME: CLAIM", or a claim that is its own name. */
export function claimOfFlag(text: string): NamedClaim {
  const [, name, claim] = /^([^:"'“<>=]+):(.*)$/s.exec(text) ?? [text, text, text];
  return { name: name.trim(), claim: claim.trim() };
}

export function checkDistinct(claims: readonly NamedClaim[]): void {
  const twice = claims.find(({ name, claim }) =>
    claims.some((other) => other.name === name && other.claim !== claim),
  );
  if (twice) throw new InputError(`two claims have the name ${quoted(twice.name)}`);
}
