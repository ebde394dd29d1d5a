import type { Random } from "../runtime/random";
import { divisionByZero, Domain } from "./domain";
import { mod, modInverse } from "./integer-math";
import type { Rational } from "./rational";

/** ZZ/p for p < 2^31. An element is its residue in [0, p). */
export class PrimeField extends Domain<number> {
  readonly zero = 0;
  readonly one = 1;
  readonly characteristic: bigint;
  readonly size: bigint;
  private readonly reciprocal: number;

  /** The caller vouches that `p` is prime; `primeField` checks, and gives one object for each prime. */
  constructor(readonly p: number) {
    super();
    this.characteristic = this.size = BigInt(p);
    this.reciprocal = 1 / p;
  }

  add(a: number, b: number): number {
    const sum = (a - this.p + b) | 0;
    return sum + ((sum >> 31) & this.p);
  }

  override sub(a: number, b: number): number {
    const difference = (a - b) | 0;
    return difference + ((difference >> 31) & this.p);
  }

  neg(a: number): number {
    return a === 0 ? 0 : this.p - a;
  }

  /** The rounded quotient leaves a remainder below 2^31 in size, so the low 32 bits of the products determine it. */
  mul(a: number, b: number): number {
    const quotient = (a * this.reciprocal * b + 0.5) | 0;
    const remainder = (Math.imul(a, b) - Math.imul(quotient, this.p)) | 0;
    return remainder + ((remainder >> 31) & this.p);
  }

  inverse(a: number): number {
    if (a === 0) throw divisionByZero();
    let [r, nextR, t, nextT] = [this.p, a, 0, 1];
    while (nextR !== 0) {
      const quotient = (r / nextR) | 0;
      const remainder = r - quotient * nextR;
      const cofactor = t - quotient * nextT;
      r = nextR;
      nextR = remainder;
      t = nextT;
      nextT = cofactor;
    }
    return (t < 0 ? t + this.p : t) | 0;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  override isZero(a: number): boolean {
    return a === 0;
  }

  fromBigInt(n: bigint): number {
    const remainder = Number(n % this.characteristic) | 0;
    return remainder < 0 ? remainder + this.p : remainder;
  }

  /** The residue of any integer up to 2^53 in size. */
  override fromInteger(n: number): number {
    const remainder = (n % this.p) | 0;
    return remainder < 0 ? remainder + this.p : remainder;
  }

  /** Undefined when p divides the denominator. */
  fromRational(value: Rational): number | undefined {
    if (value.denominator === 1n) return this.fromBigInt(value.numerator);
    const denominator = this.fromBigInt(value.denominator);
    return denominator === 0 ? undefined : this.div(this.fromBigInt(value.numerator), denominator);
  }

  /** The representative in (-p/2, p/2]. */
  lift(a: number): bigint {
    return BigInt(2 * a > this.p ? a - this.p : a);
  }

  random(generator: Random): number {
    return generator.below(this.p) | 0;
  }

  key(a: number): string {
    return a.toString();
  }
}

/** ZZ/p for larger primes. */
export class BigPrimeField extends Domain<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly size: bigint;

  constructor(readonly characteristic: bigint) {
    super();
    this.size = characteristic;
  }

  add(a: bigint, b: bigint): bigint {
    return (a + b) % this.size;
  }

  neg(a: bigint): bigint {
    return a === 0n ? 0n : this.size - a;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.size;
  }

  inverse(a: bigint): bigint {
    return modInverse(a, this.size);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  fromBigInt(n: bigint): bigint {
    return mod(n, this.size);
  }

  /** The representative in (-p/2, p/2]. */
  lift(a: bigint): bigint {
    return 2n * a > this.size ? a - this.size : a;
  }

  random(generator: Random): bigint {
    return generator.bigBelow(this.size);
  }

  key(a: bigint): string {
    return a.toString();
  }
}
