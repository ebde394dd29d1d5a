import { divisionByZero, Domain } from "../../fields/domain";
import { gcd } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import type { Rational } from "../../fields/rational";
import { overCommonDenominator, QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import type { Random } from "../../runtime/random";
import { overRationals } from "../monic-basis";
import { type Fraction, lowestTerms } from "./lowest-terms";

/** The field of fractions of a domain. An element is kept as `lowestTerms` gives it, so equal ones look alike. */
export class FractionField extends Domain<Fraction> {
  readonly zero: Fraction;
  readonly one: Fraction;
  readonly characteristic: bigint;
  readonly size = undefined;
  /** Where numerators and denominators lie: `ring`, with QQ in the place of ZZ. */
  readonly numerators: Ring;

  /** The caller vouches that `ring` is a domain. */
  constructor(readonly ring: Ring) {
    super();
    this.numerators = ring.domain === ZZ ? overRationals(ring) : ring;
    this.characteristic = ring.domain.characteristic;
    this.zero = this.of(ring.zero);
    this.one = this.of(ring.one);
  }

  /** An element of `ring` as a fraction. */
  of(f: Poly): Fraction {
    const { numerators } = this;
    const numerator = f.ring === numerators ? f : f.mapCoefficients(numerators, (c) => QQ.fromBigInt(c as bigint));
    return { numerator, denominator: numerators.one };
  }

  /** The element of `ring` that `a` is, if any. */
  asElement(a: Fraction): Poly | undefined {
    const { numerator, denominator } = this.numerators === this.ring ? a : this.parts(a);
    return denominator.isOne() ? numerator : undefined;
  }

  /** `a` as a quotient of elements of `ring`. In characteristic zero their coefficients are coprime integers. */
  parts(a: Fraction): Fraction {
    if (this.numerators.domain !== QQ) return a;
    const coefficients = a.denominator.coefficients.concat(a.numerator.coefficients) as Rational[];
    const { numerators } = overCommonDenominator(coefficients);
    const content = numerators.reduce(gcd);
    const integral = (f: Poly, offset: number): Poly =>
      f.mapCoefficients(this.ring, (_, term) => this.ring.domain.fromBigInt(numerators[offset + term] / content));
    return { numerator: integral(a.numerator, a.denominator.termCount), denominator: integral(a.denominator, 0) };
  }

  add(a: Fraction, b: Fraction): Fraction {
    if (this.isZero(a) || this.isZero(b)) return this.isZero(a) ? b : a;
    if (a.denominator.equals(b.denominator)) return lowestTerms(a.numerator.add(b.numerator), a.denominator);
    const numerator = a.numerator.mul(b.denominator).add(b.numerator.mul(a.denominator));
    return lowestTerms(numerator, a.denominator.mul(b.denominator));
  }

  neg(a: Fraction): Fraction {
    return { numerator: a.numerator.neg(), denominator: a.denominator };
  }

  mul(a: Fraction, b: Fraction): Fraction {
    if (this.numerators.isQuotient) return lowestTerms(a.numerator.mul(b.numerator), a.denominator.mul(b.denominator));
    // With unique factorisation only these two pairs can share a factor.
    const [left, right] = [lowestTerms(a.numerator, b.denominator), lowestTerms(b.numerator, a.denominator)];
    return { numerator: left.numerator.mul(right.numerator), denominator: left.denominator.mul(right.denominator) };
  }

  inverse(a: Fraction): Fraction {
    if (this.isZero(a)) throw divisionByZero();
    if (this.numerators.isQuotient) return lowestTerms(a.denominator, a.numerator);
    const scale = this.numerators.domain.inverse(a.numerator.leadCoefficient);
    return { numerator: a.denominator.scale(scale), denominator: a.numerator.scale(scale) };
  }

  equals(a: Fraction, b: Fraction): boolean {
    return a.numerator.equals(b.numerator) && a.denominator.equals(b.denominator);
  }

  override isZero(a: Fraction): boolean {
    return a.numerator.isZero();
  }

  isConstant(a: Fraction): boolean {
    return a.numerator.isConstant() && a.denominator.isConstant();
  }

  fromBigInt(n: bigint): Fraction {
    return { numerator: this.numerators.integer(n), denominator: this.numerators.one };
  }

  /** A constant if there are 2^31 of those, and otherwise a polynomial in one variable of high enough degree. */
  random(generator: Random): Fraction {
    const { numerators } = this;
    const { domain } = numerators;
    let numerator = numerators.constant(domain.random(generator));
    if (domain.size === undefined) return { numerator, denominator: numerators.one };
    const x = numerators.variables[this.transcendental()] ?? numerators.zero;
    for (let count = domain.size; count < 2n ** 31n; count *= domain.size) {
      numerator = numerator.mul(x).add(numerators.constant(domain.random(generator)));
    }
    return { numerator, denominator: numerators.one };
  }

  key(a: Fraction): string {
    return `(${a.numerator})/(${a.denominator})`;
  }

  /** A variable of which no power is a leading monomial of a relation, or -1. */
  private transcendental(): number {
    const { names, relations } = this.numerators;
    return names.findIndex((_, v) => relations.every((f) => f.monomial(0).some((e, w) => e > 0 && w !== v)));
  }
}
