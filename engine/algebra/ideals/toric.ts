// The kernel of a map by monomials, found on the lattice of their relations.
import { toricBasis } from "../../groebner/lattice";
import { indices } from "../../linear/dense";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { Ideal } from "../ideal";
import { eliminationRing, fromRevLexBasis } from "./elimination";

/** The relations among monomials of a polynomial ring, as an ideal of `source`. Undefined for any other images. */
export function toricIdeal(source: Ring, images: readonly Poly[]): Ideal | undefined {
  const isPlainMonomial = (f: Poly): boolean =>
    f.termCount === 1 && !f.isConstant() && f.ring.domain.isOne(f.leadCoefficient);
  const { domain } = source;
  if (images.length === 0 || !domain.isField || !images.every(isPlainMonomial)) return undefined;
  const weights = images.map((f) => f.weightedDegree());
  const work = eliminationRing(domain, weights, 0);
  const vectors = toricBasis(
    images.map((f) => f.exponents),
    weights,
  );
  if (!vectors) return undefined;
  const [n, signs] = [images.length, [domain.one, domain.neg(domain.one)]];
  const binomials = vectors.map((vector) => {
    checkpoint();
    const exponents = new Int32Array(2 * n);
    for (let v = 0; v < n; v++) exponents[vector[v] > 0 ? v : n + v] = Math.abs(vector[v]);
    return new Poly(work, signs, exponents);
  });
  binomials.sort((f, g) => work.order.compare(f.exponents, 0, g.exponents, 0));
  return fromRevLexBasis(source, binomials, indices(n), weights);
}
