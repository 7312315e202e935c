/** Bad input or usage. The message names the cause in one line, and is all that a user needs to see. */
export class InputError extends Error {
  override name = "InputError";
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A piece of the user's text, short and on one line, for use inside a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** Whether an array or a string was too large to be made. */
export function isOutOfMemory(error: unknown): boolean {
  return /allocation failed|Invalid (typed array|array|string) length|Cannot create a string longer/i.test(
    error instanceof Error ? error.message : "",
  );
}
