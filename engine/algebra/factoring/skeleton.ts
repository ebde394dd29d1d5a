// Zippel's sparse interpolation: a polynomial with known monomials is found from few values, by Vandermonde systems.
import type { Domain, Scalar } from "../../fields/domain";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { Poly } from "../../polynomials/poly";
import { sortTerms } from "../../polynomials/poly-builder";
import { checkpoint } from "../../runtime/interruption";
import { monomialValues, randomPoint } from "./images";

/** Draws of ratios before the field is taken to be too small to tell the monomials apart. */
const RATIO_DRAWS = 12;

/** Finds c from the sums s[j] of c[i] nodes[i]^j, for distinct nodes. */
export class PowerSums {
  private readonly ring: UnivariateRing;
  private readonly reversedMaster: Univariate;
  private readonly weights: Scalar[];

  constructor(
    private readonly field: Domain,
    private readonly nodes: readonly Scalar[],
  ) {
    const ring = (this.ring = UnivariateRing.over(field));
    const master = ring.product(nodes.map((node) => [field.neg(node), field.one]));
    this.reversedMaster = master.toReversed();
    this.weights = this.valuesOf(ring.derivative(master)).map((value) => field.inverse(value));
  }

  /** Takes as many sums as there are nodes. One more, if given, is a check: undefined means that it failed. */
  solve(sums: readonly Scalar[]): Scalar[] | undefined {
    const count = this.nodes.length;
    const product = this.ring.mulTruncated(sums, this.reversedMaster, Math.min(sums.length, count + 1));
    if (product.length > count) return undefined;
    const numerator = this.nodes.map((_, k) => product[count - 1 - k] ?? this.field.zero);
    return this.valuesOf(numerator).map((value, i) => this.field.mul(value, this.weights[i]));
  }

  private valuesOf(f: Univariate): Scalar[] {
    return this.nodes.map((node, i) => {
      if ((i & 31) === 31) checkpoint();
      return this.ring.evaluate(f, node);
    });
  }
}

/** The monomials of a polynomial, taken to hold those of another that is known only by its images in one variable. */
export class Skeleton {
  /** The images that `solve` needs. */
  readonly imageCount: number;

  private constructor(
    private readonly shape: Poly,
    private readonly groups: readonly { power: number; terms: number[]; system: PowerSums }[],
  ) {
    this.imageCount = groups.reduce((most, { terms }) => Math.max(most, terms.length), 0);
  }

  /** Skeletons of the shapes, and ratios at whose powers the `variables` are to be evaluated. */
  static of(
    shapes: readonly Poly[],
    main: number,
    variables: readonly number[],
  ): { skeletons: Skeleton[]; ratios: Scalar[] } | undefined {
    for (let draw = 0; draw < RATIO_DRAWS; draw++) {
      const ratios = randomPoint(shapes[0].ring, variables);
      const skeletons = shapes.map((shape) => Skeleton.at(shape, main, ratios));
      if (skeletons.every((skeleton) => skeleton !== undefined)) return { skeletons, ratios };
    }
    return undefined;
  }

  private static at(shape: Poly, main: number, ratios: readonly Scalar[]): Skeleton | undefined {
    const { domain, variableCount: n } = shape.ring;
    const nodes = monomialValues(domain, shape.exponents, shape.termCount, ratios);
    const termsByPower = new Map<number, Map<string, number>>();
    for (let term = 0; term < nodes.length; term++) {
      const [power, key] = [shape.exponents[term * n + main], domain.key(nodes[term])];
      const terms = termsByPower.get(power) ?? new Map<string, number>();
      if (terms.has(key)) return undefined;
      termsByPower.set(power, terms.set(key, term));
    }
    const groups = [...termsByPower].map(([power, byNode]) => {
      const terms = [...byNode.values()];
      const ownNodes = terms.map((term) => nodes[term]);
      return { power, terms, system: new PowerSums(domain, ownNodes) };
    });
    return new Skeleton(shape, groups);
  }

  /** A coefficient for each monomial; undefined when spare images show that the skeleton lacks one. */
  solve(images: readonly Univariate[]): Scalar[] | undefined {
    const { zero } = this.shape.ring.domain;
    const coefficients = this.shape.coefficients.slice();
    for (const { power, terms, system } of this.groups) {
      const solution = system.solve(images.slice(0, terms.length + 1).map((image) => image[power] ?? zero));
      if (!solution) return undefined;
      terms.forEach((term, i) => (coefficients[term] = solution[i]));
    }
    return coefficients;
  }

  /** The polynomial with one more variable, in which monomial m times its power `powers[k]` has `coefficientAt(m, k)`. */
  extend(variable: number, powers: readonly number[], coefficientAt: (term: number, k: number) => Scalar): Poly {
    const { ring, termCount } = this.shape;
    const coefficients: Scalar[] = [];
    const exponents: number[] = [];
    for (let term = 0; term < termCount; term++) {
      checkpoint();
      powers.forEach((power, k) => {
        const c = coefficientAt(term, k);
        if (ring.domain.isZero(c)) return;
        coefficients.push(c);
        this.shape.monomial(term).forEach((exponent, v) => exponents.push(v === variable ? power : exponent));
      });
    }
    return sortTerms(ring, coefficients, Int32Array.from(exponents));
  }
}
