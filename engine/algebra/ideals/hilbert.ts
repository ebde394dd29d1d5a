// Hilbert data of the quotient by an ideal.
import { startGroebner } from "../../groebner";
import { type Degree, dot } from "../../polynomials/grading";
import { multigradedHilbertNumerator, type SeriesTerm } from "../../polynomials/monomial-ideal";
import { UserError } from "../../runtime/errors";
import type { Ideal } from "../ideal";
import { nonzero } from "./arithmetic";
import { dimension } from "./dimension";
import {
  codimensionAndDegree,
  heftOf,
  multidegreeOfSeries,
  projectiveHilbertPolynomial,
  seriesCoefficient,
} from "./series";

/** The Koszul complex resolves a homogeneous complete intersection, which `dimension` may certify without a basis. */
function koszulNumerator(ideal: Ideal): SeriesTerm[] | undefined {
  const { ring } = ideal;
  if (!ring.domain.isField || ideal.knownShape() || !ideal.isGraded() || !ideal.isHomogeneous()) return undefined;
  const forms = nonzero(ideal.lift().generators);
  if (forms.length > ring.variableCount || dimension(ideal) !== ring.variableCount - forms.length) return undefined;
  const variables = forms.map((_, k) => Int32Array.from(forms, (_, j) => (j === k ? 1 : 0)));
  const degrees = forms.map((f) => ring.degreeOfMonomial(f.exponents));
  return multigradedHilbertNumerator(variables, degrees, ring.degreeLength);
}

function numeratorOf(ideal: Ideal, monomials: readonly Int32Array[]): SeriesTerm[] {
  return multigradedHilbertNumerator(monomials, ideal.ring.degrees, ideal.ring.degreeLength);
}

/** The numerator of the Hilbert series. For an inhomogeneous ideal it is that of the initial ideal. */
export function poincare(ideal: Ideal): SeriesTerm[] {
  const monomials = (): readonly Int32Array[] =>
    ideal.isHomogeneous() ? ideal.gradedLeadMonomials() : ideal.leadMonomials();
  return koszulNumerator(ideal) ?? numeratorOf(ideal, monomials());
}

export function hilbertFunction(ideal: Ideal, degree: Degree): bigint {
  const { ring } = ideal;
  if (degree.length !== ring.degreeLength) throw new UserError(`expected a degree of length ${ring.degreeLength}`);
  const limit = dot(heftOf(ring), degree);
  const top = ideal.generators.reduce((most, f) => Math.max(most, f.weightedDegree()), 0);
  // Far above the generators a truncated basis saves little, and the complete one serves later calls too.
  if (!ring.domain.isField || ideal.knownShape() || !ideal.isHomogeneous() || limit > 2 * top) {
    return seriesCoefficient(ring, poincare(ideal), degree);
  }
  const graded = ideal.inGradedOrder().lift();
  const computation = startGroebner({ ring: graded.ring, rank: 1, generators: graded.generators.map((f) => [f]) });
  computation.run({ degree: limit });
  const monomials = computation.leadMonomials().map((lead) => lead.exponents);
  return seriesCoefficient(ring, numeratorOf(ideal, monomials), degree);
}

/**
 * The degree of the top-dimensional part, whatever the monomial order; for an inhomogeneous ideal, that of its
 * projective closure. With weights, as in Macaulay2, a hypersurface has its weighted degree.
 */
export function degree(ideal: Ideal): bigint {
  const { ring } = ideal;
  const koszul = ring.heft && koszulNumerator(ideal);
  if (koszul) return codimensionAndDegree(heftOf(ring), koszul).degree;
  const anyOrderServes = ideal.hasBasis && dimension(ideal) <= 0;
  const monomials = anyOrderServes ? ideal.leadMonomials() : ideal.gradedLeadMonomials();
  const weights = ring.weights.map((weight) => [weight]);
  return codimensionAndDegree([1], multigradedHilbertNumerator(monomials, weights, 1)).degree;
}

/** The class of the top-dimensional part in the ambient ring. Each `degree` is the exponent vector of a term. */
export function multidegree(ideal: Ideal): SeriesTerm[] {
  const numerator = poincare(ideal);
  // Over ZZ the dimension counts one for the coefficients, which the Hilbert series does not see.
  const whole = ideal.ring.variableCount + (ideal.ring.domain.isField ? 0 : 1);
  return numerator.length === 0 ? [] : multidegreeOfSeries(numerator, whole - dimension(ideal));
}

/** The coefficients of the Hilbert polynomials of P^0, P^1, ... in that of the quotient. */
export function hilbertPolynomial(ideal: Ideal): bigint[] {
  if (!ideal.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
  return projectiveHilbertPolynomial(ideal.ring, poincare(ideal));
}
