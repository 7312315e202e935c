/**
 * Reads a claim or an expression into a tree, by recursive descent. Nothing in it is ever run as code. From the loosest to the tightest:
 * if … then; or; and; not; comparisons, which may be chained; + −; * / %; a leading −; ^, from the right.
 */
import { InputError, quoted } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { add, decimal, divide, floor, multiply, negate, power, subtract } from "./numbers/real.ts";
import { type Token, tokensOf } from "./tokens.ts";
import {
  type Comparison,
  type Condition,
  type Expression,
  type Formula,
  type Measure,
  placeOf,
  type Quantity,
  type Term,
} from "./tree.ts";
import {
  BARE_WORDS,
  FUNCTIONS,
  MEASURED_WORDS,
  NO_SWEEP,
  type Operation,
  QUERY_WORDS,
  RUN_WORDS,
  type Scope,
  STATISTICS,
  type Statistic,
  TALLIES,
} from "./words.ts";

const RELATIONS = ["<=", "<", ">=", ">", "=", "!="];
const OPERATORS: Readonly<Record<string, Operation["apply"]>> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": (x, y) => subtract(x, multiply(y, floor(divide(x, y)))),
};
/** It bounds the depth of the tree. A list of names adds no depth, and so does not count. */
const MAX_TOKENS = 400;
const TEXT_WORDS = ["text", "family", "graph", "algorithm"];

const isOneOf = <Word extends string>(words: readonly Word[], text: string): text is Word =>
  words.includes(text as Word);

function queryWord(text: string): Term | undefined {
  if (isOneOf(MEASURED_WORDS, text)) return { word: "run", name: text };
  if (!isOneOf(QUERY_WORDS, text)) return undefined;
  return text === "all_finished" ? { word: text, name: "" } : { word: text };
}

class Parser {
  #terms: Term[] = [];
  readonly #text: string;
  readonly #tokens: Token[];
  readonly #scope: Scope;
  #at = 0;

