// A map may be sparse only after a linear change of its forms. The change is found here, and undone on the inverse.
import type { Domain, Scalar } from "../../../fields/domain";
import { identityRows } from "../../../linear/dense";
import { MonomialTable } from "../../../polynomials/monomial-table";
import type { Poly } from "../../../polynomials/poly";
import { sortTerms } from "../../../polynomials/poly-builder";
import { Ring } from "../../../polynomials/ring";
import { checkpoint } from "../../../runtime/interruption";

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

/** Each costs the number of terms times their degree in the variable, which is far less than a substitution. */
export function applyShears(polynomials: readonly Poly[], shears: readonly Shear[]): readonly Poly[] {
  if (shears.length === 0) return polynomials;
  const line = Ring.scratch(polynomials[0].ring.domain, 1);
  return shears.reduce((current, shear) => {
    const base = line.one.add(line.variable(0).scale(shear.factor));
    const powers = new Map<number, Poly>();
    const powerOf = (exponent: number): Poly => {
      const power = powers.get(exponent) ?? powers.get(exponent - 1)?.mul(base) ?? base.pow(exponent);
      powers.set(exponent, power);
      return power;
    };
    return current.map((f) => sheared(f, shear, powerOf));
  }, polynomials);
}

/** Terms that differ only in how the two variables share their degree form one binary form, which is kept dense. */
function sheared(f: Poly, { into, from }: Shear, powerOf: (exponent: number) => Poly): Poly {
  if (f.degreeIn(into) <= 0) return f;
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
