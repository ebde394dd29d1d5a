// The operators and the parts of a RationalMap.
import { Ideal } from "../../../algebra/ideal";
import { Matrix } from "../../../algebra/matrix";
import { RingMap } from "../../../algebra/ring-map";
import { isBirational, isDominant, mapDegree } from "../../../packages/cremona/fibres";
import { inLexOrder, termsOf } from "../../../packages/cremona/forms";
import { invariantsOf } from "../../../packages/cremona/invariants";
import { inverseMap } from "../../../packages/cremona/inverses";
import { MultiprojectiveMap } from "../../../packages/cremona/multiprojective";
import { projectiveDegrees } from "../../../packages/cremona/projective-degrees";
import {
  baseLocusIdeal,
  directImage,
  inverseImage,
  restriction,
  spanOf,
  strongDirectImage,
  strongInverseImage,
} from "../../../packages/cremona/subschemes";
import { compose, imageIdeal, RationalMap, representatives, standardForms } from "../../../packages/rational-maps";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { certified } from "../../../runtime/context";
import { UserError } from "../../../runtime/errors";
import {
  bool,
  builtin,
  callBuiltin,
  convert,
  type Declaration,
  either,
  extend,
  func,
  integer,
  listOf,
  mapped,
  NativeFunction,
  natural,
  operator,
  restricted,
  stringChoice,
} from "../../declare";
import { idealOrElementKind, rowOf, trimmed } from "../../ideals/generators";
import { idealKind } from "../../ideals/values";
import { matrixKind } from "../../matrices/values";
import {
  definingIdeal,
  isField,
  polyKind,
  promoteIdeal,
  ringKind,
  ringMapKind,
  scalarValue,
  toPoly,
} from "../../rings/api";
import { rationalMapKind, rationalMappingKind } from "../rational-maps/kinds";
import { equationsOfDegree, moved, toAmbientSpace } from "./construction";
import { coordinateRing, involution, multiprojectiveKind, projectiveSpace, spaceBeside } from "./shared";

type AnyMap = RationalMap | MultiprojectiveMap;

const mapKind = either(rationalMapKind, multiprojectiveKind);
const modelKind = mapped(mapKind, (map) => (map instanceof MultiprojectiveMap ? map.model : map));
const oneKind = restricted(integer, "1, for the identity", (n) => n === 1n);
const subschemeKind = either(idealOrElementKind, mapped(ringKind, definingIdeal));

const imageOf = (map: RationalMap): Ideal => trimmed(imageIdeal(map));

function onIdeals(ring: Ring, action: (ideal: Ideal) => Ideal): NativeFunction {
  return new NativeFunction((given) => trimmed(action(promoteIdeal(convert(idealKind, given), ring))));
}

function composite(first: AnyMap, second: RationalMap): AnyMap {
  return first instanceof MultiprojectiveMap ? first.followedBy(second) : compose(first, second);
}

function representative(index: number, map: RationalMap): readonly Poly[] {
  const all = representatives(map);
  if (index >= all.length) throw new UserError(`expected the index of a representative, from 0 to ${all.length - 1}`);
  return all[index];
}

function restrictedTarget(map: RationalMap, given: Ideal): RationalMap {
  const ideal = promoteIdeal(given, map.target);
  return restriction(map, coordinateRing(strongInverseImage(map, ideal)), coordinateRing(ideal));
}

function coefficientMatrix({ source, forms, formDegree }: RationalMap): Matrix {
  const field = Ring.constants(source.domain);
  const monomials = inLexOrder(termsOf(standardForms(source.ambient, formDegree)));
  const columns = new Map(monomials.map((monomial, column) => [monomial.exponents.join(), column]));
  const rows = forms.map((f) => {
    const row = monomials.map(() => field.zero);
    f.coefficients.forEach((c, term) => (row[columns.get(f.monomial(term).join()) as number] = field.constant(c)));
    return row;
  });
  return Matrix.fromRows(field, rows);
}

