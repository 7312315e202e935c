/**
 * Reads a claim into a tree, by recursive descent. Nothing in it is ever run as code. From the loosest to the tightest:
 * if … then; or; and; not; comparisons, which may be chained; + −; * / %; a leading −; ^, from the right.
 */
import { InputError, quoted } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { add, divide, floor, fraction, multiply, negate, power, type Real, subtract } from "./real.ts";
import { type Token, tokensOf } from "./tokens.ts";
import { FUNCTIONS, GRAPH_WORDS, type Operation, placeOf, RUN_WORDS, type Term } from "./words.ts";

export type Quantity =
  | { readonly kind: "number"; readonly value: Real }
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

const RELATIONS = ["<=", "<", ">=", ">", "=", "!="];
const OPERATORS: Readonly<Record<string, Operation["apply"]>> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": (x, y) => subtract(x, multiply(y, floor(divide(x, y)))),
};
const MOST_TOKENS = 400;

function decimal(text: string): Real {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, part = ""] = digits.split(".");
  const shift = Number(exponent) - part.length;
  return fraction(
    BigInt(whole + part) * 10n ** BigInt(Math.max(0, shift)),
    10n ** BigInt(Math.max(0, -shift)),
  );
}

class Parser {
  readonly #terms: Term[] = [];
  readonly #text: string;
  readonly #tokens: Token[];
  readonly #algorithms?: readonly string[];
  #at = 0;

  constructor(text: string, algorithms?: readonly string[]) {
    this.#text = text;
    this.#tokens = tokensOf(text);
    this.#algorithms = algorithms;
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
      `expected ${what}, ${kind === "end" ? "but the claim ends" : `not ${quoted(this.#text.slice(from, to))}`}`,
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

  formula(): Formula {
    if (this.#tokens.length > MOST_TOKENS)
      this.#fail(this.#tokens[MOST_TOKENS], `a claim has at most ${MOST_TOKENS} words and signs`);
    const premise = this.#take("if") ? this.#joined("or") : undefined;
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
      return [this.#sum(), this.#text.slice(from, this.#tokens[this.#at - 1].to)];
    };
    const parts: Comparison[] = [];
    for (
      let left = side(), relation = this.#take(...RELATIONS);
      relation;
      relation = this.#take(...RELATIONS)
    ) {
      const right = side();
      parts.push({ kind: "comparison", relation, sides: [left[0], right[0]], texts: [left[1], right[1]] });
      left = right;
    }
    if (parts.length === 0) this.#expected(`one of + - * / % ^ ${RELATIONS.join(" ")}`);
    return parts.length === 1 ? parts[0] : { kind: "and", parts };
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
    const word = GRAPH_WORDS.find((each) => each === token.text);
    if (word) return this.#term({ word });
    const runWord = RUN_WORDS.find((each) => each === token.text);
    return runWord ? this.#term({ word: runWord, algorithm: this.#algorithm() }) : this.#call(token);
  }

  #algorithm(): string {
    this.#need("(");
    const token = this.#next;
    if (token.kind !== "name") this.#expected('the name of an algorithm in quotes, as in rounds("dense")');
    if (this.#algorithms?.includes(token.text) === false)
      this.#fail(token, unknownName("algorithm", token.text, this.#algorithms));
    this.#at++;
    this.#need(")");
    return token.text;
  }

  #call(token: Token): Quantity {
    const operation = FUNCTIONS.get(token.text);
    if (!operation)
      this.#fail(token, unknownName("word", token.text, [...GRAPH_WORDS, ...RUN_WORDS, ...FUNCTIONS.keys()]));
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

/** `algorithms` are the names that it may use; any, if not given. */
export function parseClaim(text: string, algorithms?: readonly string[]): Formula {
  return new Parser(text.trim().replace(/\s/g, " "), algorithms).formula();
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
