// Quotients of polynomial rings over ZZ, where the relations have a Gröbner basis of monic polynomials.
import { QQ } from "../fields/rationals";
import { Divisors } from "../polynomials/division";
import { dividesMonomial } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { NotImplementedError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import type { Ideal } from "./ideal";

function sPolynomial(f: Poly, g: Poly): Poly {
  const cofactor = (own: Poly, other: Poly): Poly =>
    f.ring.monomial(other.monomial(0).map((e, v) => Math.max(0, e - own.exponents[v])));
  return f.mul(cofactor(f, g)).sub(g.mul(cofactor(g, f)));
}

/** The reduced basis, by Buchberger's algorithm with only the remainders whose leading coefficient is 1 or -1. */
export function monicBasisOverIntegers({ ring, generators }: Ideal): Poly[] {
  const basis: Poly[] = [];
  for (let pending = generators.slice(), known = -1; pending.length > 0;) {
    if (known === basis.length) {
      throw new NotImplementedError("quotients over ZZ whose relations have leading coefficients other than 1 and -1");
    }
    known = basis.length;
    const left: Poly[] = [];
    for (const candidate of pending) {
      checkpoint();
      const f = new Divisors(basis).remainder(candidate);
      if (f.leadCoefficient === 1n || f.leadCoefficient === -1n) {
        const monic = f.monic();
        for (const g of basis)
          if (g.monomial(0).some((e, v) => e > 0 && f.exponents[v] > 0)) left.push(sPolynomial(monic, g));
        basis.push(monic);
      } else if (!f.isZero()) left.push(f);
    }
    pending = left;
  }
  const divides = (g: Poly, f: Poly): boolean => dividesMonomial(g.exponents, 0, f.exponents, 0, ring.variableCount);
  const minimal = basis.filter((f) => !basis.some((g) => g !== f && divides(g, f)));
  const divisors = new Divisors(minimal);
  return minimal
    .map((f) => f.leadTerm().add(divisors.remainder(f.sub(f.leadTerm()))))
    .sort((f, g) => ring.order.compare(f.exponents, 0, g.exponents, 0));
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
