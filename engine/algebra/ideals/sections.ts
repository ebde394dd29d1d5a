// Upper bounds on dimension. Each hypersurface through the vertex lowers the dimension of a cone by at most 1, so a
// cone that meets a subspace of codimension d in the vertex alone has dimension at most d.
import { randomPrimeField } from "../../fields/primes";
import { QQ } from "../../fields/rationals";
import { startGroebner } from "../../groebner";
import { randomForm } from "../../polynomials/graded-pieces";
import { monomialDimension } from "../../polynomials/monomial-ideal";
import { weightOf } from "../../polynomials/monomials";
import { clearDenominators } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import type { Ideal } from "../ideal";
import { nonzero, range } from "./arithmetic";
import { substituteLinear } from "./linear-substitution";

/** Forms that are homogeneous for the weights, and cut out a cone of at least the dimension of an ideal. */
export interface Cone {
  readonly forms: readonly Poly[];
  readonly weights: readonly number[];
}

/** The generators if they are graded, and otherwise their parts of top degree, which lie in an initial ideal. */
export function coneOf(ideal: Ideal): Cone {
  const generators = nonzero(ideal.lift().generators);
  const ones = ideal.ring.weights.map(() => 1);
  const isStandard = generators.every((f) => f.isHomogeneousFor(ones));
  if (isStandard || ideal.isGraded()) return { forms: generators, weights: isStandard ? ones : ideal.ring.weights };
  const forms = generators.map((f) => {
    const top = f.totalDegree();
    return f.filterTerms((term) => weightOf(f.exponents, term * ones.length, ones) === top);
  });
  return { forms, weights: ones };
}

/**
 * The forms on a random subspace with `size` coordinates. Over QQ they are taken modulo a prime: ranks can only drop
 * there, so the Hilbert function, and with it the dimension, can only grow.
 */
function randomSection({ forms, weights }: Cone, size: number): Poly[] {
  const kept = range(weights.length)
    .sort((v, w) => weights[v] - weights[w])
    .slice(0, size);
  const isRational = forms[0].ring.domain === QQ;
  const field = isRational ? randomPrimeField(random(), 15) : forms[0].ring.domain;
  const ring = Ring.scratch(field, size, { degrees: kept.map((v) => [weights[v]]) });
  const images = weights.map((w, v) => (kept.includes(v) ? ring.variable(kept.indexOf(v)) : randomForm(ring, [w])));
  if (!isRational) return nonzero(substituteLinear(forms, ring, images));
  const integral = forms.map((f) => clearDenominators(f).numerator);
  return nonzero(substituteLinear(integral, ring, images, (c) => field.fromBigInt(c as bigint)));
}

/** Stops at Macaulay's bound, by which forms with no common zero but the vertex generate every monomial. */
function vanishesOnlyAtVertex(forms: readonly Poly[], size: number): boolean {
  if (forms.length < size) return false;
  const { ring } = forms[0];
  const degrees = forms.map((f) => f.weightedDegree()).sort((a, b) => b - a);
  const slack = ring.weights.reduce((a, b) => Math.max(a, b));
  const bound = ring.weights.reduce((sum, weight, k) => sum + degrees[k] - weight, slack);
  const computation = startGroebner({ ring, rank: 1, generators: forms.map((f) => [f]) });
  const isArtinian = (): boolean => {
    const monomials = computation.leadMonomials().map((lead) => lead.exponents);
    const pure = monomials.filter((m) => m.filter((exponent) => exponent > 0).length <= 1);
    return monomialDimension(pure, size) <= 0;
  };
  const step = Math.ceil(bound / 64);
  for (let degree = degrees[degrees.length - 1]; ; degree += step) {
    const isComplete = computation.run({ degree });
    if (isArtinian()) return true;
    if (isComplete || degree >= bound) return false;
  }
}

export function coneHasDimensionAtMost(cone: Cone, bound: number): boolean {
  const size = cone.weights.length - bound;
  if (size <= 0 || cone.forms.some((f) => f.isConstant())) return true;
  if (bound < 0 || cone.forms.length < size) return false;
  const fieldSize = cone.forms[0].ring.domain.size;
  const attempts = bound > 0 && fieldSize !== undefined && fieldSize < 1000n ? (fieldSize < 20n ? 4 : 2) : 1;
  return range(attempts).some(() => vanishesOnlyAtVertex(randomSection(cone, size), size));
}

/**
 * True is a proof that the quotient has dimension at most `bound`, and false proves nothing. For homogeneous ideals
 * over a large field a true bound is nearly always proved. The cost is one basis in `variableCount - bound` variables.
 */
export function sectionProvesDimensionAtMost(ideal: Ideal, bound: number): boolean {
  return coneHasDimensionAtMost(coneOf(ideal), bound);
}
