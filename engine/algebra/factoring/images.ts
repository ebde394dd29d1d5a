// Images of polynomials at many points. After `scaleVariables`, the random base point is (1, ..., 1).
import type { Domain, Scalar } from "../../fields/domain";
import { extensionOfSize, type FieldExtension } from "../../fields/extension";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import type { MonomialTable } from "../../polynomials/monomial-table";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { degreesOf } from "./terms";

/** Each attempt succeeds with high probability, and draws from a larger set than the one before. */
const ATTEMPTS = 64;

/** The first result of an algorithm that checks its own answer and gives undefined when its choices were unlucky. */
export function untilLucky<T>(attempt: (count: number) => T | undefined): T {
  for (let count = 0; count < ATTEMPTS; count++) {
    checkpoint();
    const result = attempt(count);
    if (result !== undefined) return result;
  }
  throw new UserError(`${ATTEMPTS} random choices in a row were unlucky; try another seed`);
}

const ringsByDomain = new WeakMap<Ring, WeakMap<Domain, Ring>>();

/** The polynomial ring with the variables and order of `ring` over another domain, the same object at each call. */
export function ringOver(ring: Ring, domain: Domain): Ring {
  if (ring.domain === domain) return ring;
  const known = ringsByDomain.get(ring) ?? new WeakMap<Domain, Ring>();
  const changed = known.get(domain) ?? ring.with({ domain });
  ringsByDomain.set(ring, known.set(domain, changed));
  return changed;
}

/** A field with enough points for work on `f`, and more of them after each failed attempt. */
export function evaluationField(f: Poly, attempt: number): FieldExtension {
  const wanted = Math.max(2 ** 9, Math.min(2 ** 14, 4 * f.termCount)) * 4 ** attempt;
  const degree = degreesOf(f).reduce((a, b) => Math.max(a, b));
  return extensionOfSize(f.ring.domain, Math.min(2 ** 31, Math.max(wanted, 8 * degree)));
}

/** A point whose coordinates are random and nonzero at `variables`, and 1 elsewhere. */
export function randomPoint(ring: Ring, variables: readonly number[]): Scalar[] {
  const point = ring.names.map(() => ring.domain.one);
  for (const v of variables) point[v] = ring.domain.randomNonzero(random());
  return point;
}

export function powersOf(domain: Domain, base: Scalar, count: number): Scalar[] {
  const powers = UnivariateRing.over(domain).zeros(count).fill(domain.one);
  for (let k = 1; k < count; k++) {
    if ((k & 0x3ff) === 0) checkpoint();
    powers[k] = domain.mul(powers[k - 1], base);
  }
  return powers;
}

/** The values at a point of `count` consecutive monomials. */
export function monomialValues(
  domain: Domain,
  exponents: Int32Array,
  count: number,
  point: readonly Scalar[],
): Scalar[] {
  const values: Scalar[] = Array.from({ length: count }, () => domain.one);
  point.forEach((coordinate, v) => {
    if (domain.isOne(coordinate)) return;
    const powers = [domain.one];
    for (let term = 0; term < count; term++) {
      if ((term & 0x3ff) === 0) checkpoint();
      const exponent = exponents[term * point.length + v];
      if (exponent === 0) continue;
      while (exponent < 256 && powers.length <= exponent)
        powers.push(domain.mul(powers[powers.length - 1], coordinate));
      values[term] = domain.mul(values[term], powers[exponent] ?? domain.pow(coordinate, BigInt(exponent)));
    }
  });
  return values;
}

/** f(c0 x0, c1 x1, ...) for nonzero c. */
export function scaleVariables(f: Poly, point: readonly Scalar[]): Poly {
  const { domain } = f.ring;
  const scaled = monomialValues(domain, f.exponents, f.termCount, point).map((c, term) =>
    domain.mul(c, f.coefficients[term]),
  );
  return new Poly(f.ring, scaled, f.exponents);
}

export function unscaleVariables(f: Poly, point: readonly Scalar[]): Poly {
  const inverses = point.map((c) => f.ring.domain.inverse(c));
  return scaleVariables(f, inverses);
}

/**
 * Terms evaluated at the powers 0, 1, 2, ... of a point, at one product for each term and power. Each call gives the
 * sums of the terms by slot, and multiplies each term by its step.
 */
export function geometricSums(
  domain: Domain,
  start: readonly Scalar[],
  steps: readonly Scalar[],
  slots: Int32Array,
): () => Scalar[] {
  const values = start.slice();
  const zeros = UnivariateRing.over(domain).zeros(slots.reduce((a, b) => Math.max(a, b), -1) + 1);
  return () => {
    const sums = zeros.slice();
    for (let term = 0; term < values.length; term++) {
      if ((term & 0x3fff) === 0) checkpoint();
      sums[slots[term]] = domain.add(sums[slots[term]], values[term]);
      values[term] = domain.mul(values[term], steps[term]);
    }
    return sums;
  };
}

/** The exponent of one variable in each of `count` consecutive monomials. */
export function exponentsOf(exponents: Int32Array, count: number, width: number, variable: number): Int32Array {
  return new Int32Array(count).map((_, term) => exponents[term * width + variable]);
}

/**
 * Given coefficients for the monomials of a table, the images of that polynomial in the variable `main` when the others
 * run through the powers of `ratios`.
 */
export function univariateImages(
  domain: Domain,
  monomials: Pick<MonomialTable, "words" | "size" | "width">,
  main: number,
  ratios: readonly Scalar[],
): (coefficients: readonly Scalar[]) => () => Univariate {
  const { words, size, width } = monomials;
  const [steps, slots] = [monomialValues(domain, words, size, ratios), exponentsOf(words, size, width, main)];
  const ring = UnivariateRing.over(domain);
  return (coefficients) => {
    const next = geometricSums(domain, coefficients, steps, slots);
    return () => ring.trim(next());
  };
}
