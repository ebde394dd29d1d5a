// The quotient by a zero-dimensional ideal as a vector space, and the form of it that works by normal forms.
import { krylovSpan, type LinearSpan } from "../../fields/univariate/linear-span";
import type { Univariate } from "../../fields/univariate/univariate-ring";
import { type Coordinates, MultiplicationTables, staircase } from "../../groebner/multiplication-tables";
import { Divisors } from "../../polynomials/division";
import type { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { Ideal } from "../ideal";

/** Dense linear algebra past this dimension would not fit in memory. */
export const ALGEBRA_DIMENSION_LIMIT = 8000;

/** A quotient of a polynomial ring that has finite dimension over the field. */
export interface FiniteAlgebra {
  readonly ring: Ring;
  readonly dimension: number;
  classOf(f: Poly): Coordinates;
  multiplicationBy(f: Poly): (vector: Coordinates) => Coordinates;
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

/** The quotient of the ambient ring by an ideal with finitely many points, and the class of a polynomial in it. */
export function quotientTables(ideal: Ideal): { tables: MultiplicationTables; classOf: (f: Poly) => Coordinates } {
  const ring = ideal.ring.ambient;
  if (!ring.domain.isField) throw new UserError("expected an ideal over a field");
  if (!hasFinitelyManyPoints(ideal.leadMonomials(), ring.variableCount))
    throw new UserError("expected an ideal of dimension zero");
  const basis = ideal.basis();
  const stairs = staircase(ring, basis, ALGEBRA_DIMENSION_LIMIT);
  if (!stairs) throw new LimitError(`solving is limited to ideals of degree at most ${ALGEBRA_DIMENSION_LIMIT}`);
  const [tables, divisors] = [new MultiplicationTables(ring, basis, stairs), new Divisors(basis)];
  return { tables, classOf: (f) => tables.coordinatesOf(divisors.remainder(f)) };
}

/** Multiplies by taking normal forms, and passes to a quotient by a new Gröbner basis. */
export function normalFormAlgebra(ideal: Ideal): FiniteAlgebra {
  const { tables, classOf } = quotientTables(ideal);
  const { ring, basis, stairs } = tables;
  const polynomialOf = (vector: Coordinates): Poly => sortTerms(ring, vector, stairs.words);
  return {
    ring,
    dimension: stairs.size,
    classOf,
    multiplicationBy: (f) => (vector) => classOf(polynomialOf(vector).mul(f)),
    modulo: (element) => normalFormAlgebra(new Ideal(ring, [...basis, polynomialOf(element)])),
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
