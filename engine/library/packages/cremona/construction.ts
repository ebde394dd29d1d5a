// toMap and rationalMap.
import { Ideal } from "../../../algebra/ideal";
import { kernelInDegree, minimalGenerators } from "../../../algebra/ideals";
import type { Matrix } from "../../../algebra/matrix";
import { formsOfDivisor, formsThroughRandomPoints, formsWithMultiplicity } from "../../../packages/cremona/forms";
import { imageIdeal, markIntegral, RationalMap } from "../../../packages/rational-maps";
import { expectProjective } from "../../../packages/rational-maps/varieties";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  convert,
  type Declaration,
  either,
  type FunctionDeclaration,
  HashTable,
  intOrInfinity,
  type Kind,
  kindOf,
  mapped,
  natural,
  option,
  orNull,
  positive,
  restricted,
  splicedListOf,
  types,
  type Value,
} from "../../declare";
import { asShown } from "../../ideals/generators";
import { idealKind } from "../../ideals/values";
import { matrixKind } from "../../matrices/values";
import { promoteIdeal, ringKind, ringMapKind, ringOfElements, toPoly } from "../../rings/api";
import { anyMapKind, rationalMapKind, rationalMappingKind } from "../rational-maps/kinds";
import { coordinateRing, literature, plane, spaceBeside } from "./shared";

const degreeOrAll = restricted(intOrInfinity, "a positive degree", (degree) => degree > 0);
const options = {
  Dominant: option(
    orNull(either(bool, degreeOrAll, idealKind)),
    null,
    "Shrinks the target: to the image for `true` or `infinity`, to the zeros of its equations of one degree, or to those of an ideal.",
  ),
};
type Dominant = (typeof options)["Dominant"]["default"];

function expectOneSpace(ring: Ring): Ring {
  if (ring.degreeLength > 1 && ring.degrees.some((degree) => degree.join() !== ring.degrees[0].join())) {
    throw new NotImplementedError("rationalMap and toMap for multiprojective varieties");
  }
  expectProjective(ring, "source");
  return ring;
}

/** The target is the ambient space of the source if the number of forms allows it. */
function fromForms(source: Ring, forms: readonly Poly[]): RationalMap {
  expectOneSpace(source);
  if (forms.length === 0) throw new UserError("the linear system is empty, so it defines no rational map");
  const target = forms.length === source.variableCount ? source.ambient : spaceBeside(source, forms.length);
  return new RationalMap(source, target, forms);
}

function between(source: Ring, target: Ring, values: readonly Value[]): RationalMap {
  const forms = values.map((value) => toPoly(value, source));
  const map = new RationalMap(expectOneSpace(source), expectOneSpace(target), forms);
  map.expectWellDefined();
  return map;
}

function fromValues(values: readonly Value[]): RationalMap {
  const ring = ringOfElements(values);
  const forms = values.map((value) => toPoly(value, ring));
  return fromForms(ring, forms);
}

function fromIdeal(ideal: Ideal, degree?: number, multiplicity = 1): RationalMap {
  const ring = expectOneSpace(ideal.ring);
  const largest = ideal.generators.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
  return fromForms(ring, formsWithMultiplicity(ideal, degree ?? largest, multiplicity));
}

function fromDivisor(given: Ring | undefined, divisor: HashTable): RationalMap {
  const parts = [...divisor.entries()].map(
    ([part, count]) => [convert(idealKind, part), convert(natural, count)] as const,
  );
  const ring = given ?? parts[0]?.[0].ring;
  if (!ring) throw new UserError("expected a divisor with at least one part, or a ring");
  const promoted = parts.map(([part, count]) => [promoteIdeal(part, ring), count] as const);
  return fromForms(ring, formsOfDivisor(expectOneSpace(ring), promoted));
}

function byCoordinates(source: Ring, target: Ring): RationalMap {
  if (source.variableCount !== target.variableCount)
    throw new UserError("expected ambient spaces of the same dimension");
  return between(source, target, source.variables);
}

export const toAmbientSpace = (map: RationalMap): RationalMap => map.withTarget(map.target.ambient);

/** The forms of one degree that vanish on the image. */
export function equationsOfDegree({ ringMap, target }: RationalMap, degree: number): Ideal {
  const piece = target.degrees[0].map((d) => d * degree);
  return new Ideal(target, kernelInDegree(ringMap, piece).map(asShown));
}

function withDominant(map: RationalMap, dominant: Dominant): RationalMap {
  if (dominant === null || dominant === false) return map;
  map.expectWellDefined();
  if (dominant instanceof Ideal) {
    const shrunk = map.withTarget(coordinateRing(promoteIdeal(dominant, map.target)));
    shrunk.expectWellDefined();
    return shrunk;
  }
  const isWhole = dominant === true || dominant === Infinity;
  const shrunk = map.withTarget(coordinateRing(isWhole ? imageIdeal(map) : equationsOfDegree(map, dominant)));
  const isExact = map.source.domain.size !== undefined;
  shrunk.known.isWellDefined.set(true, isExact || !isWhole);
  if (isWhole) {
    shrunk.known.image.set(Ideal.zero(shrunk.target), isExact);
    if (!map.source.isQuotient) markIntegral(shrunk.target);
  }
  return shrunk;
}

