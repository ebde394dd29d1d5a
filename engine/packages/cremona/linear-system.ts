import { Ideal } from "../../algebra/ideal";
import { degree as degreeOf, sectionProvesDimensionAtMost, substituteLinear } from "../../algebra/ideals";
import { nonzero, range } from "../../algebra/ideals/arithmetic";
import { codimensionAndDegree } from "../../algebra/ideals/series";
import { idealBasis } from "../../groebner";
import { randomForm } from "../../polynomials/graded-pieces";
import { multigradedHilbertNumerator } from "../../polynomials/monomial-ideal";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { Fact, varietyDimension } from "../rational-maps";
import { reducedRing, type Reduction, workingField } from "../working-field";

/** A random linear subspace, by the coordinates that serve as its parameters. The others are substituted. */
export interface Section {
  readonly ring: Ring;
  readonly restrict: (polynomials: readonly Poly[]) => Poly[];
}

/** The number of monomials outside a monomial ideal; undefined if there are infinitely many. */
export function colength(monomials: readonly Int32Array[], variableCount: number): bigint | undefined {
  const ones = range(variableCount).map(() => [1]);
  const numerator = multigradedHilbertNumerator(monomials, ones, 1);
  if (numerator.length === 0) return 0n;
  const { codimension, degree } = codimensionAndDegree([1], numerator);
  return codimension === variableCount ? degree : undefined;
}

const knownEquations = new WeakMap<Ring, Fact<readonly Poly[]>>();

function withStandardGrading(ring: Ring): Ring {
  if (ring.isStandardGraded && ring.order.equals(MonomialOrder.grevlex(ring.weights))) return ring;
  const space = Ring.scratch(ring.domain, ring.variableCount);
  const relations = ring.relations.map((f) => transfer(f, space));
  return relations.length === 0 ? space : new Ideal(space, relations).quotientRing();
}

/**
 * The forms of degree `degree` in the ideal of `forms`, on X = Proj(ring). Its k-th projective degree counts the
 * points outside the base locus that lie on k general members and dim X - k general hyperplanes.
 */
export class LinearSystem {
  /** The largest degree of the forms. */
  readonly degree: number;
  readonly dimension: number;
  readonly varietyDegree: bigint;

  /** The ring has GRevLex and the standard grading, and no form is zero. */
  private constructor(
    readonly ring: Ring,
    readonly forms: readonly Poly[],
    /** The degree of each form, which outlasts its reduction to zero. */
    readonly degrees: readonly number[],
    shape?: LinearSystem,
  ) {
    this.degree = degrees.reduce((most, own) => Math.max(most, own), 0);
    this.dimension = shape?.dimension ?? varietyDimension(ring);
    this.varietyDegree = shape?.varietyDegree ?? (ring.isQuotient ? degreeOf(Ideal.defining(ring)) : 1n);
  }

  static of(given: Ring, forms: readonly Poly[]): LinearSystem {
    const ring = withStandardGrading(given);
    const moved = nonzero(ring === given ? forms : forms.map((f) => transfer(f, ring)));
    const degrees = moved.map((f) => f.leadTerm().totalDegree());
    return new LinearSystem(ring, moved, degrees);
  }

  get polynomials(): Poly[] {
    return this.ring.relations.concat(this.forms);
  }

  /** Generators of the ideal of X, far fewer than its Gröbner basis has if X is a complete intersection. */
  get equations(): readonly Poly[] {
    const { ring, dimension } = this;
    const find = (): readonly Poly[] => {
      const first = ring.relations.slice(0, ring.variableCount - 1 - dimension);
      if (first.length === ring.relations.length) return first;
      // A complete intersection is unmixed, so it is any subscheme of its own dimension and degree.
      const fits = first.reduce((product, f) => product * BigInt(f.totalDegree()), 1n) === this.varietyDegree;
      return fits && sectionProvesDimensionAtMost(new Ideal(ring.ambient, first), dimension + 1)
        ? first
        : ring.relations;
    };
    const known = knownEquations.get(ring) ?? new Fact<readonly Poly[]>();
    knownEquations.set(ring, known);
    return known.remember(find);
  }

  get isCompleteIntersection(): boolean {
    return this.equations.length === this.ring.variableCount - 1 - this.dimension;
  }

  /** The k-th projective degree if the base locus is too small to matter, and a bound on it in any case. */
  bezoutNumber(k: number): bigint {
    return this.varietyDegree * BigInt(this.degree) ** BigInt(k);
  }

  over(reduction: Reduction): LinearSystem {
    const ring = reducedRing(this.ring, reduction);
    if (ring === this.ring) return this;
    const forms = this.forms.map((f) => f.mapCoefficients(ring, reduction.convert));
    return new LinearSystem(ring, forms, this.degrees, this);
  }

  overWorkingField(size?: number): LinearSystem {
    return this.over(workingField(this.ring.domain, this.polynomials, size));
  }

  /** A linear space that meets X in dimension k. Only as many coordinates as it has equations become dense. */
  section(k: number): Section {
    const { domain, variableCount, ambient } = this.ring;
    const size = variableCount - this.dimension + k;
    if (size === variableCount) return { ring: ambient, restrict: (all) => all.map((f) => f.lift()) };
    const ring = Ring.scratch(domain, size);
    const images = range(variableCount).map((v) => (v < size ? ring.variable(v) : randomForm(ring, [1])));
    return { ring, restrict: (all) => substituteLinear(all, ring, images) };
  }

  /** Random multipliers of the forms, which add up to a general member. */
  randomMultipliers({ ring }: Section): Poly[] {
    return this.degrees.map((own) => randomForm(ring, [this.degree - own]));
  }

  /** True is a proof: a system of parameters leaves a ring as long as the degree. The field should be large. */
  isProvedCohenMacaulay(): boolean {
    if (this.isCompleteIntersection) return true;
    const { ring, restrict } = this.section(-1);
    const leads = idealBasis(ring, nonzero(restrict(this.ring.relations))).leadMonomials();
    return colength(leads, ring.variableCount) === this.varietyDegree;
  }
}
