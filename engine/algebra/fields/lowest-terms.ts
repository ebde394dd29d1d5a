import type { Poly } from "../../polynomials/poly";
import { quotientAndRemainder } from "../element-division";
import { gcdWithCofactors } from "../factoring/gcd";
import { Ideal } from "../ideal";
import { quotient } from "../ideals/colon";

export interface Fraction {
  readonly numerator: Poly;
  readonly denominator: Poly;
}

/**
 * Without unique factorisation a fraction a/b has no best denominator, but the ideal (b) : a of all of them depends
 * on the fraction alone, and so does the least element of its reduced basis.
 */
function withLeastDenominator(a: Poly, b: Poly): Fraction {
  const { ring } = a;
  const denominators = quotient(new Ideal(ring, [b]), new Ideal(ring, [a])).basis();
  const denominator = denominators.map((f) => ring.normalize(f)).find((f) => !f.isZero()) as Poly;
  return { numerator: quotientAndRemainder(a.mul(denominator), b).quotient, denominator };
}

/** The one form, with a monic denominator, that all equal fractions over a domain share. */
export function lowestTerms(numerator: Poly, denominator: Poly): Fraction {
  const { one, domain, relations } = numerator.ring;
  if (numerator.isZero() || denominator.isOne()) return { numerator, denominator: one };
  if (!denominator.isConstant()) {
    if (relations.length > 0) ({ numerator, denominator } = withLeastDenominator(numerator, denominator));
    else if (!numerator.isConstant()) [numerator, denominator] = gcdWithCofactors(numerator, denominator).cofactors;
  }
  const scale = domain.inverse(denominator.leadCoefficient);
  return { numerator: numerator.scale(scale), denominator: denominator.scale(scale) };
}
