// Inverses with given monomials, by linear algebra: forms g with x_0 g_v(f) = x_v g_0(f) for each v.
import { vanishingCombinations } from "../../../algebra/ideals";
import type { Domain, Scalar } from "../../../fields/domain";
import { indices, kernelBasis, multiplyRows, transposeRows } from "../../../linear/dense";
import { sum } from "../../../polynomials/addition";
import { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { evaluatorAt, substitution } from "../../../polynomials/substitution";
import { random } from "../../../runtime/context";
import { checkpoint } from "../../../runtime/interruption";
import type { RationalMap } from "../rational-map";
import { charge } from "./method";

/** Functions on the source, each known by its values at some points or as a polynomial. */
interface Functions<F> {
  readonly field: Domain;
  /** A coordinate that is not zero on the source. */
  readonly chart: number;
  readonly variableCount: number;
  /** The monomials, evaluated at the forms of the map. */
  readonly monomials: readonly F[];
  timesVariable(f: F, variable: number): F;
  combinations(weights: readonly Scalar[][], functions: readonly F[]): F[];
  /** As `kernelBasis` gives them, with the functions as columns. */
  relations(functions: readonly F[]): Scalar[][];
}

/**
 * The coefficients of an inverse, form by form. The denominators g_chart that serve the coordinates so far form a
 * vector space, which each further coordinate cuts down.
 */
function solve<F>(functions: Functions<F>): Scalar[][] | undefined {
  const { field, chart, monomials } = functions;
  const count = monomials.length;
  const numerators = monomials.map((f) => functions.timesVariable(f, chart));
  let denominators = monomials;
  // For each coordinate so far, the coefficients of its form in each solution.
  let solutions = new Map<number, Scalar[][]>();
  for (const v of indices(functions.variableCount).filter((v) => v !== chart)) {
    const all = functions.relations(numerators.concat(denominators.map((f) => functions.timesVariable(f, v))));
    const lasts = all.map((relation) => relation.findLastIndex((c) => !field.isZero(c)));
    // A monomial that depends on earlier ones shows an equation of the image, which is no denominator.
    const dependent = new Set(solutions.size === 0 ? lasts : []);
    const relations = all.filter((_, k) => lasts[k] >= count && !dependent.has(lasts[k] - count));
    if (relations.length === 0) return undefined;
    const weights = relations.map((relation) => relation.slice(count));
    solutions = new Map([...solutions].map(([w, rows]) => [w, multiplyRows(field, weights, rows)]));
    if (solutions.size === 0) solutions.set(chart, weights);
    solutions.set(
      v,
      relations.map((relation) => relation.slice(0, count).map((c) => field.neg(c))),
    );
    denominators = functions.combinations(weights, denominators);
  }
  return indices(functions.variableCount).map((v) => (solutions.get(v) as Scalar[][])[0]);
}

const ascendingTerms = (monomials: Poly): Poly[] =>
  indices(monomials.termCount)
    .map((k) => monomials.term(k))
    .reverse();

function formsFrom(ring: Ring, monomials: Poly, coefficients: Scalar[][] | undefined): Poly[] | undefined {
  return coefficients?.map((own) => monomials.mapCoefficients(ring, (_, term) => own[own.length - 1 - term]));
}

function atPoints(
  forms: readonly Poly[],
  monomials: Poly,
  coordinateCount: number,
  spare: number,
): Functions<Scalar[]> {
  const { domain: field, variableCount } = forms[0].ring;
  const count = monomials.termCount;
  const terms = forms.reduce((total, f) => total + f.termCount, count);
  charge(2 * count * (3 * terms * variableCount + 100 * count + count ** 2 / 2));
  const points = indices(2 * count + spare).map(() =>
    indices(variableCount).map((v) => (v === 0 ? field.one : field.random(random()))),
  );
  const images = transposeRows(points.map((point) => forms.map(evaluatorAt(field, point))));
  const product = (a: readonly Scalar[], b: readonly Scalar[]): Scalar[] => a.map((c, k) => field.mul(c, b[k]));
  const ones = points.map(() => field.one);
  const powers = images.map(() => [ones]);
  const powerOf = (v: number, exponent: number): Scalar[] => {
    for (const table = powers[v]; table.length <= exponent;) table.push(product(table[table.length - 1], images[v]));
    return powers[v][exponent];
  };
  const values = ascendingTerms(monomials).map(({ exponents }) => {
    checkpoint();
    return exponents.reduce((value, e, v) => (e === 0 ? value : product(value, powerOf(v, e))), ones);
  });
  const coordinates = transposeRows(points);
  return {
    field,
    chart: 0,
    variableCount: coordinateCount,
    monomials: values,
    timesVariable: (f, v) => (v === 0 ? f : product(f, coordinates[v])),
    combinations: (weights, functions) => multiplyRows(field, weights, functions),
    relations(functions) {
      const rows = indices(functions.length + spare).map((k) => {
        checkpoint();
        return functions.map((f) => f[k]);
      });
      return kernelBasis(field, rows);
    },
  };
}

function asPolynomials({ source, forms }: RationalMap, monomials: Poly): Functions<Poly> {
  const field = source.domain;
  const line = Ring.scratch(field, 1);
  return {
    field,
    chart: source.variables.findIndex((x) => !x.isZero()),
    variableCount: source.variableCount,
    monomials: ascendingTerms(monomials).map(substitution(source, forms)),
    timesVariable: (f, v) => f.mul(source.variables[v]),
    combinations: (weights, functions) =>
      weights.map((row) =>
        sum(
          source,
          functions.map((f, k) => f.scale(row[k])),
        ),
      ),
    relations(functions) {
      charge(functions.reduce((total, f) => total + f.termCount, 0) * (2000 + 5 * functions.length));
      const powers = Int32Array.from(functions.keys()).reverse();
      const labels = new Poly(
        line,
        functions.map(() => field.one),
        powers,
      );
      return vanishingCombinations(labels, functions.toReversed()).map((relation) => {
        const vector = functions.map(() => field.zero);
        relation.coefficients.forEach((c, term) => (vector[relation.exponents[term]] = c));
        return vector;
      });
    },
  };
}

/**
 * A candidate in `target` for the first `coordinateCount` variables of a polynomial ring over a finite field. Random points
 * stand in for the ring, so it may be wrong. Undefined proves that no inverse has these monomials.
 */
export function inverseAtPoints(
  forms: readonly Poly[],
  target: Ring,
  monomials: Poly,
  coordinateCount: number,
  sparePoints: number,
): Poly[] | undefined {
  return formsFrom(target, monomials, solve(atPoints(forms, monomials, coordinateCount, sparePoints)));
}

/** Exact, for any source and field. */
export function inverseByCoefficients(map: RationalMap, monomials: Poly): Poly[] | undefined {
  return formsFrom(map.target.ambient, monomials, solve(asPolynomials(map, monomials)));
}
