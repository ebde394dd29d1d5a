import { Ideal } from "../../algebra/ideal";
import { kernel } from "../../algebra/ideals";
import { specialization } from "../../algebra/matrices/specialization";
import { rankOfRows } from "../../linear/dense";
import { Ring } from "../../polynomials/ring";
import { evaluatorAt } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { RationalMap } from "./rational-map";
import { integralityOf, markIntegral, varietyDimension } from "./varieties";

const FIELD_SIZES = [1, 2 ** 8];

/** A lower bound for the dimension of the image of a whole projective space: the rank of the differential at a point. */
function rankOfDifferential({ source, forms }: RationalMap, fieldSize: number): number {
  const { field, convert } = specialization(source.domain, forms, fieldSize);
  const point = source.names.map(() => field.random(random()));
  const valueOf = evaluatorAt(field, point, convert);
  // The forms themselves stand in for Euler's identity, which fails when the characteristic divides their degree.
  const rows = forms.map((f) => [f, ...source.names.map((_, v) => f.derivative(v))].map(valueOf));
  return rankOfRows(field, rows) - 1;
}

/** The kernel for constant forms would be the ideal of one point of the cone, and not of the line through it. */
function withPositiveDegree(map: RationalMap): RationalMap {
  if (map.formDegree > 0) return map;
  const { source, target, forms } = map;
  // Each point of the source has the same image, so any variety can stand in for it.
  const point = Ring.scratch(source.domain, 1);
  return new RationalMap(
    point,
    target,
    forms.map((f) => point.variables[0].scale(f.leadCoefficient)),
  );
}

/** For a well-defined map, notes that it is dominant if an image of this dimension must be the whole target. */
export function noteImageDimension(map: RationalMap, atLeast: number): boolean {
  const fills = atLeast >= varietyDimension(map.target) && integralityOf(map.target) === true;
  if (fills) map.known.image.remember(() => Ideal.zero(map.target), map.source.domain.size !== undefined);
  return fills;
}

/** The ideal, in the target ring, of the closure of the image. With `quickRank`, a rank at a point may prove it zero. */
export function imageIdeal(map: RationalMap, quickRank = true): Ideal {
  const { source, target } = map;
  return map.known.image.remember(() => {
    map.expectWellDefined();
    const mayFill = quickRank && source.relations.length === 0 && varietyDimension(target) < source.variableCount;
    const fills = mayFill && FIELD_SIZES.some((size) => noteImageDimension(map, rankOfDifferential(map, size)));
    return fills ? Ideal.zero(target) : kernel(withPositiveDegree(map).ringMap);
  }, source.domain.size !== undefined);
}

export function isDominant(map: RationalMap, quickRank = true): boolean {
  return imageIdeal(map, quickRank).isZero();
}

/** The map itself if it is dominant. Otherwise the target is a new ring, the same at each call. */
export function ontoImage(map: RationalMap, quickRank = true): RationalMap {
  return map.known.ontoImage.remember(() => {
    const image = imageIdeal(map, quickRank);
    if (image.isZero()) return map;
    const ring = image.quotientRing();
    const onto = map.withTarget(integralityOf(map.source) ? markIntegral(ring) : ring);
    onto.known.isWellDefined.set(true, true);
    onto.known.image.set(Ideal.zero(ring), true);
    return onto;
  }, map.source.domain.size !== undefined);
}
