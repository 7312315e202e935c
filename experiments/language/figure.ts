/** A figure as data: what a config's `figures`, the flags of `plot` and the paper's list all give. */
import { InputError, quoted } from "../../graph/input/errors.ts";
import { unknownName } from "../../graph/input/suggest.ts";
import { FACT_WORDS, type FactWord } from "./facts.ts";
import { type NamedClaim, parseClaim, parseCondition, parseExpression } from "./parse.ts";
import { type Scope, STORED, type Term } from "./words.ts";

export interface FigureDefinition {
  readonly name: string;
  readonly x: string;
  readonly y: readonly string[];
  readonly by?: string;
  readonly where?: string;
  readonly log?: "x" | "y" | "both" | "none";
  readonly mark?: "line" | "point" | "heat";
  readonly fit?: "power";
  readonly title?: string;
  readonly xTitle?: string;
  readonly yTitle?: string;
}

/** A key and its value. Only `y` may come more than once. */
export type FigureEntry = readonly [key: string, value: string];

type Check = (value: string, scope: Scope, key: string) => unknown;

const oneOf =
  (...allowed: string[]): Check =>
  (value, _, key) => {
    if (!allowed.includes(value)) throw new InputError(unknownName(key, value, allowed));
  };

const CHECKS = new Map<string, Check>([
  ["x", parseExpression],
  ["y", parseExpression],
  ["by", parseExpression],
  ["where", parseCondition],
  ["log", oneOf("x", "y", "both", "none")],
  ["mark", oneOf("line", "point", "heat")],
  ["fit", oneOf("power")],
  ["title", String],
  ["xTitle", String],
  ["yTitle", String],
]);

export const FIGURE_KEYS: readonly string[] = [...CHECKS.keys()];

export function checkFigureEntry([key, value]: FigureEntry, scope: Scope): void {
  const check = CHECKS.get(key);
  if (!check) throw new InputError(unknownName("key", key, FIGURE_KEYS));
  check(value, { ...scope, clock: true }, key);
}

export function defineFigure(name: string, entries: readonly FigureEntry[], scope: Scope): FigureDefinition {
  for (const entry of entries) checkFigureEntry(entry, scope);
  const y = entries.flatMap(([key, value]) => (key === "y" ? value : []));
  const figure = { name, ...Object.fromEntries(entries), y } as unknown as FigureDefinition;
  const needs = {
    "needs x": figure.x === undefined,
    "needs y": y.length === 0,
    "is a heat map, which needs by and one y, and takes no fit":
      figure.mark === "heat" && (!figure.by || y.length > 1 || figure.fit),
  };
  const [fault] = Object.entries(needs).find(([, unmet]) => unmet) ?? [];
  if (fault) throw new InputError(`the figure ${quoted(name)} ${fault}`);
  return figure;
}

export function entriesOfFigure({ name: _, ...keys }: FigureDefinition): FigureEntry[] {
  return Object.entries(keys).flatMap(([key, value]) =>
    [value ?? []].flat().map((each): FigureEntry => [key, each]),
  );
}

/** The name itself, with a hyphen for what some file system, link or LaTeX would take for more than text. */
export function figureFileName(name: string): string {
  const safe = name.normalize().replace(/[^\p{L}\p{M}\p{N} _.,+=()-]+/gu, "-");
  const short = [...safe]
    .slice(0, 50)
    .join("")
    .replace(/^[-. ]+|[-. ]+$/g, "");
  return /^(con|prn|aux|nul|com\d|lpt\d|)(\.|$)/i.test(short) ? `figure${short && "-"}${short}` : short;
}

/** Everything that these claims and figures name. */
export function termsNamed(
  claims: readonly NamedClaim[] = [],
  figures: readonly FigureDefinition[] = [],
): Term[] {
  const scope = { ...STORED, clock: true };
  const parsed = [
    ...[...claims.map(({ claim }) => claim), ...figures.flatMap(({ where }) => where ?? [])].map((text) =>
      parseClaim(text, scope),
    ),
    ...figures.flatMap(({ x, y, by }) => [x, ...y, by ?? x]).map((text) => parseExpression(text, scope)),
  ];
  return parsed.flatMap(({ terms }) => terms);
}

/** The facts that must be worked out for these claims and figures. */
export function factsNamed(
  claims?: readonly NamedClaim[],
  figures?: readonly FigureDefinition[],
): FactWord[] {
  const terms = termsNamed(claims, figures);
  return FACT_WORDS.filter((fact) => terms.some(({ word }) => word === fact));
}
