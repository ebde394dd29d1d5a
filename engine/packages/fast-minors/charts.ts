// Affine pieces of a variety, each in as few variables as it needs. Minors are computed there, never in the whole ring.
import { Ideal } from "../../algebra/ideal";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { Matrix } from "../../algebra/matrix";
import { indices } from "../../linear/dense";
import { monomialDimension } from "../../polynomials/monomial-ideal";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { substitution, transfer } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { imageOf, type SearchOptions } from "../random-points";
import { type DetStrategy, minorUpToRadical } from "./determinants";
import { entriesAt, type Place } from "./selection";
import { pointOn, Witness } from "./witnesses";

/** A variable is replaced only by a polynomial this small, or by a linear one. */
const SHORT = { terms: 5, degree: 4 };

export class Chart {
  private restriction: { ring: Ring; of: (f: Poly) => Poly } | undefined;

  constructor(
    /** In a polynomial ring. */
    readonly ideal: Ideal,
    /** The coordinates of the original space, as functions on the chart. */
    readonly coordinates: readonly Poly[],
    /** By how much the set that the chart stands for exceeds it in dimension. */
    readonly excess: number,
  ) {}

  static of(ideal: Ideal): Chart {
    const graded = inReverseLex(ideal);
    return new Chart(graded, graded.ring.variables, 0);
  }

  /** Of the set that the chart stands for; -1 if it is empty. */
  get dimension(): number {
    const own = monomialDimension(this.ideal.leadMonomials(), this.ideal.ring.variableCount);
    return own < 0 ? -1 : own + this.excess;
  }

  withIdeal(ideal: Ideal): Chart {
    return new Chart(ideal, this.coordinates, this.excess);
  }

  /** The matrix over the chart's coordinate ring. */
  restrict(matrix: Matrix): Matrix {
    const { ring, of } = this.restricting();
    const rows = matrix.rows.map((row) => row.map(of));
    return Matrix.fromRows(ring, rows, matrix.columnCount);
  }

  /** A polynomial that has the same zeros on the chart as the minor. */
  minor(matrix: Matrix, place: Place, strategy?: DetStrategy): Poly {
    const { ring, of } = this.restricting();
    const entries = entriesAt(matrix.rows, place).map((row) => row.map(of));
    return minorUpToRadical(ring, entries, strategy).lift();
  }

  /** The chart's ideal with more equations. */
  with(equations: readonly Poly[]): Ideal {
    const { ideal } = this;
    const extended = new Ideal(ideal.ring, ideal.basis().concat(equations));
    return equations.length === 0 ? extended.sharing(ideal) : extended;
  }

  witness(
    matrix: Matrix,
    attempt: number,
    given?: SearchOptions,
    equations: readonly Poly[] = [],
  ): Witness | undefined {
    const point = pointOn(this.with(equations), this.coordinates.concat(matrix.rows.flat()), attempt, given);
    return point && new Witness(matrix, imageOf(point, this.coordinates));
  }

  /** The same scheme without the variables that short equations express by the others. */
  pruned(): Chart {
    const { ring } = this.ideal;
    const equations = this.ideal.hasBasis ? this.ideal.basis() : this.ideal.generators;
    const solved = solvedVariables(equations);
    if (solved.size === 0) return this;
    const kept = indices(ring.variableCount).filter((v) => !solved.has(v));
    const target = Ring.scratch(ring.domain, kept.length);
    const positions = ring.names.map((_, v) => kept.indexOf(v));
    const images = ring.variables.map((x, v) => transfer(solved.get(v) ?? x, target, positions));
    const move = substitution(target, images);
    return new Chart(
      new Ideal(target, distinct(equations.map(move))),
      this.coordinates.map(move),
      this.excess,
    ).pruned();
  }

  /** Where the last variable is 0 or 1. Under GRevLex, a homogeneous Gröbner basis stays one in both cases. */
  slice(value: 0 | 1): Chart {
    const { domain, weights, variableCount: n } = this.ideal.ring;
    const target = Ring.scratch(domain, n - 1, { degrees: weights.slice(0, -1).map((weight) => [weight]) });
    const positions = indices(n).map((v) => (v < n - 1 ? v : -1));
    const move = (f: Poly): Poly =>
      transfer(value === 1 ? f : f.filterTerms((term) => f.exponents[term * n + n - 1] === 0), target, positions);
    const ideal = Ideal.fromGroebnerBasis(target, nonzero(this.ideal.basis().map(move)));
    return new Chart(ideal, this.coordinates.map(move), this.excess + value);
  }

  /**
   * Splits a cone by the last coordinate that is not zero, and scales that to 1. The charts cover the cone but for
   * its vertex and a set of dimension at most `bound`.
   */
  strata(bound: number): Chart[] {
    if (this.ideal.ring.variableCount === 0 || this.dimension <= bound) return [];
    checkpoint();
    const open = this.slice(1);
    return (open.dimension > bound ? [open.pruned()] : []).concat(this.slice(0).strata(bound));
  }

  vertex(): Chart {
    const ring = Ring.scratch(this.ideal.ring.domain, 0);
    const atOrigin = (f: Poly): Poly => ring.constant(f.constantCoefficient);
    return new Chart(new Ideal(ring, nonzero(this.ideal.generators.map(atOrigin))), this.coordinates.map(atOrigin), 0);
  }

  private restricting(): NonNullable<Chart["restriction"]> {
    if (this.restriction) return this.restriction;
    const ring = this.ideal.isZero() ? this.ideal.ring : this.ideal.quotientRing();
    const move = substitution(
      ring,
      this.coordinates.map((f) => ring.normalize(f)),
    );
    const known = new Map<Poly, Poly>();
    const of = (f: Poly): Poly => {
      const image = f.isZero() ? ring.zero : (known.get(f) ?? move(f));
      known.set(f, image);
      return image;
    };
    return (this.restriction = { ring, of });
  }
}

function inReverseLex(given: Ideal): Ideal {
  const ideal = given.lift();
  const { domain, weights, order } = ideal.ring;
  if (order.equals(MonomialOrder.grevlex(weights))) return ideal;
  const ring = Ring.scratch(domain, weights.length, { degrees: weights.map((weight) => [weight]) });
  return new Ideal(
    ring,
    ideal.generators.map((f) => transfer(f, ring)),
  );
}

function distinct(polynomials: readonly Poly[]): Poly[] {
  return [...new Map(nonzero(polynomials).map((f) => [String(f.monic()), f])).values()];
}

/** Variables with their values, in which none of them occurs. */
function solvedVariables(equations: readonly Poly[]): Map<number, Poly> {
  const solved = new Map<number, Poly>();
  const used = new Set<number>();
  const isShort = (f: Poly): boolean => f.totalDegree() <= (f.termCount <= SHORT.terms ? SHORT.degree : 1);
  const candidates = nonzero(equations).filter(isShort);
  for (const f of candidates.sort((g, h) => g.termCount - h.termCount || g.totalDegree() - h.totalDegree())) {
    checkpoint();
    const support = f.support();
    if (support.some((v) => solved.has(v))) continue;
    const isAlone = (v: number): boolean => {
      const terms = indices(f.termCount).filter((term) => f.monomial(term)[v] > 0);
      return terms.length === 1 && f.monomial(terms[0]).reduce((sum, exponent) => sum + exponent) === 1;
    };
    const v = support.find((w) => !used.has(w) && isAlone(w));
    if (v === undefined) continue;
    solved.set(v, f.ring.variables[v].sub(f.scale(f.ring.domain.inverse(f.derivative(v).leadCoefficient))));
    for (const w of support) used.add(w);
  }
  return solved;
}
