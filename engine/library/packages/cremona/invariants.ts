// Degrees, dominance and characteristic classes.
import { Ideal } from "../../../algebra/ideal";
import {
  chernFultonClass,
  segreClass,
  segreClassOfBase,
  smoothnessOf,
} from "../../../packages/cremona/characteristic-classes";
import { chernSchwartzMacPherson } from "../../../packages/cremona/chern-schwartz-macpherson";
import type { ChowClass } from "../../../packages/cremona/chow-classes";
import { isBirational, isDominant, mapDegree } from "../../../packages/cremona/fibres";
import { MultiprojectiveMap } from "../../../packages/cremona/multiprojective";
import { projectiveDegrees } from "../../../packages/cremona/projective-degrees";
import type { BlowUpStrategy } from "../../../packages/cremona/blow-up";
import type { RationalMap } from "../../../packages/rational-maps";
import type { Poly } from "../../../polynomials/poly";
import { PolyBuilder } from "../../../polynomials/poly-builder";
import { certified, report } from "../../../runtime/context";
import { UserError } from "../../../runtime/errors";
import {
  bool,
  builtin,
  type Declaration,
  either,
  extend,
  integer,
  intOrInfinity,
  listOf,
  mapped,
  natural,
  option,
  restricted,
  symbolNamed,
} from "../../declare";
import { workspaceRing } from "../../ideals/hilbert-values";
import { idealKind } from "../../ideals/values";
import { integerRing, monoidOf, polyKind, polynomialRing, quotientRing } from "../../rings/api";
import { anyMapKind, rationalMapKind } from "../rational-maps/kinds";
import {
  announced,
  certifyOptions,
  graphOptions,
  involution,
  literature,
  multiprojectiveKind,
  namedStrategy,
  plane,
} from "./shared";

/** A map, or an ordinary one with the same image and the same degree. */
const modelKind = mapped(multiprojectiveKind, (map) => map.model);
const anyModelKind = either(anyMapKind, modelKind);
const anySourceKind = either(anyMapKind, multiprojectiveKind);
const ownTypesKind = either(rationalMapKind, multiprojectiveKind);

function lastDegrees(
  map: RationalMap | MultiprojectiveMap,
  strategy?: BlowUpStrategy,
  count = Infinity,
): readonly bigint[] {
  if (map instanceof MultiprojectiveMap) return map.projectiveDegrees(strategy).slice(-count);
  return projectiveDegrees(map, strategy, count);
}

/** An element of ZZ[H]/H^(n+1), which is one ring for each n. */
function inChowRing(coefficients: ChowClass): Poly {
  const ring = workspaceRing(`Chow ${coefficients.length}`, () => {
    const line = polynomialRing(integerRing, monoidOf([symbolNamed("H")]));
    return quotientRing(new Ideal(line, [line.monomial([coefficients.length])]));
  });
  return coefficients.reduce((builder, c, power) => builder.addTerm(c, [power]), new PolyBuilder(ring)).build();
}

const chance = "Without `Certify => true` the answer may rest on random choices, made in a large field and repeated.";
const common = { literature, probabilistic: "always", options: graphOptions } as const;

