/** An ordered partition of 0 … size − 1, refined in time proportional to the number of items that move. */
export class Partition {
  /** The items in order. Each class is a run of them. */
  readonly items: Int32Array;
  readonly position: Int32Array;
  readonly classOf: Int32Array;
  /** Class c is `items[start[c]]` … `items[end[c] − 1]`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** How many items of each class have moved since it was last split. */
  readonly moved: Int32Array;
  #classes = 1;

  constructor(size: number) {
    this.items = new Int32Array(size);
    for (let i = 0; i < size; i++) this.items[i] = i;
    this.position = this.items.slice();
    this.classOf = new Int32Array(size);
    this.start = new Int32Array(size);
    this.end = new Int32Array(size);
    this.moved = new Int32Array(size);
    this.end[0] = size;
  }

  /** Moves an item to one side of its class. Until `split`, all moves in that class go to the same side. */
  move(item: number, side: "front" | "back"): void {
    const { items, position } = this;
    const c = this.classOf[item];
    const to = side === "front" ? this.start[c] + this.moved[c] : this.end[c] - 1 - this.moved[c];
    this.moved[c]++;
    const displaced = items[to];
    items[position[item]] = displaced;
    position[displaced] = position[item];
    items[to] = item;
    position[item] = to;
  }

  /** Makes the items that moved a class of their own, unless none or all of the class did. */
  split(c: number, side: "front" | "back"): void {
    const { start, end } = this;
    const count = this.moved[c];
    this.moved[c] = 0;
    if (count === 0 || count === end[c] - start[c]) return;
    const fresh = this.#classes++;
    start[fresh] = side === "front" ? start[c] : end[c] - count;
    end[fresh] = start[fresh] + count;
    if (side === "front") start[c] += count;
    else end[c] -= count;
    for (let i = start[fresh]; i < end[fresh]; i++) this.classOf[this.items[i]] = fresh;
  }
}
