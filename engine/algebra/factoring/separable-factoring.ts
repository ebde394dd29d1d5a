// Factors a polynomial over a finite field or ZZ that is coprime to its derivative in the main variable.
// A true factor is a union of the classes that are lifted, so lifts that multiply to the polynomial are irreducible.
import type { Scalar } from "../../fields/domain";
import { conjugate, type FieldExtension } from "../../fields/extension";
import { ZZ } from "../../fields/integers";
import type { PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import { FactorDegrees } from "../../fields/univariate/factor-degrees";
import { distinctDegreeParts, factorOverFiniteField } from "../../fields/univariate/finite-factoring";
import { factorOverIntegers, primitivePart, squarefreeImage } from "../../fields/univariate/integer-factoring";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { product } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { divisorProductBits, fromPrimeImages, reduceModulo } from "./chinese-remainders";
import { factorClasses, liftFactors } from "./factor-lifting";
import { primitivePartIn } from "./gcd";
import { evaluationField, randomPoint, scaleVariables, unscaleVariables, untilLucky } from "./images";
import { embedded, restricted } from "./modular-gcd";
import { fromUnivariate, toUnivariate, withoutScalarContent } from "./terms";

const POINTS_COMPARED = 4;

function checkedFactors(f: Poly, main: number, lifts: readonly Poly[] | undefined): Poly[] | undefined {
  if (!lifts || lifts.some((g) => g.degreeIn(main) < 1)) return undefined;
  const factors = lifts.map((g) => primitivePartIn(g, main));
  return product(f.ring, factors).equals(withoutScalarContent(f)) ? factors : undefined;
}

/** A point where the image has few factors, or the proof from their degrees that `f` is irreducible. */
function choosePoint(f: Poly, main: number): { point: Scalar[]; scaled: Poly } | "irreducible" | undefined {
  const ring = UnivariateRing.over(f.ring.domain);
  const [degree, others] = [f.degreeIn(main), f.support().filter((v) => v !== main)];
  const degrees = new FactorDegrees(degree);
  let best: { point: Scalar[]; scaled: Poly; count: number } | undefined;
  for (let compared = 0; compared < POINTS_COMPARED; compared++) {
    const point = randomPoint(f.ring, others);
    const scaled = scaleVariables(f, point);
    const image = ring.monic(toUnivariate(scaled, main));
    if (image.length <= degree || ring.gcd(image, ring.derivative(image)).length > 1) continue;
    const count = degrees.observe(distinctDegreeParts(ring.domain, image));
    if (degrees.provesIrreducible) return "irreducible";
    if (!best || count < best.count) best = { point, scaled, count };
  }
  return best;
}

function overLargeField(f: Poly, main: number): Poly[] | undefined {
  const ring = UnivariateRing.over(f.ring.domain);
  const chosen = choosePoint(f, main);
  if (typeof chosen !== "object") return chosen && [f];
  const { point, scaled } = chosen;
  const local = factorOverFiniteField(ring.domain, toUnivariate(scaled, main)).map(({ factor }) => factor);
  const classes = factorClasses(scaled, main, local);
  if (!classes || classes.length === 1) return classes && [f];
  const lifts = liftFactors(
    scaled,
    main,
    classes.map((members) => ring.product(members.map((i) => local[i]))),
  );
  return checkedFactors(
    f,
    main,
    lifts?.map((g) => unscaleVariables(g, point)),
  );
}

/** The monic factors over an extension fall into orbits of conjugates, whose products are the factors over the base. */
function orbitProducts(factors: readonly Poly[], extension: FieldExtension, ring: Ring): Poly[] {
  const products: Poly[] = [];
  const left = factors.slice();
  for (let first = left.pop(); first; first = left.pop()) {
    let [total, member] = [first, first];
    // Each turn takes one factor out of `left`.
    for (;;) {
      const image = (member = member.mapCoefficients(member.ring, (c) => conjugate(extension, c)));
      const place = left.findIndex((g) => g.equals(image));
      if (place < 0) break;
      total = total.mul(left.splice(place, 1)[0]);
    }
    products.push(restricted(total, extension, ring) as Poly);
  }
  return products;
}

function overFiniteField(f: Poly, main: number, attempt: number): Poly[] | undefined {
  const extension = evaluationField(f, attempt);
  const factors = overLargeField(embedded(f, extension), main);
  return factors && (extension.degree === 1 ? factors : orbitProducts(factors, extension, f.ring));
}

function overIntegers(f: Poly, main: number, attempt: number): Poly[] | undefined {
  const generator = random();
  const point = f.ring.names.map((_, v) => (v === main ? 1n : 2n + generator.bigBelow(512n << BigInt(2 * attempt))));
  const image = toUnivariate(scaleVariables(f, point), main) as Univariate<bigint>;
  const reduce = (
    field: PrimeField,
    factors: readonly Univariate<bigint>[],
  ): { scaled: Poly; at: number[]; images: Univariate[] } | undefined => {
    const at = point.map((c) => field.fromBigInt(c));
    if (at.includes(0) || !squarefreeImage(image, field)) return undefined;
    return {
      scaled: scaleVariables(reduceModulo(f, field), at),
      at,
      images: factors.map((g) => squarefreeImage(g, field) as Univariate),
    };
  };
  const firstField = randomPrimeField(generator);
  if (image.length <= f.degreeIn(main) || !squarefreeImage(image, firstField)) return undefined;
  const local = factorOverIntegers(primitivePart(image));
  if (local.length === 1) return [f];
  const first = reduce(firstField, local);
  const classes = first && factorClasses(first.scaled, main, first.images);
  if (!classes || classes.length === 1) return classes && [f];
  const products = classes.map((members) => UnivariateRing.over(ZZ).product(members.map((i) => local[i])));
  const lifts = fromPrimeImages(f.ring, { maxBits: divisorProductBits(f), attempt }, (field) => {
    const reduced = reduce(field, products);
    return reduced && liftFactors(reduced.scaled, main, reduced.images)?.map((g) => unscaleVariables(g, reduced.at));
  });
  return checkedFactors(f, main, lifts);
}

/** `f` and its factors have no scalar content. */
export function separableFactors(f: Poly, main: number): Poly[] {
  const { ring } = f;
  if (f.support().length > 1)
    return untilLucky((attempt) => (ring.domain === ZZ ? overIntegers : overFiniteField)(f, main, attempt));
  const dense = toUnivariate(f, main);
  const factors =
    ring.domain === ZZ
      ? factorOverIntegers(dense as Univariate<bigint>)
      : factorOverFiniteField(ring.domain, dense).map(({ factor }) => factor);
  return factors.map((g) => fromUnivariate(ring, g, main));
}
