import type { Scalar } from "../fields/domain";
import { UserError } from "../runtime/errors";
import { merge } from "./addition";
import { type Degree, sameDegree } from "./grading";
import { weightOf } from "./monomials";
import { multiply, power } from "./multiplication";
import type { Ring } from "./ring";

/**
 * An immutable element of a `Ring`. Its terms are nonzero, in descending order, and reduced by the ring's relations.
 *
 *     coefficients: | c0       | c1       | ...
 *     exponents:    | x0 y0 z0 | x1 y1 z1 | ...
 */
export class Poly {
  /** The caller vouches for the invariants; a `PolyBuilder` takes terms in any order. */
  constructor(
    readonly ring: Ring,
    readonly coefficients: readonly Scalar[],
    readonly exponents: Int32Array,
  ) {}

  get termCount(): number {
    return this.coefficients.length;
  }

  isZero(): boolean {
    return this.coefficients.length === 0;
  }

  /** Zero counts as a constant. */
  isConstant(): boolean {
    return this.termCount <= 1 && this.exponents.every((exponent) => exponent === 0);
  }

  isOne(): boolean {
    return this.equals(this.ring.one);
  }

  get leadCoefficient(): Scalar {
    return this.coefficients[0] ?? this.ring.domain.zero;
  }

  get constantCoefficient(): Scalar {
    const last = this.termCount - 1;
    const isConstant = last >= 0 && this.monomial(last).every((exponent) => exponent === 0);
    return isConstant ? this.coefficients[last] : this.ring.domain.zero;
  }

  /** A view of the exponents of one term, not to be written. Hot loops index `exponents` instead. */
  monomial(term: number): Int32Array {
    const n = this.ring.variableCount;
    return this.exponents.subarray(term * n, (term + 1) * n);
  }

  term(index: number): Poly {
    return new Poly(this.ring, [this.coefficients[index]], this.monomial(index).slice());
  }

  leadTerm(): Poly {
    return this.termCount <= 1 ? this : this.term(0);
  }

  filterTerms(keep: (term: number) => boolean): Poly {
    return this.mapCoefficients(this.ring, (c, term) => (keep(term) ? c : this.ring.domain.zero));
  }

  /** The image in a ring with the same variables and order; terms that become zero are dropped. */
  mapCoefficients(target: Ring, convert: (coefficient: Scalar, term: number) => Scalar): Poly {
    const n = this.ring.variableCount;
    const converted = this.coefficients.map(convert);
    const coefficients = converted.filter((c) => !target.domain.isZero(c));
    let exponents = this.exponents;
    if (coefficients.length < converted.length) {
      exponents = new Int32Array(coefficients.length * n);
      for (let term = 0, at = 0; term < converted.length; term++) {
        if (target.domain.isZero(converted[term])) continue;
        for (let v = 0; v < n; v++) exponents[at++] = this.exponents[term * n + v];
      }
    }
    const image = new Poly(target, coefficients, exponents);
    return target === this.ring ? image : target.normalize(image);
  }

  /** The normal representative in the ambient polynomial ring. `ring.normalize` goes the other way. */
  lift(): Poly {
    return this.ring.isQuotient ? new Poly(this.ring.ambient, this.coefficients, this.exponents) : this;
  }

  add(other: Poly): Poly {
    return merge(this, this.sameRing(other), false);
  }

  sub(other: Poly): Poly {
    return merge(this, this.sameRing(other), true);
  }

  neg(): Poly {
    const { domain } = this.ring;
    const negated = this.coefficients.map((c) => domain.neg(c));
    return new Poly(this.ring, negated, this.exponents);
  }

  mul(other: Poly): Poly {
    return multiply(this, this.sameRing(other));
  }

  pow(exponent: number | bigint): Poly {
    return power(this, BigInt(exponent));
  }

