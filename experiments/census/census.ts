/** Counts graphs by burning number, and tests claims on each. A claim is decided once for each kind of graph. */
import { dense } from "../../algorithms/paper/dense.ts";
import { FALSE_AT_DIAMETER_ONE, pathLength } from "../../algorithms/paper/path-length.ts";
import { treeLength } from "../../algorithms/paper/tree-length.ts";
import { decide, type Outcome } from "../language/decide.ts";
import { scopeWith } from "../language/on-graph.ts";
import { checkDistinct, type NamedClaim, parseClaim } from "../language/parse.ts";
import { type Formula, placeOf, type Term } from "../language/tree.ts";
import { type Counts, noCounts } from "../language/wording.ts";
import { ALWAYS, type Kind, keyOf } from "./survey.ts";

export interface Violation {
  readonly claim: string;
  count: number;
  /** The first graph that broke the claim, as its line of the input. */
  readonly example: string;
  /** True for Theorem 3.2 at d = 1. */
  readonly knownException: boolean;
}

export interface CensusResult {
  readonly graphs: number;
  /** The default claims speak of connected graphs, and are tested on these only. */
  readonly connected: number;
  readonly counts: { n: number; burningNumber: number; count: number }[];
  readonly violations: Violation[];
  /** On how many graphs each claim had each outcome. */
  readonly claims: ({ claim: string } & Counts)[];
}

type CensusClaim = NamedClaim & { readonly knownException?: boolean };

const keepsGuarantee = (name: string, premise: string): string =>
  `if ${premise} then rounds("${name}") <= guarantee("${name}")`;

const DEFAULT_CLAIMS: readonly CensusClaim[] = [
  { name: "conjecture: b ≤ ⌈√n⌉", claim: "if components = 1 then b <= ceil(sqrt(n))" },
  { name: `dense: ${dense.summary}`, claim: keepsGuarantee("dense", "components = 1") },
  {
    name: `path-length: ${pathLength.summary}`,
    claim: keepsGuarantee("path-length", "components = 1 and delta < n - 1"),
  },
  {
    name: `path-length: ${FALSE_AT_DIAMETER_ONE}`,
    claim: keepsGuarantee("path-length", "delta = n - 1"),
    knownException: true,
  },
  { name: `tree-length: ${treeLength.summary}`, claim: keepsGuarantee("tree-length", "components = 1") },
];

export class Census {
  /** What must be known of each graph. */
  readonly terms: Term[] = [...ALWAYS];
  #graphs = 0;
  #connected = 0;
  readonly #counts = new Map<string, CensusResult["counts"][number]>();
  readonly #violations = new Map<CensusClaim, Violation>();
  readonly #claims: { given: CensusClaim; formula: Formula; places: number[]; counts: Counts }[];
  /** For the values of a kind, the outcome of each claim. */
  readonly #outcomes = new Map<string, Outcome[]>();

  constructor(claims: readonly CensusClaim[] = DEFAULT_CLAIMS, scope = scopeWith()) {
    checkDistinct(claims);
    this.#claims = claims.map((given) => {
      const formula = parseClaim(given.claim, scope);
      return {
        given,
        formula,
        places: formula.terms.map((term) => placeOf(term, this.terms)),
        counts: noCounts(),
      };
    });
  }

  add({ values, count, example }: Kind): void {
    const [n, burningNumber, components] = values as number[];
    const entry = this.#counts.get(`${n} ${burningNumber}`) ?? { n, burningNumber, count: 0 };
    this.#counts.set(`${n} ${burningNumber}`, entry);
    entry.count += count;
    this.#graphs += count;
    if (components === 1) this.#connected += count;

    const key = keyOf(values);
    const outcomes =
      this.#outcomes.get(key) ??
      this.#claims.map(
        ({ formula, places }) =>
          decide(
            formula,
            places.map((place) => values[place]),
          ).outcome,
      );
    this.#outcomes.set(key, outcomes);
    for (const [i, { given, counts }] of this.#claims.entries()) {
      counts[outcomes[i]] += count;
      if (outcomes[i] !== "fails") continue;
      const violation = this.#violations.get(given) ?? {
        claim: given.name,
        count: 0,
        example,
        knownException: given.knownException ?? false,
      };
      this.#violations.set(given, violation);
      violation.count += count;
    }
  }

  get result(): CensusResult {
    return {
      graphs: this.#graphs,
      connected: this.#connected,
      counts: [...this.#counts.values()].sort((a, b) => a.n - b.n || a.burningNumber - b.burningNumber),
      violations: [...this.#violations.values()],
      claims: this.#claims.map(({ given, counts }) => ({ claim: given.name, ...counts })),
    };
  }
}
