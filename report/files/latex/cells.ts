/** A table's cells, measured column by column, with numbers split where they are aligned. */
import { remembered } from "../../../graph/collections.ts";
import type { Table } from "../../tables/table.ts";
import { piecesOf, widthOf } from "./measure.ts";

export interface Cell {
  readonly text: string;
  readonly bold: boolean;
  readonly width: number;
  /** Of a cell that starts with a number: what follows that number's whole part, as in ".25 (3 of 5)". */
  readonly tail?: string;
}

export interface MeasuredColumn {
  readonly title: string;
  readonly group?: string;
  /** Numbers stand on the right, and never wrap. */
  readonly numeric: boolean;
  readonly cells: readonly Cell[];
  /** Of the cells, on one line each. */
  readonly width: number;
  /** The room that every tail gets. It is undefined if the tails are alike, and so align by themselves. */
  readonly tailWidth?: number;
}

/** Each text is measured once, however many layouts are tried. */
export const cellPieces = remembered(({ text, bold }: Cell) => piecesOf(text, bold));
export const titlePieces = remembered(({ title }: MeasuredColumn) => piecesOf(title));
export const groupPieces = remembered(({ group = "" }: MeasuredColumn) => piecesOf(group));

/** A column of numbers that would be wider than this is set as text. */
const MAX_NUMERIC_WIDTH = 130;

const WHOLE_PART = /^[<>≤≥≈]? ?[+−]?\d+(?:,\d{3})*/;

const withMinusSigns = (text: string): string => text.replace(/(?<=^|[ [(]|\de)-(?=\d|∞)/g, "−");

const greatest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0);

function textCell(written: string, bold: boolean): Cell {
  const text = /^-[\d.,]+$/.test(written) ? withMinusSigns(written) : written;
  return { text, bold, width: widthOf(text, bold) };
}

function numberCell(written: string, bold: boolean): Cell {
  const text = withMinusSigns(written);
  const [whole] = WHOLE_PART.exec(text) ?? [];
  return { text, bold, width: widthOf(text, bold), tail: whole && text.slice(whole.length) };
}

/** All digits are equally wide, but bold ones are wider than the others. */
const shapeOf = ({ tail = "", bold }: Cell): string => tail && `${bold} ${tail.replace(/\d/g, "0")}`;

function aligned(cells: readonly Cell[]): Pick<MeasuredColumn, "width" | "tailWidth"> {
  const numbers = cells.filter(({ tail }) => tail !== undefined);
  const widest = greatest(cells.map(({ width }) => width));
  if (new Set(numbers.map(shapeOf)).size <= 1) return { width: widest };
  const tails = numbers.map(({ tail = "", bold }) => widthOf(tail, bold));
  const tailWidth = Math.ceil(greatest(tails));
  const wholeWidth = greatest(numbers.map(({ width }, i) => width - tails[i]));
  return { width: Math.max(widest, wholeWidth + tailWidth), tailWidth };
}

export function measuredColumns({ columns, rows, bold }: Table): MeasuredColumn[] {
  return columns.map(({ title, group, numeric }, place) => {
    const cellsAs = (cell: typeof textCell): Cell[] =>
      rows.map((row, at) => cell(row[place], bold?.[at]?.includes(place) ?? false));
    if (numeric) {
      const cells = cellsAs(numberCell);
      const room = aligned(cells);
      if (room.width <= MAX_NUMERIC_WIDTH) return { title, group, numeric, cells, ...room };
    }
    const cells = cellsAs(textCell);
    return { title, group, numeric: false, cells, width: greatest(cells.map(({ width }) => width)) };
  });
}
