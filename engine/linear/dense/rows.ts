import type { Domain, Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";

/** A matrix by its rows, which are never written. Over ZZ/p a row may be an `Int32Array`. */
export type Rows<T extends Scalar> = readonly ArrayLike<T>[];

/** A reduced echelon form. */
export interface Reduction<T extends Scalar> {
  /** The columns that do not depend on earlier ones, in some order. */
  readonly pivotColumns: readonly number[];
  /** For each pivot, its row in the columns that have no pivot. Call it before the next elimination. */
  tails(): Rows<T>;
}

/** The outcome of Gaussian elimination that takes the rows in order and pivots on the first nonzero entry of each. */
export interface Elimination<T extends Scalar> extends Reduction<T> {
  /** The row of each pivot. These are the rows that do not depend on earlier ones, ascending. */
  readonly pivotRows: readonly number[];
  readonly pivotProduct: T;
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
function isOddPermutation(values: readonly number[]): boolean {
  const places = indices(values.length).sort((i, j) => values[i] - values[j]);
  let isOdd = false;
  for (let i = 0; i < places.length; i++) {
    for (let j = places[i]; j !== i; j = places[i], isOdd = !isOdd) [places[i], places[j]] = [places[j], j];
  }
  return isOdd;
}

export function determinantFrom<T extends Scalar>(field: Domain<T>, elimination: Elimination<T>, size: number): T {
  const { pivotColumns, pivotProduct } = elimination;
  if (pivotColumns.length < size) return field.zero;
  return isOddPermutation(pivotColumns) ? field.neg(pivotProduct) : pivotProduct;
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
