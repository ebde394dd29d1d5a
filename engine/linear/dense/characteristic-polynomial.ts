import type { Domain, Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";
import { addMultiple, type Rows } from "./rows";

/** A similar matrix with zeros below the subdiagonal. */
function hessenberg<T extends Scalar>(field: Domain<T>, rows: Rows<T>): T[][] {
  const h = rows.map((row) => Array.from(row));
  for (let next = 1; next + 1 < h.length; next++) {
    const pivot = h.findIndex((row, i) => i >= next && !field.isZero(row[next - 1]));
    if (pivot < 0) continue;
    [h[pivot], h[next]] = [h[next], h[pivot]];
    for (const row of h) [row[pivot], row[next]] = [row[next], row[pivot]];
    const scale = field.inverse(h[next][next - 1]);
    const factors = h.map((row, i) => (i > next ? field.mul(row[next - 1], scale) : field.zero));
    h.forEach((row, i) => addMultiple(field, row, field.neg(factors[i]), h[next], next - 1));
    for (const row of h) {
      checkpoint();
      for (let i = next + 1; i < h.length; i++) row[next] = field.add(row[next], field.mul(factors[i], row[i]));
    }
  }
  return h;
}

/** det(t - A), with its constant coefficient first, from the leading minors of a Hessenberg form. */
export function characteristicPolynomial<T extends Scalar>(field: Domain<T>, rows: Rows<T>): T[] {
  const h = hessenberg(field, rows);
  const leading = [[field.one]];
  for (let k = 0; k < h.length; k++) {
    const next = [field.zero, ...leading[k]];
    let chain = field.neg(field.one);
    for (let i = k; i >= 0 && !field.isZero(chain); i--) {
      addMultiple(field, next, field.mul(chain, h[i][k]), leading[i]);
      if (i > 0) chain = field.mul(chain, h[i][i - 1]);
    }
    leading.push(next);
  }
  return leading[h.length];
}
