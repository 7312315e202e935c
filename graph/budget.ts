/**
 * An allowance of counted work, with a clock as the safety net. One unit is about one edge scanned.
 * A search that stops on the count gives the same answer on every machine; one that stops on the clock
 * may not, and says so through `timedOut`.
 */
export class Budget {
  spent = 0;
  timedOut = false;
  #work: number;
  readonly #deadline: number;
  #nextClockCheck = 0;
  readonly #start = performance.now();
  #keptBack = 0;

  constructor(work = Infinity, seconds = Infinity) {
    this.#work = work;
    this.#deadline = seconds === Infinity ? Infinity : performance.now() + seconds * 1000;
  }

  get left(): number {
    return this.#work - this.spent;
  }

  /** Looks at the clock alone, for an algorithm whose result means nothing if it stops on the count. */
  get late(): boolean {
    if (this.#deadline !== Infinity && this.spent >= this.#nextClockCheck) {
      this.#nextClockCheck = this.spent + 100_000;
      this.timedOut ||= performance.now() >= this.#deadline - this.#keptBack;
    }
    return this.timedOut;
  }

  /** Ends sooner by the time that this much work takes here, for what has to follow. It replaces any earlier amount. */
  keepBack(work: number): void {
    this.#keptBack = this.#millisecondsFor(work);
  }

  /** Whether this much work would end before the time limit. If not, the time is up. */
  hasTimeFor(work: number): boolean {
    const fits = work === 0 || performance.now() + this.#millisecondsFor(work) < this.#deadline;
    this.timedOut ||= !fits;
    return fits;
  }

  #millisecondsFor(work: number): number {
    return work === 0 ? 0 : (work * (performance.now() - this.#start)) / this.spent;
  }

  /** Lifts the limit on the count, for an algorithm that does a fixed amount of work. The clock still holds. */
  uncounted(): this {
    this.#work = Infinity;
    return this;
  }

  get exhausted(): boolean {
    return this.left <= 0 || this.late;
  }
}