function overField(map: RationalMap, field: Ring): RationalMap {
  if (!isField(field)) throw new UserError("expected a field");
  if (field.domain === map.source.domain) return map;
  const space = (ring: Ring): Ring => ring.with({ domain: field.domain });
  const source = space(map.source);
  const target = map.target.ambient === map.source.ambient ? source : space(map.target);
  const coerce = (f: Poly, ring: Ring): Poly =>
    f.mapCoefficients(
      ring,
      (c) => toPoly(callBuiltin("sub", scalarValue(f.ring.domain, c), field), field).leadCoefficient,
    );
  return moved(map, source, target, coerce);
}

function withinSpans(map: RationalMap): RationalMap {
  const [from, to] = [map.source, map.target].map((ring) => {
    const { kept, into, equations } = spanOf(ring);
    if (kept.length === ring.variableCount) return { ring, kept, move: (f: Poly) => f };
    const space = projectiveSpace(ring.domain, "t", kept.length);
    const flat = coordinateRing(new Ideal(space, equations.map(into(space))));
    return { ring: flat, kept, move: into(flat) };
  });
  if (from.ring === map.source && to.ring === map.target) return map;
  const forms = to.kept.map((v) => from.move(map.forms[v]));
  return new RationalMap(from.ring, to.ring, forms);
}

/** The forms, followed by the equations of the source in their degree. */
function lifted({ source, forms, formDegree }: RationalMap): RationalMap {
  const all = forms
    .map((f) => f.lift())
    .concat(equationsOfDegree(new RationalMap(source, source.ambient, source.variables), formDegree).generators);
  const target = all.length === source.variableCount ? source.ambient : spaceBeside(source, all.length);
  return new RationalMap(source.ambient, target, all);
}

function computeEverything(map: RationalMap): RationalMap {
  certified(() => {
    const sides = isBirational(map) ? [map, inverseMap(map)] : [map];
    for (const side of sides) [projectiveDegrees, mapDegree, isDominant, baseLocusIdeal].forEach((find) => find(side));
    if (!invariantsOf(map).isDominant.peek()) imageIdeal(map);
  });
  return map;
}

