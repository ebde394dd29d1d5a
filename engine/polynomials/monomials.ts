// A monomial is `n` consecutive exponents in an array, addressed by the offset of the first.
import { LimitError } from "../runtime/errors";
import { limits } from "../runtime/limits";

export type Exponents = ArrayLike<number>;

export function exponentOverflow(): LimitError {
  return new LimitError(`an exponent would exceed the limit of ${limits.exponent}`);
}

export function tooManyTerms(): LimitError {
  return new LimitError(`a polynomial would exceed the limit of ${limits.polynomialWords} terms times variables`);
}

export function dividesMonomial(a: Exponents, i: number, b: Exponents, j: number, n: number): boolean {
  for (let v = 0; v < n; v++) if (a[i + v] > b[j + v]) return false;
  return true;
}

export function weightOf(exponents: Exponents, offset: number, weights: ArrayLike<number>): number {
  let sum = 0;
  for (let v = 0; v < weights.length; v++) sum += weights[v] * exponents[offset + v];
  return sum;
}

/** The number of monomials of degree at most `degree`, as a double. */
export function monomialCount(variableCount: number, degree: number): number {
  let count = 1;
  for (let k = 1; k <= variableCount; k++) count = (count * (degree + k)) / k;
  return count;
}

/** If a divides b then the mask of a is a subset of the mask of b. */
export function divisibilityMask(exponents: Exponents, offset: number, n: number): number {
  let mask = 0;
  if (n > 16 && n < 32) {
    // The spare bits tell of squares, each for several variables.
    for (let v = 0, spare = n; v < n; v++, spare = spare === 31 ? n : spare + 1)
      mask |= ((-exponents[offset + v] >>> 31) << v) | (((1 - exponents[offset + v]) >>> 31) << spare);
    return mask;
  }
  const share = n > 16 ? 1 : Math.min(16, (32 / n) | 0);
  for (let v = 0; v < n; v++) mask |= ((1 << Math.min(exponents[offset + v], share)) - 1) << (v * share);
  return mask;
}
