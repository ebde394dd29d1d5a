import { exactQuotient } from "../../polynomials/division";
import type { Poly } from "../../polynomials/poly";
import { NotImplementedError } from "../../runtime/errors";

export interface Fraction {
  readonly numerator: Poly;
  readonly denominator: Poly;
}

export function lowestTerms(numerator: Poly, denominator: Poly): Fraction {
  const quotient = exactQuotient(numerator, denominator);
  if (!quotient) throw new NotImplementedError("cancellation in fraction fields");
  return { numerator: quotient, denominator: numerator.ring.one };
}
