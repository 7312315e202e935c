/** Saves a proof, so that an unfinished search never costs a result that is already on the disk. */
import { ProofFault, parseStatement, type Statement } from "../../algorithms/check/conjecture/proof.ts";
import { type Content, writeAtomically } from "../../graph/files/atomic-file.ts";
import { entryAt } from "../../graph/files/disk.ts";
import { blocksOfLines } from "../../graph/files/stream-lines.ts";
import { InputError } from "../../graph/input/errors.ts";
import type { Proof } from "./prove.ts";

/** The K of a statement that K rounds burn K² vertices, and 0 for any other. */
function roundsOf({ radii, vertices }: Statement): number {
  return radii.every((radius, i) => radius === i) && vertices === radii.length ** 2 ? radii.length : 0;
}

/** Whether `a` goes at least as far as `b`, on the same question. */
function isAsStrong(a: Statement, b: Statement): boolean {
  if (String(a.radii) === String(b.radii))
    return a.vertices >= b.vertices && (a.uncovered !== undefined || b.uncovered === undefined);
  return roundsOf(b) > 0 && roundsOf(a) > roundsOf(b);
}

/** Undefined unless there is a file that begins as a proof does. */
async function statementIn(path: string): Promise<Statement | undefined> {
  if (!entryAt(path)?.isFile()) return undefined;
  try {
    for await (const block of blocksOfLines(path)) return parseStatement(String(block).split("\n", 1)[0]);
  } catch (error) {
    if (!(error instanceof ProofFault || error instanceof InputError)) throw error;
  }
  return undefined;
}

function* contentOf({ statement, lemmas }: Proof): Generator<Content> {
  yield `${JSON.stringify(statement)}\n`;
  for (const lemma of lemmas) yield* [lemma, "\n"];
}

/** An unfinished proof replaces only a weaker one. Beside a proof of something else, it takes a name of its own. */
export async function saveProof(path: string, proof: Proof, onNotice: (text: string) => void): Promise<void> {
  const old = proof.finished ? undefined : await statementIn(path);
  if (proof.statement.vertices === 0) onNotice(`nothing is proven yet, so ${path} is not written`);
  else if (old && isAsStrong(old, proof.statement))
    onNotice(`${path} is kept, since its proof goes at least as far as this unfinished one`);
  else if (old && !isAsStrong(proof.statement, old)) {
    onNotice(`${path} is kept, since it proves something else; this proof belongs in ${path}.unfinished`);
    await saveProof(`${path}.unfinished`, proof, onNotice);
  } else writeAtomically(path, contentOf(proof));
}
