/**
 * Recognises ties that no enclosure can show, such as log(4)/2 = log(2). A number is written as a quotient of two
 * polynomials with whole coefficients, whose unknowns are the logarithms of primes and whatever other logarithms, roots
 * and exponentials occur. An identity of these polynomials is an identity of the numbers. The converse need not hold.
 */

/** How a number was made. */
export interface Formed {
  /** Numerator and positive denominator, in lowest terms. */
  readonly fraction?: readonly [bigint, bigint];
  /** Set if it is no fraction. A root has an `index`. */
  readonly made?: {
    readonly by: "sum" | "product" | "quotient" | "log" | "exp" | "root";
    readonly from: readonly Formed[];
    readonly index?: number;
  };
}

/** Maps a monomial to its coefficient, which is never 0. A monomial has a character for each factor, in sorted order. */
type Polynomial = ReadonlyMap<string, bigint>;
type Quotient = readonly [top: Polynomial, bottom: Polynomial];

interface Unknown {
  readonly kind: string;
  readonly argument: Quotient;
  readonly index?: number;
}

const MAX_PRODUCTS = 200_000;
const MAX_TRIAL_DIVISOR = 20_000n;
const TOO_LONG = new RangeError("the polynomials are too long");

const constant = (value: bigint): Polynomial => new Map(value === 0n ? [] : [["", value]]);
const ONE = constant(1n);

function collected(terms: Iterable<readonly [string, bigint]>): Polynomial {
  const sums = new Map<string, bigint>();
  for (const [monomial, coefficient] of terms) sums.set(monomial, (sums.get(monomial) ?? 0n) + coefficient);
  return new Map([...sums].filter(([, coefficient]) => coefficient !== 0n));
}

/** The prime factors, with repeats. The last may be a product of large primes. */
function factorsOf(whole: bigint): bigint[] {
  const factors: bigint[] = [];
  let rest = whole;
  for (let divisor = 2n; divisor <= MAX_TRIAL_DIVISOR && divisor * divisor <= rest; divisor++)
    for (; rest % divisor === 0n; rest /= divisor) factors.push(divisor);
  return rest > 1n ? [...factors, rest] : factors;
}

class Algebra {
  /** An unknown's character is its index here. Its argument has only earlier unknowns. */
  readonly #unknowns: Unknown[] = [];
  readonly #quotients = new Map<Formed, Quotient>();
  #products = 0;

  #times(p: Polynomial, q: Polynomial): Polynomial {
    this.#products += p.size * q.size;
    if (this.#products > MAX_PRODUCTS) throw TOO_LONG;
    return collected(
      [...p].flatMap(([one, a]) =>
        [...q].map(([other, b]) => [[...one, ...other].sort().join(""), a * b] as const),
      ),
    );
  }

  #power(p: Polynomial, exponent: number): Polynomial {
    return Array.from({ length: exponent }, () => p).reduce((all, each) => this.#times(all, each), ONE);
  }

  #sum([a, b]: Quotient, [c, d]: Quotient): Quotient {
    return [collected([...this.#times(a, d), ...this.#times(c, b)]), this.#times(b, d)];
  }

  /** Where t is the k-th root of a/b, this replaces t^k by a/b, and multiplies both polynomials by the same power of b. */
  #withoutPowersOf(root: string, { argument: [a, b], index = 1 }: Unknown, both: Quotient): Quotient {
    const degree = (monomial: string): number => monomial.split(root).length - 1;
    const highest = Math.floor(Math.max(...both.flatMap((p) => [...p.keys()].map(degree))) / index);
    const lowered = ([monomial, coefficient]: [string, bigint]): [string, bigint][] => {
      const wholes = Math.floor(degree(monomial) / index);
      const rest = new Map([[monomial.replace(root.repeat(wholes * index), ""), coefficient]]);
      return [...this.#times(rest, this.#times(this.#power(a, wholes), this.#power(b, highest - wholes)))];
    };
    return [collected([...both[0]].flatMap(lowered)), collected([...both[1]].flatMap(lowered))];
  }

  /** The same number, with every root at a power below its index. */
  #reduced(quotient: Quotient): Quotient {
    return this.#unknowns.reduceRight(
      (rest, unknown, place) =>
        unknown.index ? this.#withoutPowersOf(String.fromCharCode(place), unknown, rest) : rest,
      quotient,
    );
  }

  #areEqual(x: Quotient, [top, bottom]: Quotient): boolean {
    return this.#reduced(this.#sum(x, [this.#times(top, constant(-1n)), bottom]))[0].size === 0;
  }

  /** One function of equal arguments is one unknown. */
  #unknown(kind: string, argument: Quotient, index?: number): string {
    const place = this.#unknowns.findIndex(
      (each) => each.kind === kind && each.index === index && this.#areEqual(each.argument, argument),
    );
    return String.fromCharCode(place >= 0 ? place : this.#unknowns.push({ kind, argument, index }) - 1);
  }

  #logarithmOf([top, bottom]: readonly [bigint, bigint]): Quotient {
    const terms = (whole: bigint, sign: bigint): [string, bigint][] =>
      factorsOf(whole).map((prime) => [this.#unknown("log", [constant(prime), ONE]), sign]);
    return [collected([...terms(top, 1n), ...terms(bottom, -1n)]), ONE];
  }

  #expanded({ fraction = [0n, 1n], made }: Formed): Quotient {
    if (!made) return [constant(fraction[0]), constant(fraction[1])];
    if (made.by === "log" && made.from[0].fraction) return this.#logarithmOf(made.from[0].fraction);
    const [x, y] = made.from.map((each) => this.#quotientOf(each));
    if (made.by === "sum") return this.#sum(x, y);
    if (made.by === "product") return [this.#times(x[0], y[0]), this.#times(x[1], y[1])];
    if (made.by === "quotient") return [this.#times(x[0], y[1]), this.#times(x[1], y[0])];
    return [new Map([[this.#unknown(made.by, x, made.index), 1n]]), ONE];
  }

  #quotientOf(x: Formed): Quotient {
    const quotient = this.#quotients.get(x) ?? this.#expanded(x);
    this.#quotients.set(x, quotient);
    return quotient;
  }

  /** The number is a fraction if its numerator is a constant multiple of its denominator. */
  fractionOf(x: Formed): [bigint, bigint] | undefined {
    const [top, bottom] = this.#reduced(this.#quotientOf(x));
    const [[monomial, coefficient] = ["", 0n]] = bottom;
    const above = top.get(monomial) ?? 0n;
    const isMultiple =
      coefficient !== 0n && this.#areEqual([top, bottom], [constant(above), constant(coefficient)]);
    return isMultiple ? [above, coefficient] : undefined;
  }
}

/** The numerator and the denominator of the fraction that the number is, if its logarithms and roots cancel. */
export function fractionByIdentity(x: Formed): [bigint, bigint] | undefined {
  try {
    return new Algebra().fractionOf(x);
  } catch (error) {
    if (error === TOO_LONG) return undefined;
    throw error;
  }
}
