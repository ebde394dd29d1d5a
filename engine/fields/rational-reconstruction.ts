import { checkpoint } from "../runtime/interruption";
import { abs, bitLength, leadingCofactors, mod } from "./integer-math";
import type { PrimeField } from "./prime-field";
import { Rational } from "./rational";

/** A reconstruction must leave this many bits of the modulus unused, which weeds out most false ones at once. */
export const SLACK_BITS = 32;

/**
 * A positive t for which t times the remainder of t · residue leaves `SLACK_BITS` of the modulus unused. It shows as
 * a large quotient in Euclid's algorithm (Monagan), so a small t is found quickly. None is sought above the square
 * root of the modulus.
 */
export function denominatorOf(residue: bigint, modulus: bigint): bigint | undefined {
  let [r, nextR, t, nextT] = [modulus, mod(residue, modulus), 0n, 1n];
  if (nextR === 0n) return 1n;
  const half = bitLength(modulus) >> 1;
  for (let bits = bitLength(r); bits >= half && nextR !== 0n;) {
    checkpoint();
    // Lehmer's steps take about 25 bits at a time, so they never pass a large quotient.
    const shift = Math.max(0, bits - 50);
    const [a, b, c, d] = leadingCofactors(Number(r >> BigInt(shift)), Number(nextR >> BigInt(shift))).map(BigInt);
    if (b !== 0n) [r, nextR, t, nextT] = [a * r + b * nextR, c * r + d * nextR, a * t + b * nextT, c * t + d * nextT];
    else {
      const quotient = r / nextR;
      if (quotient >= 1n << BigInt(SLACK_BITS)) return abs(nextT);
      [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
    }
    const top = Number(r >> BigInt(shift));
    bits = top > 0 ? shift + 1 + Math.floor(Math.log2(top)) : bitLength(r);
  }
  return undefined;
}

/** The fraction congruent to `residue` with the denominator that `denominatorOf` finds. */
export function reconstructRational(residue: bigint, modulus: bigint): Rational | undefined {
  const denominator = denominatorOf(residue, modulus);
  if (denominator === undefined) return undefined;
  const numerator = mod(residue * denominator, modulus);
  return Rational.of(2n * numerator > modulus ? numerator - modulus : numerator, denominator);
}

/** Chinese remaindering for a fixed list of primes, along a product tree. */
export class Remaindering {
  readonly modulus: bigint;
  private readonly products: bigint[][];
  private readonly cofactorInverses: number[];

  constructor(readonly fields: readonly PrimeField[]) {
    this.products = [fields.map((field) => field.size)];
    for (let level = this.products[0]; level.length > 1; this.products.push(level)) {
      level = level.flatMap((product, k, all) => (k % 2 === 0 ? [product * (all[k + 1] ?? 1n)] : []));
    }
    this.modulus = this.products[this.products.length - 1][0];
    const cofactors = this.descend(1n, (value, level, k) => value * (level[k ^ 1] ?? 1n));
    this.cofactorInverses = fields.map((field, k) => field.inverse(Number(cofactors[k]) | 0));
  }

  /** Factors for `combine` that multiply the result by `scale`. */
  factors(scale: bigint): number[] {
    const residues = this.descend(scale, (value) => value);
    return this.fields.map((field, k) => field.mul(this.cofactorInverses[k], field.fromBigInt(residues[k])));
  }

  /** Hands a value down the tree. Each node adjusts its parent's, and reduces it modulo its own product. */
  private descend(top: bigint, adjust: (value: bigint, level: readonly bigint[], node: number) => bigint): bigint[] {
    return this.products.reduceRight(
      (parents, level) =>
        level.map((product, k) => {
          if ((k & 63) === 0) checkpoint();
          return adjust(parents[k >> 1], level, k) % product;
        }),
      [top],
    );
  }

  /** The integer of least size with the given residues. */
  combine(residueAt: (prime: number) => number, factors: readonly number[]): bigint {
    const sums = this.fields.map((field, k) => BigInt(field.mul(residueAt(k), factors[k])));
    for (let level = 0; sums.length > 1; level++) {
      const products = this.products[level];
      for (let k = 0; k < sums.length; k += 2) {
        sums[k >> 1] = k + 1 < sums.length ? sums[k] * products[k + 1] + sums[k + 1] * products[k] : sums[k];
      }
      sums.length = (sums.length + 1) >> 1;
    }
    const value = sums[0] % this.modulus;
    return value > this.modulus >> 1n ? value - this.modulus : value;
  }
}
