// Linear systems given by conditions: a subscheme, multiple points, a divisor.
import { Ideal } from "../../algebra/ideal";
import {
  codimension,
  idealInDegree,
  idealPower,
  idealProduct,
  minimalGenerators,
  quotient,
  saturate,
  vanishingCombinations,
} from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { binomial } from "../../algebra/ideals/series";
import { linearBasis } from "../../groebner";
import { sum } from "../../polynomials/addition";
import { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { standardForms } from "../rational-maps";
import { distinctPoints } from "./rational-points";

/** Macaulay2 lists a basis lexicographically, whatever the order of the ring. */
export function inLexOrder(forms: readonly Poly[]): Poly[] {
  return forms.toSorted((f, g) => {
    const place = f.monomial(0).findIndex((e, v) => e !== g.exponents[v]);
    return place < 0 ? 0 : g.exponents[place] - f.exponents[place];
  });
}

export const termsOf = (f: Poly): Poly[] => range(f.termCount).map((term) => f.term(term));

/** A basis of the forms of one degree in the ideal. If the generators are one, they are kept as they are. */
export function formsIn(ideal: Ideal, degree: number): readonly Poly[] {
  if (!ideal.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
  const { ring } = ideal;
  const given = nonzero(ideal.generators);
  const isBasis = given.every((f) => f.totalDegree() === degree) && linearBasis(ring, given).length === given.length;
  if (isBasis) return given;
  const piece = ring.degrees[0].map((d) => d * degree);
  return inLexOrder(idealInDegree(ideal, piece));
}

/** The coefficient of u^order in f(x + u), which unlike a derivative loses nothing in small characteristic. */
function hasseDerivative(f: Poly, order: Int32Array): Poly {
  const { domain } = f.ring;
  const builder = new PolyBuilder(f.ring);
  f.coefficients.forEach((c, term) => {
    const monomial = f.monomial(term);
    const factor = monomial.reduce((product, e, v) => product * binomial(e, order[v]), 1n);
    const lowered = monomial.map((e, v) => e - order[v]);
    if (factor !== 0n) builder.addTerm(domain.mul(c, domain.fromBigInt(factor)), lowered);
  });
  return builder.build();
}

/** The combinations of `forms` that vanish when each form is replaced by its value. */
function combinationsKilling(forms: readonly Poly[], values: readonly Poly[]): readonly Poly[] {
  if (values.every((value) => value.isZero())) return forms;
  const { ring } = forms[0];
  const ones = forms.map(() => ring.domain.one);
  const labels = new Poly(Ring.scratch(ring.domain, 1), ones, Int32Array.from(forms.keys()).reverse());
  return vanishingCombinations(labels, values).map(({ coefficients, exponents }) => {
    const summands = coefficients.map((c, term) => forms[forms.length - 1 - exponents[term]].scale(c));
    return sum(ring, summands);
  });
}

/** Those whose derivatives of order below `multiplicity` lie in a saturated ideal of a polynomial ring. */
function vanishingToOrder(forms: readonly Poly[], ideal: Ideal, multiplicity: number): readonly Poly[] {
  let left = forms;
  for (let total = 0; total < multiplicity && left.length > 0; total++) {
    const orders = standardForms(ideal.ring, total);
    for (let term = 0; term < orders.termCount && left.length > 0; term++) {
      left = combinationsKilling(left, ideal.normalForms(left.map((f) => hasseDerivative(f, orders.monomial(term)))));
    }
  }
  return left;
}

/** The forms of one degree that have the given multiplicity along a subscheme. */
export function formsWithMultiplicity(ideal: Ideal, degree: number, multiplicity: number): readonly Poly[] {
  if (multiplicity === 1) return formsIn(ideal, degree);
  if (ideal.ring.isQuotient) return formsIn(saturate(idealPower(ideal, multiplicity)), degree);
  const saturated = saturate(ideal);
  return linearBasis(ideal.ring, vanishingToOrder(formsIn(saturated, degree), saturated, multiplicity));
}

/** The forms of one degree through `counts[i]` random points of multiplicity i + 1. */
export function formsThroughRandomPoints(ring: Ring, degree: number, counts: readonly number[]): readonly Poly[] {
  const points = distinctPoints(ring);
  let forms: readonly Poly[] = termsOf(standardForms(ring, degree));
  counts.forEach((count, i) => {
    for (let k = 0; k < count && forms.length > 0; k++) forms = vanishingToOrder(forms, points.next().value, i + 1);
  });
  return linearBasis(ring, forms);
}

/** The complete linear system of an effective divisor D: with f a form through D, the forms through div(f) - D. */
export function formsOfDivisor(ring: Ring, parts: readonly (readonly [Ideal, number])[]): readonly Poly[] {
  if (ring.one.isZero()) throw new UserError("the ring is zero, so it has no divisors");
  let ideal = new Ideal(ring, [ring.one]);
  for (const [part, multiplicity] of parts) {
    if (!part.isHomogeneous() || codimension(part) !== 1) {
      throw new UserError("expected homogeneous ideals of codimension 1 as the parts of a divisor");
    }
    ideal = idealProduct(ideal, idealPower(part, multiplicity));
  }
  const [form] = minimalGenerators(ideal);
  return formsIn(saturate(quotient(new Ideal(ring, [form]), ideal)), form.totalDegree());
}
