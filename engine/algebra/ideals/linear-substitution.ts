import type { Domain, Scalar } from "../../fields/domain";
import { MonomialTable } from "../../polynomials/monomial-table";
import type { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { type ScalarMap, substitution } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { range } from "./arithmetic";

const MAX_DEGREE = 400;
const MAX_TABLE = 2 ** 23;

/** The number of monomials of degree at most `degree`, as a double. */
export function monomialCount(variableCount: number, degree: number): number {
  let count = 1;
  for (let k = 1; k <= variableCount; k++) count = (count * (degree + k)) / k;
  return count;
}

/** Numbers the monomials up to a degree, lower degrees first, so that a dense polynomial is a list of coefficients. */
class DenseLayout {
  readonly table: MonomialTable;
  /** How many monomials have at most each degree. */
  readonly sizes = [1];
  /** The number of each monomial's product with each variable. */
  readonly successors: Int32Array[];

  constructor(variableCount: number, degree: number) {
    const table = (this.table = new MonomialTable(variableCount));
    const exponents = new Int32Array(variableCount);
    const inner = degree === 0 ? 0 : Math.round(monomialCount(variableCount, degree - 1));
    this.successors = range(variableCount).map(() => new Int32Array(inner));
    table.intern(exponents, 0);
    for (let id = 0; this.sizes.length <= degree; this.sizes.push(table.size)) {
      for (const end = table.size; id < end; id++) {
        if ((id & 0xff) === 0) checkpoint();
        for (let v = 0; v < variableCount; v++) exponents[v] = table.words[id * variableCount + v];
        for (let v = 0; v < variableCount; exponents[v++]--) {
          exponents[v]++;
          this.successors[v][id] = table.intern(exponents, 0);
        }
      }
    }
  }
}

/** Horner's rule on the tree of the terms, each spelt as a word in the variables: f = c + sum of x_v f_v. */
class DenseHorner {
  /** The value of the current node at each depth. */
  private readonly values: Scalar[][];

  /** A form lists the coefficients of the layout's variables, then its constant term. */
  constructor(
    private readonly domain: Domain,
    private readonly layout: DenseLayout,
    private readonly forms: readonly (readonly Scalar[])[],
  ) {
    this.values = layout.sizes.map((size) => Array.from({ length: size }, () => domain.zero)).reverse();
  }

  evaluate(f: Poly, convert: ScalarMap): Scalar[] {
    const n = f.ring.variableCount;
    const words = f.coefficients.map((_, term) => {
      const word: number[] = [];
      for (let v = 0; v < n; v++) for (let e = f.exponents[term * n + v]; e > 0; e--) word.push(v);
      return word;
    });
    const visit = (terms: readonly number[], depth: number): number => {
      checkpoint();
      const degree = terms.reduce((most, term) => Math.max(most, words[term].length), depth) - depth;
      const value = this.values[depth].fill(this.domain.zero, 0, this.layout.sizes[degree]);
      const branches: number[][] = [];
      for (const term of terms) {
        if (words[term].length === depth) value[0] = convert(f.coefficients[term]);
        else (branches[words[term][depth]] ??= []).push(term);
      }
      branches.forEach((branch, v) => this.addProduct(value, this.forms[v], depth + 1, visit(branch, depth + 1)));
      return this.layout.sizes[degree];
    };
    return this.values[0].slice(0, visit(range(f.termCount), 0));
  }

  private addProduct(total: Scalar[], form: readonly Scalar[], depth: number, size: number): void {
    const { domain } = this;
    const factor = this.values[depth];
    form.forEach((c, v) => {
      if (domain.isZero(c)) return;
      if (size > 1024) checkpoint();
      const places = this.layout.successors.at(v);
      for (let id = 0; id < size; id++) {
        const place = places ? places[id] : id;
        total[place] = domain.add(total[place], domain.mul(c, factor[id]));
      }
    });
  }
}

/**
 * The polynomials with their variables replaced by `images` in the polynomial ring `target`. It is the same as
 * `substitution`, and much faster for dense images of degree at most 1: the restriction to a linear space.
 */
export function substituteLinear(
  polynomials: readonly Poly[],
  target: Ring,
  images: readonly Poly[],
  convert: ScalarMap = (c) => c,
): Poly[] {
  const { domain, variableCount: n } = target;
  const degree = polynomials.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
  const isForm = (f: Poly): boolean => f.isHomogeneousFor(f.ring.names.map(() => 1));
  // Forms are computed with the last variable set to 1.
  const isProjective = images.every((f) => domain.isZero(f.constantCoefficient)) && polynomials.every(isForm);
  const width = isProjective ? n - 1 : n;
  const isDense = images.some((f) => f.termCount > 2 && 2 * f.termCount >= n);
  const fits = degree <= MAX_DEGREE && monomialCount(width + 1, degree) + n * monomialCount(width, degree) <= MAX_TABLE;
  if (!isDense || !fits || target.isQuotient || images.some((f) => f.totalDegree() > 1)) {
    return polynomials.map(substitution(target, images, convert));
  }
  const forms = images.map((image) => {
    const form = range(width + 1).map(() => domain.zero);
    image.coefficients.forEach((c, term) => (form[(image.monomial(term).indexOf(1) + n + 1) % (n + 1)] = c));
    return form;
  });
  const layout = new DenseLayout(width, degree);
  const horner = new DenseHorner(domain, layout, forms);
  return polynomials.map((f) => {
    const coefficients = horner.evaluate(f, convert);
    const exponents = new Int32Array(coefficients.length * n);
    const top = f.totalDegree();
    for (let id = 0; id < coefficients.length; id++) {
      let missing = top;
      for (let v = 0; v < width; v++) missing -= exponents[id * n + v] = layout.table.words[id * width + v];
      if (isProjective) exponents[id * n + width] = missing;
    }
    return sortTerms(target, coefficients, exponents);
  });
}
