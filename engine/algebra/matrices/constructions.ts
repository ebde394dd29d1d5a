import { complement, indices } from "../../linear/dense";
import { sum } from "../../polynomials/addition";
import { addDegrees, type Degree, sameDegree, subtractDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { checkMatrixSize, Matrix } from "../matrix";
import { expectSquare } from "./determinant";
import { exteriorDegrees } from "./minors";
import { allSubsets, subsetCount, subsetIndex } from "./subsets";

export function zeroDegrees(ring: Ring, count: number): Degree[] {
  checkMatrixSize(count, 1);
  return new Array<Degree>(count).fill(ring.zeroDegree);
}

/** A matrix whose target is generated in degree 0, and whose columns take the degrees of their entries. */
export function tabulate(
  ring: Ring,
  rowCount: number,
  columnCount: number,
  entry: (row: number, column: number) => Poly,
): Matrix {
  const { rows } = Matrix.generate(ring, zeroDegrees(ring, rowCount), zeroDegrees(ring, columnCount), entry);
  return Matrix.fromRows(ring, rows, columnCount);
}

/** Multiplication by `f` on a free module, which has the degree of `f`. */
export function scalarMatrix(f: Poly, degrees: readonly Degree[]): Matrix {
  return Matrix.generate(f.ring, degrees, degrees, (i, j) => (i === j ? f : f.ring.zero), f.degree());
}

export function scaleMatrix(f: Poly, matrix: Matrix): Matrix {
  const { ring, targetDegrees, sourceDegrees } = matrix;
  const degree = addDegrees(matrix.degree, f.degree() ?? ring.zeroDegree);
  return new Matrix(ring, matrix.map((entry) => f.mul(entry)).rows, targetDegrees, sourceDegrees, degree);
}

export function directSum(a: Matrix, b: Matrix): Matrix {
  expectSameRing(a.ring, b.ring);
  const { ring, rowCount, columnCount } = a;
  const entry = (i: number, j: number): Poly =>
    (i < rowCount ? a.rows[i][j] : b.rows[i - rowCount][j - columnCount]) ?? ring.zero;
  const [target, source] = [a.targetDegrees.concat(b.targetDegrees), a.sourceDegrees.concat(b.sourceDegrees)];
  return Matrix.generate(ring, target, source, entry, sameDegree(a.degree, b.degree) ? a.degree : undefined);
}

/** The Kronecker product, in which the index of `b` changes fastest. */
export function tensorProduct(a: Matrix, b: Matrix): Matrix {
  expectSameRing(a.ring, b.ring);
  checkMatrixSize(a.rowCount * b.rowCount, a.columnCount * b.columnCount);
  const sums = (outer: readonly Degree[], inner: readonly Degree[]): Degree[] =>
    outer.flatMap((d) => inner.map((e) => addDegrees(d, e)));
  const { rowCount: m, columnCount: n } = b;
  const entry = (i: number, j: number): Poly => a.rows[Math.floor(i / m)][Math.floor(j / n)].mul(b.rows[i % m][j % n]);
  const [target, source] = [sums(a.targetDegrees, b.targetDegrees), sums(a.sourceDegrees, b.sourceDegrees)];
  return Matrix.generate(a.ring, target, source, entry, addDegrees(a.degree, b.degree));
}

/** Without its zero columns. */
export function compress(matrix: Matrix): Matrix {
  const kept = indices(matrix.columnCount).filter((j) => matrix.rows.some((row) => !row[j].isZero()));
  return matrix.submatrix(undefined, kept);
}

/** Indices out of range strike out nothing. */
export function withoutLines(matrix: Matrix, rows: readonly number[], columns: readonly number[]): Matrix {
  return matrix.submatrix(complement(rows, matrix.rowCount), complement(columns, matrix.columnCount));
}

/** The same entries, read and written column by column. */
export function reshape(matrix: Matrix, target: readonly Degree[], source: readonly Degree[]): Matrix {
  if (target.length * source.length !== matrix.rowCount * matrix.columnCount) {
    throw new UserError("expected a shape with the same number of entries");
  }
  const entries = matrix.columns().flat();
  return Matrix.generate(matrix.ring, target, source, (i, j) => entries[j * target.length + i]);
}

/** One row with the entries, column by column. */
export function flattenMatrix(matrix: Matrix): Matrix {
  const { ring, targetDegrees, sourceDegrees, degree } = matrix;
  const source = sourceDegrees.flatMap((d) => targetDegrees.map((e) => subtractDegrees(addDegrees(d, degree), e)));
  return reshape(matrix, [ring.zeroDegree], source);
}

export function trace(matrix: Matrix): Poly {
  expectSquare(matrix);
  const diagonal = matrix.rows.map((row, i) => row[i]);
  return sum(matrix.ring, diagonal);
}

/** The differential of the Koszul complex on the entries of one row, from the exterior power `size` to the next lower. */
export function koszulMatrix(size: number, matrix: Matrix): Matrix {
  if (matrix.rowCount !== 1) throw new UserError("expected a matrix with one row");
  const { ring, sourceDegrees } = matrix;
  const [target, source] = [size - 1, size].map((power) => exteriorDegrees(ring, sourceDegrees, power));
  checkMatrixSize(target.length, source.length);
  const rows = target.map(() => source.map(() => ring.zero));
  allSubsets(matrix.columnCount, size).forEach((subset, j) =>
    subset.forEach((removed, k) => {
      const entry = matrix.rows[0][removed];
      rows[subsetIndex(subset.toSpliced(k, 1))][j] = k % 2 === 0 ? entry : entry.neg();
    }),
  );
  return new Matrix(ring, rows, target, source);
}

/** The products of `size` entries of one row, with repeats, in lexicographic order. */
export function symmetricPower(size: number, matrix: Matrix): Matrix {
  if (matrix.rowCount !== 1) throw new UserError("expected a matrix with one row");
  const { ring, rows, sourceDegrees } = matrix;
  checkMatrixSize(subsetCount(matrix.columnCount + size - 1, size), size);
  let products = [{ value: ring.one, degree: ring.zeroDegree, last: 0 }];
  for (let k = 0; k < size && products.length > 0; k++) {
    products = products.flatMap(({ value, degree, last }) => {
      checkpoint();
      const factors = indices(matrix.columnCount).slice(last);
      return factors.map((j) => ({
        value: value.mul(rows[0][j]),
        degree: addDegrees(degree, sourceDegrees[j]),
        last: j,
      }));
    });
  }
  const [target, degree] = [matrix.targetDegrees[0], matrix.degree].map((d) => d.map((x) => x * size + 0));
  return new Matrix(
    ring,
    [products.map(({ value }) => value)],
    [target],
    products.map((product) => product.degree),
    degree,
  );
}
