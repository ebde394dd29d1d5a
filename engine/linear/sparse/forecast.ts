import type { SparseMatrix, SparseRow } from "./row-reducer";

/** What starting on a row costs, in entries. */
const ROW_COST = 24;

type Supports = readonly Pick<SparseRow, "columns">[];

export const entryCount = (rows: Supports): number => rows.reduce((sum, row) => sum + row.columns.length, 0);
const costOf = (rows: readonly SparseRow[]): number => entryCount(rows) + ROW_COST * rows.length;

/** Whether marking the columns that rows touch costs less than looking at every column. */
export function isVerySparse(columnCount: number, [pivots, targets]: readonly [Supports, Supports]): boolean {
  return 400 * (entryCount(pivots) + entryCount(targets)) < columnCount * (pivots.length + targets.length);
}

/**
 * Decides between reducing the remaining targets one by one and reducing random combinations of them. Combinations
 * waste nothing on rows that vanish, but each pass of them touches the whole matrix.
 */
export class Forecast {
  private left: number;
  private done = 0;
  private found = 0;
  private recentSuccess = 1;
  private batchWork = 0;
  private combinedWork: number;
  private hasTried = false;

  constructor(
    { pivots, targets }: SparseMatrix,
    private readonly lanes: number,
  ) {
    this.left = targets.length;
    this.combinedWork = costOf(pivots) + costOf(targets);
  }

  observe(targets: readonly SparseRow[], newRows: readonly SparseRow[], work: number): void {
    const weight = this.lanes / 16;
    this.left -= targets.length;
    this.done += targets.length;
    this.found += newRows.length;
    this.recentSuccess += weight * (newRows.length / targets.length - this.recentSuccess);
    this.batchWork += weight * (work - this.batchWork);
    this.combinedWork += costOf(newRows) - costOf(targets);
  }

  favoursCombinations(zerosNeeded: number, mostNewRows: number): boolean {
    // Where a row meets little of the matrix, a run of vanishing rows says little about the others.
    const isLocal = 24 * this.batchWork < this.combinedWork;
    const success = isLocal ? Math.max(this.recentSuccess, (this.found + 8) / (this.done + 8)) : this.recentSuccess;
    const combinations = Math.min(mostNewRows, this.left * success + zerosNeeded) + this.lanes;
    return !this.hasTried && combinations * this.combinedWork < this.left * this.batchWork;
  }

  /** The work after which combinations have proved the wrong choice, for good. */
  takeAllowance(): number {
    this.hasTried = true;
    return (2 * this.left * this.batchWork) / this.lanes;
  }
}
