/** Graphviz's DOT, parsed by dotparser. A subgraph at the end of an edge stands for all its vertices. */
import type { Graph as DotGraph, NodeId, Stmt, Subgraph } from "dotparser";
import { messageOf } from "../../../input/errors.ts";
import { LIMITS } from "../../../input/limits.ts";
import { declaredFormat, type Format, type Found, firstGraphOnly } from "../../format.ts";
import type { Source } from "../../source.ts";
import { Builder } from "../../text/builder.ts";
import { wholeText } from "../../text/decode.ts";
import { failAt } from "../../text/lines.ts";

/** Each takes the parser some 300 bytes. */
const MOST_NAMES = 4e6;
const TOKEN =
  /"(?:[^"\\]|\\.)*"|\/\/[^\r\n]*|\/\*.*?\*\/|^#[^\r\n]*|-[->]|[\p{L}_][\p{L}\p{N}_]*|-?(?:\.\d+|\d+(?:\.\d*)?)/gmsu;

/** The parser would turn 07 and 7 into one number, so numerals are quoted for it. Comments go, and their lines stay. */
function prepared(text: string): string {
  let names = 0;
  return text.replace(TOKEN, (token) => {
    if (/^[/#]/.test(token)) return token.replace(/[^\r\n]/g, " ");
    if (!/^-[->]/.test(token) && ++names > MOST_NAMES)
      failAt(1, "DOT is over its limit of 4 million names; an edge list may be far larger");
    return /^-?[\d.]/.test(token) ? `"${token}"` : token;
  });
}

function parse({ bytes, libraries }: Source): DotGraph[] {
  const text = prepared(wholeText(bytes, LIMITS.parsedBytes / 2, "DOT"));
  const parser = libraries?.dot() ?? failAt(1, "no parser for DOT was given");
  try {
    return parser(text);
  } catch (error) {
    const { location, found } = error as { location?: { start: { line: number } }; found?: string | null };
    if (!location) return failAt(1, `this DOT nests or chains too deeply: ${messageOf(error)}`);
    return failAt(
      location.start.line,
      found ? `not valid DOT, at ${JSON.stringify(found)}` : "this DOT ends early; it may be cut short",
    );
  }
}

function readDot(source: Source): Found {
  const graphs = parse(source);
  const graph = new Builder();
  /** A subgraph that is opened again keeps its vertices. */
  const subgraphs = new Map<unknown, Set<number>>();
  const verticesOf = (part: NodeId | Subgraph): number[] => {
    if (part.type === "node_id") {
      const id = part.id as string | { value: string };
      return [
        graph.vertex(
          typeof id === "object"
            ? id.value
            : String(id).replace(/\\([\\n])/g, (_, c) => (c === "n" ? "\n" : c)),
        ),
      ];
    }
    const members = subgraphs.get(part.id) ?? new Set();
    if (part.id !== undefined) subgraphs.set(part.id, members);
    for (const statement of part.children ?? []) for (const v of visit(statement)) members.add(v);
    return [...members];
  };
  const visit = (statement: Stmt): number[] => {
    if (statement.type === "attr_stmt") return [];
    if (statement.type !== "edge_stmt")
      return verticesOf(statement.type === "node_stmt" ? statement.node_id : statement);
    const ends = statement.edge_list.map(verticesOf);
    for (let i = 1; i < ends.length; i++)
      for (const u of ends[i - 1]) for (const v of ends[i]) graph.edges.add(u, v);
    return ends.flat();
  };
  for (const statement of graphs[0].children ?? []) visit(statement);
  return graph.found({ directed: graphs[0].type === "digraph", notes: firstGraphOnly(graphs.length) });
}

export const dot: Format = declaredFormat(
  "DOT",
  ({ head }) =>
    /^((\/\/.*[\r\n]|#.*[\r\n]|\/\*([^*]|\*(?!\/))*\*\/)\s*)*(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[\p{L}\p{N}_.]+)?\s*\{/iu.test(
      head,
    ),
  readDot,
);
