// A map may be sparse only after a linear change of its forms. The change is found here, and undone on the inverse.
import type { Domain, Scalar } from "../../../fields/domain";
import { ZZ } from "../../../fields/integers";
import type { Rational } from "../../../fields/rational";
import { QQ } from "../../../fields/rationals";
import { identityRows, indices } from "../../../linear/dense";
import { MonomialTable } from "../../../polynomials/monomial-table";
import { monomialCount } from "../../../polynomials/monomials";
import type { Poly } from "../../../polynomials/poly";
import { sortTerms } from "../../../polynomials/poly-builder";
import { Ring } from "../../../polynomials/ring";
import { LimitError } from "../../../runtime/errors";
import { checkpoint } from "../../../runtime/interruption";
import { asRational, overIntegers, withoutContent } from "./integer-forms";

/** In bytes. */
const LARGEST_INVERSE = 2 ** 32;

/** The substitution of y_into + factor * y_from for y_into. */
export interface Shear {
  readonly into: number;
  readonly from: number;
  readonly factor: Scalar;
}

export interface SparseForms {
  readonly forms: readonly Poly[];
  /** Applied in order, they turn an inverse of these forms into one of the given forms. */
  readonly shears: readonly Shear[];
}

const termTotal = (forms: readonly Poly[]): number => forms.reduce((total, f) => total + f.termCount, 0);

function coefficientAt(f: Poly, monomial: Int32Array): Scalar {
  const { order, variableCount: n, domain } = f.ring;
  for (let low = 0, high = f.termCount; low < high;) {
    const middle = (low + high) >> 1;
    const side = order.compare(f.exponents, middle * n, monomial, 0);
    if (side === 0) return f.coefficients[middle];
    if (side > 0) low = middle + 1;
    else high = middle;
  }
  return domain.zero;
}

/** At most n (n - 1) shears whose product, times a permutation and a scaling, is the invertible matrix. */
function factorIntoShears(domain: Domain, rows: Scalar[][]): { shears: Shear[]; places: number[]; scales: Scalar[] } {
  const shears: Shear[] = [];
  const places: number[] = [];
  rows.forEach((pivot, from) => {
    checkpoint();
    const place = domain.isZero(pivot[from]) ? pivot.findIndex((c) => !domain.isZero(c)) : from;
    places.push(place);
    rows.forEach((row, into) => {
      if (into === from || domain.isZero(row[place])) return;
      const factor = domain.div(row[place], pivot[place]);
      pivot.forEach((c, j) => (row[j] = domain.sub(row[j], domain.mul(factor, c))));
      shears.push({ into, from, factor });
    });
  });
  return { shears, places, scales: rows.map((row, k) => row[places[k]]) };
}

/** The reduced echelon basis of the span of the forms, if it has fewer terms than they have. */
export function sparsestForms(given: readonly Poly[]): SparseForms {
  const { domain, zero } = given[0].ring;
  const forms = [...given];
  const rows = identityRows(domain, forms.length);
  for (let k = 0; k < forms.length; k++) {
    for (let i = 0; i < forms.length && !forms[k].isZero(); i++) {
      checkpoint();
      const c = coefficientAt(forms[i], forms[k].monomial(0));
      if (i === k || domain.isZero(c)) continue;
      const factor = domain.div(c, forms[k].leadCoefficient);
      forms[i] = forms[i].sub(forms[k].scale(factor));
      rows[i] = rows[i].map((entry, j) => domain.sub(entry, domain.mul(factor, rows[k][j])));
    }
  }
  if (termTotal(forms) >= termTotal(given)) return { forms: given, shears: [] };
  // The permutation and the scaling go into the forms, which conjugates the shears.
  const { places, scales, ...factored } = factorIntoShears(domain, rows);
  const moved = given.map(() => zero);
  forms.forEach((f, k) => (moved[places[k]] = f.scale(domain.inverse(scales[k]))));
  const shears = factored.shears.map(({ into, from, factor }) => ({
    into: places[into],
    from: places[from],
    factor: domain.div(domain.mul(factor, scales[from]), scales[into]),
  }));
  return { forms: moved, shears };
}

