import { ZZ } from "../../fields/integers";
import { Rational } from "../../fields/rational";
import { overCommonDenominator, QQ } from "../../fields/rationals";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { ringOver } from "./images";

/** A polynomial ring without the denominators of a field of fractions. By Gauss's lemma it has the same factors. */
export interface IntegralForm {
  readonly ring: Ring;
  /** A nonzero scalar multiple of `f`, in `ring`. */
  readonly clear: (f: Poly) => Poly;
  readonly restore: (f: Poly) => Poly;
}

export function integralForm(ring: Ring): IntegralForm | undefined {
  if (ring.domain !== QQ) return undefined;
  const integers = ringOver(ring, ZZ);
  return {
    ring: integers,
    clear: (f) => new Poly(integers, overCommonDenominator(f.coefficients as Rational[]).numerators, f.exponents),
    restore: (f) => f.mapCoefficients(ring, (c) => Rational.of(c as bigint)),
  };
}
