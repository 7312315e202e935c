/** The commands that work on one graph of a sweep. They are run in its folder, and so name no path. */

/** Makes a text one word of a shell command. */
export type Quote = (text: string) => string;

/** An id that begins with a hyphen is joined to its flag, so that it cannot pass for another flag. */
export function graphCommands(id: string, quote: Quote): Record<"rebuild" | "burn" | "draw", string> {
  const graph = `. --graph${id.startsWith("-") ? "=" : " "}${quote(id)}`;
  return {
    rebuild: `burnlab generate ${graph}`,
    burn: `burnlab burn ${graph}`,
    draw: `burnlab burn ${graph} --html graph.html`,
  };
}
