// The quotient by a zero-dimensional ideal as a vector space, and the form of it that works by normal forms.
import type { Scalar } from "../../fields/domain";
import { krylovSpan, type LinearSpan } from "../../fields/univariate/linear-span";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { Divisors } from "../../polynomials/division";
import { MonomialTable } from "../../polynomials/monomial-table";
import type { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";

/** Dense linear algebra past this dimension would not fit in memory. */
export const ALGEBRA_DIMENSION_LIMIT = 8000;

export type Coordinates = readonly Scalar[];
export type LinearMap = (vector: Coordinates) => Coordinates;

/** A quotient of a polynomial ring that has finite dimension over the field. */
export interface FiniteAlgebra {
  readonly ring: Ring;
  readonly dimension: number;
  classOf(f: Poly): Coordinates;
  multiplicationBy(f: Poly): LinearMap;
  /** The quotient by the ideal that one element generates. */
  modulo(element: Coordinates): FiniteAlgebra;
}

/** Whether the ideal with these leading monomials has finitely many points, perhaps none. */
export function hasFinitelyManyPoints(leads: readonly Int32Array[], variableCount: number): boolean {
  const bounded = new Set<number>();
  for (const lead of leads) {
    const [first, last] = [lead.findIndex((e) => e > 0), lead.findLastIndex((e) => e > 0)];
    if (first < 0) return true;
    if (first === last) bounded.add(first);
  }
  return bounded.size === variableCount;
}

/** The monomials that no leading monomial of a reduced basis divides; 1 is the first unless there are none. */
export class StandardMonomials {
  readonly table: MonomialTable;
  readonly divisors: Divisors;

  constructor(
    readonly ring: Ring,
    readonly basis: readonly Poly[],
  ) {
    const n = ring.variableCount;
    if (!ring.domain.isField) throw new UserError("expected an ideal over a field");
    if (
      !hasFinitelyManyPoints(
        basis.map((g) => g.monomial(0)),
        n,
      )
    )
      throw new UserError("expected an ideal of dimension zero");
    const [table, divisors] = [(this.table = new MonomialTable(n)), (this.divisors = new Divisors(basis))];
    const monomial = new Int32Array(n);
    if (!divisors.divideMonomial(monomial, 0)) table.intern(monomial, 0);
    for (let id = 0; id < table.size; id++) {
      checkpoint();
      if (id === ALGEBRA_DIMENSION_LIMIT)
        throw new LimitError(`solving is limited to ideals of degree at most ${ALGEBRA_DIMENSION_LIMIT}`);
      for (let v = 0; v < n; v++) monomial[v] = table.words[id * n + v];
      for (let v = 0; v < n; monomial[v++]--) {
        monomial[v]++;
        if (!divisors.divideMonomial(monomial, 0)) table.intern(monomial, 0);
      }
    }
  }

  /** The coefficients of the terms of `f` from `firstTerm` on, which are standard. */
  coordinatesOf(f: Poly, firstTerm = 0): Scalar[] {
    const vector = UnivariateRing.over(this.ring.domain).zeros(this.table.size);
    for (let term = firstTerm; term < f.termCount; term++) {
      vector[this.table.find(f.exponents, term * this.ring.variableCount)] = f.coefficients[term];
    }
    return vector;
  }

  polynomialOf(vector: Coordinates): Poly {
    return sortTerms(this.ring, vector, this.table.words);
  }
}

/** Multiplies by taking normal forms, and passes to a quotient by a new Gröbner basis. */
export function normalFormAlgebra(ideal: Ideal): FiniteAlgebra {
  const ring = ideal.ring.ambient;
  const standard = new StandardMonomials(ring, ideal.basis());
  const classOf = (f: Poly): Coordinates => standard.coordinatesOf(standard.divisors.remainder(f));
  return {
    ring,
    dimension: standard.table.size,
    classOf,
    multiplicationBy: (f) => (vector) => classOf(standard.polynomialOf(vector).mul(f)),
    modulo: (element) => normalFormAlgebra(new Ideal(ring, [...standard.basis, standard.polynomialOf(element)])),
  };
}

/** The minimal polynomial of an element, and the span of its powers. */
export function powersIn(algebra: FiniteAlgebra, f: Poly): { minimalPolynomial: Univariate; span: LinearSpan } {
  return krylovSpan(algebra.ring.domain, algebra.classOf(algebra.ring.one), algebra.multiplicationBy(f));
}

/** The class of g(f). */
export function valueIn(algebra: FiniteAlgebra, g: Univariate, f: Poly): Coordinates {
  const { domain } = algebra.ring;
  const [one, multiply] = [algebra.classOf(algebra.ring.one), algebra.multiplicationBy(f)];
  return g.reduceRight<Coordinates>(
    (value, c) => multiply(value).map((entry, i) => domain.add(entry, domain.mul(c, one[i]))),
    one.map(() => domain.zero),
  );
}
