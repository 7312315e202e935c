import fc from "fast-check";
import { expect, test } from "vitest";
import { row } from "../../testing/rows.ts";
import { decide, evaluate } from "./decide.ts";
import { choicesOnRows, scopeOf, testOnRows } from "./on-rows.ts";
import { claimOfFlag, parseClaim, parseExpression } from "./parse.ts";
import { sidesInWords } from "./wording.ts";
import { NO_SWEEP } from "./words.ts";

function outcome(text, values = {}) {
  const formula = parseClaim(text);
  return decide(
    formula,
    formula.terms.map(({ word }) => values[word] ?? null),
  ).outcome;
}

test.each([
  "ceil(sqrt(49)) = 7",
  "ceil(sqrt(2) * sqrt(2)) = 2",
  "floor(sqrt(3)^2) = 3",
  "sqrt(2) + sqrt(3) = sqrt(5 + 2*sqrt(6))",
  "sqrt(49/3) * sqrt(3) = 7",
  "1 / (sqrt(2) - 1) = sqrt(2) + 1",
  "0.1 + 0.2 = 0.3 and ceil(1.1 * 50) = 55 and 1e3 = 1000",
  "floor(1000^(1/3)) = 10 and cbrt(2)^3 = 2 and cbrt(-8) = -2 and 8^(-2/3) = .25",
  "ceil(sqrt(10^30 + 1)) = 10^15 + 1",
  "sqrt(10^40 + 1) > 10^20",
  "ceil(log2(2^29)) = 29 and floor(log10(1000)) = 3 and log(1) = 0 and ceil(log2(1025)) = 11",
  "2.302 < log(10) < 2.303 and 2.665 < 2^sqrt(2) < 2.666 and 21.5 < 100^0.667 < 21.6",
  "-2^2 = -4 and 2^3^2 = 512 and 7 - 2 - 1 = 4 and 8/4/2 = 1 and 1 + 2*3 = 7",
  "floor(-1/2) = -1 and ceil(-1/2) = 0 and -7 % 3 = 2 and abs(1 - sqrt(2)) > 0",
  "min(3, sqrt(8), 4) ≤ max(1, 2*sqrt(2))",
  "not (1 > 2 or (1 + 1) > 2) and (1 < 2 or 2 < 1 and 2 < 1)",
])("%s holds, and its negation fails", (text) => {
  expect([outcome(text), outcome(`not (${text})`)]).toEqual(["holds", "fails"]);
});

test("roots round as whole-number arithmetic says, at and beside every square", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 3e6 }),
      fc.integer({ min: 1, max: 99 }),
      fc.integer({ min: -1, max: 1 }),
      (b, m, off) => {
        const values = { b, m, n: b * b * m + off };
        const expected = (holds) => (holds ? "holds" : "fails");
        expect(outcome("ceil(sqrt(n) / sqrt(m)) = b", values)).toBe(expected(off <= 0));
        expect(outcome("floor(sqrt(n/m)) = b", values)).toBe(expected(off >= 0));
        expect(outcome("b * sqrt(m) < n^0.5", values)).toBe(expected(off > 0));
      },
    ),
  );
});

