// Ways to take a nonzero element of a polynomial ring apart, by its terms alone.
import type { Scalar } from "../../fields/domain";
import { gcd } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { MonomialTable } from "../../polynomials/monomial-table";
import { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { homogenize, transfer } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";

/** For each variable, its exponents in the terms of `f` combined by `combine`. */
export function foldExponents(f: Poly, combine: (a: number, b: number) => number): number[] {
  const n = f.ring.variableCount;
  const folded = Array.from(f.monomial(0));
  for (let at = n; at < f.exponents.length; at += n) {
    for (let v = 0; v < n; v++) folded[v] = combine(folded[v], f.exponents[at + v]);
  }
  return folded;
}

export const degreesOf = (f: Poly): number[] => foldExponents(f, Math.max);

/** `f` as a monomial times a polynomial that no variable divides. */
export function splitMonomial(f: Poly): { monomial: number[]; rest: Poly } {
  const monomial = foldExponents(f, Math.min);
  if (monomial.every((exponent) => exponent === 0)) return { monomial, rest: f };
  const exponents = f.exponents.map((exponent, at) => exponent - monomial[at % monomial.length]);
  return { monomial, rest: new Poly(f.ring, f.coefficients, exponents) };
}

/** Changes each exponent by a rule that keeps the monomials distinct. */
export function mapExponents(f: Poly, change: (exponent: number, variable: number) => number): Poly {
  const exponents = f.exponents.map((exponent, at) => change(exponent, at % f.ring.variableCount));
  return sortTerms(f.ring, f.coefficients, exponents);
}

/** The distinct monomials that remain when only `variables` are kept, and for each term the number of its own. */
export function projectMonomials(f: Poly, variables: readonly number[]): { table: MonomialTable; slots: Int32Array } {
  const n = f.ring.variableCount;
  const [table, slots, kept] = [new MonomialTable(n), new Int32Array(f.termCount), new Int32Array(n)];
  for (let term = 0; term < f.termCount; term++) {
    if ((term & 0xfff) === 0) checkpoint();
    for (const v of variables) kept[v] = f.exponents[term * n + v];
    slots[term] = table.intern(kept, 0);
  }
  return { table, slots };
}

function withoutVariables(f: Poly, terms: readonly number[], variables: readonly number[]): Poly {
  const n = f.ring.variableCount;
  const exponents = new Int32Array(terms.length * n);
  terms.forEach((term, k) => {
    for (let v = 0; v < n; v++) exponents[k * n + v] = f.exponents[term * n + v];
    for (const v of variables) exponents[k * n + v] = 0;
  });
  const coefficients = terms.map((term) => f.coefficients[term]);
  return new Poly(f.ring, coefficients, exponents);
}

/** The nonzero coefficients of `f` as a polynomial in `variables`. */
export function coefficientsIn(f: Poly, variables: readonly number[]): Poly[] {
  const groups: number[][] = [];
  projectMonomials(f, variables).slots.forEach((slot, term) => (groups[slot] ??= []).push(term));
  return groups.map((terms) => withoutVariables(f, terms, variables));
}

/** The coefficient, as a polynomial in `variables`, of the monomial that the given term has in them. */
export function coefficientAt(f: Poly, variables: readonly number[], term: number): Poly {
  const n = f.ring.variableCount;
  const matches = (other: number): boolean =>
    variables.every((v) => f.exponents[other * n + v] === f.exponents[term * n + v]);
  return withoutVariables(f, [...f.coefficients.keys()].filter(matches), variables);
}

export function leadingCoefficientIn(f: Poly, variable: number): Poly {
  const degree = f.degreeIn(variable);
  const top = f.coefficients.findIndex((_, term) => f.exponents[term * f.ring.variableCount + variable] === degree);
  return coefficientAt(f, [variable], top);
}

/** What is left of `f` when every other variable is 1. */
export function toUnivariate(f: Poly, variable: number): Univariate {
  const { domain, variableCount: n } = f.ring;
  const ring = UnivariateRing.over(domain);
  const sums = ring.zeros(f.degreeIn(variable) + 1);
  f.coefficients.forEach((c, term) => {
    const exponent = f.exponents[term * n + variable];
    sums[exponent] = domain.add(sums[exponent], c);
  });
  return ring.trim(sums);
}

export function fromUnivariate(ring: Ring, f: Univariate, variable: number): Poly {
  const powers = [...f.keys()].filter((k) => !ring.domain.isZero(f[k])).reverse();
  const exponents = new Int32Array(powers.length * ring.variableCount);
  powers.forEach((k, term) => (exponents[term * ring.variableCount + variable] = k));
  const coefficients = powers.map((k) => f[k]);
  return new Poly(ring, coefficients, exponents);
}

/** Over ZZ the gcd of the coefficients, with the sign of the leading one; over a field the leading coefficient. */
export function scalarContent(f: Poly): Scalar {
  if (f.ring.domain !== ZZ) return f.leadCoefficient;
  let content = 0n;
  for (let term = 0; term < f.termCount && content !== 1n; term++)
    content = gcd(content, f.coefficients[term] as bigint);
  return (f.leadCoefficient as bigint) < 0n ? -content : content;
}

/** Monic over a field; over ZZ primitive, with a positive leading coefficient. */
export function withoutScalarContent(f: Poly): Poly {
  if (f.ring.domain !== ZZ) return f.monic();
  const content = scalarContent(f) as bigint;
  return content === 1n ? f : f.mapCoefficients(f.ring, (c) => (c as bigint) / content);
}

/**
 * If all are forms that no variable divides, a way to drop a variable and to restore it. Both respect products, so
 * they carry factors to factors.
 */
export function dehomogenization(forms: readonly Poly[]): { drop(f: Poly): Poly; restore(f: Poly): Poly } | undefined {
  const { ring } = forms[0];
  const ones = ring.names.map(() => 1);
  if (!forms.every((f) => f.isHomogeneousFor(ones))) return undefined;
  const degrees = degreesOf(forms[0]);
  const variable = degrees.reduce((best, degree, v) => (degree >= degrees[best] ? v : best), 0);
  const positions = ones.map((_, v) => (v === variable ? -1 : v));
  return { drop: (f) => transfer(f, ring, positions), restore: (f) => homogenize(f, variable, ones) };
}

export function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  const costs = items.map(cost);
  return items[costs.reduce((best, value, k) => (value < costs[best] ? k : best), 0)];
}
