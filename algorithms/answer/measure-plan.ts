import { labelsOf } from "../../graph/labels.ts";
import type { Structure } from "../../graph/structure.ts";
import type { Algorithm, Plan } from "../algorithm.ts";
import { type Certificate, mapVertices, strongest } from "../check/certificate.ts";
import { certificateFault } from "../check/lower-bound.ts";
import { checkSequence } from "../check/sequence.ts";
import { burnRounds, NEVER, simulate } from "../simulate.ts";

/** A plan, measured and checked. Vertices are given by their labels. */
export interface Measurement {
  readonly algorithm: string;
  /** The round in which the last vertex burns when only the activators are lit. */
  readonly rounds: number;
  readonly activators: readonly string[];
  /** The length of `sequence`. */
  readonly filledRounds: number;
  /** The activators with every wasted round filled: a burning sequence in the strict sense. */
  readonly sequence: readonly string[];
  /** What `certificate` proves. */
  readonly lowerBound: number;
  /** True if `filledRounds` meets `lowerBound`, and so is the burning number. */
  readonly optimal: boolean;
  readonly certificate: Certificate<string>;
  /** The algorithm's own promise for `rounds` on this graph, if it makes one. */
  readonly guarantee: number | null;
  readonly withinGuarantee: boolean | null;
  /** True where the guarantee is broken in the one case in which it is known to be false. */
  readonly knownException: boolean;
  /** The guess that the algorithm's search ended on, or the r of `dense`. */
  readonly guess: number | null;
  readonly note: string;
}

/** An algorithm gave an answer that does not hold. */
export class WrongAnswer extends Error {
  override name = "WrongAnswer";
}

export function checkedCertificate({ graph }: Structure, certificate: Certificate): Certificate {
  const fault = certificateFault(graph, certificate);
  if (fault)
    throw new WrongAnswer(`the ${certificate.kind} certificate for b ≥ ${certificate.bound} fails: ${fault}`);
  return certificate;
}

/** A plan must light some vertex of every component. */
export function checkBurnsAll({ graph, components }: Structure, activators: readonly number[]): void {
  if (activators.length === 0) throw new WrongAnswer("the plan has no activator");
  if (components.count > 1 && burnRounds(graph, activators).includes(NEVER))
    throw new WrongAnswer(`the plan lights nothing in some of the graph's ${components.count} components`);
}

/** Believes nothing that the algorithm says. `known` is a lower bound that has been checked already. */
export function measure(
  structure: Structure,
  algorithm: Omit<Algorithm, "plan">,
  plan: Plan,
  known: Certificate,
): Measurement {
  const { graph } = structure;
  checkBurnsAll(structure, plan.activators);
  const { rounds, sequence } = simulate(graph, plan.activators, structure.packed);
  const { fault, redundancy } = checkSequence(graph, sequence);
  if (fault ?? redundancy) throw new WrongAnswer(`the filled sequence fails: ${fault ?? redundancy}`);
  const certificate = strongest(known, plan.certificate);
  if (certificate !== known) checkedCertificate(structure, certificate);

  const guarantee = algorithm.guarantee?.(structure, plan);
  const broken = guarantee !== undefined && rounds > guarantee.rounds;
  const knownException = broken && guarantee.knownException !== undefined;
  const verdict = knownException
    ? `known exception: ${guarantee.knownException}`
    : broken && `broken guarantee: ${rounds} rounds, where at most ${guarantee.rounds} were promised`;
  return {
    algorithm: algorithm.name,
    rounds,
    activators: labelsOf(graph, plan.activators),
    filledRounds: sequence.length,
    sequence: labelsOf(graph, sequence),
    lowerBound: certificate.bound,
    optimal: sequence.length === certificate.bound,
    certificate: mapVertices(certificate, (vertices) => labelsOf(graph, vertices)),
    guarantee: guarantee?.rounds ?? null,
    withinGuarantee: guarantee ? !broken : null,
    knownException,
    guess: plan.guess ?? null,
    note: [verdict, plan.note].filter(Boolean).join("; "),
  };
}
