// Exact linear algebra on dense matrices over a field. `columnCount` is needed only when there may be no rows.
import type { Domain, Scalar } from "../../fields/domain";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { checkpoint } from "../../runtime/interruption";
import { eliminateInKernel, multiplyInKernel } from "./finite-fields";
import { suitsKernel } from "./kernel-matrix";
import { determinantOverRationals, multiplyOverRationals, reduceOverRationals } from "./rationals";
import { eliminateGenerically } from "./row-space";
import {
  addMultiple,
  complement,
  determinantFrom,
  type Elimination,
  identityRows,
  indices,
  type Reduction,
  type Rows,
  transposeRows,
} from "./rows";

export { characteristicPolynomial } from "./characteristic-polynomial";
export { RowSpace } from "./row-space";
export { complement, identityRows, indices, type Rows, transposeRows } from "./rows";

/** The first independent rows and the first independent columns, both ascending. They meet in an invertible block. */
export interface RankProfile {
  readonly rank: number;
  readonly pivotRows: number[];
  readonly pivotColumns: number[];
}

export interface EchelonForm<T extends Scalar> extends RankProfile {
  /** The nonzero rows of the reduced echelon form: row k starts with a one in `pivotColumns[k]`. */
  readonly rows: T[][];
}

const widthOf = (rows: Rows<Scalar>): number => rows[0]?.length ?? 0;

/** Up to this many rows or columns, fractions stay so short that primes do not pay. */
const FEW = 6;

function isModular(field: Domain, rows: Rows<Scalar>, columnCount: number): rows is Rows<Rational> {
  return field === QQ && Math.min(rows.length, columnCount) > FEW;
}

function eliminate<T extends Scalar>(field: Domain<T>, rows: Rows<T>, columnCount: number): Elimination<T> {
  if (!field.isField) throw new TypeError("elimination needs a field");
  const isLarge = rows.length * columnCount > FEW * FEW;
  return (isLarge && suitsKernel(field) ? eliminateInKernel : eliminateGenerically)(field, rows, columnCount);
}

function reduce<T extends Scalar>(field: Domain<T>, rows: Rows<T>, columnCount: number): Reduction<T> | Elimination<T> {
  if (!isModular(field, rows, columnCount)) return eliminate(field, rows, columnCount);
  return reduceOverRationals(rows, columnCount) as Reduction<Scalar> as Reduction<T>;
}

function profileOf<T extends Scalar>(
  field: Domain<T>,
  rows: Rows<T>,
  reduction: Reduction<T> | Elimination<T>,
): RankProfile {
  const ascending = (chosen: readonly number[]): number[] => chosen.toSorted((a, b) => a - b);
  const pivotRows =
    "pivotRows" in reduction ? reduction.pivotRows : reduce(field, transposeRows(rows), rows.length).pivotColumns;
  return { rank: pivotRows.length, pivotRows: ascending(pivotRows), pivotColumns: ascending(reduction.pivotColumns) };
}

export function rankProfile<T extends Scalar>(field: Domain<T>, rows: Rows<T>): RankProfile {
  return profileOf(field, rows, reduce(field, rows, widthOf(rows)));
}

export function rankOfRows<T extends Scalar>(field: Domain<T>, rows: Rows<T>): number {
  // Over QQ, each column without a pivot must be proven dependent, so the fewer columns the better.
  const tall = (field as Domain) === QQ && widthOf(rows) > rows.length ? transposeRows(rows) : rows;
  return reduce(field, tall, widthOf(tall)).pivotColumns.length;
}

export function echelonForm<T extends Scalar>(field: Domain<T>, rows: Rows<T>): EchelonForm<T> {
  const columnCount = widthOf(rows);
  const reduction = reduce(field, rows, columnCount);
  const { pivotColumns } = reduction;
  const [free, tails] = [complement(pivotColumns, columnCount), reduction.tails()];
  const ascending = indices(tails.length).sort((k, l) => pivotColumns[k] - pivotColumns[l]);
  const reduced = ascending.map((k) => {
    checkpoint();
    const row = new Array<T>(columnCount).fill(field.zero);
    row[pivotColumns[k]] = field.one;
    free.forEach((j, t) => (row[j] = tails[k][t]));
    return row;
  });
  return { ...profileOf(field, rows, reduction), rows: reduced };
}

