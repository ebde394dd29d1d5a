import { homomorphismTo, RingMap } from "../../algebra/ring-map";
import { inverseOfUnit } from "../../algebra/units";
import type { Domain, Scalar } from "../../fields/domain";
import { embeddingInto } from "../../fields/extension";
import { GaloisField } from "../../fields/galois-field";
import type { Rational } from "../../fields/rational";
import { sum } from "../../polynomials/addition";
import type { Degree } from "../../polynomials/grading";
import { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { type ScalarMap, substitution } from "../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { canPromote, degreeAlongTower, integerLift, promote, rationalIn, ringName } from "./promotion";
import { structureOf, towerOf } from "./structure";
import { allGenerators, findGenerator } from "./variables";

export type Homomorphism = (f: Poly) => Poly;

/** The generators of the coefficient field, as elements of `ring`. */
function fieldGenerators(ring: Ring): Poly[] {
  const homes = towerOf(Ring.constants(ring.domain)).flatMap((home) => {
    const structure = structureOf(home);
    return structure.kind === "polynomial" ? home.variables.slice(0, structure.count) : [];
  });
  return homes.map((x) => promote(x, ring));
}

function fixesField(target: Ring, domain: Domain, images: readonly Poly[]): boolean {
  return target.domain === domain && fieldGenerators(target).every((x, k) => x.equals(images[k]));
}

/** Where coefficients go, given the images of the generators of their field. */
function coefficientImage(target: Ring, domain: Domain, images: readonly Poly[]): (c: Scalar) => Poly {
  const structure = structureOf(Ring.constants(domain));
  if (structure.kind === "rationals") return (c) => target.constant(rationalIn(target.domain, c as Rational));
  if (structure.kind === "integers" || structure.kind === "prime") return (c) => target.integer(integerLift(domain, c));
  const below = homomorphism(target, structure.parent, images);
  if (structure.kind !== "fraction") return (c) => below("toPoly" in structure ? structure.toPoly(c) : (c as Poly));
  return (c) => {
    const { numerator, denominator } = structure.field.parts(c as never);
    const inverse = inverseOfUnit(below(denominator));
    if (!inverse) throw new UserError(`the image of a denominator has no inverse in ${ringName(target)}`);
    return below(numerator).mul(inverse);
  };
}

function scalarMap(target: Ring, domain: Domain, images: readonly Poly[]): ScalarMap | undefined {
  if (fixesField(target, domain, images)) return undefined;
  const field = Ring.constants(target.domain);
  const constants = images.map((image) => field.constant(image.leadCoefficient));
  const image = coefficientImage(field, domain, constants);
  return (c) => image(c).leadCoefficient;
}

/** `images` has one entry for each of `allGenerators(source)`. */
export function homomorphism(target: Ring, source: Ring, images: readonly Poly[]): Homomorphism {
  const [ofVariables, ofField] = [images.slice(0, source.variableCount), images.slice(source.variableCount)];
  if (ofField.every((image) => image.isConstant())) {
    return homomorphismTo(target, ofVariables, scalarMap(target, source.domain, ofField));
  }
  const ofCoefficient = coefficientImage(target, source.domain, ofField);
  const ofMonomial = substitution(target, ofVariables, () => target.domain.one);
  return (f) =>
    sum(
      target,
      f.coefficients.map((c, term) => ofCoefficient(c).mul(ofMonomial(f.term(term)))),
    );
}

export function defaultDegreeMap(target: Ring, source: Ring): (degree: Degree) => Degree {
  const keeps = target.degreeLength === source.degreeLength || canPromote(source, target);
  return (degree) => (keeps ? degreeAlongTower(degree, target) : target.zeroDegree);
}

/** `images` has one entry for each of `allGenerators(source)`. */
export function ringMap(
  target: Ring,
  source: Ring,
  images: readonly Poly[],
  degreeMap = defaultDegreeMap(target, source),
): RingMap {
  const ofField = images.slice(source.variableCount);
  if (!ofField.every((image) => image.isConstant())) {
    throw new NotImplementedError("ring maps that send a coefficient field outside the target's coefficient field");
  }
  const onCoefficients = scalarMap(target, source.domain, ofField);
  return new RingMap(target, source, images.slice(0, source.variableCount), onCoefficients, degreeMap);
}

/** The images of the variables, and then those of the coefficient field's generators unless the map fixes them. */
export function imagesOfGenerators(map: RingMap): readonly Poly[] {
  if (!map.onCoefficients) return map.images;
  const ofField = map.applyAll(fieldGenerators(map.source));
  return fixesField(map.target, map.source.domain, ofField) ? map.images : map.images.concat(ofField);
}

/**
 * Where the generator at each place of `allGenerators(source)` goes when nothing is said: to its promotion, or else
 * to the variable of the same name. Undefined if there is neither.
 */
export function naturalImages(target: Ring, source: Ring): (index: number) => Poly | undefined {
  const [generators, candidates] = [allGenerators(source), allGenerators(target)];
  const [from, to] = [source.domain, target.domain];
  return (index) => {
    const { home, variable } = generators[index];
    const own = generators.findIndex((generator) => generator.home === home);
    if (canPromote(home, target)) return promote(home.variables[index - own], target);
    if (index >= source.variableCount && from instanceof GaloisField && to instanceof GaloisField) {
      const embeds = from.prime === to.prime && to.degree % from.degree === 0;
      return embeds ? target.constant(embeddingInto(from, to).embed(from.generator)) : undefined;
    }
    return findGenerator(candidates, variable)?.element;
  };
}

/** Fills the gaps in `given` with the natural images. A variable that has none goes to zero, as in Macaulay2. */
export function completedImages(target: Ring, source: Ring, given: readonly (Poly | undefined)[] = []): Poly[] {
  const natural = naturalImages(target, source);
  return allGenerators(source).map(({ name }, index) => {
    const image = given[index] ?? natural(index);
    if (image || index < source.variableCount) return image ?? target.zero;
    throw new UserError(`expected an image in ${ringName(target)} for ${name}, a generator of the coefficient field`);
  });
}

/** Whether the images satisfy the relations of the source, and those of its coefficient field. */
export function isWellDefined(target: Ring, source: Ring, images: readonly Poly[]): boolean {
  if (target.one.isZero()) return true;
  const structure = structureOf(Ring.constants(source.domain));
  const ofField = images.slice(source.variableCount);
  if (structure.kind !== "integers" && source.domain.characteristic !== target.domain.characteristic) return false;
  if (source.domain.isField && !target.domain.isField) return false;
  if (!fixesField(target, source.domain, ofField)) {
    if ("toPoly" in structure && !isWellDefined(target, structure.parent, ofField)) return false;
    if (structure.kind === "fraction" && !isNatural(target, source, ofField)) {
      throw new NotImplementedError("isWellDefined for a map that moves the generators of a fraction field");
    }
  }
  const image = homomorphism(target, source, images);
  return source.relations.every((f) => image(new Poly(source, f.coefficients, f.exponents)).isZero());
}

function isNatural(target: Ring, source: Ring, ofField: readonly Poly[]): boolean {
  const field = Ring.constants(source.domain);
  return canPromote(field, target) && fieldGenerators(field).every((x, k) => promote(x, target).equals(ofField[k]));
}

export function isWellDefinedMap(map: RingMap): boolean {
  return isWellDefined(map.target, map.source, map.images.concat(map.applyAll(fieldGenerators(map.source))));
}
