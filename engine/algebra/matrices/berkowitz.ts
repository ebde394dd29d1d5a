import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { PolyRows } from "./constant-matrices";

/**
 * The determinant without division, so over any commutative ring, in about n^4 / 4 products. Berkowitz's algorithm
 * passes from the characteristic polynomial of each leading block to that of the next.
 */
export function berkowitzDeterminant(ring: Ring, rows: PolyRows): Poly {
  const dot = (short: readonly Poly[], at: (k: number) => Poly): Poly => {
    checkpoint();
    const pairs = short.map((entry, k) => [entry, at(k)] as const);
    return sumOfProducts(ring, pairs);
  };
  // The coefficients of det(t - block), the leading one first.
  let characteristic = [ring.one];
  rows.forEach((newRow, size) => {
    const block = rows.slice(0, size);
    const series = [ring.one, newRow[size].neg()];
    let column = block.map((row) => row[size]);
    for (let power = 0; power < size; power++) {
      if (power > 0) column = block.map((row) => dot(column, (k) => row[k]));
      series.push(dot(column, (k) => newRow[k]).neg());
    }
    const isLast = size === rows.length - 1;
    characteristic = series.map((_, d) =>
      isLast && d <= size ? ring.zero : dot(characteristic.slice(0, d + 1), (k) => series[d - k]),
    );
  });
  return rows.length % 2 === 1 ? characteristic[rows.length].neg() : characteristic[rows.length];
}
