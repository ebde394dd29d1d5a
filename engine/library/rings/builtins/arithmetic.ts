import { quotientAndRemainder, remainderOf } from "../../../algebra/element-division";
import { inverseOfUnit } from "../../../algebra/units";
import type { Poly } from "../../../polynomials/poly";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  either,
  extend,
  type FunctionDeclaration,
  int,
  integer,
  type Kind,
  mapped,
  operator,
  ordering,
  rational,
  tuple,
} from "../../declare";
import { binomialOf, compareElements, fractionOf, inverseOf, powerOf } from "../element-arithmetic";
import { asPoly, inCommonRing } from "../promotion";
import { elementKind, polyKind } from "../values";
import { laurentPower, laurentRings } from "../../ideals/laurent";

const numberKind = mapped(either(integer, rational), (value) => asPoly(value) as Poly);

const elementOrLaurent = { ...anything, name: polyKind.name };

/** Declares an operator on two elements, of which at most one is a number. */
function onElements<R>(
  name: string,
  result: Kind<R>,
  doc: string,
  apply: (f: Poly, g: Poly) => R,
): FunctionDeclaration {
  return operator(name).on([polyKind, elementKind], result, doc, apply).on([numberKind, polyKind], result, doc, apply);
}

/** The same, once both elements are in one ring. */
function inOneRing<R>(name: string, result: Kind<R>, doc: string, apply: (f: Poly, g: Poly) => R): FunctionDeclaration {
  return onElements(name, result, doc, (f, g) => (f.ring === g.ring ? apply(f, g) : apply(...inCommonRing(f, g))));
}

export const arithmetic: Declaration[] = [
  inOneRing("+", polyKind, "The sum, in the larger of the two rings.", (f, g) => f.add(g)),
  inOneRing("-", polyKind, "The difference, in the larger of the two rings.", (f, g) => f.sub(g)),
  inOneRing("*", polyKind, "The product, in the larger of the two rings.", (f, g) => f.mul(g)),
  inOneRing("==", bool, "Whether the elements are equal in the larger of the two rings.", (f, g) => f.equals(g)),
  inOneRing("?", ordering, "Compares term by term, in the ring's monomial order.", compareElements),
  onElements(
    "/",
    polyKind,
    "The quotient, which lies in the fraction field unless the divisor is a scalar.",
    fractionOf,
  ),
  inOneRing("%", polyKind, "The normal form modulo the second element.", remainderOf),
  inOneRing(
    "//",
    polyKind,
    "The quotient that goes with the remainder `%`.",
    (f, g) => quotientAndRemainder(f, g).quotient,
  ),
  extend("quotientRemainder").on([polyKind, elementKind], tuple(polyKind, polyKind), "`(f // g, f % g)`.", (f, g) => {
    const { quotient, remainder } = quotientAndRemainder(...inCommonRing(f, g));
    return [quotient, remainder] as const;
  }),
  operator("-").on([polyKind], polyKind, "The negative.", (f) => f.neg()),
  operator("+").on([polyKind], polyKind, "The element itself.", (f) => f),
  operator("^").on([polyKind, integer], elementOrLaurent, "A power. Only a unit has negative powers.", (f, n) =>
    n < 0n && laurentRings.has(f.ring) ? laurentPower(f, Number(n)) : polyKind.to(powerOf(f, n)),
  ),
  extend("binomial").on([polyKind, int], polyKind, "f (f - 1) ... (f - n + 1) / n!.", binomialOf),
  extend("inverse").on([polyKind], polyKind, "The inverse of a unit.", inverseOf),
  builtin("isUnit", {
    summary: "Whether an element has an inverse in its ring.",
    example: "Q = QQ[x]/x^3\nisUnit(1 + x)",
  }).on([elementKind], bool, "Decides it exactly, in quotient rings too.", (f) => inverseOfUnit(f) !== undefined),
];
