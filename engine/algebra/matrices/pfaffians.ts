import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Matrix } from "../matrix";
import { expectSquare } from "./determinant";
import { allSubsets } from "./subsets";

/** The nonzero Pfaffians of the principal submatrices of one size, by expansion with shared smaller ones. */
export function pfaffians(size: number, matrix: Matrix): Poly[] {
  const { ring, rows } = matrix;
  expectSquare(matrix);
  const isAlternating = rows.every(
    (row, i) => row[i].isZero() && row.every((entry, j) => j >= i || entry.equals(rows[j][i].neg())),
  );
  if (!isAlternating) throw new UserError("expected a skew-symmetric matrix with zeros on its diagonal");
  if (size % 2 !== 0) return [];
  const known = new Map([["", ring.one]]);
  const pfaffian = (subset: readonly number[]): Poly => {
    checkpoint();
    const key = subset.join();
    const found = known.get(key);
    if (found) return found;
    const [first, rest] = [subset[0], subset.slice(1)];
    const pairs = rest.flatMap((other, k) => {
      const entry = k % 2 === 0 ? rows[first][other] : rows[other][first];
      return entry.isZero() ? [] : [[entry, pfaffian(rest.toSpliced(k, 1))] as const];
    });
    const value = sumOfProducts(ring, pairs);
    known.set(key, value);
    return value;
  };
  return allSubsets(matrix.rowCount, size)
    .map(pfaffian)
    .filter((value) => !value.isZero());
}
