// Random choices are made in a large finite field, whatever the field of the input.
import { closedPoints, isFiniteScheme } from "../algebra/decomposition/points";
import { FractionField } from "../algebra/fields/fraction-field";
import type { Fraction } from "../algebra/fields/lowest-terms";
import { QuotientField } from "../algebra/fields/quotient-field";
import { Ideal } from "../algebra/ideal";
import { ringDimension, substituteLinear } from "../algebra/ideals";
import { range } from "../algebra/ideals/arithmetic";
import { specialization } from "../algebra/matrices/specialization";
import type { Domain, Scalar } from "../fields/domain";
import { GaloisField } from "../fields/galois-field";
import { randomForm } from "../polynomials/graded-pieces";
import type { Poly } from "../polynomials/poly";
import { Ring } from "../polynomials/ring";
import { evaluatorAt, type ScalarMap } from "../polynomials/substitution";
import { random } from "../runtime/context";
import { UserError } from "../runtime/errors";

/** A homomorphism to a finite field, defined at least on the coefficients that it was made for. */
export interface Reduction {
  readonly field: Domain;
  readonly convert: ScalarMap;
}

/** A point whose coordinates lie in `field`, into which `convert` takes the field of the ring. */
export interface Point extends Reduction {
  readonly coordinates: readonly Scalar[];
}

export const SMALLEST_WORKING_FIELD = 2 ** 12;
const ATTEMPTS = 100;
/** Rational points are much cheaper to compute with, so this many sections are searched for one. */
const RATIONAL_ATTEMPTS = 6;
const PRIMES_OF_31_BITS = 50_000_000;

/** The prime field, if it holds all the coefficients: geometry does not change with the field, but the cost does. */
export function fieldOfDefinition(domain: Domain, polynomials: readonly Poly[]): Reduction {
  if (domain instanceof GaloisField) {
    const isResidue = (c: Scalar): boolean => domain.coordinates(c).every((digit, i) => i === 0 || digit === 0);
    const descends = polynomials.every((f) => f.coefficients.every(isResidue));
    if (descends) return { field: domain.prime, convert: (c) => domain.coordinates(c)[0] };
  }
  return { field: domain, convert: (c) => c };
}

/** The same variables and equations over another field. The relations are monic, so they stay a Gröbner basis. */
export function reducedRing(ring: Ring, { field, convert }: Reduction): Ring {
  if (field === ring.domain) return ring;
  const ambient = ring.with({ domain: field });
  return ring.isQuotient ? ambient.modulo(ring.relations.map((f) => f.mapCoefficients(ambient, convert))) : ambient;
}

/** A random point of the affine scheme of a ring over a large finite field. */
export function randomAffinePoint(ring: Ring): Point {
  const { domain, relations, variableCount } = ring;
  const draw = (): Scalar => domain.random(random());
  if (relations.length === 0) return { field: domain, convert: (c) => c, coordinates: range(variableCount).map(draw) };
  const size = variableCount - ringDimension(ring);
  const space = Ring.scratch(domain, size);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const images = range(variableCount).map(() => randomForm(space, [1]).add(space.constant(draw())));
    const section = new Ideal(space, substituteLinear(relations, space, images));
    if (!isFiniteScheme(section)) continue;
    const points = closedPoints(section, "tables", attempt < RATIONAL_ATTEMPTS ? 1 : undefined);
    if (points.length === 0) continue;
    const { extension, coordinates } = random()
      .pick(points.filter(({ degree }) => degree === points[0].degree))
      .solve();
    const valueOf = evaluatorAt(extension.field, coordinates, extension.embed);
    return { field: extension.field, convert: extension.embed, coordinates: images.map(valueOf) };
  }
  throw new UserError(`found no point of the variety in ${ATTEMPTS} random sections`);
}

/** Evaluation at a random point of `ring`, defined on `elements` and nonzero on `units`. */
function evaluation(
  ring: Ring,
  elements: readonly Poly[],
  units: readonly Poly[],
  size: number,
): { field: Domain; valueOf: (f: Poly) => Scalar } {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const ground = workingField(ring.domain, [...ring.relations, ...elements, ...units], size);
    const { field, convert, coordinates } = randomAffinePoint(reducedRing(ring, ground));
    const valueOf = evaluatorAt(field, coordinates, (c) => convert(ground.convert(c)));
    if (units.every((f) => !field.isZero(valueOf(f)))) return { field, valueOf };
  }
  throw new UserError("found no values of the parameters at which all the coefficients are defined");
}

/** An extension of a finite field, a random prime for QQ, and random values for the generators of other fields. */
export function workingField(domain: Domain, polynomials: readonly Poly[], size = SMALLEST_WORKING_FIELD): Reduction {
  const coefficients = (): Scalar[] => polynomials.flatMap((f) => f.coefficients);
  if (domain instanceof QuotientField) {
    const { field, valueOf } = evaluation(domain.ring, coefficients() as Poly[], [], size);
    return { field, convert: (c) => valueOf(c as Poly) };
  }
  if (domain instanceof FractionField) {
    const fractions = coefficients() as Fraction[];
    const [above, below] = [fractions.map((c) => c.numerator), fractions.map((c) => c.denominator)];
    const { field, valueOf } = evaluation(domain.numerators, above, below, size);
    const quotient = ({ numerator, denominator }: Fraction): Scalar =>
      field.div(valueOf(numerator), valueOf(denominator));
    return { field, convert: (c) => quotient(c as Fraction) };
  }
  const small = fieldOfDefinition(domain, polynomials);
  const large = specialization(small.field, polynomials, size);
  return { field: large.field, convert: (c) => large.convert(small.convert(c)) };
}

/** How many equally likely choices a trial has: elements of its field, or primes in characteristic zero. */
export function choicesIn(field: Domain, original: Domain): number {
  return original.characteristic === 0n ? PRIMES_OF_31_BITS : Number(field.size);
}

/** The factor by which reduction adds to the bad choices: the primes in a coefficient, or its degree in parameters. */
export function heightOf(polynomials: readonly Poly[]): number {
  let height = 1;
  for (const { ring, coefficients } of polynomials) {
    if (ring.domain.size !== undefined) break;
    for (const c of coefficients) {
      const parts =
        ring.domain instanceof FractionField ? [(c as Fraction).numerator, (c as Fraction).denominator] : [];
      const degree = parts.reduce((total, f) => total + f.totalDegree(), 0);
      height = Math.max(height, 1 + degree + ring.domain.key(c).length / 9);
    }
  }
  return height;
}
