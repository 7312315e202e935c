import { createHash } from "node:crypto";

/** A short hash of a text or of a file's bytes. */
export function digest(content: string | Uint8Array): string {
  const hash = createHash("sha256");
  if (typeof content === "string") hash.update(content);
  else for (let at = 0; at < content.length; at += 2 ** 30) hash.update(content.subarray(at, at + 2 ** 30));
  return hash.digest("hex").slice(0, 24);
}
