// Intersections and quotients are both sets {k in K : k f in I}, which one basis of a module of rank two yields.
import { startGroebner, type Vector } from "../../groebner";
import { minimalMonomials } from "../../polynomials/monomial-ideal";
import { hasDivisor, type Masked, minimalMasked } from "../../polynomials/monomial-ideal-generators";
import type { Exponents } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { nonzero } from "./arithmetic";
import { trim } from "./generators";
import { integerMultipliers } from "./over-integers";

/** The exponents of the generators of a monomial ideal and of its ring's relations. */
export function monomialsOf(ideal: Ideal): Int32Array[] {
  return nonzero(ideal.lift().generators).map((f) => f.monomial(0));
}

/** The monomials generate the ring's relations too. */
export function monomialIdeal(ring: Ring, monomials: readonly Exponents[]): Ideal {
  const basis = minimalMonomials(monomials).map((monomial) => ring.ambient.monomial(monomial));
  return Ideal.fromGroebnerBasis(ring, basis);
}

/** A generator of one ideal that lies in the other divides all its lcms, so it needs none. */
function intersectMonomial(a: Ideal, b: Ideal): Ideal {
  const [first, second] = [a, b].map((ideal) => minimalMasked(monomialsOf(ideal)));
  const found: Exponents[] = [];
  const outside = (own: readonly Masked[], other: readonly Masked[]): Exponents[] => {
    const rest: Exponents[] = [];
    for (const m of own) (hasDivisor(other, other.length, m) ? found : rest).push(m.exponents);
    return rest;
  };
  const others = outside(second, first);
  for (const m of outside(first, second)) {
    checkpoint();
    const lcms = others.map((other) => a.ring.names.map((_, v) => Math.max(other[v], m[v])));
    for (const { exponents } of minimalMasked(lcms)) found.push(exponents);
  }
  return monomialIdeal(a.ring, found);
}

/** The elements k of `within` with k f in `ideal`: the k with (0, k) in the span of all (k f, k) and (g, 0). */
function multipliers(ideal: Ideal, within: Ideal, f: Poly): Ideal {
  if (!ideal.ring.domain.isField) return integerMultipliers(ideal, within, f);
  const graded = ideal.inGradedOrder();
  const { ring } = graded;
  const move = (g: Poly): Poly => (ring === g.ring ? g : transfer(g, ring));
  const isGraded = ideal.isGraded() && within.isGraded() && f.isHomogeneousFor(ring.weights);
  const known = isGraded ? graded.generators : Ideal.generatedBy(ring, graded.basis()).generators;
  const factor = move(f);
  const relations = ring === ideal.ring ? [] : ideal.ring.relations.map(move);
  const generators: Vector[] = [
    ...nonzero(known).map((g) => [g, ring.zero]),
    ...nonzero(within.generators.map(move)).map((k) => [k.mul(factor), k]),
    ...relations.map((g) => [ring.zero, g]),
  ];
  // Without a grading, second entries stay small only if they are reduced by one another.
  const computation = startGroebner({
    ring,
    rank: 2,
    blocks: [0, 1],
    shifts: [0, factor.weightedDegree()],
    generators,
    syzygiesFrom: isGraded ? 1 : undefined,
  });
  computation.run();
  const vectors = isGraded ? computation.syzygies() : computation.basis().filter(([first]) => first.isZero());
  const found = vectors.map((vector) => vector[vector.length - 1]);
  if (!isGraded && ring === ideal.ring && !ring.isQuotient) return Ideal.fromGroebnerBasis(ring, found);
  return Ideal.generatedBy(
    ideal.ring,
    found.map((g) => transfer(g, ideal.ring.ambient)),
  );
}

/** Syzygies come in great numbers, so they are thinned out before they go into the next step. */
const thinned = (ideal: Ideal): Ideal => (ideal.isGraded() && !ideal.hasBasis ? trim(ideal) : ideal);

/** The intersection of one or more ideals. */
export function intersect(ideals: readonly Ideal[]): Ideal {
  return ideals.reduce((a, b) => {
    expectSameRing(a.ring, b.ring);
    if (a.isZero() || b.isZero()) return Ideal.zero(a.ring);
    if (a.isMonomial() && b.isMonomial()) return intersectMonomial(a, b);
    return thinned(multipliers(a, b, a.ring.one));
  });
}

/** The elements whose products with `by` lie in `ideal`. */
export function quotient(ideal: Ideal, by: Ideal): Ideal {
  const { ring } = ideal;
  expectSameRing(ring, by.ring);
  const divisors = nonzero(by.generators).sort((f, g) => f.termCount - g.termCount);
  if (divisors.length === 0) return Ideal.unit(ring);
  if (ideal.isMonomial() && by.isMonomial()) {
    const monomials = monomialsOf(ideal);
    const byTerm = (f: Poly): Int32Array[] => monomials.map((m) => m.map((e, v) => Math.max(0, e - f.exponents[v])));
    return intersect(divisors.map((f) => monomialIdeal(ring, byTerm(f))));
  }
  let result = Ideal.unit(ring);
  divisors.forEach((f, index) => {
    if (index > 0 && ideal.contains(result.generators.map((k) => k.mul(f)))) return;
    result = thinned(multipliers(ideal, result, f));
  });
  return result;
}
