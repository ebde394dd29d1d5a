import { checkpoint } from "../runtime/interruption";
import { abs, bitLength, leadingCofactors, mod } from "./integer-math";
import type { PrimeField } from "./prime-field";
import { Rational } from "./rational";

/** A reconstruction must leave this many bits of the modulus unused, which weeds out most false ones at once. */
export const SLACK_BITS = 24;

/** The fraction congruent to `residue` whose two parts are both well below the square root of the modulus. */
export function reconstructRational(residue: bigint, modulus: bigint): Rational | undefined {
  const boundBits = (bitLength(modulus) - SLACK_BITS) >> 1;
  const bound = 1n << BigInt(Math.max(0, boundBits));
  let [r, nextR, t, nextT] = [modulus, mod(residue, modulus), 0n, 1n];
  while (nextR >= bound) {
    checkpoint();
    // Lehmer's steps take about 25 bits at a time, so they stop short of the bound.
    const shift = bitLength(r) - 50;
    const [a, b, c, d] = (
      shift > boundBits ? leadingCofactors(Number(r >> BigInt(shift)), Number(nextR >> BigInt(shift))) : [1, 0]
    ).map(BigInt);
    if (b !== 0n) [r, nextR, t, nextT] = [a * r + b * nextR, c * r + d * nextR, a * t + b * nextT, c * t + d * nextT];
    else {
      const quotient = r / nextR;
      [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
    }
  }
  return abs(nextT) < bound ? Rational.of(nextR, nextT) : undefined;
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
    this.cofactorInverses = fields.map((field) => {
      checkpoint();
      return field.inverse(field.fromBigInt(this.modulus / field.size));
    });
  }

  /** Factors for `combine` that multiply the result by `scale`. */
  factors(scale: bigint): number[] {
    return this.fields.map((field, k) => field.mul(this.cofactorInverses[k], field.fromBigInt(scale)));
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
