import { lcm } from "../../fields/integer-math";
import { QQ } from "../../fields/rationals";
import { clearDenominators, integerRingOf, restoreDenominator } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { PolyRows } from "./constant-matrices";
import { type MinorArithmetic, packedArithmetic, polynomialArithmetic } from "./minor-arithmetic";

/** Takes lists of rows and of columns, of one length. */
export type MinorFunction = (rows: readonly number[], columns: readonly number[]) => Poly;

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
    return minor ? arithmetic.toPoly(minor, rows) : ring.zero;
  };
}

/** Clears the denominators of each row once, and expands over ZZ. */
function rationalMinors(ring: Ring, entries: PolyRows, size: number): MinorFunction {
  const cleared = entries.map((row) => {
    checkpoint();
    const fractions = row.map(clearDenominators);
    const common = fractions.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    return { common, row: fractions.map(({ numerator, denominator }) => numerator.scale(common / denominator)) };
  });
  const integers = cleared.map(({ row }) => row);
  const numeratorAt = cofactorMinors(integerRingOf(ring), integers, size);
  return (rows, columns) => {
    const denominator = rows.reduce((product, i) => product * cleared[i].common, 1n);
    return restoreDenominator(ring, numeratorAt(rows, columns), denominator);
  };
}

/**
 * The minors of one positive size, by Laplace expansion with shared subminors. Columns are given in ascending order.
 * Most is shared when successive calls differ only in their columns, or in their first rows.
 */
export function cofactorMinors(ring: Ring, entries: PolyRows, size: number): MinorFunction {
  if (size === 1) return ([i], [j]) => entries[i][j];
  if (ring.domain === QQ && ring.relations.length === 0) return rationalMinors(ring, entries, size);
  const arithmetic = packedArithmetic(ring, entries, size) ?? polynomialArithmetic(ring, entries);
  return expander<object>(ring, size, entries[0].length, arithmetic);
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
