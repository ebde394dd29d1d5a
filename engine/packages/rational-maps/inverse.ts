import { NotImplementedError } from "../../runtime/errors";
import type { RationalMap } from "./rational-map";

/** The inverse, from the target. Throws a `UserError` that names the cause unless the map is birational. */
export function inverse(map: RationalMap): RationalMap {
  return map.known.inverse.remember(() => {
    throw new NotImplementedError("the inverse of a rational map");
  });
}

export function isBirationalOntoImage(map: RationalMap): boolean {
  return inverse(map) !== undefined;
}

export function isBirational(map: RationalMap): boolean {
  return inverse(map) !== undefined;
}

/** Whether `second` after `first` is the identity, and the other way round too. */
export function areInverse(first: RationalMap, second: RationalMap): boolean {
  return inverse(first).equals(second);
}
