import { createRequire } from "node:module";

/** Loads a library at once, and only now: most files need none, and it would count in every start. */
export function library<T>(name: string): T {
  return createRequire(import.meta.url)(name);
}
