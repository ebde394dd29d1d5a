import { Ideal } from "../../../algebra/ideal";
import type { Ring } from "../../../polynomials/ring";
import { NotImplementedError } from "../../../runtime/errors";
import {
  anything,
  arrayOf,
  builtin,
  type Declaration,
  declareSymbol,
  declareType,
  integer,
  listOf,
  natural,
  operator,
  optionPair,
  splicedListOf,
  symbol,
  symbolNamed,
  type,
  types,
  type Value,
  visibleListOf,
} from "../../declare";
import { polynomialRing, quotientRing } from "../construction";
import { monoidOptions, parseMonoid } from "../monoid-options";
import { toPoly } from "../promotion";
import { elementKind, monoidKind, ringKind, ringTypes } from "../values";
import { useRing } from "../variables";

function quotientBy(ring: Ring, generators: readonly Value[]): Ring {
  return quotientRing(
    new Ideal(
      ring,
      generators.map((generator) => toPoly(generator, ring)),
    ),
  );
}

const isNamed =
  (name: string) =>
  (head: Value): boolean =>
    head === symbolNamed(name);

export const ringConstruction: Declaration[] = [
  declareType(ringTypes.EngineRing, "The class of the rings that are built from `ZZ` and `QQ`."),
  declareType(ringTypes.PolynomialRing, {
    summary: "The class of polynomial rings, such as `QQ[x, y]`. Making one binds its variables.",
    example: "R = ZZ/101[x_0..x_2, y, Degrees => {3:1, 2}]\ndegree(x_0*y)",
  }),
  declareType(ringTypes.QuotientRing, {
    summary: "The class of quotient rings, such as `ZZ/7` and `R/I`. Assigning one to a global binds its variables.",
    example: "Q = QQ[x, y]/(x^2 - y)\nx^4",
  }),
  declareType(ringTypes.Monoid, "The class of monoids: variables with their degrees and their order."),
  declareType(ringTypes.GeneralOrderedMonoid, "The class of the monoids that `monoid` makes."),
  declareSymbol("GRevLex", "The graded reverse lexicographic order, which is the default."),
  declareSymbol("Lex", "The lexicographic order."),
  declareSymbol("GLex", "The order by total degree, and then lexicographically."),
  declareSymbol("RevLex", "The reverse lexicographic order. It is local, so m2ts refuses it."),
  declareSymbol("Eliminate", "`Eliminate n` is an order that compares the degree in the first n variables first."),
  declareSymbol("ProductOrder", "`ProductOrder {m, n}` is GRevLex on the first m variables, and then on the next n."),
  declareSymbol("Position", "In a monomial order, when and how the components of vectors are compared."),
  declareSymbol("Up", "A value of `Position`: later components are larger."),
  declareSymbol("Down", "A value of `Position`: earlier components are larger."),
  operator("SPACE", { options: monoidOptions })
    .on([ringKind, arrayOf(anything)], ringKind, "A polynomial ring, whose variables become bound.", (base, items) =>
      useRing(polynomialRing(base, parseMonoid(items))),
    )
    .on([ringKind, monoidKind], ringKind, "A polynomial ring. No variables are bound.", (base, monoid) =>
      polynomialRing(base, monoid),
    ),
  operator("SPACE")
    .on(
      [symbol, natural],
      anything,
      "`Eliminate n`, a monomial order.",
      (head, count) => optionPair(head, BigInt(count)),
      isNamed("Eliminate"),
    )
    .on(
      [symbol, splicedListOf(integer)],
      listOf(integer),
      "`ProductOrder {m, n}`, a monomial order.",
      (_, sizes) => sizes,
      isNamed("ProductOrder"),
    )
    .on(
      [type, arrayOf(anything)],
      ringKind,
      "Polynomial rings over `RR` are refused.",
      () => {
        throw new NotImplementedError("polynomial rings over RR; use QQ");
      },
      (head) => head === types.RR,
    ),
  builtin("monoid", {
    summary: "Variables with their degrees and their order. `K(monoid[...])` is `K[...]`, but binds no variables.",
    example: "M = monoid[x, y, MonomialOrder => Lex]\ngens(QQ M)",
  }).on([visibleListOf(anything)], monoidKind, "From variables and the options of a polynomial ring.", parseMonoid),
  operator("/")
    .on([ringKind, elementKind], ringKind, "The quotient by one element.", (ring, f) => quotientBy(ring, [f]))
    .on([ringKind, visibleListOf(anything)], ringKind, "The quotient by several elements.", quotientBy),
  builtin("use", {
    summary: "Makes the variables of a ring stand for its generators.",
    example: "R = QQ[x]; S = ZZ/5[x];\nuse R\nring x",
  }).on([ringKind], ringKind, "Binds the variables, and returns the ring.", useRing),
];
