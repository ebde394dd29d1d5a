import { checkpoint } from "../runtime/interruption";
import type { Random } from "../runtime/random";
import { Domain } from "./domain";
import { gcd, lcm } from "./integer-math";
import { ZZ } from "./integers";
import { Rational } from "./rational";

class Rationals extends Domain<Rational> {
  readonly zero = Rational.zero;
  readonly one = Rational.one;
  readonly characteristic = 0n;
  readonly size = undefined;

  add(a: Rational, b: Rational): Rational {
    return a.add(b);
  }

  neg(a: Rational): Rational {
    return a.neg();
  }

  mul(a: Rational, b: Rational): Rational {
    return a.mul(b);
  }

  inverse(a: Rational): Rational {
    return a.inverse();
  }

  override pow(base: Rational, exponent: bigint): Rational {
    if (exponent < 0n) return this.pow(base.inverse(), -exponent);
    return new Rational(ZZ.pow(base.numerator, exponent), ZZ.pow(base.denominator, exponent));
  }

  equals(a: Rational, b: Rational): boolean {
    return a.equals(b);
  }

  override isZero(a: Rational): boolean {
    return a.numerator === 0n;
  }

  fromBigInt(n: bigint): Rational {
    return new Rational(n, 1n);
  }

  random(generator: Random): Rational {
    return this.fromBigInt(ZZ.random(generator));
  }

  key(a: Rational): string {
    return a.toString();
  }
}

export const QQ = new Rationals();

/** Writes the fractions over their least common denominator. */
export function overCommonDenominator(values: readonly Rational[]): { numerators: bigint[]; denominator: bigint } {
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.denominator !== 0n) denominator = lcm(denominator, value.denominator);
  }
  const numerators = values.map((value) =>
    value.denominator === denominator ? value.numerator : value.numerator * (denominator / value.denominator),
  );
  return { numerators, denominator };
}

/**
 * The fractions with these numerators and one positive denominator. Whatever cancels also divides the gcd of the
 * denominator with the product of the numerators, which is mostly small, so one long gcd serves them all.
 */
export function withDenominator(numerators: readonly bigint[], denominator: bigint): Rational[] {
  let cancellable = denominator;
  if (denominator > 2n ** 64n && numerators.length > 2) {
    let product = 1n;
    numerators.forEach((numerator, k) => {
      if ((k & 63) === 63) checkpoint();
      if (numerator !== 0n && numerator !== denominator) product = (product * numerator) % denominator;
    });
    cancellable = gcd(product, denominator);
  }
  return numerators.map((numerator, k) => {
    if ((k & 63) === 63) checkpoint();
    if (numerator === 0n) return Rational.zero;
    if (numerator === denominator) return Rational.one;
    const common = cancellable === 1n ? 1n : gcd(numerator, cancellable);
    return common === 1n
      ? new Rational(numerator, denominator)
      : new Rational(numerator / common, denominator / common);
  });
}
