// Quotients of polynomial rings over ZZ, where the relations have a Gröbner basis of monic polynomials.
import { QQ } from "../fields/rationals";
import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { NotImplementedError } from "../runtime/errors";

/** Only then is the quotient free over ZZ, so that the leading monomials describe it. */
export function expectMonic<Basis extends readonly Poly[]>(basis: Basis, what: string): Basis {
  if (basis.every((f) => f.leadCoefficient === 1n)) return basis;
  throw new NotImplementedError(`${what} over ZZ when the Gröbner basis is not monic; work over QQ or ZZ/p`);
}

const rationalRings = new WeakMap<Ring, Ring>();

/** The same variables and relations over QQ. A monic basis stays a basis, and the ring over ZZ embeds. */
export function overRationals(ring: Ring): Ring {
  let rational = rationalRings.get(ring);
  if (!rational) {
    const relations = ring.relations.map(toRationals);
    rational = ring.isQuotient ? overRationals(ring.ambient).modulo(relations) : ring.with({ domain: QQ });
    rationalRings.set(ring, rational);
  }
  return rational;
}

export function toRationals(f: Poly): Poly {
  return f.mapCoefficients(overRationals(f.ring), (c) => QQ.fromBigInt(c as bigint));
}