export const operations: Declaration[] = [
  extend("source").on([mapKind], ringKind, "The coordinate ring of the source.", (map) => map.source),
  extend("target").on([mapKind], ringKind, "The coordinate ring of the target.", (map) => map.target),
  extend("coefficientRing").on([mapKind], ringKind, "The field of the map.", (map) =>
    Ring.constants(map.source.domain),
  ),
  extend("map")
    .on([mapKind], ringMapKind, "The ring map, which goes the other way.", (map) => map.ringMap)
    .on(
      [natural, rationalMapKind],
      ringMapKind,
      "The ring map of one of the minimal representatives.",
      (i, map) => new RingMap(map.source, map.target, representative(i, map)),
    ),
  extend("matrix")
    .on([mapKind], matrixKind, "The forms, in a row.", (map) => rowOf(map.source, map.forms))
    .on([natural, rationalMapKind], matrixKind, "The forms of one of the minimal representatives.", (i, map) =>
      rowOf(map.source, representative(i, map)),
    ),
  extend("entries").on([mapKind], listOf(polyKind), "The forms.", (map) => map.forms),
  extend("coefficients").on(
    [rationalMapKind],
    matrixKind,
    "A row for each form, a column for each monomial.",
    coefficientMatrix,
  ),
  extend("ideal")
    .on([rationalMapKind], idealKind, "The base locus, over all representatives.", (map) =>
      trimmed(baseLocusIdeal(map)),
    )
    .on(
      [multiprojectiveKind],
      idealKind,
      "The unit ideal, for a projection of a graph or a Segre embedding.",
      (map) => {
        map.expectBasePointFree("the base locus");
        return new Ideal(map.source, [map.source.one]);
      },
    ),
  extend("image")
    .on([modelKind], idealKind, "The ideal of the closure of the image.", imageOf)
    .on([modelKind, natural], idealKind, "Generated by its forms of one degree.", equationsOfDegree)
    .on([natural, modelKind], idealKind, "The same.", (degree, map) => equationsOfDegree(map, degree))
    .on([modelKind, stringChoice("F4", "MGB")], idealKind, "By elimination with F4, for either name.", (map) =>
      trimmed(directImage(map.ringMap, Ideal.zero(map.source))),
    ),
  extend("kernel").on([natural, ringMapKind], idealKind, "The same as `kernel(f, d)`.", (degree, map) =>
    convert(idealKind, callBuiltin("kernel", map, BigInt(degree))),
  ),
  operator("*").on([mapKind, rationalMapKind], mapKind, "The composite in which the left map acts first.", composite),
  builtin("compose", { summary: "The composite of two maps, as `*` gives it.", example: `${involution}compose(f, f)` })
    .on([mapKind, either(rationalMapKind, rationalMappingKind)], mapKind, "The first map acts first.", composite)
    .on(
      [ringMapKind, ringMapKind],
      ringMapKind,
      "Of ring maps, with a common factor of the forms removed.",
      (f, g) => compose(RationalMap.of(f), RationalMap.of(g)).ringMap,
    ),
  operator("==")
    .on([rationalMapKind, rationalMapKind], bool, "Whether they agree on an open set.", (f, g) => f.equals(g))
    .on([multiprojectiveKind, multiprojectiveKind], bool, "Whether they agree on an open set.", (f, g) => f.equals(g))
    .on([rationalMapKind, oneKind], bool, "Whether it is the identity.", (map) => map.isIdentity())
    .on([oneKind, rationalMapKind], bool, "Whether it is the identity.", (_, map) => map.isIdentity()),
  operator("SPACE").on([mapKind, idealKind], idealKind, "The closure of the image of a subscheme.", (map, I) =>
    trimmed(directImage(map.ringMap, promoteIdeal(I, map.source))),
  ),
  operator("_*").on(
    [rationalMapKind],
    func,
    "`f_* I` is the image of a subscheme, through all representatives.",
    (map) => onIdeals(map.source, (I) => strongDirectImage(map, I)),
  ),
  operator("^*", { summary: "The preimage under a rational map.", example: `${involution}f^* ideal(x + y + z)` }).on(
    [mapKind],
    func,
    "`f^* I` is the closure of the preimage of a subscheme, outside the zeros of the forms.",
    (map) => onIdeals(map.target, (I) => inverseImage(map.ringMap, I)),
  ),
  operator("^**").on(
    [rationalMapKind, idealKind],
    idealKind,
    "The closure of the preimage, through all representatives.",
    (map, I) => trimmed(strongInverseImage(map, promoteIdeal(I, map.target))),
  ),
  operator("|").on(
    [rationalMapKind, subschemeKind],
    rationalMapKind,
    "The restriction to a subscheme of the source.",
    (map, I) => restriction(map, coordinateRing(promoteIdeal(I, map.source)), map.target),
  ),
  operator("||").on(
    [rationalMapKind, subschemeKind],
    rationalMapKind,
    "The map to a subscheme of the target from its preimage.",
    restrictedTarget,
  ),
  operator("**").on([rationalMapKind, ringKind], rationalMapKind, "The map over another field.", overField),
  operator("!").on(
    [rationalMapKind],
    rationalMapKind,
    "The map, after all that `describe` shows is computed.",
    computeEverything,
  ),
  extend("super").on([rationalMapKind], rationalMapKind, "The map to the ambient space of the target.", toAmbientSpace),
  extend("flatten").on(
    [rationalMapKind],
    rationalMapKind,
    "The map with source and target in their linear spans.",
    withinSpans,
  ),
  extend("lift").on(
    [rationalMapKind],
    rationalMapKind,
    "The map on the ambient space by all forms that restrict to the system.",
    lifted,
  ),
  extend("substitute").on(
    [rationalMapKind, ringKind, ringKind],
    rationalMapKind,
    "With these ambient spaces for source and target.",
    (map, R, S) => {
      if (R.domain !== map.source.domain || S.domain !== R.domain)
        throw new UserError("expected rings over the field of the map");
      return moved(map, R, S);
    },
  ),
];
