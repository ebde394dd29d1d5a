import { Ideal } from "../../../algebra/ideal";
import { Matrix } from "../../../algebra/matrix";
import type { RingMap } from "../../../algebra/ring-map";
import { inverseOfRingMap } from "../../../algebra/ring-map-inverse";
import type { Degree } from "../../../polynomials/grading";
import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  binary,
  bool,
  builtin,
  call,
  convert,
  type Declaration,
  declareType,
  either,
  extend,
  type Fn,
  func,
  int,
  integer,
  isOption,
  kindOf,
  List,
  operator,
  option,
  orNull,
  splicedListOf,
  types,
  type Value,
  visibleList,
} from "../../declare";
import { identityFunctor, matrixKind } from "../../matrices/values";
import { imagesOfGenerators, isWellDefinedMap, ringMap } from "../homomorphisms";
import { canPromote, promote, ringName, twoRings } from "../promotion";
import { type Given, givenByRules, givenInOrder, imagesIn, imagesInMatrix } from "../substitutions";
import { checkedDegree, degreeKind, ringKind, ringMapKind, ringTypes, sameMap } from "../values";
import { type Movable, movableKind, moved } from "./kinds";

type MapOptions = { readonly DegreeMap: Fn | null };

export function mapWith(target: Ring, source: Ring, given: Given = [], options?: MapOptions): RingMap {
  const custom = options?.DegreeMap;
  const degreeMap = (degree: Degree): Degree =>
    checkedDegree(target, convert(degreeKind, call(custom as Fn, degreeKind.to(degree))));
  return ringMap(target, source, imagesIn(target, source, given), custom ? degreeMap : undefined);
}

function mapFromList(target: Ring, source: Ring, items: readonly Value[], options: MapOptions): RingMap {
  return mapWith(target, source, (items.some(isOption) ? givenByRules : givenInOrder)(source, items), options);
}

function mapFromMatrix(target: Ring, source: Ring, matrix: Matrix, options: MapOptions): RingMap {
  return mapWith(target, source, givenInOrder(source, imagesInMatrix(target, matrix)), options);
}

function applied(map: RingMap, object: Movable): Movable {
  const { source } = map;
  if (!canPromote(object.ring, source)) {
    const advice = "`use source f` makes the names stand for the variables of the source";
    throw new UserError(
      `the source of the map and the ring of its argument are ${twoRings(source, object.ring)}\n${advice}`,
    );
  }
  const promoted = object.ring === source ? object : moved(object, source, (f) => promote(f, source));
  if (promoted instanceof Ideal) return map.extend(promoted);
  return promoted instanceof Matrix ? map.applyToMatrix(promoted) : map.apply(promoted);
}

const appliedToEach = (map: RingMap, { type, items }: List): List =>
  new List(
    type,
    items.map((item) => binary("SPACE", map, item)),
  );

function composed(outer: RingMap, inner: RingMap): RingMap {
  if (inner.target === outer.source) return outer.after(inner);
  if (canPromote(inner.target, outer.source)) return outer.after(mapWith(outer.source, inner.target)).after(inner);
  throw new UserError(
    `cannot compose: the first source and the second target are ${twoRings(outer.source, inner.target)}`,
  );
}

function iterated(map: RingMap, count: number): RingMap {
  if (count < 0) return count === -1 ? inverseOfRingMap(map) : iterated(inverseOfRingMap(map), -count);
  if (map.source !== map.target) throw new UserError(`expected a map from ${ringName(map.source)} to itself`);
  if (count <= 1) return count === 1 ? map : mapWith(map.target, map.source);
  const half = iterated(map, Math.floor(count / 2));
  return count % 2 === 0 ? half.after(half) : map.after(half.after(half));
}

function equalsInteger(map: RingMap, n: bigint): boolean {
  if (n === 0n) return map.target.one.isZero();
  if (n !== 1n) throw new UserError("a ring map can be compared with 0 and 1 only");
  return map.source === map.target && sameMap(map, mapWith(map.target, map.source));
}

