// Splits a finite algebra over a finite field into its residue fields.
import type { Scalar } from "../../fields/domain";
import { factorOverFiniteField } from "../../fields/univariate/finite-factoring";
import { LinearSpan } from "../../fields/univariate/linear-span";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { dividesMonomial } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { type FiniteAlgebra, powersIn, valueIn } from "./finite-algebra";

/** The field k[T]/(modulus), as a quotient of a polynomial ring. */
export interface ResidueField {
  readonly modulus: Univariate;
  /** The image of each variable. */
  variables(): Univariate[];
}

/** A random element generates a field, or shows that an algebra is none, with a chance of about a half or more. */
const RANDOM_ELEMENTS = 400;

/**
 * Elements to take minimal polynomials of: the variables, the cheapest first, then linear forms. Over a small field
 * those may be too few, so products of more and more variables join in.
 */
export function* trialElements(ring: Ring, variables: readonly number[]): Generator<Poly> {
  for (const v of variables.toReversed()) yield ring.variables[v];
  const generator = random();
  const { domain } = ring;
  for (let count = 0; count < RANDOM_ELEMENTS; count++) {
    const coefficient = (): Scalar =>
      domain.characteristic === 0n
        ? domain.fromInteger(generator.below(8 * count + 9) - 4 * count - 4)
        : domain.random(generator);
    const builder = new PolyBuilder(ring);
    for (const v of variables) builder.add(ring.variables[v], coefficient());
    for (let term = 2; term < count; term++) {
      const exponents = new Int32Array(ring.variableCount);
      exponents[generator.pick(variables)]++;
      for (let k = generator.below(count >> 1); k >= 0; k--) exponents[generator.below(exponents.length)]++;
      builder.addTerm(coefficient(), exponents);
    }
    yield builder.build();
  }
  throw new UserError(`none of ${RANDOM_ELEMENTS} random elements separated the components; try another seed`);
}

/** The residue fields of degree at most `maxDegree`, each once, whatever its multiplicity. */
export function residueFields(algebra: FiniteAlgebra, maxDegree = Infinity): ResidueField[] {
  const { ring, dimension } = algebra;
  const univariate = UnivariateRing.over(ring.domain);
  if (dimension === 0) return [];
  if (dimension === 1) {
    const scale = ring.domain.inverse(algebra.classOf(ring.one)[0]);
    return [
      {
        modulus: univariate.x,
        variables: () => ring.variables.map((x) => univariate.scale(univariate.trim([...algebra.classOf(x)]), scale)),
      },
    ];
  }
  const elements = trialElements(ring, [...ring.names.keys()]);
  // `trialElements` bounds the tries, and each half that is split off has a smaller dimension.
  for (;;) {
    const element: Poly = elements.next().value;
    const { minimalPolynomial, span } = powersIn(algebra, element);
    const factors = factorOverFiniteField(ring.domain, minimalPolynomial, maxDegree).map(({ factor }) => factor);
    if (span.dimension === dimension) {
      // The element generates the algebra, so each variable is a polynomial in it.
      let shape: Univariate[] | undefined;
      const shapeOnce = (): Univariate[] =>
        (shape ??= ring.variables.map((x) => univariate.trim(span.express(algebra.classOf(x)))));
      return factors.map((modulus) => ({
        modulus,
        variables: () => shapeOnce().map((f) => univariate.remainder(f, modulus)),
      }));
    }
    if (factors[0]?.length === minimalPolynomial.length) continue;
    return [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)]
      .filter((half) => half.length > 0)
      .flatMap((half) => residueFields(algebra.modulo(valueIn(algebra, univariate.product(half), element)), maxDegree));
  }
}

/** The reduced Gröbner basis of the kernel of the map onto a residue field (Faugère, Gianni, Lazard and Mora). */
export function maximalIdealBasis(ring: Ring, field: ResidueField): Poly[] {
  const { domain, order, variableCount: n } = ring;
  const univariate = UnivariateRing.over(domain);
  const [images, degree] = [field.variables(), field.modulus.length - 1];
  const span = new LinearSpan(domain, degree);
  const standard: Int32Array[] = [];
  const basis: Poly[] = [];
  const pending = [{ monomial: new Int32Array(n), factors: [univariate.one, univariate.one] }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { monomial, factors } = next;
    const isRepeat = standard.length > 0 && order.compare(monomial, 0, standard[standard.length - 1], 0) === 0;
    if (isRepeat || basis.some((g) => dividesMonomial(g.exponents, 0, monomial, 0, n))) continue;
    const image = univariate.mulMod(factors[0], factors[1], field.modulus);
    const vector = image.concat(univariate.zeros(degree - image.length));
    if (span.add(vector)) {
      standard.push(monomial);
      images.forEach((variable, v) =>
        pending.push({ monomial: monomial.with(v, monomial[v] + 1), factors: [image, variable] }),
      );
      pending.sort((a, b) => order.compare(b.monomial, 0, a.monomial, 0));
      continue;
    }
    const relation = new PolyBuilder(ring).addTerm(domain.one, monomial);
    span.express(vector).forEach((c, k) => relation.addTerm(domain.neg(c), standard[k]));
    basis.push(relation.build());
  }
  return basis;
}
