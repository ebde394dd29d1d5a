import { gcd } from "../../fields/integer-math";
import { checkpoint } from "../../runtime/interruption";
import type { IntegerRow } from "./lattice-bases";

/**
 * The integer vectors in the span of a lattice that are nonnegative on some coordinates, as a simplex tableau. Row j is positive
 * in the j-th basic coordinate and zero in the others, so the cone lies among the nonnegative combinations of the rows.
 */
export class Cone {
  private readonly rows: IntegerRow[];
  private readonly basic: number[];

  /** The basis is triangular on `columns`, which are the first coordinates to be kept nonnegative. */
  constructor(basis: readonly IntegerRow[], columns: readonly number[]) {
    this.rows = basis.map((row) => row.slice());
    this.basic = columns.slice();
    for (let j = columns.length - 1; j >= 0; j--) this.pivot(j, columns[j]);
  }

  /** A vector that is positive in `coordinate` and nonnegative on `kept`, if there is one. Bland's rule cannot cycle. */
  ray(coordinate: number, kept: readonly number[]): IntegerRow | undefined {
    const { rows, basic } = this;
    for (;;) {
      let rising = -1;
      for (let j = 0; j < rows.length; j++)
        if (rows[j][coordinate] > 0n && (rising < 0 || basic[j] < basic[rising])) rising = j;
      if (rising < 0) return undefined;
      let blocking = Infinity;
      for (const k of kept) if (rows[rising][k] < 0n && k < blocking) blocking = k;
      if (blocking === Infinity) return rows[rising].slice();
      rows[rising] = rows[rising].map((entry) => -entry);
      this.pivot(rising, blocking);
    }
  }

  /** Makes `column`, where row j is positive, its basic coordinate. */
  private pivot(j: number, column: number): void {
    const pivot = this.rows[j];
    const scale = pivot[column];
    this.basic[j] = column;
    for (const row of this.rows) {
      const factor = row[column];
      if (row === pivot || factor === 0n) continue;
      checkpoint();
      let content = 0n;
      for (let k = 0; k < row.length; k++) {
        if (scale !== 1n) row[k] *= scale;
        if (pivot[k] !== 0n) row[k] -= factor * pivot[k];
        if (content !== 1n && row[k] !== 0n) content = gcd(content, row[k]);
      }
      if (content > 1n) for (let k = 0; k < row.length; k++) row[k] /= content;
    }
  }
}
