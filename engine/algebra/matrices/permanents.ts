import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import type { Matrix } from "../matrix";
import { allSubsets } from "./subsets";

/** The permanents of one size that are not zero, by expansion along the last row with the smaller ones shared. */
export function permanents(size: number, { ring, rows, rowCount, columnCount }: Matrix): Poly[] {
  const known = new Map<string, Poly>();
  const permanent = (is: readonly number[], js: readonly number[]): Poly => {
    if (is.length === 0) return ring.one;
    checkpoint();
    const key = `${is};${js}`;
    const [last, above] = [rows[is[is.length - 1]], is.slice(0, -1)];
    const value =
      known.get(key) ??
      sumOfProducts(
        ring,
        js.map((j, k) => [last[j], permanent(above, js.toSpliced(k, 1))] as const),
      );
    known.set(key, value);
    return value;
  };
  const found: Poly[] = [];
  for (const js of allSubsets(columnCount, size))
    for (const is of allSubsets(rowCount, size)) found.push(permanent(is, js));
  return found.filter((f) => !f.isZero());
}
