// What a ring must be to stand for a projective variety.
import { isPrimeIdeal } from "../../algebra/decomposition";
import { sectionVerdict } from "../../algebra/decomposition/certificates";
import { Ideal } from "../../algebra/ideal";
import { degree, ringDimension } from "../../algebra/ideals";
import { monomialsOfDegree } from "../../polynomials/graded-pieces";
import { sameDegree } from "../../polynomials/grading";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { isCertifying } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { Fact } from "./facts";

export type Side = "source" | "target";

export const isForm = (f: Poly): boolean => f.isHomogeneousFor(f.ring.weights);

/** Throws unless the ring is that of a subscheme of an ordinary projective space over a field. */
export function expectProjective(ring: Ring, side: Side): void {
  if (!ring.domain.isField) throw new UserError(`expected the ${side} of the rational map to be defined over a field`);
  if (ring.variableCount === 0) throw new UserError(`expected the ${side} of the rational map to have variables`);
  if (!ring.heft || !ring.degrees.every((degree) => sameDegree(degree, ring.degrees[0]))) {
    throw new UserError(`expected the variables of the ${side} of the rational map to have one positive degree`);
  }
  if (!ring.relations.every(isForm)) {
    throw new UserError(`the ${side} of the rational map is not projective: its ideal is not homogeneous`);
  }
}

/** The dimension of Proj; -1 if it is empty. */
export function varietyDimension(ring: Ring): number {
  return Math.max(-1, (ring.relations.length > 0 ? ringDimension(ring) : ring.variableCount) - 1);
}

/** The sum of the standard monomials in which the exponents add up to `degree`. */
export function standardForms(ring: Ring, degree: number): Poly {
  return monomialsOfDegree(
    ring,
    ring.degrees[0].map((d) => d * degree),
  );
}

const integrality = new WeakMap<Ring, Fact<boolean | "undecided">>();
const PRIMALITY_BUDGET = 20_000;

function integralityFact(ring: Ring): Fact<boolean | "undecided"> {
  const fact = integrality.get(ring) ?? new Fact();
  integrality.set(ring, fact);
  return fact;
}

/** The caller vouches that the ring is a domain, as the image of a variety is. */
export function markIntegral(ring: Ring): Ring {
  integralityFact(ring).set(true);
  return ring;
}

export const isKnownIntegral = (ring: Ring): boolean => integralityFact(ring).peek() === true;

/**
 * A quick proof for most complete intersections, which reads only as many equations as the codimension. If the sections
 * of these are finite and show them to generate a prime, then that prime has the ring's dimension, so it is the ideal.
 */
function isPrimeBySections(ring: Ring): boolean {
  const isOrdinary = ring.isStandardGraded && ring.order.equals(MonomialOrder.grevlex(ring.variableCount));
  if (!isOrdinary || !ring.relations.every(isForm) || ring.one.isZero()) return false;
  const defining = Ideal.defining(ring);
  const lowest = ring.relations.slice(0, ring.variableCount - ringDimension(ring));
  if (lowest.reduce((product, f) => product * BigInt(f.totalDegree()), 1n) !== degree(defining)) return false;
  return sectionVerdict(new Ideal(ring.ambient, lowest).sharing(defining)) === "prime";
}

/** Whether the ring is a domain; undefined if a bounded effort does not tell. `certified` lifts the bound. */
export function integralityOf(ring: Ring): boolean | undefined {
  if (ring.relations.length === 0) return true;
  const decide = (): boolean =>
    withinBudget(PRIMALITY_BUDGET / 2, () => isPrimeBySections(ring)) || isPrimeIdeal(Ideal.defining(ring));
  const answer = integralityFact(ring).remember(() =>
    isCertifying() ? decide() : (withinBudget(PRIMALITY_BUDGET, decide) ?? "undecided"),
  );
  return answer === "undecided" ? undefined : answer;
}

export function expectIntegral(ring: Ring, side: Side): void {
  if (integralityOf(ring) === false) {
    throw new UserError(`expected the ${side} of the rational map to be a variety, but its ideal is not prime`);
  }
}
