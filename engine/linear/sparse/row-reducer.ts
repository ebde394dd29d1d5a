import type { Scalar } from "../../fields/domain";
import type { Random } from "../../runtime/random";

/** Columns ascend. Many rows share one list of values. */
export interface SparseRow {
  readonly columns: Int32Array;
  readonly values: readonly Scalar[];
}

/** Rows to be reduced, and monic pivot rows that start in distinct columns. */
export interface SparseMatrix<Row extends SparseRow = SparseRow> {
  readonly columnCount: number;
  readonly pivots: readonly Row[];
  readonly targets: readonly Row[];
}

/** A few rows, dense on the columns where any of them is nonzero. */
export interface Batch {
  readonly columns: Int32Array;
  readonly rows: Scalar[][];
}

/** Reduces several rows at a time by a growing set of pivot rows. */
export interface RowReducer {
  /** The most rows in a batch. */
  readonly lanes: number;
  /** The entries that it has added so far. */
  readonly work: number;
  /** The row starts with 1, and replaces any pivot of that column. */
  setPivot(row: SparseRow): void;
  /** Reduces the rows, leaving out the first `skip` entries of each. */
  reduce(rows: readonly SparseRow[], skip: number): Batch;
  /** Reduces `lanes` independent uniform combinations of the rows. Absent where the field makes that a loss. */
  reduceCombinations?(rows: readonly SparseRow[], generator: Random): Batch;
}
