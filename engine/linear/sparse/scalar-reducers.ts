import type { Domain, Scalar } from "../../fields/domain";
import { gcd } from "../../fields/integer-math";
import type { Rational } from "../../fields/rational";
import { overCommonDenominator, withDenominator } from "../../fields/rationals";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import type { Batch, RowReducer, SparseRow } from "./row-reducer";

/** One row at a time, in a dense accumulator that is zero between passes. */
abstract class ScalarReducer<T> implements RowReducer {
  readonly lanes = 1;
  work = 0;
  protected readonly sums: T[];
  protected readonly touched: Uint8Array;
  private readonly pivots: (SparseRow | undefined)[];

  constructor(
    columnCount: number,
    protected readonly zero: T,
  ) {
    this.sums = new Array<T>(columnCount).fill(zero);
    this.touched = new Uint8Array(columnCount);
    this.pivots = new Array<SparseRow | undefined>(columnCount).fill(undefined);
  }

  abstract reduce(rows: readonly SparseRow[], skip: number): Batch;
  protected abstract isZero(value: T): boolean;
  /** Subtracts `value` times the pivot row, leaving out its first entry. */
  protected abstract eliminate(pivot: SparseRow, value: T): void;

  setPivot(row: SparseRow): void {
    this.pivots[row.columns[0]] = row;
  }

  protected sweep(): { columns: Int32Array; values: T[] } {
    const { sums, touched } = this;
    const kept: number[] = [];
    for (let column = touched.indexOf(1); column >= 0; column = touched.indexOf(1, column + 1)) {
      const [pivot, value] = [this.pivots[column], sums[column]];
      if (!pivot && !this.isZero(value)) {
        kept.push(column);
        continue;
      }
      sums[column] = this.zero;
      touched[column] = 0;
      if (!pivot || this.isZero(value)) continue;
      checkpoint();
      this.work += pivot.columns.length;
      this.eliminate(pivot, value);
    }
    const values = kept.map((column) => sums[column]);
    for (const column of kept) [sums[column], touched[column]] = [this.zero, 0];
    return { columns: new Int32Array(kept), values };
  }
}

/** For any field. */
export class GenericReducer extends ScalarReducer<Scalar> {
  readonly reduceCombinations: RowReducer["reduceCombinations"];

  constructor(
    private readonly field: Domain,
    columnCount: number,
  ) {
    super(columnCount, field.zero);
    if (field.size === undefined) return;
    this.reduceCombinations = (rows: readonly SparseRow[], generator: Random): Batch => {
      for (const row of rows) this.add(row, field.random(generator), 0);
      return this.result();
    };
  }

  reduce([row]: readonly SparseRow[], skip: number): Batch {
    this.add(row, this.field.one, skip);
    return this.result();
  }

  protected isZero(value: Scalar): boolean {
    return this.field.isZero(value);
  }

  protected eliminate(pivot: SparseRow, value: Scalar): void {
    this.add(pivot, this.field.neg(value), 1);
  }

  private result(): Batch {
    const { columns, values } = this.sweep();
    return { columns, rows: [values] };
  }

  private add({ columns, values }: SparseRow, factor: Scalar, skip: number): void {
    const { field, sums, touched } = this;
    for (let k = skip; k < columns.length; k++) {
      if ((k & 255) === 0) checkpoint();
      const column = columns[k];
      sums[column] = field.add(sums[column], field.mul(factor, values[k]));
      touched[column] = 1;
    }
  }
}

type Cleared = ReturnType<typeof overCommonDenominator>;
const clearedValues = new WeakMap<readonly Scalar[], Cleared>();

function cleared(values: readonly Scalar[]): Cleared {
  const known = clearedValues.get(values) ?? overCommonDenominator(values as readonly Rational[]);
  clearedValues.set(values, known);
  return known;
}

/** Over QQ the row is kept as integers over one denominator, which takes one gcd a pivot in place of one an entry. */
export class RationalReducer extends ScalarReducer<bigint> {
  private denominator = 1n;

  constructor(columnCount: number) {
    super(columnCount, 0n);
  }

  reduce([row]: readonly SparseRow[], skip: number): Batch {
    this.denominator = cleared(row.values).denominator;
    this.add(row, 1n, skip);
    const { columns, values } = this.sweep();
    return { columns, rows: [withDenominator(values, this.denominator)] };
  }

  protected isZero(value: bigint): boolean {
    return value === 0n;
  }

  protected eliminate(pivot: SparseRow, value: bigint): void {
    const lead = cleared(pivot.values).denominator;
    const common = lead === 1n ? 1n : gcd(value, lead);
    if (common !== lead) {
      const scale = lead / common;
      this.denominator *= scale;
      for (let at = this.touched.indexOf(1); at >= 0; at = this.touched.indexOf(1, at + 1)) this.sums[at] *= scale;
    }
    this.add(pivot, -value / common, 1);
  }

  private add({ columns, values }: SparseRow, factor: bigint, skip: number): void {
    const { numerators } = cleared(values);
    for (let k = skip; k < columns.length; k++) {
      if ((k & 255) === 0) checkpoint();
      this.sums[columns[k]] += factor * numerators[k];
      this.touched[columns[k]] = 1;
    }
  }
}
