/** Any text as LaTeX in plain ASCII, which compiles with any engine and font encoding. */

/** Each letter stands before its name. */
const GREEK = Object.fromEntries(
  `αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
  υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .map((pair) => [pair[0], `\\${pair.slice(1)}`]),
);

const FORMULAS = Object.entries({
  "⌈√(24n/(δ+1))⌉": "\\lceil\\sqrt{24n/(\\delta+1)}\\,\\rceil",
  "⌈√(d−1)⌉ + pl": "\\lceil\\sqrt{d-1}\\,\\rceil+\\mathit{pl}",
  "⌈√(d−1)⌉": "\\lceil\\sqrt{d-1}\\,\\rceil",
  "⌈√n⌉": "\\lceil\\sqrt{n}\\,\\rceil",
  "2g* + 4tl + 1": "2g^*+4\\mathit{tl}+1",
  "g*": "g^*",
  "√n": "\\sqrt{n}",
  "√d": "\\sqrt{d}",
  "≤": "\\le",
  "≥": "\\ge",
  "÷": "\\div",
  "−": "-",
  "≠": "\\ne",
  ...GREEK,
  "×": "\\times",
  "·": "\\cdot",
  "±": "\\pm",
  "≈": "\\approx",
  "∞": "\\infty",
  "→": "\\to",
  "∈": "\\in",
  "†": "\\dagger",
  "√": "\\surd",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
  "³": "{}^3",
  "²": "{}^2",
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
}).map(([text, math]): [string, string] => [text, `$${math}$`]);

const REPLACEMENTS = new Map([
  ...FORMULAS,
  ...Array.from("#$%&{}", (character): [string, string] => [character, `\\${character}`]),
  ...Object.entries({ _: "\\_\\allowbreak{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}" }),
  ...Array.from("`[*", (character): [string, string] => [character, `{${character}}`]),
  ...Object.entries({
    '"': "''",
    "“": "``",
    "”": "''",
    "’": "'",
    "…": "\\ldots{}",
    "–": "--",
    "—": "---",
    "‘": "{`}",
    "--": "-{}-{}",
  }),
  ...["ßss", "øo", "ØO", "łl", "ŁL", "æae", "ÆAE", "œoe", "ŒOE", "ıi"].map((pair): [string, string] => [
    pair[0],
    `{\\${pair.slice(1)}}`,
  ]),
]);

/** Each combining mark, and the command for it. The default encoding has no ogonek, so that one is borrowed. */
const ACCENTS = new Map([
  ...Array.from(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0331",
    (mark, i): [string, string] => [mark, "`'^~=u.\"rHvdcb"[i]],
  ),
  ["\u0326", "textcommabelow"],
  ["\u0328", "UseTextAccent{T1}{\\k}"],
]);

const SPECIAL = new RegExp(
  `${[...REPLACEMENTS.keys()].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")}|[^ -~]`,
  "gu",
);

const OPENING_QUOTE = /(?<=^|[ (])"(?=[^ ])/g;

const SYMBOL = new RegExp(`${SPECIAL.source}|.`, "gu");

/** The text's characters, apart from those that LaTeX sets as one formula. A line break or a tab is a blank. */
export function symbolsOf(text: string): string[] {
  return text.normalize("NFC").replace(/\s/g, " ").replace(OPENING_QUOTE, "“").match(SYMBOL) ?? [];
}

/** A character that plain LaTeX lacks is given by its code point. */
export function latexSymbol(symbol: string): string {
  const replacement = REPLACEMENTS.get(symbol);
  if (replacement || /^[ -~]$/.test(symbol)) return replacement ?? symbol;
  const [letter, ...marks] = symbol.normalize("NFD");
  if (!/^[a-z]$/i.test(letter) || marks.length === 0 || !marks.every((mark) => ACCENTS.has(mark)))
    return `{[}U+${symbol.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
  // An accent above an i takes the place of its dot.
  const base = letter === "i" && marks[0] < "\u0323" ? "\\i" : letter;
  return marks.reduce((inner, mark) => `\\${ACCENTS.get(mark)}{${inner}}`, base);
}

export function latexText(text: string): string {
  // Most cells of a long table are numbers.
  return /^[\d.]*$/.test(text) ? text : symbolsOf(text).map(latexSymbol).join("");
}
