import { Matrix } from "../../../algebra/matrix";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  convert,
  splice,
  Sym,
  indexedVariable,
  symbolNamed,
  visibleList,
  type Declaration,
  either,
  extend,
  int,
  integer,
  kindOf,
  listOf,
  mismatch,
  natural,
  operator,
  option,
  orNull,
  splicedListOf,
  string,
  symbol,
  textOf,
  types,
  List,
  type Value,
} from "../../declare";
import { matrixKind } from "../../matrices/values";
import { ownMonomial } from "../own-terms";
import { canPromote, promote, ringName } from "../promotion";
import {
  ambientOf,
  coefficientRingOf,
  fieldsOfPoints,
  generatorCount,
  isField,
  ownVariableCount,
  structureOf,
  towerOf,
} from "../structure";
import { degreeKind, elementKind, polyKind, ringKind } from "../values";
import { allGenerators, findGenerator, generatorsOf, tryBaseName, variableIndex } from "../variables";
import { partsOf } from "../field-construction";

const variableNameKind = either(symbol, string, kindOf(List, types.IndexedVariable), {
  ...anything,
  name: "IndexedVariableTable",
  types: [types.IndexedVariableTable],
});

function generatorAt(ring: Ring, index: number): Poly {
  const generators = index < 0 ? generatorsOf(ring) : allGenerators(ring).map(({ element }) => element);
  const found = generators.at(index);
  if (found) return found;
  throw new UserError(`index ${index} is out of range: ${ringName(ring)} has ${generators.length} variables`);
}

function generatorNamed(ring: Ring, name: Value): Poly {
  const found = findGenerator(allGenerators(ring), tryBaseName(name) ?? name);
  if (!found) throw new UserError(`${ringName(ring)} has no variable ${textOf(name)}`);
  return found.element;
}

function generatorsOver(ring: Ring, base: Ring | null): readonly Poly[] {
  if (!base) return generatorsOf(ring);
  if (!towerOf(ring).includes(base)) throw mismatch(`a coefficient ring of ${ringName(ring)}`, base);
  return allGenerators(ring).flatMap(({ home, element }) => (canPromote(home, base) ? [] : [element]));
}

function monomialWith(ring: Ring, exponents: readonly number[]): Poly {
  if (exponents.length <= ownVariableCount(ring)) return ownMonomial(ring, exponents);
  throw new UserError(`expected at most ${ownVariableCount(ring)} exponents, but got ${exponents.length}`);
}

function variableRow(ring: Ring): Matrix {
  const generators = generatorsOf(ring);
  const degrees = generators.map((_, v) => ring.degrees[v] ?? ring.zeroDegree);
  return new Matrix(ring, [generators], [ring.zeroDegree], degrees);
}

function numberedSymbol(n: number): Sym {
  const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  return symbolNamed(n < 0 ? `X${-n}` : (letters[n] ?? `x${n - letters.length}`));
}

const has = (ring: Ring, ...kinds: string[]): boolean => kinds.includes(structureOf(ring).kind);

