/** The keys of `report`, which chooses what is written. */
import { type Key, type Kind, oneOf } from "./entries.ts";

export const SECTIONS = ["figures", "tables", "claims", "sweeps", "graphs", "comparisons", "paper"] as const;

export type SectionName = (typeof SECTIONS)[number];

export interface ReportDefinition {
  /** It is always empty, since a config has one report. */
  readonly name: string;
  readonly sections?: readonly SectionName[];
  /** The CSV files and the tables' LaTeX are written in any case. */
  readonly formats?: readonly ("svg" | "png" | "pdf" | "vl.json" | "csv" | "tex")[];
}

export const REPORT: Kind<ReportDefinition> = {
  noun: "report",
  keys: new Map<string, Key>([
    ["sections", { ...oneOf(...SECTIONS), many: "list" }],
    ["formats", { ...oneOf("svg", "png", "pdf", "vl.json", "csv", "tex"), many: "list" }],
  ]),
  faultOf: () => undefined,
};
