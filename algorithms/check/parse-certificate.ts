/** Reads a certificate from JSON that nobody vouches for. */
import type { Branch, Certificate, PriceCases, PriceStep, Split, Step, Symmetry } from "./certificate.ts";

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Labels may be written as numbers. */
export function parseLabels(value: unknown): string[] | undefined {
  const sound =
    Array.isArray(value) && value.every((label) => typeof label === "string" || typeof label === "number");
  return sound ? value.map(String) : undefined;
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((entry) => typeof entry === "number");
}

function isSplit(value: unknown): value is Split {
  return isFields(value) && typeof value.radius === "number" && typeof value.vertex === "number";
}

function isBranch(value: unknown): value is Branch {
  if (!isFields(value) || !("weights" in value)) return isSplit(value);
  return isNumbers(value.weights) && (value.ends === undefined || typeof value.ends === "boolean");
}

function isStep(step: unknown): step is Step {
  if (!isFields(step)) return false;
  if ("radius" in step) return isSplit(step);
  return isNumbers(step.support) && isNumbers(step.weights);
}

function isPriceStep(step: unknown): step is PriceStep {
  if (!isFields(step)) return typeof step === "number";
  return "prices" in step
    ? isNumbers(step.prices)
    : typeof step.radius === "number" && isNumbers(step.centres);
}

function isPriceCases(value: unknown): value is PriceCases {
  return (
    isFields(value) &&
    typeof value.roots === "number" &&
    Array.isArray(value.steps) &&
    value.steps.every(isPriceStep)
  );
}

function isSymmetry(value: unknown): value is Symmetry {
  return (
    isFields(value) && isNumbers(value.centres) && Array.isArray(value.maps) && value.maps.every(isNumbers)
  );
}

export function parseCertificate(value: unknown): Certificate<string> | undefined {
  if (!isFields(value) || typeof value.bound !== "number") return undefined;
  const { kind, bound, count, distance, weights, prices, cases, steps, branches, symmetry } = value;
  if (kind === "components") return typeof count === "number" ? { kind, bound, count } : undefined;
  const vertices = parseLabels(value.vertices);
  if (!vertices) return undefined;
  if (kind === "packing") return { kind, bound, vertices };
  if (kind === "diameter" && typeof distance === "number") return { kind, bound, vertices, distance };
  if (kind === "weights" && isNumbers(weights)) return { kind, bound, vertices, weights };
  if (kind === "prices" && isNumbers(prices) && (cases === undefined || isPriceCases(cases)))
    return { kind, bound, vertices, prices, cases };
  if (symmetry !== undefined && !isSymmetry(symmetry)) return undefined;
  if (kind === "witnesses" || kind === "largest-first") return { kind, bound, vertices, symmetry };
  if (kind === "branch-and-bound" && Array.isArray(branches) && branches.every(isBranch))
    return { kind, bound, vertices, branches, symmetry };
  if (kind === "cases" && Array.isArray(steps) && steps.every(isStep))
    return { kind, bound, vertices, steps, symmetry };
  return undefined;
}
