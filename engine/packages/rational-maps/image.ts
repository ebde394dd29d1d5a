import type { Ideal } from "../../algebra/ideal";
import { kernel } from "../../algebra/ideals";
import type { RationalMap } from "./rational-map";
import { integralityOf, markIntegral } from "./varieties";

/** The ideal, in the target ring, of the closure of the image. */
export function imageIdeal(map: RationalMap): Ideal {
  return map.known.image.remember(() => {
    map.expectWellDefined();
    return kernel(map.ringMap);
  }, map.source.domain.size !== undefined);
}

export function isDominant(map: RationalMap): boolean {
  return imageIdeal(map).isZero();
}

/** The map itself if it is dominant. Otherwise the target is a new ring, the same at each call. */
export function ontoImage(map: RationalMap): RationalMap {
  return map.known.ontoImage.remember(() => {
    const image = imageIdeal(map);
    if (image.isZero()) return map;
    const ring = image.quotientRing();
    return map.withTarget(integralityOf(map.source) ? markIntegral(ring) : ring);
  }, map.source.domain.size !== undefined);
}
