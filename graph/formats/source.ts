import type parseDot from "dotparser";
import { findLayout, type Layout, type Row, sampleOf } from "./table/layout.ts";

/** Libraries that few files need. Whoever reads a file decides when they are loaded. */
export interface Libraries {
  readonly dot: () => typeof parseDot;
}

/** A text file, and the views of its beginning that readers judge it by. Each is worked out once. */
export class Source {
  /** UTF-8. */
  readonly bytes: Uint8Array;
  readonly libraries?: Libraries;
  /** The first 64 KiB, without leading blanks. */
  readonly head: string;
  #layout?: Layout;
  #words?: readonly Row[];

  constructor(bytes: Uint8Array, libraries?: Libraries) {
    this.bytes = bytes;
    this.libraries = libraries;
    this.head = new TextDecoder().decode(bytes.subarray(0, 1 << 16)).trimStart();
  }

  /** The first rows, as cells of a table. */
  get layout(): Layout {
    this.#layout ??= findLayout(this.bytes);
    return this.#layout;
  }

  /** The first rows, split at every blank, comma and semicolon. */
  get words(): readonly Row[] {
    this.#words ??= sampleOf(this.bytes, "numbers");
    return this.#words;
  }
}
