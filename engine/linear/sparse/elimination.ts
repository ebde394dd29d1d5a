import type { Domain, Scalar } from "../../fields/domain";
import { GaloisField, ZechField } from "../../fields/galois-field";
import { bitLength } from "../../fields/integer-math";
import { PrimeField } from "../../fields/prime-field";
import { QQ } from "../../fields/rationals";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import { Forecast, isVerySparse } from "./forecast";
import type { Batch, RowReducer, SparseMatrix, SparseRow } from "./row-reducer";
import { GenericReducer, RationalReducer } from "./scalar-reducers";
import { SimdReducer } from "./simd-reducer";

export interface EchelonOptions {
  /** Allows random combinations of the targets to stand for them all. */
  readonly generator?: Random;
  /** A proven bound on the number of new rows, at which the work stops. */
  readonly maxRank?: number;
}

export interface Echelon {
  /** The new pivot rows, fully reduced, by ascending first column. */
  readonly rows: SparseRow[];
  /** For each row the target that brought its first column, taking targets in order; -1 for a combination. */
  readonly origins: number[];
  readonly usedChance: boolean;
}

/**
 * While a row is missing, a uniform combination reduces to zero with chance at most 1/q. Stopping after this many
 * bits of evidence keeps the chance of a miss below 2^-40 over 2^24 new rows.
 */
const EVIDENCE_BITS = 64;

function reducerFor(field: Domain, { columnCount, pivots, targets }: SparseMatrix): RowReducer {
  // The kernel spends n^2 lanes on a product in GF(p^n), so from degree 5 on logarithm tables win.
  const suitsKernel = field instanceof GaloisField && field.degree <= (field instanceof ZechField ? 4 : 8);
  let reducer: RowReducer;
  if (field instanceof PrimeField || suitsKernel)
    reducer = new SimdReducer(field, columnCount, isVerySparse(columnCount, [pivots, targets]));
  else reducer = field === QQ ? new RationalReducer(columnCount) : new GenericReducer(field, columnCount);
  pivots.forEach((row, index) => {
    if ((index & 255) === 0) checkpoint();
    reducer.setPivot(row);
  });
  return reducer;
}

function sparseRow(field: Domain, columns: Int32Array, dense: readonly Scalar[], lead?: number): SparseRow {
  let count = lead === undefined ? 0 : 1;
  for (let k = 0; k < dense.length; k++) if (!field.isZero(dense[k])) count++;
  const [kept, values] = [new Int32Array(count), new Array<Scalar>(count)];
  if (lead !== undefined) [kept[0], values[0]] = [lead, field.one];
  for (let k = dense.length - 1; k >= 0; k--) {
    if (field.isZero(dense[k])) continue;
    kept[--count] = columns[k];
    values[count] = dense[k];
  }
  return { columns: kept, values };
}

/** Gaussian elimination within a batch, in order. A row that depends on the earlier ones gives undefined. */
function independentRows(field: Domain, { columns, rows }: Batch): (SparseRow | undefined)[] {
  return rows.map((row, index) => {
    const lead = row.findIndex((value) => !field.isZero(value));
    if (lead < 0) return undefined;
    const scale = field.inverse(row[lead]);
    for (let k = lead; k < row.length; k++) {
      if ((k & 255) === 0) checkpoint();
      row[k] = field.mul(row[k], scale);
    }
    for (const later of rows.slice(index + 1)) {
      const factor = later[lead];
      if (field.isZero(factor)) continue;
      for (let k = lead; k < row.length; k++) later[k] = field.sub(later[k], field.mul(factor, row[k]));
    }
    return sparseRow(field, columns, row);
  });
}

/** Reduces monic rows but for their first entries. Going from the last, each result serves as a shorter pivot. */
function reduceTails(field: Domain, reducer: RowReducer, rows: readonly SparseRow[]): SparseRow[] {
  const reduced = rows.slice();
  for (let end = rows.length; end > 0; end -= reducer.lanes) {
    const start = Math.max(0, end - reducer.lanes);
    const batch = reducer.reduce(rows.slice(start, end), 1);
    batch.rows.forEach((dense, lane) => {
      reduced[start + lane] = sparseRow(field, batch.columns, dense, rows[start + lane].columns[0]);
      if (start > 0) reducer.setPivot(reduced[start + lane]);
    });
  }
  return reduced;
}

/** What remains of each target, with no entry in a pivot column. */
export function remainders(field: Domain, matrix: SparseMatrix): SparseRow[] {
  const reducer = reducerFor(field, matrix);
  const result: SparseRow[] = [];
  for (let start = 0; start < matrix.targets.length; start += reducer.lanes) {
    const batch = reducer.reduce(matrix.targets.slice(start, start + reducer.lanes), 0);
    for (const dense of batch.rows) result.push(sparseRow(field, batch.columns, dense));
  }
  return result;
}

/** The same for monic targets that ascend by first column and keep their first entries. */
export function tailRemainders(field: Domain, matrix: SparseMatrix): SparseRow[] {
  return reduceTails(field, reducerFor(field, matrix), matrix.targets);
}

/** The rows that the targets add to the span of the pivots. */
export function echelonForm(
  field: Domain,
  matrix: SparseMatrix,
  { generator, maxRank = Infinity }: EchelonOptions = {},
): Echelon {
  const reducer = reducerFor(field, matrix);
  const { lanes } = reducer;
  const { targets } = matrix;
  const found: { row: SparseRow; origin: number }[] = [];
  let zerosInARow = 0;
  const absorb = (batch: Batch, firstOrigin: number): void =>
    independentRows(field, batch).forEach((row, lane) => {
      zerosInARow = row ? 0 : zerosInARow + 1;
      if (!row) return;
      found.push({ row, origin: firstOrigin < 0 ? -1 : firstOrigin + lane });
      reducer.setPivot(row);
    });

  const zerosNeeded = field.size ? Math.ceil(EVIDENCE_BITS / (bitLength(field.size) - 1)) : Infinity;
  const forecast = new Forecast(matrix, lanes);
  let usedChance = false;
  for (let start = 0; start < targets.length && found.length < maxRank && !usedChance; start += lanes) {
    const [workBefore, rankBefore] = [reducer.work, found.length];
    const rows = targets.slice(start, start + lanes);
    absorb(reducer.reduce(rows, 0), start);
    if (!generator || !reducer.reduceCombinations) continue;
    forecast.observe(
      rows,
      found.slice(rankBefore).map(({ row }) => row),
      reducer.work - workBefore,
    );
    if (!forecast.favoursCombinations(zerosNeeded, maxRank - found.length)) continue;
    const rest = targets.slice(start + lanes);
    const allowance = reducer.work + forecast.takeAllowance();
    for (zerosInARow = 0; !usedChance && found.length < maxRank && reducer.work < allowance;) {
      absorb(reducer.reduceCombinations(rest, generator), -1);
      usedChance = zerosInARow >= zerosNeeded;
    }
  }
  found.sort((a, b) => a.row.columns[0] - b.row.columns[0]);
  const rows = found.map(({ row }) => row);
  return {
    rows: rows.length > 1 ? reduceTails(field, reducer, rows) : rows,
    origins: found.map(({ origin }) => origin),
    usedChance,
  };
}
