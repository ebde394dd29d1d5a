// One class of rational maps stands behind three script types.
import { RingMap } from "../../../algebra/ring-map";
import { RationalMap } from "../../../packages/rational-maps";
import { either, type Kind, kindOf, mapped, newType, types } from "../../declare";
import { ringMapKind } from "../../rings/api";

/** Cremona's type, whose values are the `RationalMap` objects themselves. */
export const rationalMapType = newType("RationalMap", types.Thing);
export const rationalMapKind = kindOf(RationalMap, rationalMapType);

/** A value of the type of the RationalMaps package. Its `*` composes in the opposite order to Cremona's. */
export class RationalMapping {
  constructor(readonly map: RationalMap) {}
}

export const rationalMappingType = newType("RationalMapping", types.Thing);
const wrapperKind = kindOf(RationalMapping, rationalMappingType);

export const rationalMappingKind: Kind<RationalMap> = mapped(
  wrapperKind,
  ({ map }) => map,
  (map) => new RationalMapping(map),
);

export type GivenMap = RingMap | RationalMapping | RationalMap;

/** Any of the three as it was given, for a function whose result has the type of its argument. */
export const givenMapKind: Kind<GivenMap> = either(ringMapKind, wrapperKind, rationalMapKind);

export function asRationalMap(given: GivenMap): RationalMap {
  if (given instanceof RingMap) return RationalMap.of(given);
  return given instanceof RationalMapping ? given.map : given;
}

/** `map` with the script type of `model`. */
export function typedLike(model: GivenMap, map: RationalMap): GivenMap {
  if (model instanceof RingMap) return map.ringMap;
  return model instanceof RationalMapping ? new RationalMapping(map) : map;
}

/** A parameter that takes any of the three. */
export const anyMapKind: Kind<RationalMap> = mapped(givenMapKind, asRationalMap);
