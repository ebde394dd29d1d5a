// What follows from the numerator of a Hilbert series, whose denominator has a factor 1 - T^degree for each variable.
import { addDegrees, type Degree, dot, subtractDegrees } from "../../polynomials/grading";
import type { SeriesTerm } from "../../polynomials/monomial-ideal";
import type { Ring } from "../../polynomials/ring";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";

/** A Laurent polynomial by its nonzero terms. */
export type Series = readonly SeriesTerm[];

/** `top` may be negative. */
export function binomial(top: number, count: number): bigint {
  let value = 1n;
  for (let k = 0; k < count && value !== 0n; k++) value = (value * BigInt(top - k)) / BigInt(k + 1);
  return value;
}

export function heftOf(ring: Ring): Degree {
  if (!ring.heft) throw new UserError("expected a ring whose variables have positive degrees under some heft vector");
  return ring.heft;
}

/** Adds up terms of equal degree, and sorts them lexicographically. */
export function collectTerms(terms: Series): SeriesTerm[] {
  const sums = new Map<string, SeriesTerm>();
  for (const { degree, coefficient } of terms) {
    checkpoint();
    const key = degree.join();
    sums.set(key, { degree, coefficient: coefficient + (sums.get(key)?.coefficient ?? 0n) });
  }
  return [...sums.values()]
    .filter((term) => term.coefficient !== 0n)
    .sort((a, b) => subtractDegrees(a.degree, b.degree).find((difference) => difference !== 0) ?? 0);
}

/** The distinct degrees of the variables, each with the number of variables that have it. */
export function denominatorFactors(ring: Ring): { degree: Degree; count: number }[] {
  const terms = collectTerms(ring.degrees.map((degree) => ({ degree, coefficient: 1n })));
  return terms.map(({ degree, coefficient }) => ({ degree, count: Number(coefficient) }));
}

/** The value of the Hilbert function. */
export function seriesCoefficient(ring: Ring, numerator: Series, degree: Degree): bigint {
  const heft = heftOf(ring);
  const factors = denominatorFactors(ring);
  const known = new Map<string, bigint>();
  const monomialCount = (first: number, wanted: Degree): bigint => {
    if (first === factors.length) return wanted.every((entry) => entry === 0) ? 1n : 0n;
    const key = `${first}:${wanted.join()}`;
    let total = known.get(key);
    if (total !== undefined) return total;
    total = 0n;
    const { degree: step, count } = factors[first];
    const most = Math.floor(dot(heft, wanted) / dot(heft, step));
    for (let power = first === factors.length - 1 ? Math.max(0, most) : 0; power <= most; power++) {
      checkpoint();
      const rest = wanted.map((entry, k) => entry - power * step[k]);
      total += monomialCount(first + 1, rest) * binomial(power + count - 1, count - 1);
    }
    if (known.size < 2 ** 20) known.set(key, total);
    return total;
  };
  return numerator.reduce((sum, t) => sum + t.coefficient * monomialCount(0, subtractDegrees(degree, t.degree)), 0n);
}

function checkSeriesLength(length: number): void {
  if (length > 2 ** 22) throw new LimitError("a series may have at most 2^22 terms");
}

/** The terms of `series / (1 - T^step)` whose degree under `heft` is below `order`. */
function dividedSeries(series: Series, step: Degree, heft: Degree, order: number): SeriesTerm[] {
  // Terms that differ by multiples of the step lie on one line, along which the coefficients are partial sums.
  const axis = step.findIndex((entry) => entry !== 0);
  const lines = new Map<string, SeriesTerm[]>();
  for (const term of [...series].sort((a, b) => dot(heft, a.degree) - dot(heft, b.degree))) {
    checkpoint();
    const steps = Math.floor(term.degree[axis] / step[axis]);
    const key = term.degree.map((entry, k) => entry - steps * step[k]).join();
    if (!lines.get(key)?.push(term)) lines.set(key, [term]);
  }
  const terms: SeriesTerm[] = [];
  for (const line of lines.values()) {
    let coefficient = 0n;
    line.forEach((term, k) => {
      coefficient += term.coefficient;
      if (coefficient === 0n) return;
      const end = Math.min(order, k + 1 < line.length ? dot(heft, line[k + 1].degree) : order);
      checkSeriesLength(terms.length + (end - dot(heft, term.degree)) / dot(heft, step));
      for (let { degree } = term; dot(heft, degree) < end; degree = addDegrees(degree, step)) {
        checkpoint();
        terms.push({ degree, coefficient });
      }
    });
  }
  return terms;
}