  scale(factor: Scalar): Poly {
    const { domain } = this.ring;
    if (domain.isZero(factor)) return this.ring.zero;
    if (domain.isOne(factor)) return this;
    const scaled = this.coefficients.map((c) => domain.mul(c, factor));
    return new Poly(this.ring, scaled, this.exponents);
  }

  monic(): Poly {
    return this.isZero() ? this : this.scale(this.ring.domain.inverse(this.coefficients[0]));
  }

  equals(other: Poly): boolean {
    const { domain } = this.sameRing(other).ring;
    return (
      this.termCount === other.termCount &&
      this.exponents.every((exponent, k) => exponent === other.exponents[k]) &&
      this.coefficients.every((c, term) => domain.equals(c, other.coefficients[term]))
    );
  }

  /** The largest weighted degree of a term; -Infinity for zero. */
  weightedDegree(weights: ArrayLike<number> = this.ring.weights): number {
    let degree = -Infinity;
    for (let term = 0; term < this.termCount; term++) {
      degree = Math.max(degree, weightOf(this.exponents, term * this.ring.variableCount, weights));
    }
    return degree;
  }

  /** The degree when every variable counts 1, whatever the grading; -Infinity for zero. */
  totalDegree(): number {
    return this.weightedDegree(this.ring.names.map(() => 1));
  }

  degreeIn(variable: number): number {
    let degree = -Infinity;
    const step = this.ring.variableCount;
    for (let at = variable; at < this.exponents.length; at += step) degree = Math.max(degree, this.exponents[at]);
    return degree;
  }

  /** The degree in the ring's grading, each entry the largest over the terms; undefined for zero. */
  degree(): Degree | undefined {
    if (this.isZero()) return undefined;
    return this.ring.zeroDegree.map((_, k) => this.weightedDegree(this.ring.degrees.map((degree) => degree[k])));
  }

  isHomogeneousFor(weights: ArrayLike<number>): boolean {
    const n = this.ring.variableCount;
    const first = weightOf(this.exponents, 0, weights);
    for (let term = 1; term < this.termCount; term++) {
      if (weightOf(this.exponents, term * n, weights) !== first) return false;
    }
    return true;
  }

  /** In the ring's grading. */
  isHomogeneous(): boolean {
    return this.ring.zeroDegree.every((_, k) => this.isHomogeneousFor(this.ring.degrees.map((degree) => degree[k])));
  }

  isHomogeneousOfDegree(degree: Degree): boolean {
    return this.isZero() || (this.isHomogeneous() && sameDegree(this.ring.degreeOfMonomial(this.exponents), degree));
  }

  /** The indices of the variables that occur. */
  support(): number[] {
    return this.ring.names.map((_, v) => v).filter((v) => this.degreeIn(v) > 0);
  }

  derivative(variable: number): Poly {
    const { domain, variableCount: n } = this.ring;
    const scaled = this.mapCoefficients(this.ring, (c, term) =>
      domain.mul(c, domain.fromInteger(this.exponents[term * n + variable])),
    );
    // A divisor of a reduced monomial is reduced, and division by one variable keeps the order.
    const exponents = scaled.exponents.slice();
    for (let at = variable; at < exponents.length; at += n) exponents[at]--;
    return new Poly(this.ring, scaled.coefficients, exponents);
  }

  /** Equal for equal elements of one ring, so it serves as a map key and in tests. Users see the library's printing. */
  toString(): string {
    const { domain, names } = this.ring;
    const terms = this.coefficients.map((c, term) => {
      const powers = Array.from(this.monomial(term), (e, v) =>
        e === 0 ? "" : e === 1 ? names[v] : `${names[v]}^${e}`,
      );
      return [domain.isOne(c) ? "" : domain.key(c), ...powers].filter(Boolean).join("*") || "1";
    });
    return terms.join(" + ") || "0";
  }

  private sameRing(other: Poly): Poly {
    if (other.ring !== this.ring) throw new UserError("expected elements of the same ring");
    return other;
  }
}
