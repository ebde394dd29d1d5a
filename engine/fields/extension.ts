import { random } from "../runtime/context";
import { NotImplementedError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { Random } from "../runtime/random";
import type { Domain, Scalar } from "./domain";
import { galoisField } from "./finite-fields";
import { CoordinateField, GaloisField } from "./galois-field";
import { PrimeField } from "./prime-field";
import { frobeniusModulo, halfOf, sizeOf } from "./univariate/finite-factoring";
import { krylovSpan } from "./univariate/linear-span";
import { type Univariate, UnivariateRing } from "./univariate/univariate-ring";

/** A field with an embedding of a smaller one. In degree 1 the two are the same object. */
export interface FieldExtension {
  readonly base: Domain;
  readonly field: Domain;
  readonly degree: number;
  readonly embed: (element: Scalar) => Scalar;
  /** The inverse of `embed`; undefined outside its image. */
  readonly restrict: (element: Scalar) => Scalar | undefined;
}

/** Past this degree over ZZ/p, finding a standard modulus and a root costs more than adjoining the root. */
const STANDARD_DEGREE_LIMIT = 6;

const extensions = new WeakMap<Domain, Map<number, FieldExtension>>();

const absoluteDegreeOf = (field: Domain): number => (field instanceof GaloisField ? field.degree : 1);

function trivialExtension(base: Domain): FieldExtension {
  return { base, field: base, degree: 1, embed: (element) => element, restrict: (element) => element };
}

function overPrimeField(base: Domain, field: GaloisField): FieldExtension {
  const restrict = (element: Scalar): Scalar | undefined => {
    const coordinates = field.coordinates(element);
    return coordinates.every((c, i) => i === 0 || c === 0) ? coordinates[0] : undefined;
  };
  return { base, field, degree: field.degree, embed: (residue) => field.fromResidue(residue as number), restrict };
}

function valueAt(field: GaloisField, residues: readonly number[], point: Scalar): Scalar {
  return UnivariateRing.over(field).evaluate(
    residues.map((c) => field.fromResidue(c)),
    point,
  );
}

/** Conway polynomials are made so that the norm of one generator is the other. Else a fixed seed fixes the choice. */
function imageOfGenerator(base: GaloisField, field: GaloisField): Scalar {
  const norm = field.pow(field.generator, (field.size - 1n) / (base.size - 1n));
  if (field.isZero(valueAt(field, base.modulus, norm))) return norm;
  return rootInExtension(overPrimeField(base.prime, field), base.modulus, new Random(0));
}

function overGaloisField(base: GaloisField, field: GaloisField, root = imageOfGenerator(base, field)): FieldExtension {
  const { span } = krylovSpan(base.prime, field.coordinates(field.one), (power) =>
    field.coordinates(field.mul(field.fromCoordinates(power), root)),
  );
  const restrict = (element: Scalar): Scalar | undefined => {
    const coordinates = field.coordinates(element);
    return span.contains(coordinates) ? base.fromCoordinates(span.express(coordinates)) : undefined;
  };
  const embed = (element: Scalar): Scalar => valueAt(field, base.coordinates(element), root);
  return { base, field, degree: field.degree / base.degree, embed, restrict };
}

/** The embedding of one finite field in another, whose degree over ZZ/p the caller knows to be a multiple of its own. */
export function embeddingInto(base: Domain, field: GaloisField): FieldExtension {
  if (base === field) return trivialExtension(base);
  if (base instanceof GaloisField) return overGaloisField(base, field);
  if (base instanceof PrimeField) return overPrimeField(base, field);
  throw new NotImplementedError("extensions of fields other than ZZ/p and GF(q)");
}

/** The extension of a finite field that has the given degree, the same object at each call. */
export function extensionOfDegree(base: Domain, degree: number): FieldExtension {
  const known = extensions.get(base) ?? new Map([[1, trivialExtension(base)]]);
  extensions.set(base, known);
  const absoluteDegree = degree * absoluteDegreeOf(base);
  const extension = known.get(degree) ?? embeddingInto(base, galoisField(base.characteristic, absoluteDegree));
  known.set(degree, extension);
  return extension;
}

/** The least extension with at least `size` elements. An infinite field is large enough as it is. */
export function extensionOfSize(base: Domain, size: number | bigint): FieldExtension {
  let degree = 1;
  if (base.size !== undefined) for (let reached = base.size; reached < size; reached *= base.size) degree++;
  return extensionOfDegree(base, degree);
}

/** The image of an element under the generator of the Galois group. */
export function conjugate(extension: FieldExtension, element: Scalar): Scalar {
  return extension.field.pow(element, sizeOf(extension.base));
}

/** A root of a monic irreducible polynomial over the base, whose degree divides that of the extension. */
export function rootInExtension(extension: FieldExtension, irreducible: Univariate, generator = random()): Scalar {
  const { base, field, embed } = extension;
  const [small, ring] = [UnivariateRing.over(base), UnivariateRing.over(field)];
  const frobenius = frobeniusModulo(small, irreducible);
  const conjugatesOfX = [small.x];
  while (conjugatesOfX.length < extension.degree)
    conjugatesOfX.push(frobenius(conjugatesOfX[conjugatesOfX.length - 1]));
  const embedded = conjugatesOfX.map((power) => power.map(embed));
  let f: Univariate = irreducible.map(embed);
  // A draw parts two given roots with chance near one half, over any field.
  while (f.length > 2) {
    checkpoint();
    // The trace of c x has its values in the base, so splitting by it takes a short power.
    let trace = ring.trim([embed(base.random(generator))]) as Univariate;
    let c = field.random(generator);
    for (const power of embedded) [trace, c] = [ring.add(trace, ring.scale(power, c)), conjugate(extension, c)];
    const part = halfOf(ring, f, ring.remainder(trace, f), sizeOf(base));
    if (part.length > 1 && part.length < f.length) f = 2 * part.length <= f.length + 1 ? part : ring.quotient(f, part);
  }
  return field.neg(f[0]);
}

/** base[x]/(irreducible) as a field over ZZ/p. A random element generates it with a chance above a half. */
function flattenedTower(base: GaloisField, irreducible: Univariate): { extension: FieldExtension; root: Scalar } {
  const [ring, degree] = [UnivariateRing.over(base), irreducible.length - 1];
  const flat = (f: Univariate): number[] => f.concat(ring.zeros(degree - f.length)).flatMap((c) => base.coordinates(c));
  for (;;) {
    const element = ring.random(degree, random());
    let power = ring.one;
    const nextPower = (): number[] => flat((power = ring.mulMod(power, element, irreducible)));
    const { minimalPolynomial, span } = krylovSpan(base.prime, flat(power), nextPower);
    if (span.dimension < degree * base.degree) continue;
    const field = new CoordinateField(base.prime, minimalPolynomial, "a");
    const [generator, root] = [ring.trim([base.generator]), ring.x].map((f) => span.express(flat(f)));
    return { extension: overGaloisField(base, field, generator), root };
  }
}

/** A least extension in which a monic irreducible polynomial has a root. In small degrees it is the standard one. */
export function adjoinRoot(base: Domain, irreducible: Univariate): { extension: FieldExtension; root: Scalar } {
  const degree = irreducible.length - 1;
  if (degree === 1) return { extension: extensionOfDegree(base, 1), root: base.neg(irreducible[0]) };
  const isLarge = degree * absoluteDegreeOf(base) > STANDARD_DEGREE_LIMIT && sizeOf(base) ** BigInt(degree) > 2 ** 16;
  if (isLarge && base instanceof GaloisField) return flattenedTower(base, irreducible);
  if (isLarge && base instanceof PrimeField) {
    const field = new CoordinateField(base, irreducible as Univariate<number>, "a");
    return { extension: overPrimeField(base, field), root: field.generator };
  }
  const extension = extensionOfDegree(base, degree);
  return { extension, root: rootInExtension(extension, irreducible) };
}
