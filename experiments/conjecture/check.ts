/** Lends threads to the checker of a proof, and reports its progress. */
import {
  checkObligations,
  type Obligation,
  readProof,
} from "../../algorithms/check/conjecture/obligations.ts";
import type { Statement } from "../../algorithms/check/conjecture/proof.ts";
import { grouped } from "../../graph/input/wording.ts";
import { type CrewOptions, sharedBounds, withCrew } from "./crew.ts";

/** What the proof proves, with the bound of every subset. Throws a `ProofFault` if any step fails. */
export async function checkProof(
  lines: readonly Buffer[],
  { jobs, signal, onProgress }: CrewOptions,
): Promise<{ statement: Statement; bounds: Int16Array }> {
  const proof = readProof(lines);
  const { statement, lemmas } = proof;
  const bounds = sharedBounds(statement.radii);
  bounds.set(proof.bounds);
  await withCrew({ radii: statement.radii, bounds }, signal, (run) => {
    const ask = async (obligation: Obligation, index: number): Promise<string | undefined> => {
      const { fault } = await run(obligation);
      if (index > 500) onProgress(`${grouped(index)} of ${grouped(lemmas.length)} lemmas checked`);
      return fault;
    };
    return checkObligations(proof, ask, jobs);
  });
  return { statement, bounds };
}
