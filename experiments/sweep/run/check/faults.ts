/** Something in an output folder that is wrong. */
export interface Fault {
  /** Its path within the folder. */
  readonly file: string;
  readonly graph?: string;
  /** The algorithm, with its options and its trial. */
  readonly run?: string;
  /** The column of the file. For runs.jsonl it is that of results.csv, where there is one. */
  readonly column?: string;
  /** What the file says, and what is right. They are missing where no one number is at fault. */
  readonly stated?: Cell;
  readonly actual?: Cell;
  /** All of this in words. */
  readonly message: string;
}

export type Cell = string | number | boolean | null;

export type Place = Pick<Fault, "file" | "graph" | "run">;

const placeInWords = ({ file, graph, run }: Place): string => [file, graph, run].filter(Boolean).join(": ");

const inWords = (cell: Cell): string => (cell === null || cell === "" ? "empty" : String(cell).slice(0, 200));

/** Collects the faults of a check. */
export class Faults {
  readonly all: Fault[] = [];

  add(place: Place, cause: string, column?: string): void {
    this.all.push({ ...place, column, message: `${placeInWords(place)}: ${cause}` });
  }

  /** `source` says where the right value comes from, as in "the graph has". */
  differs(place: Place, column: string, [stated, actual]: readonly [Cell, Cell], source: string): void {
    const message = `${placeInWords(place)}: ${column} is ${inWords(stated)}, but ${source} ${inWords(actual)}`;
    this.all.push({ ...place, column, stated, actual, message });
  }

  /** A value that is missing counts as empty. */
  expect(place: Place, column: string, stated: unknown, actual: unknown, source: string): void {
    const [said, found] = [stated, actual].map((value) =>
      typeof value === "object" && value !== null ? JSON.stringify(value) : ((value ?? null) as Cell),
    );
    if (said !== found) this.differs(place, column, [said, found], source);
  }
}
