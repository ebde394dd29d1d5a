// Elimination and products over ZZ/p and GF(q), in which nearly all the work is the kernel's matrix product.
import type { Domain, Scalar } from "../../fields/domain";
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { KernelMatrix } from "./kernel-matrix";
import { type Elimination, indices, type Rows } from "./rows";

/**
 * Gauss-Jordan elimination by halves: reduce the upper rows, clear the lower ones with them, reduce those, and clear
 * back. Pivot k is moved to row k and column k, so each clearing is one product of blocks, and the columns of earlier
 * pivots are never touched again.
 */
export function eliminateInKernel<T extends Scalar>(
  field: Domain<T>,
  rows: Rows<T>,
  columnCount: number,
): Elimination<T> {
  const matrix = new KernelMatrix(field, rows.length, columnCount);
  rows.forEach((row, i) => matrix.write(i, 0, row));
  const original = indices(columnCount);
  const pivotRows: number[] = [];
  let pivotProduct = field.one;
  const describe = (): string => `solving a ${rows.length} by ${columnCount} system: rank ${pivotRows.length} so far`;

  const reduceRow = (row: number): void => {
    const rank = pivotRows.length;
    let first = -1;
    for (let j = rank; j < columnCount; j++) {
      if ((first < 0 || original[j] < original[first]) && !matrix.isZeroAt(row, j)) first = j;
    }
    if (first < 0) return;
    if (row !== rank) matrix.copyRow(row, rank);
    if (first !== rank) matrix.swapColumns(first, rank);
    [original[first], original[rank]] = [original[rank], original[first]];
    const pivot = matrix.entry(rank, rank);
    matrix.scaleRow(rank, rank + 1, field.inverse(pivot));
    pivotProduct = field.mul(pivotProduct, pivot);
    pivotRows.push(row);
  };

  const reduceRows = (start: number, end: number): void => {
    const before = pivotRows.length;
    if (before === columnCount || start === end) return;
    if (end - start === 1) return reduceRow(start);
    checkpoint();
    if (end - start > 256) reportProgress(describe);
    const middle = (start + end) >> 1;
    reduceRows(start, middle);
    const between = pivotRows.length;
    matrix.subtractCombinations([middle, end], [before, between], before, between);
    reduceRows(middle, end);
    matrix.subtractCombinations([before, between], [between, pivotRows.length], between, pivotRows.length);
  };

  reduceRows(0, rows.length);
  const rank = pivotRows.length;
  const tails = (): T[][] => {
    const free = indices(columnCount)
      .slice(rank)
      .sort((j, k) => original[j] - original[k]);
    return indices(rank).map((i) => {
      checkpoint();
      return free.map((j) => matrix.entry(i, j));
    });
  };
  return { pivotRows, pivotColumns: original.slice(0, rank), pivotProduct, tails };
}

/** Stores | A 0 | above | 0 B |, and clears A's rows with B's. */
export function multiplyInKernel<T extends Scalar>(
  field: Domain<T>,
  a: Rows<T>,
  b: Rows<T>,
  columnCount: number,
): T[][] {
  const [height, inner] = [a.length, b.length];
  const matrix = new KernelMatrix(field, height + inner, inner + columnCount);
  a.forEach((row, i) => matrix.write(i, 0, row));
  b.forEach((row, k) => matrix.write(height + k, inner, row));
  matrix.subtractCombinations([0, height], [0, inner], height, inner);
  const columns = indices(columnCount);
  return a.map((_, i) => {
    checkpoint();
    return columns.map((j) => field.neg(matrix.entry(i, inner + j)));
  });
}
