import { grassmannian, monomialCurve, pluckerIndices } from "../../algebra/ideals/classical";
import type { Ideal } from "../../algebra/ideal";
import type { Ring } from "../../polynomials/ring";
import {
  builtin,
  type Declaration,
  extend,
  indexedVariable,
  natural,
  option,
  orNull,
  positive,
  sequence,
  splicedListOf,
  type Value,
} from "../declare";
import { integerRing, monoidOf, polynomialRing, ringKind } from "../rings/api";
import { trimmed } from "./generators";
import { baseSymbol, variableOption } from "./ring-maps";
import { idealKind } from "./values";

function inNewRing(k: number, n: number, options: { CoefficientRing: Ring | null; Variable: Value }): Ideal {
  const base = baseSymbol(options.Variable, "p");
  const variables = pluckerIndices(k, n).map((index) =>
    indexedVariable(base, index.length === 1 ? BigInt(index[0]) : sequence(index.map(BigInt))),
  );
  return grassmannian(k, n, polynomialRing(options.CoefficientRing ?? integerRing, monoidOf(variables)));
}

export const classical: Declaration[] = [
  builtin("Grassmannian", {
    summary: "The Plücker relations of the Grassmannian of k-planes in P^n.",
    example: "Grassmannian(1, 3)\ndegree Grassmannian(1, 4, CoefficientRing => QQ)",
    options: {
      CoefficientRing: option(orNull(ringKind), null, "Of the new ring. Gröbner bases need a field.", { shown: "ZZ" }),
      Variable: variableOption("p"),
    },
  }).on([natural, natural], idealKind, "In a new ring.", inNewRing),
  extend("Grassmannian").on([natural, natural, ringKind], idealKind, "In the first variables of a ring.", grassmannian),
  builtin("monomialCurveIdeal", {
    summary: "The ideal of the projective curve `(1 : t^a1 : t^a2 : ...)`.",
    example: "R = QQ[a..d]\nmonomialCurveIdeal(R, {1, 3, 4})",
  }).on([ringKind, splicedListOf(positive)], idealKind, "In the first variables of the ring.", (R, exponents) =>
    trimmed(monomialCurve(R, exponents)),
  ),
];
