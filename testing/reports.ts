// The sections of a report, filled as the page gets them.
import { fill } from "../report/outline.ts";
import { findingsOf } from "../report/report.ts";
import { outlinesOf } from "../report/sections.ts";

export const filled = (results) => fill(results, outlinesOf(results, findingsOf(results)));

export const sectionsOf = (results) => filled(results).sections;

export const figuresOf = (results) => sectionsOf(results).flatMap(({ figures }) => figures);