  constructor(text: string, scope: Scope) {
    this.#text = text.trim().replace(/\s/g, " ");
    this.#tokens = tokensOf(this.#text);
    this.#scope = scope;
    const counted = this.#tokens.filter(
      ({ kind, text }, i) => kind !== "name" && !(text === "," && this.#tokens[i + 1].kind === "name"),
    );
    if (counted.length > MAX_TOKENS)
      this.#fail(counted[MAX_TOKENS], `there may be at most ${MAX_TOKENS} words and signs`);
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

  measure(): Measure {
    const expression = this.#apart(() => ({ quantity: this.#value() }));
    const where = this.#take("where") ? this.#apart(() => ({ conclusion: this.#joined("or") })) : undefined;
    if (this.#next.kind !== "end")
      this.#expected(
        RELATIONS.includes(this.#next.text)
          ? "the end, since a condition gives a number only within share(…) or count(…)"
          : "one of + - * / % ^, or the end",
      );
    return { expression, where };
  }

  /** Reads a part that has its own text and its own terms. */
  #apart<Part>(read: () => Part): Part & Pick<Expression, "text" | "terms"> {
    const [outer, { from }] = [this.#terms, this.#next];
    const terms: Term[] = [];
    this.#terms = terms;
    const part = read();
    this.#terms = outer;
    return { ...part, text: this.#textFrom(from), terms };
  }

  #textFrom(from: number): string {
    return this.#text.slice(from, this.#tokens[this.#at - 1].to);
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

  /** The signs within the bracket that opens here, each with the words that open the inner brackets around it. */
  *#signsInBracket(): Generator<{ sign: string; within: readonly string[] }> {
    const within: string[] = [];
    for (let at = this.#at + 1; at < this.#tokens.length; at++) {
      const { kind, text } = this.#tokens[at];
      if (kind !== "sign") continue;
      if (text === "(") within.push(this.#tokens[at - 1].text);
      else if (text !== ")") yield { sign: text, within };
      else if (within.pop() === undefined) return;
    }
  }

  /** Whether the bracket that opens here holds a comparison, and not a number. */
  #bracketsCondition(): boolean {
    for (const { sign, within } of this.#signsInBracket())
      if (RELATIONS.includes(sign) && !within.some((word) => isOneOf(TALLIES, word))) return true;
    return false;
  }

  #hasSeveralArguments(): boolean {
    for (const { sign, within } of this.#signsInBracket())
      if (sign === "," && within.length === 0) return true;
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
      return [this.#value(), this.#textFrom(from)];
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
    if (parts.length === 0)
      this.#expected(
        `one of + - * / % ^ ${RELATIONS.join(" ")}${this.#next.text === ")" ? ", since a condition must stand here" : ""}`,
      );
    return parts.length === 1 ? parts[0] : { kind: "and", parts };
  }

  /** Text is only equal or not, and occurs in the sweep: a misspelt one would turn a condition off in silence. */
  #checkTexts(token: Token, relation: string, sides: readonly Quantity[]): void {
    const words = sides.map((side) => (side.kind === "term" ? this.#terms[side.index].word : side.kind));
    if (!words.some((word) => TEXT_WORDS.includes(word))) return;
    if (
      !relation.endsWith("=") ||
      /^[<>]/.test(relation) ||
      words.some((word) => ![...TEXT_WORDS, "option", "parameter"].includes(word))
    )
      this.#fail(token, 'text is compared only with text, by = or !=, as in family = "tree"');
    const [term] = sides.flatMap((side) => (side.kind === "term" ? this.#terms[side.index] : []));
    const { families, textsOf } = this.#scope;
    for (const side of sides) {
      if (side.kind !== "text" || !term) continue;
      if (term.word === "family") this.#known(token, "family", side.value, families);
      else
        this.#known(token, term.name ? `text value of ${term.name}` : term.word, side.value, textsOf?.(term));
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
      left = { kind: "operation", name: sign, apply: OPERATORS[sign], operands: [left, operand()] };
    return left;
  }

  #sum(): Quantity {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/", "%"], () => this.#factor()));
  }

  #factor(): Quantity {
    if (this.#take("-")) return { kind: "operation", name: "-", apply: negate, operands: [this.#factor()] };
    const base = this.#atom();
    return this.#take("^")
      ? { kind: "operation", name: "^", apply: power, operands: [base, this.#factor()] }
      : base;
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
    const queried = this.#scope.query && this.#queryTerm(token, bare);
    if (queried) return this.#term(queried);
    if (bare && parameters?.includes(token.text) !== false)
      return this.#term({ word: "parameter", name: token.text });
    return this.#named(token) ?? this.#call(token);
  }

  /** A user's parameter hides a word of figures and tables that has its name, except before empty brackets. */
  #queryTerm(token: Token, bare: boolean): Term | undefined {
    const { parameters, storedParameters } = this.#scope;
    const term = queryWord(token.text);
    if (bare) return (parameters ?? storedParameters)?.includes(token.text) ? undefined : term;
    const { kind, text } = this.#tokens[this.#at + 1];
    if (!term || kind !== "sign" || text !== ")") return this.#queryCall(token);
    this.#at += 2;
    return term;
  }

  /** A function of figures and tables. With several arguments, `min` and `max` are no summaries. */
  #queryCall(token: Token): Term | undefined {
    const { text } = token;
    if (text === "has") return { word: text, name: this.#name(text, "parameter", this.#scope.parameters) };
    if (text === "all_finished") {
      const algorithms = this.#names(text, "algorithm", this.#scope.algorithms, Infinity);
      return { word: text, name: JSON.stringify(algorithms), algorithms };
    }
    const isSummary = isOneOf([...STATISTICS, ...TALLIES], text);
    return isSummary && !(FUNCTIONS.has(text) && this.#hasSeveralArguments())
      ? this.#summary(token, text)
      : undefined;
  }

  #summary({ from }: Token, statistic: Statistic): Term {
    this.#need("(");
    const argument = isOneOf(TALLIES, statistic)
      ? this.#apart(() => ({ conclusion: this.#joined("or") }))
      : this.#apart(() => ({ quantity: this.#sum() }));
    this.#need(")");
    return { word: "summary", name: this.#textFrom(from), summary: { statistic, argument } };
  }

  /** rounds("dense"), parameter("radius") and the like. */
  #named(token: Token): Quantity | undefined {
    const { entry, query, algorithms, parameters, options } = this.#scope;
    const { text } = token;
    if (text === "parameter") return this.#term({ word: text, name: this.#name(text, text, parameters) });
    if (entry) return undefined;
    if (text === "option") return this.#term({ word: text, name: this.#name(text, text, options) });
    if (text === "seconds" && !query)
      this.#fail(token, "seconds differ from run to run, so only a figure or a table may name them");
    if (!isOneOf(MEASURED_WORDS, text)) return undefined;
    return this.#term({ word: text, algorithm: this.#name(text, "algorithm", algorithms) });
  }

  #name(word: string, what: string, known?: readonly string[]): string {
    return this.#names(word, what, known, 1)[0];
  }

  #names(word: string, what: string, known: readonly string[] | undefined, most: number): string[] {
    const names: string[] = [];
    this.#need("(");
    do {
      const token = this.#next;
      if (token.kind !== "name")
        this.#expected(
          `the name of ${what === "parameter" ? "a" : "an"} ${what} in quotes, as in ${word}("${what === "algorithm" ? "dense" : "size"}")`,
        );
      names.push(this.#known(token, what, token.text, known));
      this.#at++;
    } while (names.length < most && this.#take(","));
    this.#need(")");
    return names;
  }

  #call(token: Token): Quantity {
    const operation = FUNCTIONS.get(token.text);
    const { entry, query, parameters = [] } = this.#scope;
    const words = [
      ...(entry ? [] : [...BARE_WORDS, ...RUN_WORDS]),
      ...(query ? ["seconds", ...QUERY_WORDS, ...STATISTICS, ...TALLIES] : []),
      ...parameters,
      ...FUNCTIONS.keys(),
    ];
    const before = this.#tokens[this.#at - 3]?.text;
    if (!operation && TEXT_WORDS.includes(before) && this.#tokens[this.#at - 2].text.endsWith("="))
      this.#fail(token, `a name needs quotes, as in ${before} = "${token.text}"`);
    if (!operation) this.#fail(token, unknownName("word", token.text, [...new Set(words)]));
    this.#need("(");
    const operands = [this.#sum()];
    while (this.#take(",")) operands.push(this.#sum());
    this.#need(")");
    if (operands.length > 1 !== Boolean(operation.many))
      this.#fail(token, `${token.text} takes ${operation.many ? "two or more arguments" : "one argument"}`);
    return { kind: "operation", name: token.text, apply: operation.apply, operands };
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

export function parseMeasure(text: string, scope: Scope): Measure {
  return new Parser(text, scope).measure();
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
