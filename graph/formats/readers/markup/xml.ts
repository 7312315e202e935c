/** What GraphML and GEXF share. Nothing outside the file is ever read, and no entity is expanded. */
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { LIMITS } from "../../../input/limits.ts";
import { textPieces } from "../../text/decode.ts";
import { failAt } from "../../text/lines.ts";

export interface Element {
  /** Without its namespace. */
  readonly name: string;
  readonly attributes: SaxesTagPlain["attributes"];
  /** An attribute that must be there, and not be empty. */
  required(key: string): string;
  fail(cause: string): never;
}

export interface Visitor {
  /** Says what the element is to the graph; "" if nothing. `parent` is what was said of its parent. */
  open(element: Element, parent?: string): string;
  close?(role: string): void;
  text?(text: string, role?: string): void;
}

/** The name of the root element, if the file begins as XML does. */
export function rootName(head: string): string | undefined {
  const prologue = /^(\s*(<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(\[.*?\])?\s*>))*\s*/s.exec(head)?.[0] ?? "";
  const name = /^<(?:\w+:)?([\w.-]*)/.exec(head.slice(prologue.length))?.[1];
  return head.startsWith("<") && (prologue !== "" || name === "graphml" || name === "gexf")
    ? (name ?? "")
    : undefined;
}

export function walkXml(bytes: Uint8Array, visitor: Visitor): void {
  const parser = new SaxesParser();
  const fail = (cause: string): never => failAt(parser.line, cause);
  const path: string[] = [];
  let lastEvent = 0;
  const addText = (text: string): void => visitor.text?.(text, path.at(-1));
  parser.on("error", ({ message }) => fail(`not well-formed XML: ${message.replace(/^\d+:\d+: /, "")}`));
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name: full, attributes }) => {
    lastEvent = parser.position;
    const name = full.slice(full.indexOf(":") + 1);
    const required = (key: string): string =>
      attributes[key] || fail(`this ${name} has ${key in attributes ? "an empty" : "no"} ${key}`);
    if (path.push(visitor.open({ name, attributes, required, fail }, path.at(-1))) > LIMITS.nesting)
      fail(`elements nest deeper than the limit of ${LIMITS.nesting}`);
  });
  parser.on("closetag", () => {
    const role = path.pop() as string;
    visitor.close?.(role);
  });
  let started = false;
  for (const piece of textPieces(bytes)) {
    parser.write(started ? piece : piece.replace(/^\s+(?=<\?xml)/, ""));
    started = true;
    if (parser.position - lastEvent > LIMITS.lineBytes)
      fail(`an element is over the limit of ${LIMITS.lineBytes >> 20} MiB`);
  }
  parser.close();
}
