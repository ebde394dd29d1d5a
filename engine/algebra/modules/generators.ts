import type { Rational } from "../../fields/rational";
import { overCommonDenominator, QQ } from "../../fields/rationals";
import type { GroebnerComputation, Vector } from "../../groebner";
import { compress } from "../matrices/constructions";
import { Matrix } from "../matrix";
import {
  basisOverRing,
  columnComputation,
  freeModuleOf,
  isGraded,
  isZeroVector,
  remainder,
  startComputation,
  vectorWeight,
} from "./column-basis";
import { inEasierOrder, reordered } from "./graded-order";
import { Divisors } from "../../polynomials/division";

function topWeight(matrix: Matrix): number {
  const { shifts } = freeModuleOf(matrix.ring, matrix.targetDegrees);
  return matrix.columns().reduce((top, column) => Math.max(top, vectorWeight(column, shifts)), -Infinity);
}

/** Some of the columns, which span the same module modulo `relations`. They are minimal when all is graded. */
export function minimalGenerators(columns: Matrix, relations?: Matrix): Matrix {
  const matrix = compress(columns);
  if (matrix.columnCount <= (relations ? 0 : 1)) return matrix;
  const given = relations?.columns() ?? [];
  const free = freeModuleOf(matrix.ring, matrix.targetDegrees);
  const computation = startComputation({ ...free, shiftsInOrder: true, generators: given.concat(matrix.columns()) });
  computation.run({ degree: topWeight(matrix) });
  const kept = computation
    .necessaryGenerators()
    .map((k) => k - given.length)
    .filter((j) => j >= 0);
  return matrix.submatrix(undefined, kept);
}

/** Scales a vector with a coefficient 1 so that in a polynomial ring over QQ it has coprime integer coefficients. */
export function withIntegerCoefficients(vector: Vector): Vector {
  if (vector[0]?.ring.domain !== QQ || vector[0].ring.variableCount === 0) return vector;
  const { denominator } = overCommonDenominator(vector.flatMap((f) => f.coefficients as readonly Rational[]));
  return vector.map((f) => f.scale(QQ.fromBigInt(denominator)));
}

/** The reduced Gröbner basis of the image as far as `degree`, as Macaulay2 shows it. */
export function basisMatrix(matrix: Matrix, degree?: number): Matrix {
  const computation = columnComputation(matrix);
  computation.run({ degree });
  return asBasisMatrix(matrix, computation);
}

/** A complete basis over the ambient ring, without the elements that merely express the ring's relations. */
export function completeBasisMatrix({ ring, targetDegrees }: Matrix, basis: readonly Vector[]): Matrix {
  const relations = new Divisors(ring.relations);
  // In a reduced basis, only such an element has a term that a relation reduces.
  const own = basis.filter((vector) => vector.every((f) => f.isZero() || !relations.divideMonomial(f.exponents, 0)));
  const columns = own.map((vector) => withIntegerCoefficients(vector.map((f) => ring.normalize(f))));
  return Matrix.fromColumns(ring, columns, targetDegrees);
}

/** The basis so far of a computation for the matrix's columns. */
export function asBasisMatrix(matrix: Matrix, computation: GroebnerComputation): Matrix {
  const basis = basisOverRing(matrix.ring, computation).map(withIntegerCoefficients);
  return Matrix.fromColumns(matrix.ring, basis, matrix.targetDegrees);
}

/** In ascending degree, and otherwise in the given order. */
export function sortedByDegree(matrix: Matrix): Matrix {
  const { shifts } = freeModuleOf(matrix.ring, matrix.targetDegrees);
  const weights = matrix.columns().map((column) => (isZeroVector(column) ? 0 : vectorWeight(column, shifts)));
  return matrix.submatrix(
    undefined,
    [...weights.keys()].sort((i, j) => weights[i] - weights[j]),
  );
}

/** Few generators of the image modulo `relations`, taken from a Gröbner basis. They are minimal when all is graded. */
export function trimmedGenerators(matrix: Matrix, relations?: Matrix): Matrix {
  const span = relations ? matrix.concatColumns(relations) : matrix;
  return reordered(
    inEasierOrder(span, (move) => trimmedInOwnOrder(move(matrix), relations && move(relations))),
    matrix.ring,
  );
}

function trimmedInOwnOrder(matrix: Matrix, relations?: Matrix): Matrix {
  const reduced = compress(relations ? remainder(matrix, relations) : matrix);
  if (reduced.columnCount === 0) return reduced;
  const all = relations ? reduced.concatColumns(relations) : reduced;
  const graded = isGraded(all);
  const fromBasis = minimalGenerators(
    sortedByDegree(basisMatrix(all, graded ? topWeight(reduced) : undefined)),
    relations,
  );
  if (graded) return fromBasis;
  const fromGiven = minimalGenerators(reduced, relations);
  return fromGiven.columnCount < fromBasis.columnCount ? fromGiven : fromBasis;
}
