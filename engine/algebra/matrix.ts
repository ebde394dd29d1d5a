import { multiplyRows } from "../linear/dense";
import { addDegrees, type Degree, negateDegree, sameDegree, subtractDegrees } from "../polynomials/grading";
import { sumOfProducts } from "../polynomials/multiplication";
import type { Poly } from "../polynomials/poly";
import { expectSameRing, type Ring } from "../polynomials/ring";
import { LimitError, UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { asConstants } from "./matrices/constant-matrices";

export function checkMatrixSize(rowCount: number, columnCount: number): void {
  if (Math.max(1, rowCount) * Math.max(1, columnCount) > limits.matrixEntries) {
    throw new LimitError(`a matrix may have at most ${limits.matrixEntries} entries`);
  }
}

/**
 * An immutable map of graded free modules, given by the degrees of their generators. It is homogeneous when entry
 * (i, j) has degree `sourceDegrees[j] + degree - targetDegrees[i]`.
 */
export class Matrix {
  constructor(
    readonly ring: Ring,
    readonly rows: readonly (readonly Poly[])[],
    readonly targetDegrees: readonly Degree[],
    readonly sourceDegrees: readonly Degree[],
    readonly degree: Degree = ring.zeroDegree,
  ) {}

  /** Gives each column the degree that makes it homogeneous, if any does. */
  static fromRows(
    ring: Ring,
    rows: readonly (readonly Poly[])[],
    columnCount = rows[0]?.length ?? 0,
    targetDegrees: readonly Degree[] = rows.map(() => ring.zeroDegree),
  ): Matrix {
    const sourceDegrees = Array.from({ length: columnCount }, (_, j) => {
      checkpoint();
      let top: Degree | undefined;
      rows.forEach((row, i) => {
        const own = row[j].degree();
        if (own) top = addDegrees(own, targetDegrees[i]).map((d, k) => Math.max(d, top?.[k] ?? d));
      });
      return top ?? ring.zeroDegree;
    });
    return new Matrix(ring, rows, targetDegrees, sourceDegrees);
  }

  static fromColumns(ring: Ring, columns: readonly (readonly Poly[])[], targetDegrees: readonly Degree[]): Matrix {
    const rows = targetDegrees.map((_, i) => {
      if (i % 16 === 15) checkpoint();
      return columns.map((column) => column[i]);
    });
    return Matrix.fromRows(ring, rows, columns.length, targetDegrees);
  }

  static generate(
    ring: Ring,
    targetDegrees: readonly Degree[],
    sourceDegrees: readonly Degree[],
    entry: (row: number, column: number) => Poly,
    degree?: Degree,
  ): Matrix {
    checkMatrixSize(targetDegrees.length, sourceDegrees.length);
    const rows = targetDegrees.map((_, i) => {
      checkpoint();
      return sourceDegrees.map((_, j) => {
        if (j % 4096 === 4095) checkpoint();
        return entry(i, j);
      });
    });
    return new Matrix(ring, rows, targetDegrees, sourceDegrees, degree);
  }

  static identity(ring: Ring, degrees: readonly Degree[]): Matrix {
    return Matrix.generate(ring, degrees, degrees, (i, j) => (i === j ? ring.one : ring.zero));
  }

  get rowCount(): number {
    return this.targetDegrees.length;
  }

  get columnCount(): number {
    return this.sourceDegrees.length;
  }

  column(index: number): Poly[] {
    return this.rows.map((row) => row[index]);
  }

  columns(): Poly[][] {
    return this.sourceDegrees.map((_, j) => {
      if (j % 64 === 63) checkpoint();
      return this.column(j);
    });
  }

  isZero(): boolean {
    return this.rows.every((row) => row.every((entry) => entry.isZero()));
  }

  isHomogeneous(): boolean {
    const columnDegrees = this.sourceDegrees.map((source) => addDegrees(source, this.degree));
    return (
      this.ring.relations.every((relation) => relation.isHomogeneous()) &&
      this.rows.every((row, i) => {
        if (i % 16 === 15) checkpoint();
        return row.every((entry, j) =>
          entry.isHomogeneousOfDegree(subtractDegrees(columnDegrees[j], this.targetDegrees[i])),
        );
      })
    );
  }

  /** Changes each entry within the ring, and keeps the degrees. */
  map(change: (entry: Poly, row: number, column: number) => Poly): Matrix {
    const entry = (i: number, j: number): Poly => change(this.rows[i][j], i, j);
    return Matrix.generate(this.ring, this.targetDegrees, this.sourceDegrees, entry, this.degree);
  }

  /** Undefined selects all. */
  submatrix(rows: readonly number[] | undefined, columns: readonly number[] | undefined): Matrix {
    const choose = (indices: readonly number[] | undefined, count: number, what: string): readonly number[] => {
      const bad = indices?.find((index) => !(index >= 0 && index < count));
      if (bad !== undefined) throw new UserError(`${what} index ${bad} is out of range 0 .. ${count - 1}`);
      return indices ?? Array.from({ length: count }, (_, k) => k);
    };
    const [is, js] = [choose(rows, this.rowCount, "row"), choose(columns, this.columnCount, "column")];
    const [target, source] = [is.map((i) => this.targetDegrees[i]), js.map((j) => this.sourceDegrees[j])];
    return Matrix.generate(this.ring, target, source, (i, j) => this.rows[is[i]][js[j]], this.degree);
  }

  transpose(): Matrix {
    const [target, source] = [this.sourceDegrees.map(negateDegree), this.targetDegrees.map(negateDegree)];
    return new Matrix(this.ring, this.columns(), target, source, this.degree);
  }

  add(other: Matrix): Matrix {
    this.expectSameShape(other);
    return this.map((entry, i, j) => entry.add(other.rows[i][j]));
  }

  sub(other: Matrix): Matrix {
    this.expectSameShape(other);
    return this.map((entry, i, j) => entry.sub(other.rows[i][j]));
  }

  mul(other: Matrix): Matrix {
    expectSameRing(this.ring, other.ring);
    if (this.columnCount !== other.rowCount) {
      throw new UserError(
        `cannot multiply a matrix with ${this.columnCount} columns by one with ${other.rowCount} rows`,
      );
    }
    const { ring } = this;
    const [left, right] = [this, other].map((factor) => ring.domain.isField && asConstants(ring, factor.rows));
    const values = left && right && multiplyRows(ring.domain, left.rows, right.rows, other.columnCount);
    const supports = this.rows.map((row) => [...row.keys()].filter((k) => !row[k].isZero()));
    const entry = (i: number, j: number): Poly => {
      if (values) return ring.constant(values[i][j]);
      checkpoint();
      const pairs = supports[i].map((k) => [this.rows[i][k], other.rows[k][j]] as const);
      return sumOfProducts(ring, pairs);
    };
    // When the two middle modules differ by a twist, the twist goes into the degree of the product.
    const twists = this.sourceDegrees.map((degree, k) => subtractDegrees(degree, other.targetDegrees[k]));
    const twist = twists.every((degree) => sameDegree(degree, twists[0])) ? twists[0] : undefined;
    const degree = addDegrees(addDegrees(this.degree, other.degree), twist ?? ring.zeroDegree);
    return Matrix.generate(ring, this.targetDegrees, other.sourceDegrees, entry, degree);
  }

  /** Side by side. */
  concatColumns(other: Matrix): Matrix {
    expectSameRing(this.ring, other.ring);
    if (this.rowCount !== other.rowCount) throw new UserError("expected matrices with the same number of rows");
    const rows = this.rows.map((row, i) => row.concat(other.rows[i]));
    return new Matrix(this.ring, rows, this.targetDegrees, this.sourceDegrees.concat(other.sourceDegrees), this.degree);
  }

  /** One above the other. */
  concatRows(other: Matrix): Matrix {
    expectSameRing(this.ring, other.ring);
    if (this.columnCount !== other.columnCount)
      throw new UserError("expected matrices with the same number of columns");
    const target = this.targetDegrees.concat(other.targetDegrees);
    return new Matrix(this.ring, this.rows.concat(other.rows), target, this.sourceDegrees, this.degree);
  }

  private expectSameShape(other: Matrix): void {
    expectSameRing(this.ring, other.ring);
    if (this.rowCount !== other.rowCount || this.columnCount !== other.columnCount) {
      throw new UserError("expected matrices of the same shape");
    }
  }
}
