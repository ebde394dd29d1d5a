import { type IdealBasis, idealBasis, normalForms } from "../groebner";
import type { Poly } from "../polynomials/poly";
import { expectSameRing, type Ring } from "../polynomials/ring";
import { isCertifying } from "../runtime/context";
import { Matrix } from "./matrix";

/** An ideal with chosen generators, which may repeat or be zero. It remembers its Gröbner basis. */
export class Ideal {
  private known: IdealBasis | undefined;

  constructor(
    readonly ring: Ring,
    readonly generators: readonly Poly[],
  ) {
    for (const generator of generators) expectSameRing(generator.ring, ring);
  }

  /** The ideal of the ambient polynomial ring by which `ring` is the quotient. */
  static defining(ring: Ring): Ideal {
    return new Ideal(ring.ambient, ring.relations);
  }

  /** The reduced basis of `lift()`, over the ambient ring: monic and ascending. */
  basis(): readonly Poly[] {
    return this.computed().basis();
  }

  /** The leading monomials of `basis()`. Over QQ they cost far less than the basis. */
  leadMonomials(): readonly Int32Array[] {
    return this.computed().leadMonomials();
  }

  /** Whether `leadMonomials` needs no further Gröbner computation. */
  get hasBasis(): boolean {
    return this.known !== undefined && !(this.known.usedChance && isCertifying());
  }

  /** The preimage in the ambient polynomial ring. */
  lift(): Ideal {
    if (!this.ring.isQuotient) return this;
    const lifted = new Ideal(this.ring.ambient, [...this.generators.map((f) => f.lift()), ...this.ring.relations]);
    lifted.known = this.known;
    return lifted;
  }

  quotientRing(): Ring {
    return this.ring.modulo(this.basis());
  }

  normalForms(polynomials: readonly Poly[]): Poly[] {
    for (const f of polynomials) expectSameRing(f.ring, this.ring);
    return normalForms(this.ring, this.basis(), polynomials);
  }

  contains(polynomials: readonly Poly[]): boolean {
    return this.normalForms(polynomials).every((remainder) => remainder.isZero());
  }

  equals(other: Ideal): boolean {
    expectSameRing(this.ring, other.ring);
    return this.contains(other.generators) && other.contains(this.generators);
  }

  isZero(): boolean {
    return this.generators.every((generator) => generator.isZero());
  }

  isUnit(): boolean {
    return this.leadMonomials().some((monomial) => monomial.every((exponent) => exponent === 0));
  }

  /** Whether the generators, and the ring's relations, are homogeneous. */
  isHomogeneous(): boolean {
    return [...this.generators, ...this.ring.relations].every((f) => f.isHomogeneous());
  }

  add(other: Ideal): Ideal {
    expectSameRing(this.ring, other.ring);
    return new Ideal(this.ring, this.generators.concat(other.generators));
  }

  generatorMatrix(): Matrix {
    return Matrix.fromRows(this.ring, [this.generators]);
  }

  private computed(): IdealBasis {
    if (!this.hasBasis) this.known = idealBasis(this.ring, this.generators);
    return this.known as IdealBasis;
  }
}
