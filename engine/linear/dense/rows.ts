import type { Domain, Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";

/** A matrix by its rows, which are never written. Over ZZ/p a row may be an `Int32Array`. */
export type Rows<T extends Scalar> = readonly ArrayLike<T>[];

/** The outcome of Gaussian elimination that takes the rows in order and pivots on the first nonzero entry of each. */
export interface Elimination<T extends Scalar> {
  /** The rows that do not depend on earlier ones, ascending. */
  readonly pivotRows: readonly number[];
  /** The column of the pivot in each of those rows. */
  readonly pivotColumns: readonly number[];
  /** The determinant of the submatrix on `pivotRows` and `pivotColumns`, both in the order given. */
  readonly pivotProduct: T;
  /** For each pivot, its row of the reduced echelon form in the columns that have no pivot. */
  tails(): Rows<T>;
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** Those of 0, ..., count - 1 that are not chosen, ascending. */
export function complement(chosen: readonly number[], count: number): number[] {
  const taken = new Uint8Array(count);
  for (const index of chosen) taken[index] = 1;
  return indices(count).filter((index) => !taken[index]);
}

/** Whether sorting these distinct numbers takes an odd number of swaps. */
export function isOddPermutation(values: readonly number[]): boolean {
  const places = indices(values.length).sort((i, j) => values[i] - values[j]);
  let isOdd = false;
  for (let i = 0; i < places.length; i++) {
    for (let j = places[i]; j !== i; j = places[i], isOdd = !isOdd) [places[i], places[j]] = [places[j], j];
  }
  return isOdd;
}

export function transposeRows<T extends Scalar>(rows: Rows<T>, columnCount = rows[0]?.length ?? 0): T[][] {
  return Array.from({ length: columnCount }, (_, j) => {
    checkpoint();
    return rows.map((row) => row[j]);
  });
}

export function identityRows<T extends Scalar>(domain: Domain<T>, size: number): T[][] {
  return indices(size).map((i) => {
    const row = new Array<T>(size).fill(domain.zero);
    row[i] = domain.one;
    return row;
  });
}

/** Adds `factor * source` to `target`, from column `start` on. */
export function addMultiple<T extends Scalar>(
  domain: Domain<T>,
  target: T[],
  factor: T,
  source: ArrayLike<T>,
  start = 0,
): void {
  if (domain.isZero(factor)) return;
  for (let j = start; j < source.length; j++) {
    if ((j & 63) === 0 || j === start) checkpoint();
    if (!domain.isZero(source[j])) target[j] = domain.add(target[j], domain.mul(factor, source[j]));
  }
}
