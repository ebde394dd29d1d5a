import { groebnerBasis } from "../groebner";
import { MonomialOrder } from "../polynomials/monomial-order";
import { weightOf } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import { PolyBuilder } from "../polynomials/poly-builder";
import { transfer } from "../polynomials/substitution";
import { LimitError, UserError } from "../runtime/errors";
import { Ideal } from "./ideal";
import { Matrix } from "./matrix";

/** The weights, once it is clear that the weight of each term of `f` is exact in a double. */
export function exactWeights(f: Poly, weights: readonly number[]): readonly number[] {
  if (f.weightedDegree(weights.map(Math.abs)) >= 2 ** 52)
    throw new LimitError("the weight of a term must be below 2^52");
  return weights;
}

/** Multiplies each term by the power of a variable that gives it the weight `top`. */
export function homogenizeElement(
  f: Poly,
  variable: number,
  weights: readonly number[],
  top = f.weightedDegree(weights),
): Poly {
  if (!(weights[variable] > 0)) throw new UserError("expected a homogenizing variable of positive weight");
  exactWeights(f, weights);
  const builder = new PolyBuilder(f.ring, f.termCount);
  f.coefficients.forEach((c, term) => {
    const exponents = Array.from(f.monomial(term));
    const power = (top - weightOf(exponents, 0, weights)) / weights[variable];
    if (!Number.isInteger(power)) throw new UserError("no power of the variable makes up the difference in degree");
    exponents[variable] += power;
    builder.addTerm(c, exponents);
  });
  return builder.build();
}

/** Each column becomes a homogeneous vector. */
export function homogenizeMatrix(matrix: Matrix, variable: number, weights: readonly number[]): Matrix {
  const shifts = matrix.targetDegrees.map((degree) => degree[0] ?? 0);
  const columns = matrix.columns().map((column) => {
    const top = column.reduce((most, f, i) => Math.max(most, f.weightedDegree(weights) + shifts[i]), -Infinity);
    return column.map((f, i) => homogenizeElement(f, variable, weights, top - shifts[i]));
  });
  return Matrix.fromColumns(matrix.ring, columns, matrix.targetDegrees);
}

/** The ideal of the homogenizations of all elements. A basis for an order that refines the weights generates it. */
export function homogenizeIdeal(ideal: Ideal, variable: number, weights: readonly number[]): Ideal {
  const { ring } = ideal;
  if (weights.some((weight) => weight < 0)) throw new UserError("expected weights that are not negative");
  const graded = ring.with({ order: new MonomialOrder([{ kind: "weights", weights }, ...ring.order.blocks]) });
  const basis = groebnerBasis(
    graded,
    ideal.lift().generators.map((f) => transfer(f, graded)),
  );
  const generators = basis.map((f) => transfer(homogenizeElement(f, variable, weights), ring));
  return new Ideal(
    ring,
    generators.filter((f) => !f.isZero()),
  );
}