/** The bytes that the largest term of each form expands to. A product of sums has as many terms as each of them. */
function expandedBytes(forms: readonly Poly[], images: readonly Poly[]): number {
  const { domain, variableCount } = forms[0].ring;
  const bytesOf = (c: Scalar): number => (domain === ZZ ? (c as bigint).toString(16).length / 2 : 0);
  const growth = images.map((image) => image.coefficients.reduce((most: number, c) => Math.max(most, bytesOf(c)), 0));
  const ofTerm = (monomial: Int32Array): number =>
    monomial.reduce((most, e, v) => {
      const terms = monomialCount(Math.max(0, images[v].termCount - 1), e);
      return Math.max(most, terms * (8 + 4 * variableCount + e * growth[v]));
    }, 0);
  const ofForm = (f: Poly): number =>
    indices(f.termCount).reduce((most, k) => Math.max(most, ofTerm(f.monomial(k))), 0);
  return forms.reduce((total, f) => total + ofForm(f), 0);
}

/** Over ZZ a shear by a / b substitutes (b y_into + a y_from) / b, and the forms are scaled to clear the b. */
function shearedAll(forms: readonly Poly[], shear: Shear): readonly Poly[] {
  const line = Ring.scratch(forms[0].ring.domain, 1);
  const fraction = line.domain === ZZ ? (shear.factor as Rational) : undefined;
  const below = fraction?.denominator ?? line.domain.one;
  const base = line.constant(below).add(line.variable(0).scale(fraction?.numerator ?? shear.factor));
  const top = forms.reduce((most, f) => Math.max(most, f.degreeIn(shear.into)), 0);
  const powers = new Map<number, Poly>();
  const powerOf = (exponent: number): Poly => {
    const power = powers.get(exponent) ?? base.pow(exponent).scale(line.domain.pow(below, BigInt(top - exponent)));
    powers.set(exponent, power);
    return power;
  };
  const result = forms.map((f) => sheared(f, shear, powerOf));
  return fraction ? withoutContent(result) : result;
}

/**
 * Each costs the number of terms times their degree in the variable, which is far less than a substitution. Over QQ
 * the result is right up to a common factor.
 */
export function applyShears(given: readonly Poly[], shears: readonly Shear[]): readonly Poly[] {
  if (shears.length === 0) return given;
  const { ring } = given[0];
  const forms = ring.domain === QQ ? overIntegers(given) : given;
  const bytes = expandedBytes(forms, shears.reduce(shearedAll, forms[0].ring.variables));
  if (bytes > LARGEST_INVERSE) {
    const degree = forms.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
    throw new LimitError(
      `the inverse is too large to write down: its dense forms of degree ${degree} need about ${Math.round(bytes / 2 ** 30)} GB\nit is sparse if the forms of the map are replaced by an echelon basis of their span`,
    );
  }
  const result = shears.reduce(shearedAll, forms);
  return ring.domain === QQ ? asRational(ring, result) : result;
}

/** Terms that differ only in how the two variables share their degree form one binary form, which is kept dense. */
function sheared(f: Poly, { into, from }: Shear, powerOf: (exponent: number) => Poly): Poly {
  if (f.degreeIn(into) <= 0) return f.scale(powerOf(0).leadCoefficient);
  const { domain, variableCount: n } = f.ring;
  const groups = new MonomialTable(n);
  const sums: Scalar[][] = [];
  const key = new Int32Array(n);
  let count = 0;
  for (let term = 0; term < f.termCount; term++) {
    if ((term & 0x3f) === 0) checkpoint();
    for (let v = 0; v < n; v++) key[v] = f.exponents[term * n + v];
    const exponent = key[into];
    key[from] += exponent;
    key[into] = 0;
    const sum = (sums[groups.intern(key, 0)] ??= []);
    for (; sum.length <= exponent; count++) sum.push(domain.zero);
    const c = f.coefficients[term];
    const { coefficients, exponents } = powerOf(exponent);
    for (let k = 0; k < coefficients.length; k++) {
      const left = exponent - exponents[k];
      sum[left] = domain.add(sum[left], domain.mul(c, coefficients[k]));
    }
  }
  const coefficients: Scalar[] = [];
  const exponents = new Int32Array(count * n);
  sums.forEach((sum, group) => {
    checkpoint();
    sum.forEach((c, left) => {
      if (domain.isZero(c)) return;
      const at = (coefficients.push(c) - 1) * n;
      for (let v = 0; v < n; v++) exponents[at + v] = groups.words[group * n + v];
      exponents[at + into] = left;
      exponents[at + from] -= left;
    });
  });
  return sortTerms(f.ring, coefficients, exponents);
}
