import { exactQuotient } from "../../polynomials/division";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { PolyRows } from "./constant-matrices";

function shortestEntry(rows: PolyRows): [row: number, column: number] | undefined {
  let best: [number, number] | undefined;
  let fewest = Infinity;
  rows.forEach((row, i) =>
    row.forEach(({ termCount }, j) => {
      if (termCount > 0 && termCount < fewest) [best, fewest] = [[i, j], termCount];
    }),
  );
  return best;
}

/**
 * Fraction-free elimination over a polynomial ring. After k steps each entry is a minor of size k + 1, so the division
 * by the previous pivot is exact (Sylvester's identity). For a square matrix of full rank, `minor` is the determinant.
 */
export function bareiss(ring: Ring, entries: PolyRows): { rank: number; minor: Poly } {
  let [rows, previous, rank, isOdd] = [entries, ring.one, 0, false];
  for (let place = shortestEntry(rows); place; place = shortestEntry(rows)) {
    const [i, j] = place;
    const [pivot, pivotRow, divisor] = [rows[i][j], rows[i].toSpliced(j, 1), previous];
    rows = rows.toSpliced(i, 1).map((row) => {
      const factor = row[j].neg();
      return row.toSpliced(j, 1).map((entry, k) => {
        checkpoint();
        const crossed = sumOfProducts(ring, [
          [pivot, entry],
          [factor, pivotRow[k]],
        ]);
        return exactQuotient(crossed, divisor) as Poly;
      });
    });
    [previous, rank, isOdd] = [pivot, rank + 1, isOdd !== ((i + j) % 2 === 1)];
  }
  return { rank, minor: isOdd ? previous.neg() : previous };
}
