export interface Column {
  readonly title: string;
  /** Aligned right. */
  readonly numeric?: boolean;
  /** Too wide for print, and left out of the LaTeX. */
  readonly dataOnly?: boolean;
}

export interface Table {
  /** The name of its files. */
  readonly id: string;
  readonly title: string;
  readonly caption: string;
  readonly columns: readonly Column[];
  /** Cells as they are to be shown. An empty one means "does not apply". */
  readonly rows: readonly (readonly string[])[];
}

export const textColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title }));
export const numberColumns = (...titles: string[]): Column[] =>
  titles.map((title) => ({ title, numeric: true }));
