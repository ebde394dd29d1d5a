import { divisionByZero, Domain } from "../../fields/domain";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import { inverseOfUnit } from "../units";

/** The monomials that are a basis of a ring of finite dimension over its field. */
function standardMonomials(ring: Ring): Int32Array[] {
  const found = new Map<string, Int32Array>([[ring.one.exponents.join(), ring.one.exponents]]);
  for (const monomial of found.values()) {
    checkpoint();
    for (let v = 0; v < ring.variableCount; v++) {
      const next = monomial.with(v, monomial[v] + 1);
      if (!ring.relations.some((f) => f.monomial(0).every((e, w) => e <= next[w]))) found.set(next.join(), next);
    }
  }
  return [...found.values()];
}

/** Whether a power of each variable is the leading monomial of a relation. */
export function hasFiniteDimension(ring: Ring): boolean {
  return ring.names.every((_, v) => ring.relations.some((f) => f.monomial(0).every((e, w) => e === 0 || w === v)));
}

/** A quotient of a polynomial ring by a maximal ideal, as a field of coefficients. */
export class QuotientField extends Domain<Poly> {
  readonly zero: Poly;
  readonly one: Poly;
  readonly characteristic: bigint;
  readonly size: bigint | undefined;
  readonly basis: readonly Int32Array[];

  /** The caller vouches that `ring` is a field. */
  constructor(readonly ring: Ring) {
    super();
    this.zero = ring.zero;
    this.one = ring.one;
    this.basis = standardMonomials(ring);
    this.characteristic = ring.domain.characteristic;
    this.size = ring.domain.size && ring.domain.size ** BigInt(this.basis.length);
  }

  add(a: Poly, b: Poly): Poly {
    return a.add(b);
  }

  override sub(a: Poly, b: Poly): Poly {
    return a.sub(b);
  }

  neg(a: Poly): Poly {
    return a.neg();
  }

  mul(a: Poly, b: Poly): Poly {
    return a.mul(b);
  }

  inverse(a: Poly): Poly {
    if (a.isZero()) throw divisionByZero();
    const inverse = inverseOfUnit(a);
    if (!inverse) throw new UserError(`expected a field, but ${a} has no inverse`);
    return inverse;
  }

  equals(a: Poly, b: Poly): boolean {
    return a.equals(b);
  }

  override isZero(a: Poly): boolean {
    return a.isZero();
  }

  fromBigInt(n: bigint): Poly {
    return this.ring.integer(n);
  }

  random(generator: Random): Poly {
    const builder = new PolyBuilder(this.ring);
    const monomials = this.size === undefined ? this.basis.slice(0, 1) : this.basis;
    for (const monomial of monomials) builder.addTerm(this.ring.domain.random(generator), monomial);
    return builder.build();
  }

  key(a: Poly): string {
    return `(${a})`;
  }
}
