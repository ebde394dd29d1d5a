// The type RationalMapping.
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { compose, inverseOnImage, iterate, RationalMap } from "../../../packages/rational-maps";
import { UserError } from "../../../runtime/errors";
import {
  basicList,
  beside,
  bool,
  builtin,
  type Declaration,
  declareType,
  either,
  extend,
  int,
  list,
  type List,
  netOf,
  operator,
  registerClass,
  splice,
  texOf,
  textOf,
  type Value,
} from "../../declare";
import { Matrix } from "../../../algebra/matrix";
import { matrixKind } from "../../matrices/values";
import { projectiveVarietyKind, ringKind, ringMapKind, toPoly } from "../../rings/api";
import { varietyOf } from "../../rings/builtins/varieties";
import { anyMapKind, RationalMapping, rationalMappingKind, rationalMappingType } from "./kinds";

const proj = (ring: Ring): Value => varietyOf(ring, true);

registerClass(RationalMapping, {
  type: rationalMappingType,
  text: ({ map: { source, target, forms } }, budget) =>
    `rationalMapping(${[source, target, list([...forms])].map((part) => textOf(part, budget)).join(", ")})`,
  inline: ({ map: { source, target, forms } }, budget) =>
    `${textOf(proj(source), budget)} ⇢ ${textOf(proj(target), budget)} ${textOf(list([...forms]), budget)}`,
  net: ({ map: { source, target, forms } }, budget) =>
    beside([
      netOf(proj(source), budget),
      " - - - > ",
      netOf(proj(target), budget),
      "   ",
      netOf(list([...forms]), budget),
    ]),
  tex: ({ map: { source, target, forms } }, budget) =>
    `${texOf(proj(source), budget)} \\dashrightarrow ${texOf(proj(target), budget)} \\quad ${texOf(list([...forms]), budget)}`,
  field: ({ map }, name) => (name === "map" ? map.ringMap : undefined),
});

export const formsKind = either(basicList, matrixKind);
export type Forms = List | Matrix;

export function entriesOf(forms: Forms): readonly Value[] {
  if (!(forms instanceof Matrix)) return splice(forms.items);
  if (forms.rowCount !== 1) throw new UserError("expected the forms of the map in a matrix with one row");
  return forms.rows[0];
}

function mapping(source: Ring, target: Ring, forms: Forms): RationalMap {
  return new RationalMap(
    source,
    target,
    entriesOf(forms).map((form): Poly => toPoly(form, source)),
  );
}

function power(map: RationalMap, count: number): RationalMap {
  if (count !== -1 && count !== 1 && map.source !== map.target) {
    throw new UserError("only the powers 1 and -1 make sense for a map whose source is not its target");
  }
  return count < 0 ? iterate(inverseOnImage(map), -count) : iterate(map, count);
}

export const mappings: Declaration[] = [
  declareType(rationalMappingType, {
    summary: "The class of rational maps between projective varieties, as `rationalMapping` makes them.",
    details: "`f * g` applies `g` first, as for functions. Cremona's `RationalMap` composes the other way round.",
  }),
  builtin("rationalMapping", {
    summary: "A rational map between projective varieties, from forms of one degree.",
    example: "R = QQ[x, y, z];\nf = rationalMapping(R, R, {y*z, x*z, x*y})\nf^2",
  })
    .on([anyMapKind], rationalMappingKind, "The map of varieties that a ring map stands for.", (map) => map)
    .on(
      [ringKind, ringKind, formsKind],
      rationalMappingKind,
      "From Proj of the first ring, in which the forms lie, to Proj of the second.",
      mapping,
    )
    .on(
      [projectiveVarietyKind, projectiveVarietyKind, formsKind],
      rationalMappingKind,
      "To the first variety from the second.",
      (target, source, forms) => mapping(source.ring, target.ring, forms),
    ),
  extend("source").on([rationalMappingKind], projectiveVarietyKind, "The variety on which the map is defined.", (map) =>
    varietyOf(map.source, true),
  ),
  extend("target").on([rationalMappingKind], projectiveVarietyKind, "The variety in which the map lands.", (map) =>
    varietyOf(map.target, true),
  ),
  extend("map").on(
    [rationalMappingKind],
    ringMapKind,
    "The ring map, from the target's ring to the source's.",
    (map) => map.ringMap,
  ),
  extend("matrix").on([rationalMappingKind], matrixKind, "The forms, in one row.", (map) => map.ringMap.matrix()),
  operator("*").on(
    [rationalMappingKind, rationalMappingKind],
    rationalMappingKind,
    "The composite, in which the second map acts first.",
    (second, first) => compose(first, second),
  ),
  operator("^").on([rationalMappingKind, int], rationalMappingKind, "A repeated map; `f^-1` is the inverse.", power),
  operator("==").on(
    [rationalMappingKind, rationalMappingKind],
    bool,
    "Whether the maps agree on a dense open set.",
    (f, g) => f.equals(g),
  ),
];
