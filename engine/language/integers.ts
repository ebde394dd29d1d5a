import { abs, bitLength, mod } from "../fields/integer-math";
import { LimitError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";

const LARGE = 1n << 1_048_576n;
const LARGE_NEGATIVE = -LARGE;

export function checkIntegerBits(bits: number): void {
  if (bits > limits.integerBits) {
    throw new LimitError(`the result would be an integer of more than ${limits.integerBits} bits, which is the limit`);
  }
}

export function multiply(a: bigint, b: bigint): bigint {
  if (a > LARGE || b > LARGE || a < LARGE_NEGATIVE || b < LARGE_NEGATIVE) checkIntegerBits(bitLength(a) + bitLength(b));
  return a * b;
}

/** `//`: the quotient that leaves a remainder in [0, |b|). As in Macaulay2, `a // 0` is 0 and `a % 0` is a. */
export function quotient(a: bigint, b: bigint): bigint {
  if (b === 0n) return 0n;
  return a >= 0n ? a / b : (a - mod(a, b)) / b;
}

export function remainder(a: bigint, b: bigint): bigint {
  return b === 0n ? a : mod(a, b);
}

/** The binary logarithm of |n|, for any size of n. */
export function log2(n: bigint): number {
  const small = Math.abs(Number(n));
  if (small < Infinity) return Math.log2(small);
  const excess = bitLength(n) - 64;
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
  checkIntegerBits(log2(base) * Number(exponent));
  return base ** exponent;
}
