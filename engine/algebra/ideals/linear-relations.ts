// Linear dependence among polynomials, and the graded pieces that it yields.
import type { Scalar } from "../../fields/domain";
import { QQ } from "../../fields/rationals";
import { linearBasis } from "../../groebner";
import { kernelBasis } from "../../linear/dense";
import { monomialsOfDegree } from "../../polynomials/graded-pieces";
import { type Degree, subtractDegrees } from "../../polynomials/grading";
import { MonomialTable } from "../../polynomials/monomial-table";
import { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { evaluatorAt, substitution } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import type { RingMap } from "../ring-map";
import { nonzero, range } from "./arithmetic";
import { monomialsAtImage } from "./image-values";
import { overSourceField } from "./scalar-restriction";

/** The rows that can occur in a relation: one that is alone in some column cannot, and dropping it may expose others. */
function entangledRows(columns: readonly (readonly number[])[], width: number): number[] {
  const uses = new Int32Array(width);
  for (const own of columns) for (const column of own) uses[column]++;
  let rows = range(columns.length);
  for (let before = Infinity; rows.length < 0.95 * before;) {
    checkpoint();
    before = rows.length;
    rows = rows.filter((k) => {
      if (columns[k].every((column) => uses[column] > 1)) return true;
      for (const column of columns[k]) uses[column]--;
      return false;
    });
  }
  return rows;
}

/** A vector with `count` entries is written as a polynomial in one variable, whose power count - 1 - k is entry k. */
function relationsBySparseRows(line: Ring, values: readonly Poly[], columns: number[][], width: number): Poly[] {
  const count = values.length;
  const rows = entangledRows(columns, width).map((k) => {
    const f = values[k];
    const exponents = Int32Array.from([...columns[k].map((column) => count + width - column), count - 1 - k]);
    return new Poly(line, [...f.coefficients, line.domain.one], exponents);
  });
  if (rows.length === 0) return [];
  const relations = linearBasis(line, rows).filter((row) => row.exponents[0] < count);
  return relations.reverse();
}

function relationsByDenseKernel(line: Ring, values: readonly Poly[], columns: number[][], width: number): Poly[] {
  const count = values.length;
  const equations = range(width).map(() => new Array<Scalar>(count).fill(line.domain.zero));
  values.forEach((f, k) => f.coefficients.forEach((c, term) => (equations[columns[k][term]][count - 1 - k] = c)));
  const powers = Int32Array.from(range(count));
  return kernelBasis(line.domain, equations, count).map((vector) => sortTerms(line, vector, powers));
}

/**
 * The combinations of the terms of `monomials` that vanish when term k is replaced by `values[k]`, in reduced echelon
 * form with ascending leading terms.
 */
export function vanishingCombinations(monomials: Poly, values: readonly Poly[]): Poly[] {
  if (values.length === 0) return [];
  const { domain, order, variableCount: n } = values[0].ring;
  const table = new MonomialTable(n);
  const ids = values.map((f) => {
    checkpoint();
    return f.coefficients.map((_, term) => table.intern(f.exponents, term * n));
  });
  const ranks = new Int32Array(table.size);
  order.sortDescending(table.words, table.size).forEach((id, rank) => (ranks[id] = rank));
  const columns = ids.map((own) => own.map((id) => ranks[id]));
  // Over QQ the dense solver works modulo primes, so it avoids the swell of fractions in a well-filled system.
  const isFilled = 50 * values.reduce((sum, f) => sum + f.termCount, 0) > values.length * table.size;
  const solve = domain === QQ && isFilled ? relationsByDenseKernel : relationsBySparseRows;
  const width = monomials.ring.variableCount;
  return solve(Ring.scratch(domain, 1), values, columns, table.size).map((row) => {
    checkpoint();
    const exponents = new Int32Array(row.termCount * width);
    row.exponents.forEach((power, term) => exponents.set(monomials.monomial(values.length - 1 - power), term * width));
    return new Poly(monomials.ring, row.coefficients, exponents);
  });
}

/** The image of each term of `monomials`, at the price of about one product each. */
function monomialImages(monomials: Poly, images: readonly Poly[], target: Ring): Poly[] {
  const known = new Map<string, Poly>();
  const imageOf = (exponents: Int32Array): Poly => {
    checkpoint();
    const support = range(exponents.length).filter((v) => exponents[v] > 0);
    if (support.length === 0) return target.one;
    const last = support[support.length - 1];
    const key = exponents.join();
    const part = (keep: boolean): Poly => imageOf(exponents.map((e, v) => ((v === last) === keep ? e : 0)));
    const image =
      known.get(key) ?? (support.length === 1 ? images[last].pow(exponents[last]) : part(false).mul(part(true)));
    known.set(key, image);
    return image;
  };
  return range(monomials.termCount).map((term) => imageOf(monomials.monomial(term)));
}

function checkDegree(ring: Ring, degree: Degree): void {
  if (degree.length !== ring.degreeLength) throw new UserError(`expected a degree of length ${ring.degreeLength}`);
}

/**
 * The combinations of monomials that vanish at the images of random points hold the kernel, and are the kernel if they
 * map to zero. So only they are expanded. Undefined if they do not, or if the images are too sparse for this to pay.
 */
function kernelByEvaluation(monomials: Poly, images: readonly Poly[], target: Ring): Poly[] | undefined {
  const { domain, names } = target;
  const count = monomials.termCount;
  const degree = images.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
  const isDense = images.reduce((sum, f) => sum + f.termCount, 0) >= 10 * images.length;
  const isLarge = domain.size !== undefined && domain.size > 20 * degree * monomials.totalDegree();
  if (!isDense || !isLarge || count < 20 || count > 2000 || degree > 50) return undefined;
  const rowAt = monomialsAtImage(images, monomials);
  const rows = range(count + 8).map(() => rowAt(names.map(() => domain.random(random()))).reverse());
  const vectors = kernelBasis(domain, rows);
  if (vectors.length > count / 8) return undefined;
  const found = vectors.map((vector) =>
    monomials.mapCoefficients(monomials.ring, (_, term) => vector[count - 1 - term]),
  );
  const imageOf = substitution(target, images);
  return found.every((f) => imageOf(f).isZero()) ? found : undefined;
}

/** A basis of the forms of one degree that the map sends into `ideal`, by default to zero. */
export function kernelInDegree(map: RingMap, degree: Degree, ideal: Ideal = Ideal.zero(map.target)): Poly[] {
  checkDegree(map.source, degree);
  if (!Ideal.zero(map.source).isHomogeneous()) throw new UserError("expected a graded source ring");
  const plain = overSourceField(map, ideal);
  const monomials = monomialsOfDegree(map.source, degree);
  const { ambient } = plain.ideal.ring;
  const lifted = plain.images.map((f) => f.lift());
  const modulus = plain.ideal.lift();
  const sampled = modulus.isZero() ? kernelByEvaluation(monomials, lifted, ambient) : undefined;
  if (sampled) return sampled;
  const values = monomialImages(monomials, lifted, ambient);
  return vanishingCombinations(monomials, modulus.isZero() ? values : modulus.normalForms(values));
}

/** A basis of the forms of one degree in a homogeneous ideal, in reduced echelon form with ascending leading terms. */
export function idealInDegree(ideal: Ideal, degree: Degree): Poly[] {
  const { ring } = ideal;
  checkDegree(ring, degree);
  if (!ideal.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
  if (ideal.hasBasis) {
    const monomials = monomialsOfDegree(ring, degree);
    const terms = range(monomials.termCount).map((term) => monomials.term(term));
    return nonzero(ideal.normalForms(terms).map((remainder, k) => terms[k].sub(remainder))).reverse();
  }
  const multiples = nonzero(ideal.generators).flatMap((f) => {
    const monomials = monomialsOfDegree(ring, subtractDegrees(degree, ring.degreeOfMonomial(f.exponents)));
    return range(monomials.termCount).map((term) => f.mul(monomials.term(term)));
  });
  return linearBasis(ring, nonzero(multiples))
    .map((f) => ring.normalize(f))
    .reverse();
}

/** Gradients that are independent at one point prove algebraic independence, in any characteristic. */
export function areProvedIndependent(polynomials: readonly Poly[]): boolean {
  if (polynomials.length === 0) return true;
  const { domain, variableCount: n } = polynomials[0].ring;
  if (polynomials.length > n || (!domain.size && polynomials.some((f) => f.totalDegree() > 1000))) return false;
  const draw = (): Scalar => (domain.size ? domain.random(random()) : domain.fromInteger(1 + random().below(1000)));
  const valueOf = evaluatorAt(domain, range(n).map(draw));
  const line = Ring.scratch(domain, 1);
  const gradients = polynomials.map((f) => {
    const entries = range(n).map((v) => valueOf(f.derivative(v)));
    return sortTerms(line, entries, Int32Array.from(range(n)));
  });
  return linearBasis(line, nonzero(gradients)).length === polynomials.length;
}