/**
 * A basis of the vectors v with A v = 0, one for each column without a pivot, ascending. Each has a one there, which
 * is its last nonzero entry, and the others have a zero there.
 */
export function kernelBasis<T extends Scalar>(field: Domain<T>, rows: Rows<T>, columnCount = widthOf(rows)): T[][] {
  const reduction = reduce(field, rows, columnCount);
  const tails = reduction.tails();
  return complement(reduction.pivotColumns, columnCount).map((free, t) => {
    checkpoint();
    const vector = new Array<T>(columnCount).fill(field.zero);
    vector[free] = field.one;
    reduction.pivotColumns.forEach((j, k) => (vector[j] = field.neg(tails[k][t])));
    return vector;
  });
}

/** The rows of one X with A X = B, in which the free unknowns are zero; undefined if there is none. */
export function solveMatrix<T extends Scalar>(
  field: Domain<T>,
  a: Rows<T>,
  b: Rows<T>,
  unknowns = widthOf(a),
  rightSides = widthOf(b),
): T[][] | undefined {
  const augmented = a.map((row, i) => {
    checkpoint();
    return Array.from(row).concat(Array.from(b[i]));
  });
  const reduction = reduce(field, augmented, unknowns + rightSides);
  if (reduction.pivotColumns.some((j) => j >= unknowns)) return undefined;
  const tails = reduction.tails();
  const solution = indices(unknowns).map(() => new Array<T>(rightSides).fill(field.zero));
  const skipped = unknowns - tails.length;
  reduction.pivotColumns.forEach((j, k) => {
    checkpoint();
    for (let t = 0; t < rightSides; t++) solution[j][t] = tails[k][skipped + t];
  });
  return solution;
}

/** One x with A x = b, or undefined. */
export function solveLinear<T extends Scalar>(
  field: Domain<T>,
  a: Rows<T>,
  b: ArrayLike<T>,
  unknowns = widthOf(a),
): T[] | undefined {
  const column = Array.from(b, (entry) => [entry]);
  return solveMatrix(field, a, column, unknowns, 1)?.map(([entry]) => entry);
}

/** The inverse of a square matrix, or undefined if it is singular. */
export function invertRows<T extends Scalar>(field: Domain<T>, rows: Rows<T>): T[][] | undefined {
  return solveMatrix(field, rows, identityRows(field, rows.length));
}

export function determinantOfRows<T extends Scalar>(field: Domain<T>, rows: Rows<T>): T {
  if (isModular(field, rows, rows.length)) return determinantOverRationals(rows) as Scalar as T;
  return determinantFrom(field, eliminate(field, rows, rows.length), rows.length);
}

/** A B, over ZZ too. */
export function multiplyRows<T extends Scalar>(
  domain: Domain<T>,
  a: Rows<T>,
  b: Rows<T>,
  columnCount = widthOf(b),
): T[][] {
  if ((domain as Domain) === QQ) {
    const [left, right] = [a, b] as Rows<Scalar>[] as Rows<Rational>[];
    return multiplyOverRationals(left, right, columnCount) as Scalar[][] as T[][];
  }
  // The kernel stores the factors in a larger matrix, which must not be mostly empty.
  const isPlump = Math.max(FEW, a.length, b.length, columnCount) < 32 * Math.min(a.length, b.length, columnCount);
  if (isPlump && b.length > FEW && suitsKernel(domain)) return multiplyInKernel(domain, a, b, columnCount);
  return a.map((row) => {
    const total = new Array<T>(columnCount).fill(domain.zero);
    b.forEach((source, k) => addMultiple(domain, total, row[k], source));
    return total;
  });
}
