// Forms that give a map matter only up to a common factor, so over QQ they can be kept free of fractions.
import { gcd } from "../../../fields/integer-math";
import { ZZ } from "../../../fields/integers";
import type { Rational } from "../../../fields/rational";
import { overCommonDenominator, QQ } from "../../../fields/rationals";
import { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { checkpoint } from "../../../runtime/interruption";

/** Forms over ZZ, not all zero, divided by the gcd of their coefficients. The first coefficient becomes positive. */
export function withoutContent(forms: readonly Poly[]): readonly Poly[] {
  const coefficients = forms.flatMap((f) => f.coefficients as readonly bigint[]);
  let content = gcd(coefficients[0], coefficients[coefficients.length - 1]);
  for (let k = 0; k < coefficients.length && content !== 1n; k++) {
    checkpoint();
    if (coefficients[k] % content !== 0n) content = gcd(content, coefficients[k]);
  }
  const divisor = coefficients[0] < 0n ? -content : content;
  return divisor === 1n ? forms : forms.map((f) => f.mapCoefficients(f.ring, (c) => (c as bigint) / divisor));
}

/** The multiple of forms over QQ whose coefficients are coprime integers, in a polynomial ring over ZZ. */
export function overIntegers(forms: readonly Poly[]): readonly Poly[] {
  const ring = forms[0].ring.ambient.with({ domain: ZZ });
  const { numerators } = overCommonDenominator(forms.flatMap((f) => f.coefficients as readonly Rational[]));
  let next = 0;
  return withoutContent(forms.map((f) => new Poly(ring, numerators.slice(next, (next += f.termCount)), f.exponents)));
}

/** Back in the ring that they came from. */
export function asRational(ring: Ring, forms: readonly Poly[]): Poly[] {
  const convert = (f: Poly): Rational[] => f.coefficients.map((c) => QQ.fromBigInt(c as bigint));
  return forms.map((f) => new Poly(ring, convert(f), f.exponents));
}
