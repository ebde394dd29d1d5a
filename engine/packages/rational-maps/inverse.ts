// Birationality, inverses and embeddings. Every answer is proved; `inversion/certificate.ts` has the one use of chance.
import { quotientAndRemainder } from "../../algebra/element-division";
import { polynomialLcm } from "../../algebra/factoring/gcd";
import { FractionField } from "../../algebra/fields/fraction-field";
import type { Fraction } from "../../algebra/fields/lowest-terms";
import { Ideal } from "../../algebra/ideal";
import { dimension as dimensionOf } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { hilbertPolynomial } from "../../algebra/ideals/hilbert";
import { hilbertPolynomialAt } from "../../algebra/ideals/series";
import { QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import { isRegular, representatives, withoutCommonFactor } from "./base-locus";
import { composedForms } from "./composition";
import { isDominant, noteImageDimension, ontoImage } from "./image";
import { asRational, overIntegers } from "./inversion/integer-forms";
import type { Inversion, Verdict } from "./inversion/method";
import { searchForInverse, type SearchOptions } from "./inversion/search";
import { areProportional, RationalMap } from "./rational-map";
import { expectIntegral, varietyDimension } from "./varieties";

export interface InverseOptions extends SearchOptions {
  /** The caller vouches that the target is the closure of the image. */
  readonly assumeDominant: boolean;
}

const defaults: InverseOptions = {
  strategy: undefined,
  hybridLimit: 15,
  minorsLimit: undefined,
  quickRank: true,
  checkBirational: true,
  assumeDominant: false,
  log: () => undefined,
};

/** The checkpoints that go into lowering the degree of an inverse on a subvariety, where there is no gcd. */
const LOWERING_BUDGET = 50_000;

const NOT_BIRATIONAL = "the map is not birational onto its image, so it has no inverse";

function imageRing(map: RationalMap, { assumeDominant, quickRank }: InverseOptions): Ring {
  if (!assumeDominant) return ontoImage(map, quickRank).target;
  if (varietyDimension(map.target) > varietyDimension(map.source)) {
    throw new UserError(
      "the map is not dominant as AssumeDominant says: its target has a larger dimension than its source",
    );
  }
  expectIntegral(map.target, "target");
  return map.target;
}

/** A strategy that is named is run even if the answer is known. */
function verdictOn(map: RationalMap, options: InverseOptions): Verdict {
  const { source, known } = map;
  const dimension = varietyDimension(source);
  if (dimension < 0) throw new UserError("the source of the rational map is empty");
  expectIntegral(source, "source");
  if (dimension >= map.forms.length) return null;
  const search = (): Verdict => {
    // Forms that are not birational onto their image make that the answer, whatever target they were given.
    const landed = map.isWellDefined() ? map : map.withTarget(map.target.ambient);
    const mayAssume = landed === map && varietyDimension(map.target) <= dimension;
    const image = (): Ring => imageRing(landed, { ...options, assumeDominant: options.assumeDominant && mayAssume });
    const verdict = searchForInverse(landed, image, options);
    if (verdict) map.expectWellDefined();
    if (verdict && !options.assumeDominant && options.quickRank) noteImageDimension(map, dimension);
    return verdict;
  };
  return options.strategy ? search() : known.verdict.remember(search);
}

/** Scaled so that the first nonzero form is monic, and then, over QQ or a field of fractions, free of denominators. */
function scaled(forms: readonly Poly[]): readonly Poly[] {
  const { ring, leadCoefficient } = forms.find((f) => !f.isZero()) as Poly;
  if (ring.domain === QQ) return asRational(ring, overIntegers(forms));
  const factor = ring.domain.inverse(leadCoefficient);
  const monic = forms.map((f) => f.scale(factor));
  const { domain } = ring;
  if (!(domain instanceof FractionField) || domain.numerators.isQuotient) return monic;
  const { one } = domain.numerators;
  const fractions = monic.flatMap((f) => f.coefficients as readonly Fraction[]);
  const numerator = fractions.reduce((lcm, { denominator }) => polynomialLcm(lcm, denominator), one);
  return monic.map((f) => f.scale({ numerator, denominator: one }));
}

function inverseFrom(map: RationalMap, image: Ring, inversion: Inversion): RationalMap {
  const { forms: found, quality } = inversion();
  const mapOf = (forms: readonly Poly[]): RationalMap => {
    const made = new RationalMap(image, map.source, scaled(forms.map((f) => image.normalize(f))));
    made.known.isWellDefined.set(true, true);
    return made;
  };
  const first = mapOf(quality ? found : withoutCommonFactor(found));
  if (image.relations.length === 0 || first.formDegree <= 1 || quality === "least") return first;
  const [lowest] = withinBudget(LOWERING_BUDGET, () => representatives(first)) ?? [first.forms];
  const lowered = mapOf(lowest);
  return lowered.formDegree < first.formDegree ? lowered : first;
}

/** The inverse of the map onto the closure of its image. */
export function inverseOnImage(map: RationalMap, given: Partial<InverseOptions> = {}): RationalMap {
  const options = { ...defaults, ...given };
  const forced = options.strategy ? undefined : map.known.inverse.peek();
  if (forced) return forced;
  const verdict = verdictOn(map, options);
  if (!verdict) throw new UserError(NOT_BIRATIONAL);
  const image = imageRing(map, options);
  const compute = (): RationalMap => inverseFrom(map, image, verdict);
  if (options.strategy || options.assumeDominant) return compute();
  const onto = ontoImage(map);
  const result = onto.known.inverse.remember(compute);
  result.known.verdict.remember(() => () => ({ forms: map.forms.map((f) => f.lift()) }));
  result.known.image.remember(() => Ideal.zero(map.source));
  return result;
}

export function isBirationalOntoImage(map: RationalMap, given: Partial<InverseOptions> = {}): boolean {
  if (!given.strategy && map.known.inverse.peek()) return true;
  return verdictOn(map, { ...defaults, ...given }) !== null;
}

export function isBirational(map: RationalMap, given: Partial<InverseOptions> = {}): boolean {
  if (!given.strategy && map.known.inverse.peek()) return true;
  if (varietyDimension(map.source) !== varietyDimension(map.target)) return false;
  return isBirationalOntoImage(map, given) && (given.assumeDominant || isDominant(map, given.quickRank));
}

/** The inverse, from the target. Throws a `UserError` that names the cause unless the map is birational. */
export function inverse(map: RationalMap, options: Partial<InverseOptions> = {}): RationalMap {
  if (isBirational(map, options)) return inverseOnImage(map, options);
  const isOnto = varietyDimension(map.target) <= varietyDimension(map.source) && !isBirationalOntoImage(map, options);
  throw new UserError(isOnto ? NOT_BIRATIONAL : "the map is not birational, since it is not dominant");
}

/** Whether `second` after `first` is the identity, and the other way round too. Exact. */
export function areInverse(first: RationalMap, second: RationalMap): boolean {
  if (first.source !== second.target || first.target !== second.source) {
    throw new UserError("expected two maps of which each has the source of the other as its target");
  }
  if (!first.isWellDefined() || varietyDimension(first.source) !== varietyDimension(first.target)) return false;
  const isIdentity = (a: RationalMap, b: RationalMap): boolean => {
    const forms = composedForms(a, b);
    return forms !== undefined && areProportional(a.source.variables, forms);
  };
  expectIntegral(first.source, "source");
  // A left inverse makes the map birational onto its image, and the image then fills an integral target.
  if (!isIdentity(first, second)) return false;
  return noteImageDimension(first, varietyDimension(first.source)) || isIdentity(second, first);
}

/**
 * Forms without a common zero give a finite map. The structure sheaf of its image lies in the direct image of that of
 * the source, and is all of it exactly when the two have one Hilbert polynomial.
 */
function keepsHilbertPolynomial(map: RationalMap, image: Ring): boolean {
  const [above, below] = [map.source, image].map((ring) => hilbertPolynomial(Ideal.defining(ring)));
  return range(varietyDimension(map.source) + 1).every(
    (k) => hilbertPolynomialAt(above, k * map.formDegree) === hilbertPolynomialAt(below, k),
  );
}

function hasFormsWithoutZeros(map: RationalMap): boolean {
  const { source, target, forms, formDegree } = map;
  const isOrdinary = source.isStandardGraded && target.isStandardGraded && formDegree > 0;
  return (
    isOrdinary && varietyDimension(source) >= 0 && map.isWellDefined() && dimensionOf(new Ideal(source, forms)) <= 0
  );
}

/** A closed embedding is a morphism that has a morphism on its image as its inverse. */
export function isEmbedding(map: RationalMap, given: Partial<InverseOptions> = {}): boolean {
  const options = { ...defaults, ...given };
  if (!isRegular(map)) {
    options.log(1, "the map has base points");
    return false;
  }
  const isFinite = !options.strategy && hasFormsWithoutZeros(map);
  const verdict = verdictOn(map, options);
  if (!verdict) return false;
  const image = imageRing(map, options);
  const isClosed = isFinite ? keepsHilbertPolynomial(map, image) : isRegular(inverseFrom(map, image, verdict));
  if (!isClosed) options.log(1, "the inverse has base points");
  return isClosed;
}

/** The h for which the forms of the inverse, evaluated at those of the map, are h times the variables. */
export function sourceInversionFactor(map: RationalMap, options: Partial<InverseOptions> = {}): Poly {
  const { forms } = inverseOnImage(map, options);
  const place = map.source.variables.findIndex((x) => !x.isZero());
  const { quotient, remainder } = quotientAndRemainder(map.ringMap.apply(forms[place]), map.source.variables[place]);
  if (!remainder.isZero()) throw new UserError("the inversion factor is a fraction, and not in the ring of the source");
  return scaled([quotient])[0];
}