export const ringMaps: Declaration[] = [
  declareType(ringTypes.RingMap, {
    summary: "The class of ring homomorphisms. `map(R, S, images)` makes one from S to R.",
    example: "R = QQ[t]; S = QQ[x, y];\nf = map(R, S, {t^2, t^3})\nf(x^3 - y^2)",
  }),
  extend("map", {
    example: "R = QQ[t]; S = QQ[x, y];\nmap(R, S, {t^2, t^3})",
    options: { DegreeMap: option(orNull(func), null, "Takes a degree of the source to a degree of the target.") },
  })
    .on(
      [ringKind, ringKind],
      ringMapKind,
      "The ring map to the first ring that sends each variable to its namesake, or else to 0.",
      (target, source, o) => mapWith(target, source, [], o),
    )
    .on(
      [ringKind, ringKind, splicedListOf(anything)],
      ringMapKind,
      "The ring map to the first ring with these images, listed in order or as rules `x => f`.",
      mapFromList,
    )
    .on(
      [ringKind, ringKind, matrixKind],
      ringMapKind,
      "The ring map with the images in a row, or the linear map with a matrix of coefficients.",
      mapFromMatrix,
    )
    .on(
      [ringKind, matrixKind],
      ringMapKind,
      "The ring map from the ring to that of the row of images.",
      (source, matrix, o) => mapFromMatrix(matrix.ring, source, matrix, o),
    )
    .on(
      [ringKind, ringKind, ringMapKind],
      ringMapKind,
      "The ring map with the images of another, promoted to the first ring.",
      (target, source, map, o) => mapFromList(target, source, imagesOfGenerators(map), o),
    ),
  operator("SPACE").on(
    [ringMapKind, movableKind],
    movableKind,
    "The image of an element, a matrix or an ideal.",
    applied,
  ),
  operator("\\").on([ringMapKind, visibleList], anything, "Applies the map to each item.", appliedToEach),
  operator("/").on(
    [either(kindOf(List, types.List), visibleList), ringMapKind],
    anything,
    "Applies the map to each item.",
    (items, map) => appliedToEach(map, items),
  ),
  operator("*").on(
    [ringMapKind, ringMapKind],
    ringMapKind,
    "The composite, in which the second map acts first.",
    composed,
  ),
  operator("^").on(
    [ringMapKind, int],
    ringMapKind,
    "A map from a ring to itself, repeated; `f^-1` is the inverse.",
    iterated,
  ),
  extend("inverse").on([ringMapKind], ringMapKind, "The inverse of an isomorphism of rings.", inverseOfRingMap),
  operator("==")
    .on([ringMapKind, ringMapKind], bool, "Whether the rings and the images are the same.", sameMap)
    .on([ringMapKind, integer], bool, "`f == 1` asks whether f is the identity.", equalsInteger)
    .on([integer, ringMapKind], bool, "`1 == f` asks whether f is the identity.", (n, map) => equalsInteger(map, n)),
  operator("_").on([identityFunctor.kind, ringKind], ringMapKind, "The identity map of a ring.", (_, ring) =>
    mapWith(ring, ring),
  ),
  extend("source").on([ringMapKind], ringKind, "The ring that a ring map starts from.", (map) => map.source),
  extend("target").on([ringMapKind], ringKind, "The ring in which the images lie.", (map) => map.target),
  extend("matrix").on([ringMapKind], matrixKind, "The images of the variables, in one row.", (map) => map.matrix()),
  extend("isHomogeneous").on(
    [ringMapKind],
    bool,
    "Whether the map keeps degrees, as its `DegreeMap` reads them.",
    (map) => map.isHomogeneous(),
  ),
  builtin("isWellDefined", {
    summary: "Whether a map respects the relations of its source. Making a map does not check this.",
    example: "R = QQ[t]; Q = QQ[x, y]/(x^3 - y^2);\nisWellDefined map(R, Q, {t^2, t^3})",
  }).on([ringMapKind], bool, "Checks the relations, the characteristic and the coefficient field.", isWellDefinedMap),
];
