// Images, preimages and restrictions.
import { Ideal } from "../../algebra/ideal";
import { intersect, minimalGenerators, preimage, saturate } from "../../algebra/ideals";
import { RingMap } from "../../algebra/ring-map";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { UserError } from "../../runtime/errors";
import { baseIdeal, isRegular, RationalMap, representatives } from "../rational-maps";
import { isBirational } from "./fibres";
import { invariantsOf } from "./invariants";
import { inverseMap } from "./inverses";

function homogeneous(ideal: Ideal): Ideal {
  if (!ideal.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
  return ideal;
}

/** The closure of the image of the part of a subscheme where these forms are not all zero. */
export function directImage(map: RingMap, ideal: Ideal): Ideal {
  return preimage(map, homogeneous(ideal));
}

/** The closure of the points where these forms are not all zero, and which go into the subscheme. */
export function inverseImage(map: RingMap, ideal: Ideal): Ideal {
  return saturate(map.extend(homogeneous(ideal)), new Ideal(map.target, map.images));
}

function allRingMaps(map: RationalMap): RingMap[] {
  return representatives(map).map((forms) => new RingMap(map.source, map.target, forms));
}

/** Through every representative, so that only the base locus is left out. */
export function strongDirectImage(map: RationalMap, ideal: Ideal): Ideal {
  return saturate(intersect(allRingMaps(map).map((each) => directImage(each, ideal))));
}

export function strongInverseImage(map: RationalMap, ideal: Ideal): Ideal {
  return intersect(allRingMaps(map).map((each) => inverseImage(each, ideal)));
}

/** The ideal of the forms of all representatives. It is not saturated, so a morphism may give the irrelevant ideal. */
export function baseLocusIdeal(map: RationalMap): Ideal {
  return invariantsOf(map).baseLocus.remember(() => baseIdeal(map));
}

/** The closure of the points that go into the base locus of the inverse. */
export function exceptionalLocus(map: RationalMap): Ideal {
  return strongInverseImage(map, baseLocusIdeal(inverseMap(map)));
}

export function isIsomorphism(map: RationalMap): boolean {
  return isRegular(map) && isBirational(map) && isRegular(inverseMap(map));
}

/** The map between subschemes of its source and target, by the first representative that is defined there. */
export function restriction(map: RationalMap, source: Ring, target: Ring): RationalMap {
  const on = (forms: readonly Poly[]): Poly[] | undefined => {
    const restricted = forms.map((f) => transfer(f, source));
    return restricted.some((f) => !f.isZero()) ? restricted : undefined;
  };
  const forms = on(map.forms) ?? representatives(map).map(on).find(Boolean);
  if (!forms) throw new UserError("cannot restrict the map: the subscheme is empty or lies in its base locus");
  return new RationalMap(source, target, forms);
}

/** The linear span of a projective scheme. Its coordinates are the variables that lead no linear equation. */
export interface Span {
  readonly kept: readonly number[];
  /** Rewrites an element of the ring, whose normal form has only the kept variables, in a ring with just those. */
  readonly into: (space: Ring) => (f: Poly) => Poly;
  readonly equations: readonly Poly[];
}

export function spanOf(ring: Ring): Span {
  const linear = ring.relations.filter((f) => f.totalDegree() === 1);
  const dropped = new Set(linear.map((f) => f.exponents.indexOf(1)));
  const kept = [...ring.names.keys()].filter((v) => !dropped.has(v));
  const positions = ring.names.map((_, v) => kept.indexOf(v));
  const others = new Ideal(
    ring.ambient,
    ring.relations.filter((f) => f.totalDegree() > 1),
  );
  return { kept, into: (space) => (f) => transfer(f, space, positions), equations: minimalGenerators(others) };
}
