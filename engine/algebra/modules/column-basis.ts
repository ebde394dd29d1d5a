// Gröbner bases of the span of a matrix's columns, in Macaulay2's default order: by monomial, then by position.
import type { FreeModule, GroebnerComputation, GroebnerTask, Vector } from "../../groebner";
import { startGroebner, vectorNormalForms } from "../../groebner";
import { type Degree, dot } from "../../polynomials/grading";
import { Divisors } from "../../polynomials/division";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { checkMatrixSize, Matrix } from "../matrix";
import { HermiteComputation, isIntegerRing, latticeRemainders } from "./lattices";
import { remembered } from "./remembered";
import { IntegerComputation, integerNormalForms } from "./integer-modules";
import { inEasierOrder } from "./graded-order";
import { ungradedBasis } from "./ungraded-basis";

export function startComputation(task: GroebnerTask): GroebnerComputation {
  if (task.ring.domain.isField) return startGroebner(task);
  return isIntegerRing(task.ring) ? new HermiteComputation(task) : new IntegerComputation(task);
}

export function normalFormsBy(free: FreeModule, basis: readonly Vector[], vectors: readonly Vector[]): Vector[] {
  if (free.ring.domain.isField) return vectorNormalForms(free, basis, vectors);
  return (isIntegerRing(free.ring) ? latticeRemainders : integerNormalForms)(free, basis, vectors);
}

export function heftOf(ring: Ring, degree: Degree): number {
  return ring.heft ? dot(ring.heft, degree) : 0;
}

export function freeModuleOf(ring: Ring, degrees: readonly Degree[]): FreeModule {
  return { ring, rank: degrees.length, shifts: degrees.map((degree) => heftOf(ring, degree)) };
}

/** The largest weighted degree of a term; -Infinity for the zero vector. */
export function vectorWeight(vector: Vector, shifts: readonly number[] | undefined): number {
  return vector.reduce(
    (top, f, i) => (f.isZero() ? top : Math.max(top, f.weightedDegree() + (shifts?.[i] ?? 0))),
    -Infinity,
  );
}

export function isZeroVector(vector: Vector): boolean {
  return vector.every((f) => f.isZero());
}

/** Whether Nakayama's lemma applies: the matrix is homogeneous, and the variables have positive degrees. */
export function isGraded(matrix: Matrix): boolean {
  return matrix.ring.heft !== undefined && matrix.isHomogeneous();
}

export function expectSameTarget(a: Matrix, b: Matrix): void {
  expectSameRing(a.ring, b.ring);
  if (a.rowCount !== b.rowCount) throw new UserError("expected matrices with the same number of rows");
}

/** The task whose vectors are the columns of `tracked` above an identity matrix, then those of `untracked` above zero. */
export function trackingTask(tracked: Matrix, untracked?: Matrix): GroebnerTask {
  const { ring, rowCount, columnCount } = tracked;
  checkMatrixSize(rowCount + columnCount, columnCount);
  const upper = tracked.targetDegrees.map((degree) => heftOf(ring, degree));
  const columns = tracked.columns();
  const lower = columns.map((column, j) =>
    isZeroVector(column) ? heftOf(ring, tracked.sourceDegrees[j]) : vectorWeight(column, upper),
  );
  const extend = (column: Vector, j: number): Vector =>
    column.concat(lower.map((_, k) => (k === j ? ring.one : ring.zero)));
  return {
    ring,
    rank: rowCount + columnCount,
    shifts: upper.concat(lower),
    blocks: upper.map(() => 0).concat(lower.map(() => 1)),
    syzygiesFrom: rowCount,
    generators: (untracked?.columns() ?? []).map((column) => extend(column, -1)).concat(columns.map(extend)),
  };
}

/** Whether the default order on the target's terms compares their degrees first, given a graded order of the ring. */
export function hasEqualShifts({ ring, targetDegrees }: Matrix): boolean {
  return targetDegrees.every((degree) => heftOf(ring, degree) === heftOf(ring, targetDegrees[0]));
}

/** The shared, resumable computation for a matrix's columns. */
export const columnComputation = remembered((matrix: Matrix) => {
  const free = freeModuleOf(matrix.ring, matrix.targetDegrees);
  return startComputation({ ...free, shiftsInOrder: hasEqualShifts(matrix), generators: matrix.columns() });
});

/** The part of the basis so far that does not merely express the ring's relations, over the ring itself. */
export function basisOverRing(ring: Ring, computation: GroebnerComputation): Vector[] {
  if (!ring.isQuotient) return computation.basis();
  const [relations, leads] = [new Divisors(ring.relations), computation.leadMonomials()];
  return computation
    .basis()
    .filter((_, k) => !relations.divideMonomial(leads[k].exponents, 0))
    .map((vector) => vector.map((f) => ring.normalize(f)));
}

/** The generators of the initial module, with those of the ring's relations, for each row. */
export function initialIdeals(matrix: Matrix): Int32Array[][] {
  if (!matrix.ring.domain.isField) throw new NotImplementedError("this invariant over ZZ; work over QQ or ZZ/p");
  if (matrix.isZero()) return matrix.rows.map(() => matrix.ring.relations.map((f) => f.monomial(0)));
  const computation = columnComputation(matrix);
  computation.run();
  const ideals = matrix.rows.map((): Int32Array[] => []);
  for (const { exponents, component } of computation.leadMonomials()) ideals[component].push(exponents);
  return ideals;
}

/** For graded columns, the degree up to which a basis decides their remainders. */
export function limitFor(dividend: Matrix, divisor: Matrix): { degree?: number } {
  const columns = dividend.columns();
  if (!isGraded(divisor)) return {};
  const { shifts } = freeModuleOf(divisor.ring, divisor.targetDegrees);
  return { degree: columns.reduce((top, column) => Math.max(top, vectorWeight(column, shifts)), -Infinity) };
}

/** The matrix with the shape and degrees of `like`, and these columns. */
export function withColumns(like: Matrix, columns: readonly Vector[]): Matrix {
  return like.map((_, i, j) => columns[j][i]);
}

/** The normal forms of the columns of `dividend` modulo the image of `divisor`. */
export function remainder(dividend: Matrix, divisor: Matrix): Matrix {
  expectSameTarget(dividend, divisor);
  if (dividend.isZero() || divisor.isZero()) return dividend;
  const plainBasis = (): Vector[] => {
    const computation = columnComputation(divisor);
    computation.run(limitFor(dividend, divisor));
    return computation.basis();
  };
  const free = freeModuleOf(divisor.ring, divisor.targetDegrees);
  return withColumns(dividend, normalFormsBy(free, ungradedBasis(divisor) ?? plainBasis(), dividend.columns()));
}

export function containsColumns(span: Matrix, columns: Matrix): boolean {
  expectSameTarget(columns, span);
  return inEasierOrder(span, (move) => remainder(move(columns), move(span)).isZero());
}
