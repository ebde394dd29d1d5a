import type { Scalar } from "../../fields/domain";
import { idealBasis } from "../../groebner";
import { randomForm } from "../../polynomials/graded-pieces";
import { multigradedHilbertNumerator } from "../../polynomials/monomial-ideal";
import { MonomialOrder } from "../../polynomials/monomial-order";
import { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { substitution, transfer } from "../../polynomials/substitution";
import { random } from "../../runtime/context";

import { Ideal } from "../ideal";
import { nonzero, range } from "./arithmetic";
import { intersect, monomialIdeal, monomialsOf, quotient } from "./colon";
import { eliminationBasis, eliminationRing, fromRevLexBasis, positionsIn, timesBinomial } from "./elimination";
import { numeratorFor } from "./generators";
import { codimensionAndDegree, collectTerms } from "./series";
import { saturatedDifferences } from "./toric";

/**
 * Under GRevLex the last variable divides a form as often as it divides the leading term, so dividing it out of a
 * basis gives a basis of the saturation (Bayer). Undefined when nothing changes.
 */
function withoutLastVariable(basis: readonly Poly[]): Poly[] | undefined {
  const powerIn = (f: Poly): number => f.exponents[f.ring.variableCount - 1];
  if (basis.every((f) => powerIn(f) === 0)) return undefined;
  return basis.map((f) => {
    const [n, power] = [f.ring.variableCount, powerIn(f)];
    const exponents = f.exponents.map((exponent, at) => (at % n === n - 1 ? exponent - power : exponent));
    return new Poly(f.ring, f.coefficients, exponents);
  });
}

function byVariable(ideal: Ideal, variable: number): Ideal {
  const { ring } = ideal;
  const n = ring.variableCount;
  if (variable === n - 1 && ring.order.equals(MonomialOrder.grevlex(ring.weights))) {
    const divided = withoutLastVariable(ideal.basis());
    return divided ? Ideal.fromGroebnerBasis(ring, divided) : ideal;
  }
  const sequence = [...range(n).filter((v) => v !== variable), variable];
  const weights = sequence.map((v) => ring.weights[v]);
  const work = eliminationRing(ring.domain, weights, 0);
  const positions = positionsIn(sequence);
  const generators = ideal.lift().generators.map((f) => transfer(f, work, positions));
  const hilbertNumerator = numeratorFor(ideal);
  const divided = withoutLastVariable(idealBasis(work, generators, { hilbertNumerator }).basis());
  if (!divided) return ideal;
  return fromRevLexBasis(ring, Ideal.fromGroebnerBasis(work, divided).generators, sequence, ring.weights);
}

/** A new last variable stands for the form. */
function byForm(ideal: Ideal, form: Poly): Ideal {
  const { ring } = ideal;
  const [n, weight] = [ring.variableCount, form.weightedDegree()];
  const work = eliminationRing(ring.domain, [...ring.weights, weight], 0);
  const move = (f: Poly): Poly => transfer(f, work, range(n));
  const generators = [...ideal.lift().generators.map(move), move(form).sub(work.variable(n))];
  const hilbertNumerator = timesBinomial(ideal.knownNumerator(), weight);
  const divided = withoutLastVariable(idealBasis(work, generators, { hilbertNumerator }).basis());
  if (!divided) return ideal;
  const back = substitution(ring.ambient, [...ring.ambient.variables, form.lift()]);
  return Ideal.generatedBy(ring, Ideal.fromGroebnerBasis(work, divided).generators.map(back));
}

/** Eliminates an inverse of the element (Rabinowitsch). */
function byInverting(ideal: Ideal, element: Poly): Ideal {
  const { ring } = ideal;
  const places = range(ring.variableCount);
  const work = eliminationRing(ring.domain, [1, ...ring.weights], 1);
  const shifted = places.map((v) => v + 1);
  const move = (f: Poly): Poly => transfer(f, work, shifted);
  const generators = [...ideal.lift().generators.map(move), move(element).mul(work.variable(0)).sub(work.one)];
  return fromRevLexBasis(ring, eliminationBasis(work, 1, generators), [-1, ...places], ring.weights);
}

/** The elements that some power of `element` multiplies into the ideal. */
export function saturateByElement(ideal: Ideal, element: Poly): Ideal {
  const { ring } = ideal;
  expectSameRing(ring, element.ring);
  if (element.isZero()) return Ideal.unit(ring);
  if (ideal.isZero() && !ring.isQuotient) return ideal;
  if (ring.domain.isField && element.isConstant()) return ideal;
  if (ideal.add(new Ideal(ring, [element])).isMonomial()) {
    const monomials = monomialsOf(ideal).map((m) => m.map((exponent, v) => (element.exponents[v] > 0 ? 0 : exponent)));
    return monomialIdeal(ring, monomials);
  }
  if (!ring.domain.isField || !ideal.isGraded() || !element.isHomogeneousFor(ring.weights))
    return byInverting(ideal, element);
  if (element.termCount > 1) return byForm(ideal, element);
  return saturatedDifferences(ideal, element) ?? element.support().reduceRight(byVariable, ideal);
}

/** Whether the graded ideal `larger`, which holds `ideal`, agrees with it in all high degrees. */
function agreesEventually(ideal: Ideal, larger: Ideal): boolean {
  const degrees = ideal.ring.weights.map((weight) => [weight]);
  const [own, other] = [ideal, larger].map((i) => multigradedHilbertNumerator(i.gradedLeadMonomials(), degrees, 1));
  const difference = collectTerms([...own, ...other.map((term) => ({ ...term, coefficient: -term.coefficient }))]);
  return codimensionAndDegree([1], difference).codimension >= degrees.length;
}

/** Saturating by one element removes at least what the irrelevant ideal does; Hilbert series show if it is no more. */
function byIrrelevantIdeal(ideal: Ideal): Ideal | undefined {
  const { ring } = ideal;
  const byLast = byVariable(ideal, ring.variableCount - 1);
  if (byLast === ideal || agreesEventually(ideal, byLast)) return byLast;
  const isSparse = ideal.generators.every((f) => f.termCount <= 2);
  if (isSparse || !ring.isStandardGraded) return undefined;
  const { domain } = ring;
  const draw = domain.size ? undefined : (): Scalar => domain.fromInteger(1 + random().below(30));
  const byLinear = saturateByElement(ideal, ring.normalize(randomForm(ring.ambient, [1], draw)));
  return agreesEventually(ideal, byLinear) ? byLinear : undefined;
}

/** True proves that a power of `element` multiplies `larger` into `ideal`. Only low powers are tried. */
function isSoonAbsorbed(ideal: Ideal, larger: Ideal, element: Poly): boolean {
  let left = nonzero(ideal.normalForms(larger.generators));
  for (let power = 0; power < 3 && left.length > 0; power++) {
    left = nonzero(ideal.normalForms(left.map((f) => f.mul(element))));
  }
  return left.length === 0;
}

/** The elements that some power of `by` multiplies into the ideal. By default `by` is generated by the variables. */
export function saturate(ideal: Ideal, by: Ideal = new Ideal(ideal.ring, ideal.ring.variables)): Ideal {
  const { ring } = ideal;
  expectSameRing(ring, by.ring);
  const elements = nonzero(by.generators)
    .reverse()
    .sort((f, g) => f.termCount - g.termCount || f.weightedDegree() - g.weightedDegree());
  if (elements.length === 0) return Ideal.unit(ring);
  if (ideal.isMonomial() && by.isMonomial()) return intersect(elements.map((f) => saturateByElement(ideal, f)));
  const supports = elements.map((f) => (f.termCount === 1 ? f.support() : []));
  const isIrrelevant = supports.every((s) => s.length === 1) && new Set(supports.flat()).size === ring.variableCount;
  const direct = isIrrelevant && ring.domain.isField && ideal.isGraded() ? byIrrelevantIdeal(ideal) : undefined;
  if (direct) return direct;
  let result: Ideal | undefined;
  for (const element of elements) {
    if (result && ideal.inGradedOrder() === ideal && isSoonAbsorbed(ideal, result, element)) continue;
    const part = saturateByElement(ideal, element);
    if (part === ideal) return ideal;
    result = !result ? part : part.contains(result.generators) ? result : intersect([result, part]);
  }
  return result as Ideal;
}

/** `saturate`, by eliminating an inverse of each generator whatever the grading. */
export function saturateByInverting(ideal: Ideal, by: Ideal): Ideal {
  const parts = nonzero(by.generators).map((element) => byInverting(ideal, element));
  return parts.length === 0 ? Ideal.unit(ideal.ring) : intersect(parts);
}

/** `saturate`, by taking quotients until they stop growing. */
export function saturateByQuotients(ideal: Ideal, by: Ideal): Ideal {
  // The ideals ascend, so they stop.
  for (let current = ideal; ;) {
    const next = quotient(current, by);
    if (current.contains(next.generators)) return current;
    current = next;
  }
}
