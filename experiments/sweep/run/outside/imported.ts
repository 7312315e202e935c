/** The outcome of a run that was made elsewhere. A sequence is simulated again, and a bare number is only passed on. */
import { measure, WrongAnswer } from "../../../../algorithms/answer/measure-plan.ts";
import { type Certificate, mapVertices } from "../../../../algorithms/check/certificate.ts";
import { messageOf } from "../../../../graph/input/errors.ts";
import { labelsOf, verticesOf } from "../../../../graph/labels.ts";
import type { Structure } from "../../../../graph/structure.ts";
import type { ImportedRun } from "../../plan/imported/imported-runs.ts";
import type { Outcome } from "../outcome.ts";

function simulated(
  structure: Structure,
  name: string,
  run: ImportedRun,
  known: Certificate,
): Omit<Outcome, "status"> {
  const activators = verticesOf(structure.graph, run.activators ?? []);
  const measurement = measure(structure, { name, summary: "" }, { activators }, known);
  const { rounds } = measurement;
  const stated = run.rounds ?? rounds;
  if (rounds > stated)
    throw new WrongAnswer(`its sequence takes ${rounds} rounds, and not the ${stated} that it states`);
  return {
    ...measurement,
    note: rounds < stated ? `it states ${stated} rounds, and its sequence takes fewer` : "",
  };
}

export function importedOutcome(
  structure: Structure,
  name: string,
  run: ImportedRun | undefined,
  known: Certificate,
): Outcome {
  if (!run)
    return { algorithm: name, status: "not-applicable", note: "its results have no such run on this graph" };
  const { status, note = "", rounds, seconds, activators } = run;
  if (status !== "ok") return { algorithm: name, status, note };
  const timing = seconds === undefined ? undefined : { seconds, samples: 1 };
  if (!activators) {
    const certificate = mapVertices(known, (vertices) => labelsOf(structure.graph, vertices));
    const bound = { lowerBound: known.bound, certificate };
    return {
      algorithm: name,
      status,
      note: "reported, without a sequence",
      reportedRounds: rounds,
      ...bound,
      timing,
    };
  }
  try {
    return { ...simulated(structure, name, run, known), status, timing };
  } catch (error) {
    return { algorithm: name, status: "error", note: messageOf(error) };
  }
}
