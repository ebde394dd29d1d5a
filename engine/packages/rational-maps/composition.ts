import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { representatives, withoutCommonFactor } from "./base-locus";
import { RationalMap } from "./rational-map";

const areAllZero = (forms: readonly Poly[]): boolean => forms.every((f) => f.isZero());

/** The forms of `second` after `first`, from any representative that is defined on the image; undefined if none is. */
export function composedForms(first: RationalMap, second: RationalMap): readonly Poly[] | undefined {
  if (first.target !== second.source) {
    throw new UserError("cannot compose: the target of the map that acts first is not the source of the other");
  }
  const direct = first.ringMap.applyAll(second.forms);
  if (!areAllZero(direct)) return direct;
  for (const forms of representatives(second)) {
    const other = first.ringMap.applyAll(forms);
    if (!areAllZero(other)) return other;
  }
  return undefined;
}

/** `first`, then `second`. On a whole projective space the common factor of the forms is removed. */
export function compose(first: RationalMap, second: RationalMap): RationalMap {
  const forms = composedForms(first, second);
  if (!forms) throw new UserError("cannot compose: the image of one map lies in the base locus of the next");
  return new RationalMap(first.source, second.target, first.source.isQuotient ? forms : withoutCommonFactor(forms));
}

/** A map of a variety to itself, applied `count >= 0` times. */
export function iterate(map: RationalMap, count: number): RationalMap {
  if (count === 1) return map;
  if (map.source !== map.target) throw new UserError("expected a rational map from a variety to itself");
  if (count === 0) return RationalMap.identity(map.source);
  const half = iterate(map, Math.floor(count / 2));
  const even = compose(half, half);
  return count % 2 === 0 ? even : compose(even, map);
}
