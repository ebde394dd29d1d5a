import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import type { Random } from "../runtime/random";

/** An immutable element of a `Domain`. Only its domain knows how it is stored. */
export type Scalar = number | bigint | object;

/** The coefficients of polynomials: ZZ or a field. */
export abstract class Domain<T extends Scalar = Scalar> {
  abstract readonly zero: T;
  abstract readonly one: T;
  abstract readonly characteristic: bigint;
  /** The number of elements, when it is finite. */
  abstract readonly size: bigint | undefined;
  readonly isField: boolean = true;

  abstract add(a: T, b: T): T;
  abstract neg(a: T): T;
  abstract mul(a: T, b: T): T;
  /** Throws a `UserError` unless `a` is a unit. */
  abstract inverse(a: T): T;
  abstract equals(a: T, b: T): boolean;
  abstract fromBigInt(n: bigint): T;
  /** Uniform in a finite field; otherwise uniform among 2^31 distinct elements. */
  abstract random(generator: Random): T;
  /** Equal for equal elements and different otherwise, so it serves as a map key. */
  abstract key(a: T): string;

  sub(a: T, b: T): T {
    return this.add(a, this.neg(b));
  }

  /** Throws a `UserError` unless `b` divides `a`. */
  div(a: T, b: T): T {
    return this.mul(a, this.inverse(b));
  }

  divides(divisor: T, a: T): boolean {
    return !this.isZero(divisor) || this.isZero(a);
  }

  isZero(a: T): boolean {
    return this.equals(a, this.zero);
  }

  isOne(a: T): boolean {
    return this.equals(a, this.one);
  }

  fromInteger(n: number): T {
    return this.fromBigInt(BigInt(n));
  }

  pow(base: T, exponent: bigint): T {
    if (exponent < 0n) return this.pow(this.inverse(base), -exponent);
    let result = this.one;
    const bits = exponent.toString(2);
    for (let i = 0; i < bits.length; i++) {
      if (i % 16 === 15) checkpoint();
      result = this.mul(result, result);
      if (bits[i] === "1") result = this.mul(result, base);
    }
    return result;
  }

  randomNonzero(generator: Random): T {
    for (;;) {
      const draw = this.random(generator);
      if (!this.isZero(draw)) return draw;
    }
  }
}

export function divisionByZero(): UserError {
  return new UserError("division by zero");
}
