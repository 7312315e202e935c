import { runInThisContext } from "node:vm";

/**
 * Runs a computation that never yields, and returns undefined if Ctrl-C ends it. A signal handler would have to
 * wait for it to finish; only a script run by `vm` can be broken into.
 */
export function interruptible<T>(compute: () => T): T | undefined {
  const key = Symbol.for("burnlab.compute");
  Reflect.set(globalThis, key, compute);
  try {
    return runInThisContext('globalThis[Symbol.for("burnlab.compute")]()', {
      breakOnSigint: true,
      displayErrors: false,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}
