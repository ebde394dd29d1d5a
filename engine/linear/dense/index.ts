// Exact linear algebra on dense matrices over a field. `columnCount` is needed only when there may be no rows.
import type { Domain, Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";
import { eliminateGenerically } from "./row-space";
import { addMultiple, complement, type Elimination, identityRows, indices, isOddPermutation, type Rows } from "./rows";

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

function eliminate<T extends Scalar>(field: Domain<T>, rows: Rows<T>, columnCount: number): Elimination<T> {
  if (!field.isField) throw new Error("elimination needs a field");
  return eliminateGenerically(field, rows, columnCount);
}

function profileOf({ pivotRows, pivotColumns }: Elimination<Scalar>): RankProfile {
  return { rank: pivotRows.length, pivotRows: [...pivotRows], pivotColumns: pivotColumns.toSorted((a, b) => a - b) };
}

export function rankProfile<T extends Scalar>(field: Domain<T>, rows: Rows<T>): RankProfile {
  return profileOf(eliminate(field, rows, widthOf(rows)));
}

export function rankOfRows<T extends Scalar>(field: Domain<T>, rows: Rows<T>): number {
  return rankProfile(field, rows).rank;
}

export function echelonForm<T extends Scalar>(field: Domain<T>, rows: Rows<T>): EchelonForm<T> {
  const columnCount = widthOf(rows);
  const elimination = eliminate(field, rows, columnCount);
  const { pivotColumns } = elimination;
  const [free, tails] = [complement(pivotColumns, columnCount), elimination.tails()];
  const ascending = indices(tails.length).sort((k, l) => pivotColumns[k] - pivotColumns[l]);
  const reduced = ascending.map((k) => {
    checkpoint();
    const row = new Array<T>(columnCount).fill(field.zero);
    row[pivotColumns[k]] = field.one;
    free.forEach((j, t) => (row[j] = tails[k][t]));
    return row;
  });
  return { ...profileOf(elimination), rows: reduced };
}

/**
 * A basis of the vectors v with A v = 0, one for each column without a pivot, ascending. Each has a one there, which
 * is its last nonzero entry, and the others have a zero there.
 */
export function kernelBasis<T extends Scalar>(field: Domain<T>, rows: Rows<T>, columnCount = widthOf(rows)): T[][] {
  const elimination = eliminate(field, rows, columnCount);
  const tails = elimination.tails();
  return complement(elimination.pivotColumns, columnCount).map((free, t) => {
    checkpoint();
    const vector = new Array<T>(columnCount).fill(field.zero);
    vector[free] = field.one;
    elimination.pivotColumns.forEach((j, k) => (vector[j] = field.neg(tails[k][t])));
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
  const elimination = eliminate(field, augmented, unknowns + rightSides);
  if (elimination.pivotColumns.some((j) => j >= unknowns)) return undefined;
  const tails = elimination.tails();
  const solution = indices(unknowns).map(() => new Array<T>(rightSides).fill(field.zero));
  const skipped = unknowns - tails.length;
  elimination.pivotColumns.forEach((j, k) => {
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
  const { pivotColumns, pivotProduct } = eliminate(field, rows, rows.length);
  if (pivotColumns.length < rows.length) return field.zero;
  return isOddPermutation(pivotColumns) ? field.neg(pivotProduct) : pivotProduct;
}

/** A B, over ZZ too. */
export function multiplyRows<T extends Scalar>(
  domain: Domain<T>,
  a: Rows<T>,
  b: Rows<T>,
  columnCount = widthOf(b),
): T[][] {
  return a.map((row) => {
    const total = new Array<T>(columnCount).fill(domain.zero);
    b.forEach((source, k) => addMultiple(domain, total, row[k], source));
    return total;
  });
}
