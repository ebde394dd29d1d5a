import { abs, bitLength, mod } from "../fields/integer-math";
import { LimitError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { longStep } from "../runtime/long-step";

/** A product, a quotient or the digits of smaller integers take milliseconds. */
const LARGE = 1n << 1_048_576n;
const LARGE_NEGATIVE = -LARGE;
/** A factor or a divisor of fewer bits makes the work one pass over the other operand. */
const SHORT_BITS = 4096;
const QUICK_POWER_BITS = 2 ** 21;

const isLarge = (n: bigint): boolean => n > LARGE || n < LARGE_NEGATIVE;
const isShort = (n: bigint): boolean => BigInt.asIntN(SHORT_BITS, n) === n;

export function checkIntegerBits(bits: number): void {
  if (bits > limits.integerBits) {
    throw new LimitError(`the result would be an integer of more than ${limits.integerBits} bits, which is the limit`);
  }
}

export function multiply(a: bigint, b: bigint): bigint {
  if (!isLarge(a) && !isLarge(b)) return a * b;
  checkIntegerBits(bitsOf(a) + bitsOf(b));
  return isShort(a) || isShort(b) ? a * b : longStep((x, y) => x * y, a, b);
}

/** `//`: the quotient that leaves a remainder in [0, |b|). As in Macaulay2, `a // 0` is 0 and `a % 0` is a. */
export function quotient(a: bigint, b: bigint): bigint {
  if (b === 0n) return 0n;
  const dividend = a >= 0n ? a : a - abs(b) + 1n;
  return isLarge(a) && !isShort(b) ? longStep((x, y) => x / y, dividend, b) : dividend / b;
}

export function remainder(a: bigint, b: bigint): bigint {
  if (b === 0n) return a;
  return mod(isLarge(a) && !isShort(b) ? longStep((x, y) => x % y, a, b) : a, b);
}

export function decimalText(n: bigint): string {
  return isLarge(n) ? longStep((x) => x.toString(), n) : n.toString();
}

/** `bitLength` by bisection from above, which copies less than n itself. */
export function bitsOf(n: bigint): number {
  if (!isLarge(n)) return bitLength(n);
  let [bits, top] = [0, abs(n)];
  for (let shift = 2 ** 29; shift >= 1; shift /= 2) {
    const rest = top >> BigInt(shift);
    if (rest > 0n) [bits, top] = [bits + shift, rest];
  }
  return bits + 1;
}

/** The binary logarithm of |n|, for any size of n. */
export function log2(n: bigint): number {
  const small = Math.abs(Number(n));
  if (small < Infinity) return Math.log2(small);
  const excess = bitsOf(n) - 64;
  return excess + Math.log2(Number(abs(n) >> BigInt(excess)));
}

/** The product of `factor(i)` for `from <= i < to`, by halves, so that large integers meet only large ones. */
export function productOver(from: number, to: number, factor: (i: number) => bigint): bigint {
  if (to - from <= 1) return to > from ? factor(from) : 1n;
  checkpoint();
  const middle = from + Math.floor((to - from) / 2);
  return multiply(productOver(from, middle, factor), productOver(middle, to, factor));
}

/** For an exponent that is not negative. */
export function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 2n) return multiply(base, base);
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : exponent % 2n === 0n ? base * base : base;
  const bits = log2(base) * Number(exponent);
  checkIntegerBits(bits);
  return bits > QUICK_POWER_BITS && base !== 2n ? longStep((x, e) => x ** e, base, exponent) : base ** exponent;
}