export const ringProperties: Declaration[] = [
  builtin("ring", { summary: "The ring of an object.", example: "QQ[x];\nring x" }).on(
    [elementKind],
    ringKind,
    "The ring of an element.",
    (f) => f.ring,
  ),
  builtin("generators", {
    summary: "The generators of a ring, an ideal, a module or a Gröbner basis.",
    example: "gens(QQ[a..d])",
    aliases: ["gens"],
    options: { CoefficientRing: option(orNull(ringKind), null, "List the generators over this ring of the tower.") },
  }).on([ringKind], listOf(polyKind), "The variables.", (ring, o) => generatorsOver(ring, o.CoefficientRing)),
  builtin("vars", {
    summary: "The variables of a ring as a row, or symbols for making a ring.",
    example: "R = QQ[vars(0..3)]\nvars R",
  })
    .on([ringKind], matrixKind, "A matrix with one row.", variableRow)
    .on([int], symbol, "The symbols from 0 on are a to z, A to Z, and then x0, x1 and so on.", numberedSymbol)
    .on(
      [visibleList],
      anything,
      "The symbol for each integer of a list or a sequence.",
      ({ type, items }) =>
        new List(
          type,
          splice(items).map((item) => numberedSymbol(convert(int, item))),
        ),
    ),
  builtin("numgens", { summary: "The number of generators.", example: "numgens(QQ[x_0..x_4])" }).on(
    [ringKind],
    int,
    "The number of variables, without those of the coefficient ring.",
    generatorCount,
  ),
  builtin("char", { summary: "The characteristic.", example: "char(GF 9[x])" }).on(
    [ringKind],
    integer,
    "That of the coefficients, or 1 for the zero ring.",
    (ring) => (ring.one.isZero() ? 1n : ring.domain.characteristic),
  ),
  builtin("coefficientRing", { summary: "The ring of coefficients.", example: "coefficientRing(QQ[a][x, y])" }).on(
    [ringKind],
    ringKind,
    "Of a polynomial ring, or of a quotient or the fraction field of one. An extension that `randomPoints` made is its own.",
    (ring) => (fieldsOfPoints.has(ring) ? ring : coefficientRingOf(ring)),
  ),
  builtin("ambient", {
    summary: "The object of which this one is a quotient or a part.",
    example: "ambient(QQ[x]/x^2)",
  }).on([ringKind], ringKind, "The ring that was divided by an ideal, or else the ring itself.", ambientOf),
  builtin("degrees", { summary: "The degrees of the generators.", example: "degrees(QQ[x, y, Degrees => {2, 3}])" }).on(
    [ringKind],
    listOf(degreeKind),
    "Of the variables.",
    (ring) => variableRow(ring).sourceDegrees,
  ),
  builtin("degreeLength", { summary: "The length of a degree.", example: "degreeLength(QQ[a][x])" }).on(
    [ringKind],
    int,
    "In a tower, the degrees of the coefficient ring count too.",
    (ring) => ring.degreeLength,
  ),
  builtin("heft", {
    summary: "A linear form that is positive on the degree of each variable.",
    example: "heft(QQ[x])",
  }).on([ringKind], orNull(degreeKind), "Null if there is none.", (ring) => ring.heft ?? null),
  builtin("isField", { summary: "Whether a ring was built as a field.", example: "isField(ZZ/7)" }).on(
    [ringKind],
    bool,
    "True for `QQ`, `ZZ/p` and the results of `GF`, `frac` and `toField`.",
    isField,
  ),
  builtin("isPolynomialRing", { summary: "Whether a thing is a polynomial ring.", example: "isPolynomialRing(QQ[x])" })
    .on([anything], bool, "False.", () => false)
    .on([ringKind], bool, "Whatever its coefficient ring is.", (ring) => has(ring, "polynomial", "toField")),
  builtin("isQuotientRing", { summary: "Whether a ring was built as a quotient.", example: "isQuotientRing(ZZ/7)" }).on(
    [ringKind],
    bool,
    "True for `ZZ/p` and `R/I`.",
    (ring) => has(ring, "quotient", "prime"),
  ),
  builtin("isFinitePrimeField", { summary: "Whether a ring is `ZZ/p`.", example: "isFinitePrimeField(ZZ/7)" }).on(
    [ringKind],
    bool,
    "False for the results of `GF`.",
    (ring) => has(ring, "prime"),
  ),
  builtin("isAffineRing", {
    summary: "Whether a ring is of finite type over a field.",
    example: "isAffineRing(ZZ[x])",
  }).on([ringKind], bool, "True when the innermost coefficients form a field.", (ring) => ring.domain.isField),
  builtin("isCommutative", { summary: "Whether a ring is commutative.", example: "isCommutative(QQ[x])" }).on(
    [ringKind],
    bool,
    "Every ring of m2ts is.",
    () => true,
  ),
  builtin("isRing", { summary: "Whether a thing is a ring.", example: "isRing QQ" })
    .on([anything], bool, "False.", () => false)
    .on([ringKind], bool, "True.", () => true),
  builtin("isHomogeneous", {
    summary: "Whether an object is homogeneous.",
    example: "QQ[x, y];\nisHomogeneous(x^2 - y)",
  })
    .on([ringKind], bool, "Whether the relations are.", (ring) => ring.relations.every((f) => f.isHomogeneous()))
    .on([elementKind], bool, "Whether the ring is, and all terms have one degree.", (f) => {
      const { numerator, denominator } = partsOf(f);
      return [numerator, denominator, ...numerator.ring.relations].every((g) => g.isHomogeneous());
    }),
  builtin("index", { summary: "The position of a variable in its ring.", example: "QQ[a..d];\nindex c" }).on(
    [polyKind],
    orNull(int),
    "Counted from 0; null if the element is no variable.",
    (f) => variableIndex(f) ?? null,
  ),
  extend("baseName").on([polyKind], anything, "The symbol or indexed variable of a generator.", (f) => {
    const name = tryBaseName(f);
    if (name === undefined) throw mismatch("a variable of a ring", f);
    return name;
  }),
  operator("_")
    .on([ringKind, int], polyKind, "The variable at this position.", generatorAt)
    .on([ringKind, variableNameKind], polyKind, "The variable with this name.", generatorNamed)
    .on([variableNameKind, ringKind], polyKind, "The variable with this name.", (name, ring) =>
      generatorNamed(ring, name),
    )
    .on([ringKind, splicedListOf(natural)], polyKind, "The monomial with these exponents.", monomialWith)
    .on([elementKind, ringKind], polyKind, "The element promoted to the ring.", promote),
  operator("_").on(
    [polyKind, either(integer, kindOf(List, types.Sequence))],
    anything,
    "An indexed variable, so that `x_0..x_3` can make a ring while x is a variable of another.",
    (x, index) => indexedVariable(tryBaseName(x) as Sym, index),
    (x) => tryBaseName(x) instanceof Sym,
  ),
  operator("_*", { summary: "The list of generators.", example: "(QQ[a..d])_*" }).on(
    [ringKind],
    listOf(polyKind),
    "The variables.",
    generatorsOf,
  ),
];
