/** Decides whether the lines of a file prove their statement. The caller lends the threads for the costly parts. */
import { ProofFault, within } from "../fault.ts";
import { coversTree } from "./cover.ts";
import { type Bounds, lemmaFault } from "./lemma.ts";
import { boundsOf, parseLemma, parseStatement, type Statement } from "./proof.ts";

/** A line is text, or bytes that `String` decodes, since all lines together may be too large to keep as text. */
type Line = { toString(): string };

/** A part of a proof that can be checked by itself: a lemma, or the tree that is said not to be covered. */
export type Obligation =
  | { readonly kind: "check"; readonly line: string }
  | { readonly kind: "confirm"; readonly tree: readonly number[] };

/** A proof that is well formed, and whose statement follows from its lemmas. Those are not yet checked. */
export interface UncheckedProof {
  readonly statement: Statement;
  readonly bounds: Bounds;
  readonly lemmas: readonly { readonly index: number; readonly line: Line }[];
}

const placeOf = (index: number): string => `line ${index + 1}: `;

export function readProof(lines: readonly Line[]): UncheckedProof {
  const statement = within(placeOf(0), () => parseStatement(String(lines[0] ?? "")));
  const lemmas = lines.flatMap((line, index) => {
    const text = String(line);
    if (index === 0 || text.trim() === "") return [];
    const { set, vertices } = within(placeOf(index), () => parseLemma(text, statement.radii));
    return { index, line, set, vertices };
  });
  return { statement, bounds: boundsOf(statement, lemmas), lemmas };
}

export function obligationFault(
  radii: readonly number[],
  bounds: Bounds,
  obligation: Obligation,
): string | undefined {
  if (obligation.kind === "check") return lemmaFault(radii, bounds, parseLemma(obligation.line, radii));
  return coversTree(obligation.tree, radii) ? "its uncovered tree can be covered" : undefined;
}

/** Each obligation comes with the index of its line. */
function* obligationsOf({ statement, lemmas }: UncheckedProof): Generator<[number, Obligation]> {
  for (const { index, line } of lemmas) yield [index, { kind: "check", line: String(line) }];
  if (statement.uncovered) yield [0, { kind: "confirm", tree: statement.uncovered }];
}

/**
 * Throws a `ProofFault` unless every obligation holds. `ask` answers as `obligationFault` does with the proof's radii and
 * bounds, on any thread. Up to `jobs` questions are open at a time.
 */
export async function checkObligations(
  proof: UncheckedProof,
  ask: (obligation: Obligation, index: number) => Promise<string | undefined>,
  jobs: number,
): Promise<void> {
  const queue = obligationsOf(proof);
  const workThroughQueue = async (): Promise<void> => {
    for (const [index, obligation] of queue) {
      const fault = await ask(obligation, index);
      if (fault) throw new ProofFault(placeOf(index) + fault);
    }
  };
  await Promise.all([workThroughQueue(), ...Array.from({ length: jobs - 1 }, workThroughQueue)]);
}
