// Coefficients as short lists of small signed integers in doubles. Products of digits then add up exactly, and are
// reduced or carried once for each term of the result. Digit k of a term lies at `at + k * step`.
import type { Domain, Scalar } from "../../fields/domain";
import { CoordinateField, GaloisField } from "../../fields/galois-field";
import { bitLength } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { PrimeField } from "../../fields/prime-field";

export interface Digits {
  /** How many digits a coefficient needs. Over ZZ that depends on its length. */
  planesFor(bits: number): number;
  /** How many digits a coefficient may need after `planes` sums are settled. */
  planesAfter(planes: number): number;
  write(coefficient: Scalar, digits: Float64Array, at: number, step: number, planes: number): void;
  /** Writes the digits of the coefficient that `sums` adds up to, and returns whether it is nonzero. */
  settle(sums: Float64Array, digits: Float64Array, at: number, step: number): boolean;
  read(digits: Float64Array, at: number, step: number, planes: number): Scalar;
}

/** The length of the longest integer. */
export function longestOf(integers: readonly Scalar[]): number {
  let [high, low] = [0n, 0n];
  for (const c of integers as readonly bigint[]) {
    if (c > high) high = c;
    else if (c < low) low = c;
  }
  return bitLength(high > -low ? high : low);
}

/** The length of digits for which `summands` products stay below 2^52, when one factor of each has at most `bits`. */
function digitLength(bits: number, summands: number): number {
  const room = 52 - Math.ceil(Math.log2(summands));
  return room > 2 * bits ? room - bits : Math.floor((room + 1 - Math.log2(Math.ceil((bits + 1) / 12))) / 2);
}

const balanced = (x: number, p: number): number => x - Math.floor(x / p + 0.5) * p;

/** Writes an integer of at most 2^52 in size, in base `base`; the last digit takes all that is left. */
function spread(x: number, base: number, digits: Float64Array, at: number, step: number, planes: number): void {
  for (let k = 1; k < planes; k++, at += step) {
    const carry = Math.floor(x / base + 0.5);
    digits[at] = x - carry * base;
    x = carry;
  }
  digits[at] = x;
}

class IntegerDigits implements Digits {
  private readonly base: number;
  private readonly shift: bigint;

  constructor(private readonly length: number) {
    [this.base, this.shift] = [2 ** length, BigInt(length)];
  }

  planesFor(bits: number): number {
    return Math.ceil((bits + 1) / this.length);
  }

  planesAfter(planes: number): number {
    return planes - 1 + Math.ceil(55 / this.length);
  }

  write(coefficient: Scalar, digits: Float64Array, at: number, step: number, planes: number): void {
    let rest = coefficient as bigint;
    for (; planes * this.length > 52 && planes > 1; planes--, at += step) {
      const digit = BigInt.asIntN(this.length, rest);
      digits[at] = Number(digit);
      rest = (rest - digit) >> this.shift;
    }
    spread(Number(rest), this.base, digits, at, step, planes);
  }

  settle(sums: Float64Array, digits: Float64Array, at: number, step: number): boolean {
    const { base } = this;
    let isNonzero = false;
    for (let k = 0, carry = 0; k < sums.length || carry !== 0; k++, at += step) {
      const total = k < sums.length ? sums[k] + carry : carry;
      carry = Math.floor(total / base + 0.5);
      digits[at] = total - carry * base;
      isNonzero ||= digits[at] !== 0;
    }
    return isNonzero;
  }

  read(digits: Float64Array, at: number, step: number, planes: number): Scalar {
    let k = planes - 1;
    let top = digits[at + k * step];
    while (k > 0 && Math.abs(top) * this.base < 2 ** 52) top = top * this.base + digits[at + --k * step];
    let value = BigInt(top);
    while (k > 0) value = (value << this.shift) + BigInt(digits[at + --k * step]);
    return value;
  }
}

/** The digits of the representative of least size. */
class ResidueDigits implements Digits {
  private readonly base: number;
  private readonly planes: number;

  constructor(
    private readonly field: PrimeField,
    length: number,
  ) {
    [this.base, this.planes] = [2 ** length, Math.ceil((32 - Math.clz32(field.p)) / length)];
  }

  planesFor(): number {
    return this.planes;
  }

  planesAfter(): number {
    return this.planes;
  }

  write(coefficient: Scalar, digits: Float64Array, at: number, step: number): void {
    spread(balanced(coefficient as number, this.field.p), this.base, digits, at, step, this.planes);
  }

  settle(sums: Float64Array, digits: Float64Array, at: number, step: number): boolean {
    const { field, base } = this;
    let residue = 0;
    for (let k = sums.length - 1; k >= 0; k--) {
      const total = residue === 0 ? sums[k] : sums[k] + field.mul(residue, base % field.p);
      residue = (total - Math.floor(total / field.p) * field.p) | 0;
    }
    this.write(residue, digits, at, step);
    return residue !== 0;
  }

  read(digits: Float64Array, at: number, step: number, planes: number): Scalar {
    let value = 0;
    for (let k = planes - 1; k >= 0; k--) value = value * this.base + digits[at + k * step];
    return (value < 0 ? value + this.field.p : value) | 0;
  }
}

/** One digit for each coordinate. */
class GaloisDigits implements Digits {
  constructor(private readonly field: GaloisField) {}

  planesFor(): number {
    return this.field.degree;
  }

  planesAfter(): number {
    return this.field.degree;
  }

  write(coefficient: Scalar, digits: Float64Array, at: number, step: number): void {
    const coordinates = this.field.coordinates(coefficient);
    for (let k = 0; k < coordinates.length; k++) digits[at + k * step] = balanced(coordinates[k], this.field.prime.p);
  }

  settle(sums: Float64Array, digits: Float64Array, at: number, step: number): boolean {
    const { degree, modulus, prime } = this.field;
    let isNonzero = false;
    for (let top = sums.length - 1; top >= 0; top--) {
      const residue = sums[top] - Math.floor(sums[top] / prime.p) * prime.p;
      if (top >= degree) for (let k = 0; k < degree; k++) sums[top - degree + k] -= residue * modulus[k];
      else digits[at + top * step] = balanced(residue, prime.p);
      isNonzero ||= top < degree && residue !== 0;
    }
    return isNonzero;
  }

  read(digits: Float64Array, at: number, step: number, planes: number): Scalar {
    const coordinates: number[] = [];
    for (let k = 0; k < this.field.degree; k++) {
      const digit = k < planes ? digits[at + k * step] : 0;
      coordinates.push((digit < 0 ? digit + this.field.prime.p : digit) | 0);
    }
    return this.field.fromCoordinates(coordinates);
  }
}

/**
 * Digits in which any `summands` products add up exactly, if the domain has such. Over ZZ, one factor of each product
 * has at most `shortBits()` bits.
 */
export function digitsFor(domain: Domain, summands: number, shortBits: () => number): Digits | undefined {
  if (domain instanceof GaloisField) {
    const isExact = (summands + 4) * domain.degree * domain.prime.p ** 2 <= 2 ** 53;
    return isExact && (domain instanceof CoordinateField || domain.degree <= 5) ? new GaloisDigits(domain) : undefined;
  }
  if (domain !== ZZ && !(domain instanceof PrimeField)) return undefined;
  const length = digitLength(domain instanceof PrimeField ? 31 - Math.clz32(domain.p) : shortBits(), summands);
  if (length < 12) return undefined;
  return domain instanceof PrimeField ? new ResidueDigits(domain, length) : new IntegerDigits(length);
}
