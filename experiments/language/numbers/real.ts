/**
 * Real numbers that compare without rounding errors. Fractions stay fractions. Any other number can be enclosed as
 * tightly as asked, and one made of roots also knows how close to 0 it can be without being 0 (Burnikel, Funke,
 * Mehlhorn, Schirra and Schmitt, "A separation bound for real algebraic expressions", 2001). A tie between logarithms
 * is known only if it is an identity. Any other cannot be told from a near miss, and throws `TOO_CLOSE`.
 */
import { type Formed, fractionByIdentity } from "./identity.ts";

/** The number times 2^bits lies between these. Undefined if so few bits give no bounds. */
type Enclosure = readonly [bigint, bigint] | undefined;

/** The binary logarithms of the separation bound's u and l, and the roots that occur. */
interface Height {
  readonly u: number;
  readonly l: number;
  readonly roots: readonly { readonly index: number }[];
}

export interface Real extends Formed {
  /** Set if it is the logarithm of this number, to this base. */
  readonly logarithm?: readonly [of: Real, base?: bigint];
  readonly enclose: (bits: bigint) => Enclosure;
  readonly height: () => Height | undefined;
}

/** The value does not exist, as 1/0 does not. */
export const NO_VALUE = new RangeError("no such number");
export const TOO_CLOSE = new RangeError("too close to call, or too large");

const PRECISIONS = [64n, 256n, 1024n, 8192n];
/** Higher roots are taken in floating point. */
const MOST_INDEX = 24n;
const MOST_BITS = 100_000;