/** The terms of the Hilbert series whose degree under the heft vector is below `order`. */
export function expandSeries(ring: Ring, numerator: Series, order: number): SeriesTerm[] {
  const heft = heftOf(ring);
  const low = numerator.filter((term) => dot(heft, term.degree) < order);
  return collectTerms(ring.degrees.reduce((series, step) => dividedSeries(series, step, heft, order), low));
}

/** `series / (1 - T^step)`, if that is a polynomial. */
export function exactSeriesQuotient(series: Series, step: Degree): SeriesTerm[] | undefined {
  if (step.every((entry) => entry === 0)) return undefined;
  const top = series.reduce((most, term) => Math.max(most, dot(step, term.degree)), -Infinity);
  const terms = dividedSeries(series, step, step, top + dot(step, step));
  return terms.some((term) => dot(step, term.degree) >= top) ? undefined : collectTerms(terms);
}

/** The coefficient of (1 - t)^power in the numerator, graded by the heft vector. */
function taylorCoefficient(heft: Degree, numerator: Series, power: number): bigint {
  checkpoint();
  const sum = numerator.reduce((total, t) => total + t.coefficient * binomial(dot(heft, t.degree), power), 0n);
  return power % 2 === 0 ? sum : -sum;
}

/** The order of vanishing at 1, and the value that is left. Zero has codimension Infinity and degree 0. */
export function codimensionAndDegree(heft: Degree, numerator: Series): { codimension: number; degree: bigint } {
  // A nonzero polynomial with k terms vanishes at 1 to an order below k.
  for (let codimension = 0; codimension < numerator.length; codimension++) {
    const degree = taylorCoefficient(heft, numerator, codimension);
    if (degree !== 0n) return { codimension, degree };
  }
  return { codimension: Infinity, degree: 0n };
}

/** The terms of total degree `codimension` in numerator(1 - T). Each `degree` is the exponent vector of a term. */
export function multidegreeOfSeries(numerator: Series, codimension: number): SeriesTerm[] {
  const terms: SeriesTerm[] = [];
  const expand = (degree: Degree, chosen: Degree, left: number, coefficient: bigint): void => {
    checkpoint();
    if (coefficient === 0n) return;
    if (chosen.length === degree.length) return void (left === 0 && terms.push({ degree: chosen, coefficient }));
    for (let power = chosen.length === degree.length - 1 ? left : 0; power <= left; power++) {
      expand(degree, [...chosen, power], left - power, coefficient * binomial(degree[chosen.length], power));
    }
  };
  for (const { degree, coefficient } of numerator) {
    expand(degree, [], codimension, codimension % 2 === 0 ? coefficient : -coefficient);
  }
  return collectTerms(terms);
}

/** The Hilbert polynomial as a combination of those of P^0, P^1, ..., with no trailing zero. */
export function projectiveHilbertPolynomial(ring: Ring, numerator: Series): bigint[] {
  if (!ring.isStandardGraded) throw new UserError("expected a ring whose variables all have degree 1");
  const n = ring.variableCount;
  const length = Math.max(0, n - codimensionAndDegree([1], numerator).codimension);
  return Array.from({ length }, (_, dimension) => taylorCoefficient([1], numerator, n - 1 - dimension));
}

export function hilbertPolynomialAt(projective: readonly bigint[], degree: number): bigint {
  return projective.reduce((sum, c, dimension) => sum + c * binomial(degree + dimension, dimension), 0n);
}

/** The Euler characteristics of the structure sheaf of a scheme and of its general linear sections. */
export function sectionalEulerCharacteristics(projective: readonly bigint[]): bigint[] {
  return projective.map((_, cuts) => hilbertPolynomialAt(projective.slice(cuts), 0));
}

/** The arithmetic genera of a scheme and of its general linear sections. */
export function sectionalGenera(projective: readonly bigint[]): bigint[] {
  return sectionalEulerCharacteristics(projective).map((euler, cuts) =>
    (projective.length - 1 - cuts) % 2 === 0 ? euler - 1n : 1n - euler,
  );
}
