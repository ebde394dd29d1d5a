import type { Scalar } from "../fields/domain";
import { checkpoint } from "../runtime/interruption";
import { Poly } from "./poly";
import type { Ring } from "./ring";

export function merge(f: Poly, g: Poly, subtract: boolean): Poly {
  if (g.isZero()) return f;
  if (f.isZero()) return subtract ? g.neg() : g;
  const { domain, order, variableCount: n } = f.ring;
  const [left, right] = [f.coefficients, g.coefficients];
  const coefficients: Scalar[] = [];
  const exponents = new Int32Array(f.exponents.length + g.exponents.length);
  let at = 0;
  for (let i = 0, j = 0, step = 1; i < left.length || j < right.length; step++) {
    if ((step & 0xfff) === 0) checkpoint();
    const sign =
      i === left.length ? -1 : j === right.length ? 1 : order.compare(f.exponents, i * n, g.exponents, j * n);
    const source = sign >= 0 ? f.exponents : g.exponents;
    const from = (sign >= 0 ? i : j) * n;
    let c: Scalar;
    if (sign > 0) c = left[i++];
    else if (sign < 0) c = subtract ? domain.neg(right[j++]) : right[j++];
    else {
      c = subtract ? domain.sub(left[i++], right[j++]) : domain.add(left[i++], right[j++]);
      if (domain.isZero(c)) continue;
    }
    coefficients.push(c);
    for (let v = 0; v < n; v++) exponents[at++] = source[from + v];
  }
  return new Poly(f.ring, coefficients, at === exponents.length ? exponents : exponents.slice(0, at));
}

/** Adds in a balanced tree, so that many short summands cost n log n. */
export function sum(ring: Ring, summands: readonly Poly[]): Poly {
  const range = (start: number, end: number): Poly => {
    if (end - start === 1) return summands[start];
    if (end - start > 16) checkpoint();
    const middle = (start + end) >> 1;
    return range(start, middle).add(range(middle, end));
  };
  return summands.length === 0 ? ring.zero : range(0, summands.length);
}
