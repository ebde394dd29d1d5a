import type { Domain, Scalar } from "../../fields/domain";
import { MonomialTable } from "../../polynomials/monomial-table";
import { monomialCount } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { type ScalarMap, substitution } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { range } from "./arithmetic";

const MAX_DEGREE = 400;
const MAX_TABLE = 2 ** 23;
const MAX_REMEMBERED_TERMS = 20_000;
/** With so few monomials, dense arithmetic wins even for sparse images. */
const SMALL_LAYOUT = 128;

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

/** The terms of a polynomial, each spelt as a word in the variables: f = c + sum of x_v f_v. */
interface TermTree {
  readonly variable: number;
  readonly branches: TermTree[];
  /** The index of the term that ends here, or -1. */
  term: number;
  degree: number;
}

/** One polynomial is often restricted to many spaces. */
const trees = new WeakMap<Poly, TermTree>();

function branchOf(node: TermTree, variable: number): TermTree {
  const { branches } = node;
  for (let k = branches.length - 1; k >= 0; k--) if (branches[k].variable === variable) return branches[k];
  return branches[branches.push({ variable, branches: [], term: -1, degree: 0 }) - 1];
}

function addWord(root: TermTree, { exponents, ring }: Poly, term: number): void {
  const n = ring.variableCount;
  let [node, left] = [root, 0];
  for (let v = 0; v < n; v++) left += exponents[term * n + v];
  for (let v = 0; v < n; v++) {
    for (let e = exponents[term * n + v]; e > 0; e--, left--) {
      if (node.degree < left) node.degree = left;
      node = branchOf(node, v);
    }
  }
  node.term = term;
}

function treeOf(f: Poly): TermTree {
  let root = trees.get(f);
  if (root) return root;
  root = { variable: -1, branches: [], term: -1, degree: 0 };
  for (let term = 0; term < f.termCount; term++) {
    if ((term & 0xff) === 0) checkpoint();
    addWord(root, f, term);
  }
  if (f.termCount <= MAX_REMEMBERED_TERMS) trees.set(f, root);
  return root;
}

/** Horner's rule on the tree of the terms. */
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
    const root = treeOf(f);
    this.visit(
      root,
      0,
      f.coefficients.map((c) => convert(c)),
    );
    return this.values[0].slice(0, this.layout.sizes[root.degree]);
  }

  private visit(node: TermTree, depth: number, coefficients: readonly Scalar[]): void {
    const { domain, layout } = this;
    const value = this.values[depth];
    if (node.degree > 0) checkpoint();
    for (let id = layout.sizes[node.degree] - 1; id > 0; id--) value[id] = domain.zero;
    value[0] = node.term < 0 ? domain.zero : coefficients[node.term];
    for (let k = 0; k < node.branches.length; k++) {
      const branch = node.branches[k];
      this.visit(branch, depth + 1, coefficients);
      this.addProduct(value, this.forms[branch.variable], this.values[depth + 1], layout.sizes[branch.degree]);
    }
  }

  private addProduct(total: Scalar[], form: readonly Scalar[], factor: readonly Scalar[], size: number): void {
    const { domain } = this;
    const { successors } = this.layout;
    for (let v = 0; v < form.length; v++) {
      const c = form[v];
      if (domain.isZero(c)) continue;
      if (size > 1024) checkpoint();
      const places = v < successors.length ? successors[v] : undefined;
      for (let id = 0; id < size; id++) {
        const place = places ? places[id] : id;
        total[place] = domain.add(total[place], domain.mul(c, factor[id]));
      }
    }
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
  const isSmall = n > 0 && monomialCount(width, degree) <= SMALL_LAYOUT;
  const isDense = isSmall || images.some((f) => f.termCount > 2 && 2 * f.termCount >= n);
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
