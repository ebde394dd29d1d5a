import type { Scalar } from "../../fields/domain";
import { limits } from "../../runtime/limits";
import { exponentOverflow } from "../monomials";
import { Poly } from "../poly";
import type { Ring } from "../ring";

export type Pair = readonly [Poly, Poly];

/** The most products of terms that `shortSumOfProducts` takes. */
export const SHORT = 128;

let monomials = new Int32Array(0);
const descending = new Int32Array(SHORT);

/** The distinct product monomials, descending, and the place among them of each product in turn. */
function productMonomials(
  ring: Ring,
  pairs: readonly Pair[],
): { exponents: Int32Array; places: number[]; count: number } {
  const { order, variableCount: n } = ring;
  if (monomials.length < (SHORT + 1) * n) monomials = new Int32Array((SHORT + 1) * n);
  const words = monomials;
  const ids: number[] = [];
  let [count, bits] = [0, 0];
  for (const [f, g] of pairs) {
    for (let i = 0; i < f.termCount; i++) {
      // The products of one term descend, so each search starts after the last.
      for (let j = 0, low = 0; j < g.termCount; j++, low++) {
        for (let v = 0; v < n; v++) bits |= words[count * n + v] = f.exponents[i * n + v] + g.exponents[j * n + v];
        let sign = 1;
        for (let high = count; low < high && sign !== 0;) {
          const middle = (low + high) >> 1;
          sign = order.compare(words, count * n, words, descending[middle] * n);
          if (sign > 0) high = middle;
          else low = sign < 0 ? middle + 1 : middle;
        }
        if (sign !== 0) {
          for (let k = count; k > low; k--) descending[k] = descending[k - 1];
          descending[low] = count++;
        }
        ids.push(descending[low]);
      }
    }
  }
  if (bits > limits.exponent) throw exponentOverflow();
  const exponents = new Int32Array(count * n);
  const placeOf = new Array<number>(count);
  for (let place = 0; place < count; place++) {
    placeOf[descending[place]] = place;
    for (let v = 0; v < n; v++) exponents[place * n + v] = words[descending[place] * n + v];
  }
  return { exponents, places: ids.map((id) => placeOf[id]), count };
}

/**
 * By insertion into a sorted list, which allocates next to nothing. No relations are applied. The monomials are done
 * before any coefficient, since in a fraction field those multiply polynomials in their turn.
 */
export function shortSumOfProducts(ring: Ring, pairs: readonly Pair[]): Poly {
  const { domain, variableCount: n } = ring;
  const { exponents, places, count } = productMonomials(ring, pairs);
  const sums = new Array<Scalar | undefined>(count);
  let next = 0;
  for (const [f, g] of pairs) {
    for (const a of f.coefficients) {
      for (const b of g.coefficients) {
        const place = places[next++];
        const sum = sums[place];
        sums[place] = sum === undefined ? domain.mul(a, b) : domain.add(sum, domain.mul(a, b));
      }
    }
  }
  const coefficients: Scalar[] = [];
  for (let place = 0; place < count; place++) {
    if (domain.isZero(sums[place] as Scalar)) continue;
    if (coefficients.length < place) exponents.copyWithin(coefficients.length * n, place * n, (place + 1) * n);
    coefficients.push(sums[place] as Scalar);
  }
  return new Poly(
    ring,
    coefficients,
    coefficients.length === count ? exponents : exponents.slice(0, coefficients.length * n),
  );
}
