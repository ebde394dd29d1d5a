import type { Domain, Scalar } from "../../fields/domain";
import { addMultiple, complement, type Elimination, type Rows } from "./rows";

/** The span of rows that arrive one at a time, over any field. Whole matrices are faster through `./index`. */
export class RowSpace<T extends Scalar> {
  readonly pivotColumns: number[] = [];
  pivotProduct: T;
  /** Each has its first nonzero entry, a one, in its pivot column, and zeros in the pivot columns of earlier ones. */
  private readonly basis: T[][] = [];

  constructor(private readonly field: Domain<T>) {
    this.pivotProduct = field.one;
  }

  get dimension(): number {
    return this.basis.length;
  }

  /** The row minus the element of the span that agrees with it in all pivot columns. */
  reduce(row: ArrayLike<T>): T[] {
    const { field } = this;
    const rest = Array.from(row);
    this.pivotColumns.forEach((j, k) => addMultiple(field, rest, field.neg(rest[j]), this.basis[k], j));
    return rest;
  }

  /** Returns whether the span grew. */
  add(row: ArrayLike<T>): boolean {
    const { field } = this;
    const rest = this.reduce(row);
    const column = rest.findIndex((entry) => !field.isZero(entry));
    if (column < 0) return false;
    const monic = rest.map(() => field.zero);
    addMultiple(field, monic, field.inverse(rest[column]), rest, column);
    this.pivotProduct = field.mul(this.pivotProduct, rest[column]);
    this.pivotColumns.push(column);
    this.basis.push(monic);
    return true;
  }

  /** As in `Elimination`. */
  tails(columnCount: number): T[][] {
    const { field, basis, pivotColumns } = this;
    const free = complement(pivotColumns, columnCount);
    const tails = basis.map((row) => free.map((j) => row[j]));
    for (let k = basis.length - 2; k >= 0 && free.length > 0; k--) {
      for (let later = k + 1; later < basis.length; later++) {
        addMultiple(field, tails[k], field.neg(basis[k][pivotColumns[later]]), tails[later]);
      }
    }
    return tails;
  }
}

export function eliminateGenerically<T extends Scalar>(
  field: Domain<T>,
  rows: Rows<T>,
  columnCount: number,
): Elimination<T> {
  const space = new RowSpace(field);
  const pivotRows: number[] = [];
  for (let i = 0; i < rows.length && space.dimension < columnCount; i++) if (space.add(rows[i])) pivotRows.push(i);
  const { pivotColumns, pivotProduct } = space;
  return { pivotRows, pivotColumns, pivotProduct, tails: () => space.tails(columnCount) };
}
