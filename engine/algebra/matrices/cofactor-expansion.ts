import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { PolyRows } from "./constant-matrices";

/** A form in which minors are kept between the steps of an expansion. Undefined stands for zero. */
interface MinorArithmetic<T> {
  entry(row: number, column: number, negated: boolean): T | undefined;
  sumOfProducts(pairs: readonly (readonly [T, T])[]): T | undefined;
  toPoly(minor: T, rows: readonly number[], columns: readonly number[]): Poly;
}

/** Takes lists of rows and of columns, of one length. */
export type MinorFunction = (rows: readonly number[], columns: readonly number[]) => Poly;

function polynomialArithmetic(ring: Ring, entries: PolyRows): MinorArithmetic<Poly> {
  const nonzero = (f: Poly): Poly | undefined => (f.isZero() ? undefined : f);
  const negatives = entries.map((): Poly[] => []);
  return {
    entry: (i, j, negated) => nonzero(negated ? (negatives[i][j] ??= entries[i][j].neg()) : entries[i][j]),
    sumOfProducts: (pairs) => nonzero(sumOfProducts(ring, pairs)),
    toPoly: (minor) => minor,
  };
}

/** Expands along the first row. The subminors of size k are kept for as long as the last k rows stay the same. */
function expander<T>(ring: Ring, size: number, columnCount: number, arithmetic: MinorArithmetic<T>): MinorFunction {
  const known = Array.from({ length: size + 1 }, () => new Map<number | string, T | null>());
  const bits = Array.from({ length: columnCount <= 52 ? columnCount : 0 }, (_, j) => 2 ** j);
  let rows: readonly number[] = [];

  const keyWithout = (columns: readonly number[], skipped: number): number | string => {
    if (bits.length === 0) return columns.toSpliced(skipped, 1).join();
    let key = 0;
    for (let k = 0; k < columns.length; k++) if (k !== skipped) key += bits[columns[k]];
    return key;
  };

  const expand = (columns: readonly number[]): T | undefined => {
    const row = rows[size - columns.length];
    if (columns.length === 1) return arithmetic.entry(row, columns[0], false);
    checkpoint();
    const smaller = known[columns.length - 1];
    const pairs: [T, T][] = [];
    for (let k = 0; k < columns.length; k++) {
      const entry = arithmetic.entry(row, columns[k], k % 2 === 1);
      if (!entry) continue;
      const key = keyWithout(columns, k);
      let subminor = smaller.get(key);
      if (subminor === undefined) smaller.set(key, (subminor = expand(columns.toSpliced(k, 1)) ?? null));
      if (subminor) pairs.push([entry, subminor]);
    }
    return pairs.length === 0 ? undefined : arithmetic.sumOfProducts(pairs);
  };

  return (nextRows, columns) => {
    if (nextRows !== rows) {
      const changed = nextRows.findLastIndex((row, k) => row !== rows[k]);
      for (let kept = size - changed; kept <= size; kept++) known[kept].clear();
      rows = nextRows;
    }
    const minor = expand(columns);
    return minor ? arithmetic.toPoly(minor, rows, columns) : ring.zero;
  };
}

/**
 * The minors of one positive size, by Laplace expansion with shared subminors. Columns are given in ascending order.
 * Most is shared when successive calls differ only in their columns, or in their first rows.
 */
export function cofactorMinors(ring: Ring, entries: PolyRows, size: number): MinorFunction {
  return expander(ring, size, entries[0].length, polynomialArithmetic(ring, entries));
}

/** Whether the expansion of a square matrix meets at most `limit` subminors, as its zeros allow. */
export function expandsWithin(entries: PolyRows, limit: number): boolean {
  if (2 ** entries.length <= limit) return true;
  let [usedColumns, total] = [new Set([0n]), 0];
  for (const row of entries) {
    const bits = row.flatMap((entry, j) => (entry.isZero() ? [] : [1n << BigInt(j)]));
    const next = new Set<bigint>();
    for (const used of usedColumns) {
      checkpoint();
      for (const bit of bits) if ((used & bit) === 0n) next.add(used | bit);
      if (total + next.size > limit) return false;
    }
    [usedColumns, total] = [next, total + next.size];
  }
  return true;
}