const magnitude = (a: bigint): bigint => (a < 0n ? -a : a);
const bitLength = (a: bigint): number => magnitude(a).toString(2).length;
const floorDivide = (a: bigint, b: bigint): bigint => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
const gcd = (a: bigint, b: bigint): bigint => {
  let [x, y] = [magnitude(a), magnitude(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
};

/** The greatest whole number whose power of this index is at most `a`, by Newton's method. */
function wholeRoot(a: bigint, index: bigint): bigint {
  if (a <= 0n) return 0n;
  for (let x = 1n << (BigInt(bitLength(a)) / index + 1n); ; ) {
    const next = ((index - 1n) * x + a / x ** (index - 1n)) / index;
    if (next >= x) return x;
    x = next;
  }
}

export function fraction(top: bigint, bottom = 1n): Real {
  if (bottom === 0n) throw NO_VALUE;
  const common = bottom === 1n ? 1n : gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  const [p, q] = [top / common, bottom / common];
  return {
    fraction: [p, q],
    enclose: (bits) => [floorDivide(p << bits, q), -floorDivide(-p << bits, q)],
    height: () => ({ u: bitLength(p), l: bitLength(q), roots: [] }),
  };
}

/** Of a decimal such as "-0.25" or "1e-7". */
export function decimal(text: string): Real {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, part = ""] = digits.split(".");
  const shift = Number(exponent) - part.length;
  return fraction(
    BigInt(whole + part) * 10n ** BigInt(Math.max(0, shift)),
    10n ** BigInt(Math.max(0, -shift)),
  );
}

/** An operation whose extremes over two intervals lie at their ends. `atEnds` rounds down. */
function combined(
  by: "sum" | "product" | "quotient",
  [x, y]: readonly Real[],
  atEnds: (a: bigint, b: bigint, bits: bigint) => bigint,
  heights: (a: Height, b: Height) => [u: number, l: number],
): Real {
  return {
    made: { by, from: [x, y] },
    enclose(bits): Enclosure {
      const [a, b] = [x.enclose(bits), y.enclose(bits)];
      if (!a || !b || (by === "quotient" && b[0] <= 0n && b[1] >= 0n)) return undefined;
      const ends = a
        .flatMap((one) => b.map((other) => atEnds(one, other, bits)))
        .sort((s, t) => (s < t ? -1 : 1));
      return [ends[0], ends[3] + 1n];
    },
    height(): Height | undefined {
      const [a, b] = [x.height(), y.height()];
      if (!a || !b) return undefined;
      const [u, l] = heights(a, b);
      return { u, l, roots: [...new Set([...a.roots, ...b.roots])] };
    },
  };
}

export function add(x: Real, y: Real): Real {
  const [a, b] = [x.fraction, y.fraction];
  if (a && b) return fraction(a[0] * b[1] + b[0] * a[1], a[1] * b[1]);
  return combined(
    "sum",
    [x, y],
    (s, t) => s + t,
    (s, t) => [Math.max(s.u + t.l, s.l + t.u) + 1, s.l + t.l],
  );
}

export function multiply(x: Real, y: Real): Real {
  const [a, b] = [x.fraction, y.fraction];
  if (a && b) return fraction(a[0] * b[0], a[1] * b[1]);
  if (a?.[0] === 0n || b?.[0] === 0n) return fraction(0n);
  return combined(
    "product",
    [x, y],
    (s, t, bits) => (s * t) >> bits,
    (s, t) => [s.u + t.u, s.l + t.l],
  );
}

export const negate = (x: Real): Real => multiply(fraction(-1n), x);
export const subtract = (x: Real, y: Real): Real => add(x, negate(y));

export function divide(x: Real, y: Real): Real {
  if (y.fraction) return multiply(x, fraction(y.fraction[1], y.fraction[0]));
  if (sign(y) === 0) throw NO_VALUE;
  // A change of base: log(8)/log(2).
  const [top, bottom] = [x.logarithm, y.logarithm];
  const whole = top && bottom && top[1] === bottom[1] && wholeExponent(top[0], bottom[0]);
  if (whole) return whole;
  return combined(
    "quotient",
    [x, y],
    (s, t, bits) => floorDivide(s << bits, t),
    (s, t) => [s.u + t.l, s.l + t.u],
  );
}

/** The number as a fraction, if its logarithms and roots cancel, and else as it is. */
export function simplified(x: Real): Real {
  const parts = x.fraction ? undefined : fractionByIdentity(x);
  return parts ? fraction(...parts) : x;
}

export function sign(x: Real): number {
  if (x.fraction) return Math.sign(Number(x.fraction[0]));
  for (const bits of PRECISIONS) {
    const ends = x.enclose(bits);
    if (!ends) continue;
    if (ends[0] > 0n || ends[1] < 0n) return ends[0] > 0n ? 1 : -1;
    const height = x.height();
    if (!height) break;
    const degree = height.roots.reduce((product, { index }) => product * index, 1);
    if (bitLength(ends[1] - ends[0]) + height.l + (degree - 1) * height.u + 1 < bits) return 0;
  }
  const simple = simplified(x);
  if (simple.fraction) return sign(simple);
  throw TOO_CLOSE;
}

export const compare = (x: Real, y: Real): number => sign(subtract(x, y));

export function floor(x: Real): Real {
  if (x.fraction) return fraction(floorDivide(...x.fraction));
  for (const bits of PRECISIONS) {
    const ends = x.enclose(bits);
    if (!ends || ends[1] - ends[0] >= 1n << bits) continue;
    const whole = ends[1] >> bits;
    return fraction(compare(x, fraction(whole)) >= 0 ? whole : whole - 1n);
  }
  throw TOO_CLOSE;
}

/** Of a number above 0. */
function root(x: Real, index: bigint): Real {
  const whole = x.fraction?.map((part) => wholeRoot(part, index));
  if (whole?.every((part, i) => part ** index === x.fraction?.[i])) return fraction(whole[0], whole[1]);
  const own = { index: Number(index) };
  return {
    made: { by: "root", from: [x], index: own.index },
    enclose(bits): Enclosure {
      const ends = x.enclose(bits)?.map((end) => wholeRoot(end << (bits * (index - 1n)), index));
      return ends && [ends[0], ends[1] + 1n];
    },
    height(): Height | undefined {
      const inner = x.height();
      return (
        inner && {
          u: Math.ceil((inner.u + (own.index - 1) * inner.l) / own.index),
          l: inner.l,
          roots: [...inner.roots, own],
        }
      );
    },
  };
}

/** Near the number, for showing it. Never compare by this. */
export function approximate(x: Real): number {
  const quotient = x.fraction && Number(x.fraction[0]) / Number(x.fraction[1]);
  if (quotient !== undefined && Number.isFinite(quotient)) return quotient;
  const ends = x.enclose(128n);
  if (!ends) return Number.NaN;
  const middle = Number(ends[0] + ends[1]) / 2 ** 129;
  // What went through floating point is known to about 12 digits.
  return x.height() ? middle : Number(middle.toPrecision(12));
}

/** A rising function in floating point, with a margin far wider than any engine's error. */
function roughly(x: Real, rising: (value: number) => number): Real {
  const widened = (value: number, side: number): number =>
    value + side * (Math.abs(value) * 2 ** -44 + 2 ** -120);
  const ends = x
    .enclose(128n)
    ?.map((end, i) => widened(rising(widened(Number(end) / 2 ** 128, 2 * i - 1)), 2 * i - 1) * 2 ** 128);
  if (!ends?.every(Number.isFinite)) throw TOO_CLOSE;
  const [low, high] = [BigInt(Math.floor(ends[0])), BigInt(Math.ceil(ends[1]))];
  return {
    enclose: (bits) => [(low << bits) >> 128n, ((high << bits) >> 128n) + 1n],
    height: () => undefined,
  };
}

/** The whole k with base^k = x, if there is one. */
function wholeExponent(x: Real, base: Real): Real | undefined {
  const near = Math.round(Math.log(approximate(x)) / Math.log(approximate(base)));
  if (!Number.isFinite(near) || !x.height() || !base.fraction) return undefined;
  const exponent = fraction(BigInt(near));
  return compare(x, power(base, exponent)) === 0 ? exponent : undefined;
}

/** The natural logarithm, if there is no base. A power of the base gives its exponent exactly. */
export function logarithm(x: Real, base?: bigint): Real {
  if (sign(x) <= 0) throw NO_VALUE;
  const unit = base ? Math.log(Number(base)) : 1;
  if (x.height() && compare(x, fraction(1n)) === 0) return fraction(0n);
  const whole = base && wholeExponent(x, fraction(base));
  if (whole) return whole;
  const made: Real["made"] = base
    ? { by: "quotient", from: [logarithm(x), logarithm(fraction(base))] }
    : { by: "log", from: [x] };
  return { ...roughly(x, (value) => Math.log(value) / unit), made, logarithm: [x, base] };
}

const exponential = (x: Real): Real => ({ ...roughly(x, Math.exp), made: { by: "exp", from: [x] } });

export function power(x: Real, exponent: Real): Real {
  const [p, q] = exponent.fraction ?? [0n, 0n];
  if (q !== 1n && sign(x) <= 0) {
    if (sign(x) < 0 || sign(exponent) <= 0) throw NO_VALUE;
    return fraction(0n);
  }
  if (q === 0n || q > MOST_INDEX)
    return x.fraction?.every((part) => part === 1n) ? x : exponential(multiply(exponent, logarithm(x)));
  if (p < 0n) return divide(fraction(1n), power(x, negate(exponent)));
  const base = q === 1n ? x : root(x, q);
  if (p === 1n) return base;
  if (base.fraction) {
    if (Number(p) * Math.max(...base.fraction.map((part) => bitLength(part) - 1)) > MOST_BITS)
      throw TOO_CLOSE;
    return fraction(base.fraction[0] ** p, base.fraction[1] ** p);
  }
  if (p > 200n) throw TOO_CLOSE;
  // A factor's enclosure is kept, or nested powers would work it out again and again.
  const known = new Map<bigint, Enclosure>();
  const height = base.height();
  const factor: Real = {
    made: base.made,
    enclose: (bits) => known.get(bits) ?? known.set(bits, base.enclose(bits)).get(bits),
    height: () => height,
  };
  return Array.from({ length: Number(p) }, () => factor).reduce(multiply, fraction(1n));
}