test.each([
  ["log(8) / log(2) = 3", "holds"],
  ["ceil(log10(243) / log10(3)) = 5 and 2 < log(10) / log(3) < 3", "holds"],
  ["log(2) + log(3) = log(6)", "holds"],
  ["log(2) + log(3) = log(6) + 1e-30", "fails"],
  ["log(6 + 1e-20) <= log(6)", "undecided"],
  ["log2(10) * log10(2) = 1", "holds"],
  ["sqrt(3*log(7)) * sqrt(log(343)) = 3*log(7)", "holds"],
  ["sqrt(log(2)^2) = -log(2)", "fails"],
  ["9^9^9 > 1", "undecided"],
  ["1/0 > 1", "lacking"],
  ["1/(sqrt(2)^2 - 2) > 1", "lacking"],
  ["sqrt(-1) > 1", "lacking"],
  ["diameter > 1", "lacking"],
  ["diameter > 1 or 1 < 2", "holds"],
  ["if 1 > 2 and diameter > 1 then 1 > 2", "void"],
])("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

test.each([
  ["b <= 7", "holds"],
  ["b <= 6", "undecided"],
  ["b < 5", "fails"],
  ["b != 6", "undecided"],
  ["(b - 6)^2 >= 1", "undecided"],
  ["b - b = 0", "holds"],
  ["if b > 5 then b > 5", "void"],
  ["if b < 7 then b < 7", "void"],
  ["if b > 4 then b > 4", "holds"],
  ["if b > 5 then n < 0", "undecided"],
])("with b from 5 to 7, %s is %s", (text, expected) => {
  expect(testOnRows(parseClaim(text), [row({ lower_bound: 5, upper_bound: 7 })]).outcome).toBe(expected);
});

test("a name stands for every finished run of the algorithm, and the worst one counts", () => {
  const runs = [
    ["k=1", 6],
    ["k=1", 9],
    ["k=2", 5],
  ].map(([options, rounds], trial) => row({ algorithm: "a", options, rounds, trial }));
  const rows = [
    ...runs,
    row({ algorithm: "a", options: "k=2", status: "timeout", rounds: 99 }),
    row({ rounds: 7 }),
  ];
  const on = (text) => testOnRows(parseClaim(text), rows);
  const worst = on('rounds("a") <= rounds("dense") + 1');
  expect([worst.outcome, worst.row.trial, sidesInWords(worst.margin)]).toEqual([
    "fails",
    1,
    'rounds("a") = 9 against rounds("dense") + 1 = 8',
  ]);
  expect(
    ['rounds("a (k=2)") = b', 'rounds("a") = rounds("a")', 'rounds("z") > 0'].map((text) => on(text).outcome),
  ).toEqual(["holds", "holds", "lacking"]);
});

test.each([
  ["b <= ceil(sqr(n))", /character 11 .*unknown word "sqr" \(did you mean "sqrt"\?\); allowed: b, n, m/],
  ["b <= 2n", /character 7 .*expected one of .*not "n"/],
  ["b <= (n", /character 8 .*expected "\)", but the text ends/],
  ["b + 1", /character 6 .*expected one of .* <= /],
  ["if n > 1 b < 2", /character 10 .*expected "then"/],
  ["rounds(dense) > 1", /character 8 .*in quotes/],
  ['rounds("danse") > 1', /character 8 .*did you mean "dense"/],
  ["min(b) > 1", /min takes two or more/],
  ["constructor(1) > process.exit(1)", /character 1 .*unknown word "constructor"/],
  ["b < 1; n", /character 6 /],
  [`${"(".repeat(9999)}b`, /at most 400/],
  ["", /character 1 /],
])("the mistake in case %# is named with its place", (text, message) => {
  expect(() => parseClaim(text, { ...NO_SWEEP, algorithms: ["dense"] })).toThrow(message);
});

test("a flag's claim may have a name", () => {
  expect([claimOfFlag("short one: b < n"), claimOfFlag('rounds("a:b") < n').name]).toEqual([
    { name: "short one", claim: "b < n" },
    'rounds("a:b") < n',
  ]);
});

const SWEPT = [
  ["budget=1", 9],
  ["budget=10", 7],
].map(([options, rounds]) =>
  row({
    family: "geometric",
    parameters: "n=50 radius=0.1 max=3",
    radius: 4,
    algorithm: "a",
    options: `${options} mode="two words"`,
    rounds,
    lower_bound: 5,
    upper_bound: 7,
  }),
);
const SCOPE = scopeOf([...SWEPT, { family: "grid", parameters: "rows=3" }], SWEPT);

test.each([
  ['family = "geometric" and family != "grid"', "holds"],
  ['not family = "geometric"', "fails"],
  ['if family = "grid" then rows > 9', "void"],
  ["rows > 9", "lacking"],
  ['radius = 4 and 3 * parameter("radius") = 0.3 and max(max, 1) = 3', "holds"],
  ['if option("budget") = 10 then rounds("a") = 7', "holds"],
  ['rounds("a") + option("budget") > 10', "fails"],
  ['option("mode") = "two words"', "holds"],
  ['option("mode") + 1 > 0', "lacking"],
])("on a sweep's rows, %s is %s", (text, expected) => {
  expect(testOnRows(parseClaim(text, SCOPE), SWEPT).outcome).toBe(expected);
});

test.each([
  ['family = "gird"', /unknown family "gird" \(did you mean "grid"/],
  ["family < 3", /only with text/],
  ["row > 1", /did you mean "rows"/],
  ['option("steps") > 1', /unknown option "steps"/],
  ['seconds("a") < 1', /only a figure/],
])("%s is a mistake", (text, message) => expect(() => parseClaim(text, SCOPE)).toThrow(message));

test("an expression ranges over b's bracket, and pairs each run with its own option", () => {
  const values = (text) => {
    const expression = parseExpression(text, SCOPE);
    return choicesOnRows(expression.terms, SWEPT).map((choice) => evaluate(expression, choice.values));
  };
  expect(["(b - 6)^2", "1/(b - 6)", 'rounds("a") * option("budget")', "family"].map(values)).toEqual([
    [[0, 1]],
    [null],
    [9, 70],
    ["geometric"],
  ]);
});

test("text is compared only with values that the sweep has, and a list may be typed with blanks", () => {
  const spider = row({ family: "spider", parameters: "lengths=[3,3,8]", options: "mode=fast k=2" });
  const scope = scopeOf([spider], [spider]);
  const outcome = (claim) => testOnRows(parseClaim(claim, scope), [spider]).outcome;
  expect(outcome('lengths = "[3, 3, 8]" and lengths[3] = 8 and option("mode") = "fast"')).toBe("holds");
  for (const claim of [
    'option("mode") != "Fast"',
    '"[8,3,3]" != lengths',
    'option("k") = "2"',
    "lengths[4] = 1",
  ])
    expect(() => outcome(claim), claim).toThrow(/unknown|no text value/);
});
