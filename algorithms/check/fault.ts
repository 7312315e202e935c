/** The proof does not prove its statement. */
export class ProofFault extends Error {}

export function need(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new ProofFault(fault);
}

/** Runs part of a check, and begins the message of any fault with the place where it lies. */
export function within<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof ProofFault ? new ProofFault(place + error.message) : error;
  }
}

/** Why the check fails, or undefined if it passes. */
export function faultOf(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof ProofFault) return error.message;
    throw error;
  }
}

/** Whether the value is one of 0 … count − 1. */
export const isIndex = (value: number, count: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < count;
