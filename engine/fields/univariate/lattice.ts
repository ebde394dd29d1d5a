import { checkpoint } from "../../runtime/interruption";
import { abs } from "../integer-math";

const dot = (a: readonly bigint[], b: readonly bigint[]): bigint => a.reduce((sum, entry, i) => sum + entry * b[i], 0n);

/**
 * Reduces independent integer rows by the algorithm of Lenstra, Lenstra and Lovász, in de Weger's form without
 * fractions, and drops the last rows while no vector of squared length at most `bound` can involve them.
 */
export function shortSublattice(independentRows: readonly (readonly bigint[])[], bound: bigint): (readonly bigint[])[] {
  const rows = independentRows.slice();
  // gram[k] is the Gram determinant of the first k rows, and scaled[k][j] is gram[j + 1] times a Gram-Schmidt coefficient.
  const gram = [1n];
  const scaled: bigint[][] = [];
  const orthogonalize = (k: number): void => {
    scaled[k] = [];
    for (let j = 0; j <= k; j++) {
      let value = dot(rows[k], rows[j]);
      for (let i = 0; i < j; i++) value = (gram[i + 1] * value - scaled[k][i] * scaled[j][i]) / gram[i];
      if (j < k) scaled[k][j] = value;
      else gram[k + 1] = value;
    }
  };
  const shorten = (k: number, j: number): void => {
    const [twice, unit] = [2n * scaled[k][j], gram[j + 1]];
    if (abs(twice) <= unit) return;
    const quotient = (twice + (twice < 0n ? -unit : unit)) / (2n * unit);
    rows[k] = rows[k].map((entry, i) => entry - quotient * rows[j][i]);
    scaled[k][j] -= quotient * unit;
    for (let i = 0; i < j; i++) scaled[k][i] -= quotient * scaled[j][i];
  };
  const swap = (k: number, swappedGram: bigint): void => {
    const coefficient = scaled[k].pop() as bigint;
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [scaled[k - 1], scaled[k]] = [scaled[k], [...scaled[k - 1], coefficient]];
    for (let i = k + 1; i < scaled.length; i++) {
      const old = scaled[i][k];
      scaled[i][k] = (gram[k + 1] * scaled[i][k - 1] - coefficient * old) / gram[k];
      scaled[i][k - 1] = (swappedGram * old + coefficient * scaled[i][k]) / gram[k + 1];
    }
    gram[k] = swappedGram;
  };
  for (let k = 0; k < rows.length;) {
    checkpoint();
    if (k === scaled.length) orthogonalize(k);
    if (k > 0) {
      shorten(k, k - 1);
      const swappedGram = (gram[k - 1] * gram[k + 1] + scaled[k][k - 1] ** 2n) / gram[k];
      if (4n * swappedGram < 3n * gram[k]) {
        swap(k--, swappedGram);
        continue;
      }
      for (let j = k - 2; j >= 0; j--) shorten(k, j);
    }
    k++;
  }
  while (rows.length > 0 && gram[rows.length] > bound * gram[rows.length - 1]) rows.pop();
  return rows;
}
