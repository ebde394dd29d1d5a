import type { Domain, Scalar } from "../domain";
import { CoordinateField } from "../galois-field";
import { BigPrimeField, PrimeField } from "../prime-field";

/** The sum of a[i] b[k - i] for first <= i <= last. Products, divisions and recurrences spend their time here. */
export type Convolution<T> = (a: readonly T[], b: readonly T[], k: number, first: number, last: number) => T;

/** Adds exact products in a double, and reduces only when one more might round. */
function smallResidueConvolution(p: number): Convolution<number> {
  const run = Math.min(2 ** 28, Math.floor(2 ** 52 / (p * p)));
  return (a, b, k, first, last) => {
    let sum = 0;
    for (let i = first; i <= last;) {
      const end = Math.min(last, i + run - 1);
      // Four products at a time keep the processor from waiting on the sum.
      for (; i + 3 <= end; i += 4) {
        sum += a[i] * b[k - i] + a[i + 1] * b[k - i - 1] + (a[i + 2] * b[k - i - 2] + a[i + 3] * b[k - i - 3]);
      }
      for (; i <= end; i++) sum += a[i] * b[k - i];
      sum -= Math.floor(sum / p) * p;
    }
    return sum | 0;
  };
}

/** Splits one factor in halves, so that 32 products add exactly. */
function wordResidueConvolution(p: number): Convolution<number> {
  return (a, b, k, first, last) => {
    let sum = 0;
    for (let i = first; i <= last;) {
      let high = 0;
      for (const end = Math.min(last, i + 31); i <= end; i++) {
        high += (a[i] >> 15) * b[k - i];
        sum += (a[i] & 0x7fff) * b[k - i];
      }
      sum += (high - Math.floor(high / p) * p) * 0x8000;
      sum -= Math.floor(sum / p) * p;
    }
    return sum | 0;
  };
}

function bigResidueConvolution(modulus: bigint): Convolution<bigint> {
  return (a, b, k, first, last) => {
    let sum = 0n;
    for (let i = first; i <= last; i++) sum += a[i] * b[k - i];
    return sum % modulus;
  };
}

/** Adds products of coordinate lists as integer polynomials, and reduces by the modulus once for each run. */
function coordinateConvolution(field: CoordinateField, run: number): Convolution<readonly number[]> {
  const { degree, modulus } = field;
  const { p } = field.prime;
  const sums = new Float64Array(2 * degree - 1);
  return (a, b, k, first, last) => {
    if (first > last) return field.zero;
    for (let s = 0; s < sums.length; s++) sums[s] = 0;
    for (let i = first; i <= last;) {
      for (const end = Math.min(last, i + run - 1); i <= end; i++) {
        const left = a[i];
        const right = b[k - i];
        for (let s = 0; s < degree; s++) for (let t = 0; t < degree; t++) sums[s + t] += left[s] * right[t];
      }
      for (let top = sums.length - 1; top >= 0; top--) {
        const lead = sums[top] - Math.floor(sums[top] / p) * p;
        sums[top] = top < degree ? lead : 0;
        if (top >= degree) for (let t = 0; t < degree; t++) sums[top - degree + t] -= lead * modulus[t];
      }
    }
    const result = field.zero.slice();
    for (let s = 0; s < degree; s++) result[s] = sums[s] | 0;
    return result;
  };
}

function specialConvolution(domain: Domain): unknown {
  if (domain instanceof PrimeField) {
    return domain.p < 2 ** 24 ? smallResidueConvolution(domain.p) : wordResidueConvolution(domain.p);
  }
  if (domain instanceof BigPrimeField) return bigResidueConvolution(domain.size);
  if (!(domain instanceof CoordinateField)) return undefined;
  const run = Math.min(2 ** 28, Math.floor(2 ** 52 / (domain.degree * domain.prime.p ** 2)) - 2);
  return run > 0 ? coordinateConvolution(domain, run) : undefined;
}

export function convolutionOver<T extends Scalar>(domain: Domain<T>): Convolution<T> {
  const general: Convolution<T> = (a, b, k, first, last) => {
    let sum = domain.zero;
    for (let i = first; i <= last; i++) if (!domain.isZero(a[i])) sum = domain.add(sum, domain.mul(a[i], b[k - i]));
    return sum;
  };
  return (specialConvolution(domain) as Convolution<T> | undefined) ?? general;
}
