// The parts of a gcd that are found from images in one variable, modulo primes or in an extension field.
import type { Scalar } from "../../fields/domain";
import type { FieldExtension } from "../../fields/extension";
import { ZZ } from "../../fields/integers";
import { randomPrimeField } from "../../fields/primes";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { divisorProductBits, fromPrimeImages, reduceModulo } from "./chinese-remainders";
import { evaluationField, randomPoint, ringOver, scaleVariables } from "./images";
import { interpolate } from "./interpolation";
import { degreesOf, leastBy, toUnivariate } from "./terms";

/** A gcd in one variable of degree above this is computed only for the cheapest variable, or for one that is essential. */
const CHEAP_DEGREE = 500;

export function embedded(f: Poly, { field, embed }: FieldExtension): Poly {
  return field === f.ring.domain ? f : f.mapCoefficients(ringOver(f.ring, field), (c) => embed(c));
}

/** The inverse of `embedded`; undefined when a coefficient lies outside the base field. */
export function restricted(f: Poly, { restrict }: FieldExtension, ring: Ring): Poly | undefined {
  const coefficients = f.coefficients.map((c) => restrict(c));
  return coefficients.every((c): c is Scalar => c !== undefined)
    ? new Poly(ring, coefficients, f.exponents)
    : undefined;
}

/**
 * Proven upper bounds on the degree of gcd(f, g) in each variable, and usually exact. Where an image of `f` keeps its
 * degree so does that of the gcd, which divides the gcd of the images.
 */
export function gcdDegreeBounds(f: Poly, g: Poly, attempt = 0, essential?: number): number[] {
  const degrees = [degreesOf(f), degreesOf(g)];
  const bounds = degrees[0].map((degree, v) => Math.min(degree, degrees[1][v]));
  const shared = [...bounds.keys()].filter((v) => bounds[v] > 0);
  if (shared.length === 0) return bounds;
  const large = f.ring.domain === ZZ ? randomPrimeField(random(), 24) : evaluationField(f, attempt);
  const images = [f, g].map((h) => ("embed" in large ? embedded(h, large) : reduceModulo(h, large)));
  const point = randomPoint(images[0].ring, [...bounds.keys()]);
  const scaled = images.map((h) => scaleVariables(h, point));
  const cost = (v: number): number => Math.max(degrees[0][v], degrees[1][v]);
  const chosen = essential ?? leastBy(shared, cost);
  for (const v of shared.filter((v) => v === chosen || cost(v) <= CHEAP_DEGREE)) {
    const [a, b] = scaled.map((h) => toUnivariate(h, v));
    if (a.length <= degrees[0][v] && b.length <= degrees[1][v]) continue;
    bounds[v] = Math.min(bounds[v], UnivariateRing.over(images[0].ring.domain).gcd(a, b).length - 1);
  }
  return bounds;
}

export interface GcdTask {
  readonly f: Poly;
  readonly g: Poly;
  readonly main: number;
  /** The degree that the gcd is taken to have in the main variable. */
  readonly degree: number;
  /** Whether to find f / gcd rather than the gcd. */
  readonly cofactor: boolean;
  /** A multiple of the leading coefficient in the main variable of what is to be found, and a divisor of that of `f`. */
  readonly lead: Poly;
}

function overLargeField(
  { main, degree, cofactor }: GcdTask,
  inputs: readonly Poly[],
  bounds: readonly number[],
): Poly | undefined {
  const ring = UnivariateRing.over(inputs[0].ring.domain);
  const fullLength = inputs[0].degreeIn(main) + 1;
  const combine = ([f, g, lead]: readonly Univariate[]): Univariate | undefined => {
    if (lead.length === 0 || f.length !== fullLength) return undefined;
    const gcd = ring.gcd(f, g);
    return gcd.length === degree + 1
      ? ring.scale(ring.monic(cofactor ? ring.quotient(f, gcd) : gcd), lead[0])
      : undefined;
  };
  return interpolate({ inputs, main, bounds, combine });
}

/** Probably the gcd or cofactor, times the factor free of the main variable that makes its leading coefficient `lead`. */
export function scaledGcdCandidate(task: GcdTask, attempt: number): Poly | undefined {
  const { f, g, lead } = task;
  const [inputs, degreesOfG] = [[f, g, lead], degreesOf(g)];
  const bounds = degreesOf(f).map((degree, v) => (task.cofactor ? degree : Math.min(degree, degreesOfG[v])));
  if (f.ring.domain === ZZ) {
    return fromPrimeImages(f.ring, { maxBits: divisorProductBits(f), attempt }, (field) => {
      const reduced = inputs.map((h) => reduceModulo(h, field));
      const image = reduced.some((h) => h.isZero()) ? undefined : overLargeField(task, reduced, bounds);
      return image && [image];
    })?.[0];
  }
  const extension = evaluationField(f, attempt);
  const image = overLargeField(
    task,
    inputs.map((h) => embedded(h, extension)),
    bounds,
  );
  return image && restricted(image, extension, f.ring);
}
