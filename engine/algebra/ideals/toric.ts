// Ideals of binomials that are found on the lattice of their exponents.
import { type IntegerRow, latticeBasis, neededDifferences, relationLattice } from "../../groebner/lattice";
import { indices } from "../../linear/dense";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { nonzero } from "./arithmetic";
import { eliminationRing, fromRevLexBasis } from "./elimination";

const isDifference = ({ termCount, coefficients, ring: { domain } }: Poly): boolean =>
  termCount === 2 && domain.isZero(domain.add(coefficients[0], coefficients[1]));

function latticeIdeal(ring: Ring, lattice: readonly IntegerRow[], weights: readonly number[]): Ideal | undefined {
  const { domain, variableCount: n } = ring;
  if (lattice.length === 0) return Ideal.zero(ring);
  const work = eliminationRing(domain, weights, 0);
  const signs = [domain.one, domain.neg(domain.one)];
  const binomials = latticeBasis(lattice, weights)?.map((vector) => {
    checkpoint();
    const exponents = new Int32Array(2 * n);
    for (let v = 0; v < n; v++) exponents[vector[v] > 0 ? v : n + v] = Math.abs(vector[v]);
    return new Poly(work, signs, exponents);
  });
  binomials?.sort((f, g) => work.order.compare(f.exponents, 0, g.exponents, 0));
  return binomials && fromRevLexBasis(ring, binomials, indices(n), weights);
}

/** The relations among monomials of a polynomial ring, as an ideal of `source`. Undefined for any other images. */
export function toricIdeal(source: Ring, images: readonly Poly[]): Ideal | undefined {
  const isPlainMonomial = (f: Poly): boolean =>
    f.termCount === 1 && !f.isConstant() && f.ring.domain.isOne(f.leadCoefficient);
  if (images.length === 0 || !source.domain.isField || !images.every(isPlainMonomial)) return undefined;
  const weights = images.map((f) => f.weightedDegree());
  return latticeIdeal(source, relationLattice(images.map((f) => f.exponents)), weights);
}

/**
 * The saturation of a graded ideal over a field by a monomial. Undefined unless the generators are differences of
 * monomials in the variables of that one.
 */
export function saturatedDifferences({ ring, generators }: Ideal, monomial: Poly): Ideal | undefined {
  const n = ring.variableCount;
  const fits = (f: Poly): boolean => isDifference(f) && f.support().every((v) => monomial.exponents[v] > 0);
  const binomials = nonzero(generators);
  if (ring.isQuotient || !binomials.every(fits)) return undefined;
  const lattice = binomials.map(({ exponents }) => indices(n).map((v) => BigInt(exponents[v] - exponents[n + v])));
  return latticeIdeal(ring, lattice, ring.weights);
}

/** The fewest of ascending forms that generate their ideal, if they are interreduced differences with small fibres. */
export function minimalDifferences(ring: Ring, forms: readonly Poly[]): Poly[] | undefined {
  const needed = !ring.isQuotient && forms.every(isDifference) && neededDifferences(forms.map((f) => f.exponents));
  return needed ? forms.filter((_, k) => needed[k]).map((f) => f.monic()) : undefined;
}