export const invariants: Declaration[] = [
  builtin("projectiveDegrees", {
    ...common,
    summary: "The projective degrees of a rational map, which are the multidegree of its graph.",
    details: `The first is the degree of the source, and the last that of the map times that of its image. ${chance}`,
    example: `${involution}projectiveDegrees f`,
    options: {
      ...graphOptions,
      NumDegrees: option(
        restricted(intOrInfinity, "an integer that is not negative", (n) => n >= 0),
        Infinity,
        "Only the last degrees are wanted: one more than this many.",
      ),
    },
  })
    .on([anySourceKind], listOf(integer), "The list of them.", (map, o) =>
      announced(lastDegrees(map, namedStrategy(o), o.NumDegrees + 1), o),
    )
    .on([anySourceKind, natural], integer, "One of them, counted from the last.", (map, i, o) => {
      if (i > o.NumDegrees) throw new UserError(`NumDegrees => ${o.NumDegrees} leaves out projective degree ${i}`);
      const degrees = lastDegrees(map, namedStrategy(o), i + 1);
      if (degrees.length <= i) throw new UserError(`expected an index from 0 to ${degrees.length - 1}`);
      return announced(degrees[0], o);
    }),
  ...["degrees", "multidegree"].map((name) =>
    extend(name).on([ownTypesKind], listOf(integer), "The projective degrees, certified.", (map) =>
      certified(() => lastDegrees(map)),
    ),
  ),
  builtin("degreeMap", {
    ...common,
    aliases: ["degreeOfRationalMap"],
    summary: "The degree of a rational map onto its image, or 0 if its general fibre is not finite.",
    details: `The inseparable degree counts. If the source is not a variety, the degree must be the same over each largest component of the image. ${chance}`,
    example: `${plane}degreeMap rationalMap {x^2, y^2, z^2}`,
  }).on([anyModelKind], integer, "Of a map.", (map, o) => announced(mapDegree(map, namedStrategy(o)), o)),
  extend("degree").on([either(rationalMapKind, modelKind)], integer, "The degree of the map, certified.", (map) =>
    certified(() => mapDegree(map)),
  ),
  builtin("isDominant", {
    ...common,
    summary: "Whether the image of a rational map is dense in its target.",
    details: chance,
    example: `${involution}isDominant f`,
    options: certifyOptions,
  }).on([anyModelKind], bool, "Mostly without the ideal of the image.", (map, o) => announced(isDominant(map), o)),
  builtin("isBirational", {
    ...common,
    summary: "Whether a rational map is dominant and of degree 1.",
    details: chance,
    example: `${involution}isBirational f`,
  }).on([anyModelKind], bool, "Mostly without the inverse.", (map, o) =>
    announced(isBirational(map, namedStrategy(o)), o),
  ),
  builtin("SegreClass", {
    ...common,
    summary: "The Segre class of a subscheme of a projective variety, pushed forward to projective space.",
    details: `The result lies in \`ZZ[H]/H^(n+1)\`, for the hyperplane class H. The variety may be singular. ${chance}`,
    example: `${plane}SegreClass ideal(x^2, x*y)`,
  })
    .on([idealKind], polyKind, "In the variety of the ideal's ring.", (I, o) =>
      announced(inChowRing(segreClass(I, namedStrategy(o))), o),
    )
    .on([anyMapKind], polyKind, "Of the scheme that the forms cut out in the source.", (map, o) =>
      announced(inChowRing(segreClassOfBase(map, namedStrategy(o))), o),
    ),
  builtin("ChernSchwartzMacPherson", {
    ...common,
    summary: "The Chern-Schwartz-MacPherson class of the support of a projective scheme, in `ZZ[H]/H^(n+1)`.",
    details: `The coefficient of H^n is the Euler characteristic. In characteristic p it is the l-adic one. Where p is small for the singularities and no method is known to hold, it warns that the class may be wrong, and with \`Certify\` it is an error. ${chance}`,
    example: "P2 = QQ[x,y,z]\nChernSchwartzMacPherson ideal(y^2*z - x^2*(x + z))",
    literature: ["P. Aluffi, Computing characteristic classes of projective schemes, J. Symbolic Comput. 35 (2003)"],
  }).on([idealKind], polyKind, "For a homogeneous ideal.", (I, o) => {
    const { coefficients, mayBeWild } = chernSchwartzMacPherson(I, namedStrategy(o));
    if (mayBeWild) {
      report(
        `-- warning: Aluffi's formula for singular schemes can be wrong in characteristic ${I.ring.domain.characteristic}, so this class is not certain; use QQ or a larger prime`,
      );
    }
    return announced(inChowRing(coefficients), o);
  }),
  builtin("EulerCharacteristic", {
    ...common,
    summary: "The topological Euler characteristic of a smooth projective variety.",
    details: `For a singular scheme it is the degree of the Chern-Fulton class, as in Macaulay2; use \`ChernSchwartzMacPherson\` there. ${chance}`,
    example: `${plane}EulerCharacteristic ideal(x^4 + y^4 + z^4)`,
  }).on([idealKind], integer, "For a homogeneous ideal. It warns unless the scheme is proved smooth.", (I, o) => {
    const euler = chernFultonClass(I, namedStrategy(o)).at(-1) as bigint;
    const isSmooth = smoothnessOf(I);
    if (isSmooth) return announced(euler, o);
    report(
      isSmooth === false
        ? "-- warning: the scheme is not smooth of one dimension; ChernSchwartzMacPherson gives its Euler characteristic"
        : "-- warning: this is the Euler characteristic if the scheme is smooth, which a quick test could not decide",
    );
    return euler;
  }),
];