/** The same forms and equations in other polynomial rings. */
export function moved(
  map: RationalMap,
  source: Ring,
  target: Ring,
  convert: (f: Poly, ring: Ring) => Poly = transfer,
): RationalMap {
  const copy = (ring: Ring, space: Ring): Ring => {
    if (space.isQuotient || space.variableCount !== ring.variableCount) {
      throw new UserError(`expected a polynomial ring with ${ring.variableCount} variables`);
    }
    const equations = minimalGenerators(Ideal.defining(ring)).map((f) => convert(asShown(f), space));
    return coordinateRing(new Ideal(space, equations));
  };
  const from = copy(map.source, source);
  const to = map.source === map.target && source === target ? from : copy(map.target, target);
  const forms = map.forms.map((f) => from.normalize(convert(f.lift(), source)));
  return new RationalMap(from, to, forms);
}

const valuesKind = splicedListOf(anything);
const rowKind = mapped(
  restricted(matrixKind, "a matrix with one row", (matrix: Matrix) => matrix.rowCount === 1),
  (matrix) => matrix.rows[0],
);
const oneDegree = restricted(splicedListOf(natural), "a list with one degree", (degrees) => degrees.length === 1);
const tallyKind = kindOf(HashTable, types.Tally);

function constructors(declaration: FunctionDeclaration<typeof options>, result: Kind<RationalMap>): typeof declaration {
  return declaration
    .on([valuesKind], result, "By these forms.", (forms, o) => withDominant(fromValues(forms), o.Dominant))
    .on([rowKind], result, "By the forms in a row.", (forms, o) => withDominant(fromValues(forms), o.Dominant))
    .on([idealKind], result, "By the forms of an ideal in the largest degree of a generator.", (I, o) =>
      withDominant(fromIdeal(I), o.Dominant),
    )
    .on([idealKind, natural], result, "By the forms of an ideal in one degree.", (I, d, o) =>
      withDominant(fromIdeal(I, d), o.Dominant),
    )
    .on([idealKind, oneDegree], result, "The same, with the degree as a list.", (I, [d], o) =>
      withDominant(fromIdeal(I, d), o.Dominant),
    )
    .on(
      [idealKind, natural, positive],
      result,
      "By the forms of one degree with a multiplicity along a subscheme.",
      (I, d, e, o) => withDominant(fromIdeal(I, d, e), o.Dominant),
    );
}

const asRingMapKind = mapped(ringMapKind, RationalMap.of, (map) => map.ringMap);

export const construction: Declaration[] = [
  constructors(
    builtin("toMap", {
      summary: "The ring map of the rational map that a linear system defines.",
      example: `${plane}toMap {y*z, x*z, x*y}\ntoMap(ideal(x, y), 2, Dominant => true)`,
      literature,
      options,
    }),
    asRingMapKind,
  ).on([anyMapKind], asRingMapKind, "From a map of any type.", (map, o) => withDominant(map, o.Dominant)),
  constructors(
    builtin("rationalMap", {
      summary: "The rational map that a linear system or a ring map defines.",
      details: "With as many forms as the source has variables, the target is the ambient space of the source.",
      example: `${plane}rationalMap {y*z, x*z, x*y}\nrationalMap(P2, {3, 6}, Dominant => true)`,
      literature,
      options,
    }),
    rationalMapKind,
  )
    .on(
      [either(asRingMapKind, rationalMappingKind)],
      rationalMapKind,
      "From a ring map or a RationalMapping.",
      (map, o) => withDominant(map, o.Dominant),
    )
    .on(
      [rationalMapKind],
      rationalMapKind,
      "To the ambient space of the target, unless `Dominant` is given.",
      (map, o) => (o.Dominant === null ? toAmbientSpace(map) : withDominant(map, o.Dominant)),
    )
    .on([ringKind], rationalMapKind, "The identity.", (R, o) => withDominant(byCoordinates(R, R), o.Dominant))
    .on([ringKind, ringKind], rationalMapKind, "By the coordinates of the source.", (R, S, o) =>
      withDominant(byCoordinates(R, S), o.Dominant),
    )
    .on(
      [ringKind, ringKind, either(valuesKind, rowKind)],
      rationalMapKind,
      "With this source, target and forms.",
      (R, S, forms, o) => withDominant(between(R, S, forms), o.Dominant),
    )
    .on(
      [ringKind, restricted(splicedListOf(natural), "a degree and numbers of points", (list) => list.length > 0)],
      rationalMapKind,
      "For `{a, i, j, ...}`, by the forms of degree a through i random simple points, j double points, and so on.",
      (R, [degree, ...counts], o) => {
        if (expectOneSpace(R).isQuotient) throw new UserError("expected a polynomial ring");
        return withDominant(fromForms(R, formsThroughRandomPoints(R, degree, counts)), o.Dominant);
      },
    )
    .on(
      [tallyKind],
      rationalMapKind,
      "By the complete linear system of a divisor, given as a tally of ideals.",
      (D, o) => withDominant(fromDivisor(undefined, D), o.Dominant),
    )
    .on([ringKind, tallyKind], rationalMapKind, "The same, on the variety of this ring.", (R, D, o) =>
      withDominant(fromDivisor(R, D), o.Dominant),
    ),
];
