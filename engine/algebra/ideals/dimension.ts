import { QQ } from "../../fields/rationals";
import { monomialDimension } from "../../polynomials/monomial-ideal";
import { monomialCount } from "../../polynomials/monomials";
import type { Ring } from "../../polynomials/ring";
import { isCertifying } from "../../runtime/context";
import { withinBudget } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { nonzero } from "./arithmetic";
import { type Cone, coneHasDimensionAtMost, coneOf } from "./sections";

/** A section with at most this many points, by Bézout's theorem, takes milliseconds. */
const SMALL_SECTION = 200;
/** The checkpoints that a basis and then a section get in turn, when it is not clear which is cheaper. */
const RACE_BUDGETS = [2_000, 16_000, 128_000];

export function ringDimension(ring: Ring): number {
  return dimension(Ideal.defining(ring));
}

/**
 * Krull's bound, for the projective closure if the ideal is not graded. Should the cone at infinity be no larger,
 * a component of the closure has affine points, so the bound is the dimension.
 */
function krullBound(ideal: Ideal, cone: Cone): number {
  const { ring } = ideal;
  const isCone = ring.relations.every((f) => f.isHomogeneousFor(cone.weights));
  const whole = isCone && ring.isQuotient ? ringDimension(ring) : ring.variableCount - ring.relations.length;
  return whole - nonzero(ideal.generators).length;
}

function isSectionCheaper({ forms, weights }: Cone, size: number): boolean {
  if (weights.some((weight) => weight > 1)) return false;
  const degrees = forms.map((f) => f.totalDegree()).sort((a, b) => b - a);
  const points = degrees.slice(0, size).reduce((a, b) => a * b, 1);
  return points <= SMALL_SECTION || forms.every((f) => f.termCount >= monomialCount(size - 1, f.totalDegree()));
}

function certifiedDimension(ideal: Ideal): number | undefined {
  const cone = coneOf(ideal);
  if (cone.forms.some((f) => f.isConstant())) return -1;
  const bound = krullBound(ideal, cone);
  // With nothing to cut away, the certificate gains only by avoiding a certified basis over QQ.
  if (bound < 0 || (bound === 0 && !(ideal.ring.domain === QQ && isCertifying()))) return undefined;
  const leads = cone.forms.map((f) => f.monomial(0));
  if (withinBudget(1000, () => monomialDimension(leads, cone.weights.length)) === bound) return bound;
  const prove = (): boolean => coneHasDimensionAtMost(cone, bound);
  if (isSectionCheaper(cone, cone.weights.length - bound)) return prove() ? bound : undefined;
  for (const budget of RACE_BUDGETS) {
    if (withinBudget(budget, () => ideal.gradedLeadMonomials())) return undefined;
    const isProved = withinBudget(budget, prove);
    if (isProved !== undefined) return isProved ? bound : undefined;
  }
  return undefined;
}

/** The Krull dimension of the quotient, which is -1 for the unit ideal. */
export function dimension(ideal: Ideal): number {
  const { ring } = ideal;
  return ideal.rememberDimension(() => {
    const of = (monomials: readonly Int32Array[]): number => monomialDimension(monomials, ring.variableCount);
    if (!ring.domain.isField && ring.variableCount === 0) return ideal.isUnit() ? -1 : Number(ideal.isZero());
    // A monic basis makes the quotient free over ZZ.
    if (!ring.domain.isField) return ideal.isUnit() ? -1 : of(ideal.leadMonomials()) + 1;
    if (ideal.isMonomial()) return of(nonzero(ideal.lift().generators).map((f) => f.monomial(0)));
    const known = ideal.hasBasis ? ideal.leadMonomials() : ideal.knownShape();
    return known ? of(known) : (certifiedDimension(ideal) ?? of(ideal.gradedLeadMonomials()));
  });
}

/** The dimension of the ring less that of the quotient, which is Infinity for the unit ideal. */
export function codimension(ideal: Ideal): number {
  const own = dimension(ideal);
  return own < 0 ? Infinity : ringDimension(ideal.ring) - own;
}
