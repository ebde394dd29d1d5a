import { FractionField } from "../../../algebra/fields/fraction-field";
import type { Fraction } from "../../../algebra/fields/lowest-terms";
import { Ideal } from "../../../algebra/ideal";
import { sum } from "../../../polynomials/addition";
import { sameDegree, subtractDegrees } from "../../../polynomials/grading";
import { weightOf } from "../../../polynomials/monomials";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  HashTable,
  hashTable,
  int,
  intOrInfinity,
  List,
  listOf,
  mismatch,
  natural,
  negativeInfinity,
  operator,
  orNull,
  splicedListOf,
  tuple,
  types,
  type Value,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { ownCoefficient, ownExponents, ownMonomial, type OwnTerm, sliceOf, termCoefficientRing } from "../own-terms";
import { inCommonRing, polyValue } from "../promotion";
import { isField, ownVariableCount } from "../structure";
import { checkedDegree, degreeKind, elementKind, polyKind, variableKind } from "../values";
import { placeIn } from "../variables";
import { listedTerms } from "../printing/terms";
import { mapPaced } from "../../../runtime/pacing";
import { exactWeights } from "../../../algebra/homogenization";

const QUADRIC = "R = QQ[x, y]; f = 3*x^2 - x*y + 5;\n";
const exponentsKind = listOf(int);
const weightsKind = splicedListOf(int);

function leadingTerm(f: Poly): OwnTerm {
  const [first] = listedTerms(f);
  return first ?? { start: 0, end: 0 };
}

function leadMonomial(f: Poly): Poly {
  if (f.isZero()) throw new UserError("zero has no leading monomial");
  return ownMonomial(f.ring, ownExponents(f, leadingTerm(f)));
}

/** The terms that tie with the first on the first `count` blocks of the order. */
function leadingForm(count: number, f: Poly): Poly {
  const { blocks, rows } = f.ring.order;
  const rowCount = blocks.slice(0, count).reduce((total, block) => {
    return total + (block.kind === "lex" ? block.size : block.kind === "grevlex" ? block.weights.length : 1);
  }, 0);
  const value = (term: number, row: (typeof rows)[number]): number =>
    weightOf(f.monomial(term), row.start, row.weights);
  return f.filterTerms((term) => rows.slice(0, rowCount).every((row) => value(term, row) === value(0, row)));
}

function coefficientAt(given: Poly, element: Poly): Poly {
  const [monomial, f] = inCommonRing(given, element);
  if (monomial.isZero() || !leadMonomial(monomial).equals(monomial)) throw mismatch("a monomial", given);
  const wanted = monomial.exponents;
  for (const term of listedTerms(f)) {
    if (ownExponents(f, term).every((e, v) => e === wanted[v])) return ownCoefficient(f, term);
  }
  return termCoefficientRing(f.ring).zero;
}

function degreeOf(f: Poly): Value {
  const { domain } = f.ring;
  if (f.isZero()) return negativeInfinity;
  if (!(domain instanceof FractionField) || !isField(f.ring)) return degreeKind.to(f.degree() ?? []);
  const { numerator, denominator } = f.leadCoefficient as Fraction;
  return degreeKind.to(subtractDegrees(numerator.degree() ?? [], denominator.degree() ?? []));
}

function degreeInVariable(x: Poly, element: Poly): number {
  const [, f] = inCommonRing(x, element);
  return f.degreeIn(placeIn(f.ring, x));
}

/** One weight for each of the engine's variables: those given and then zeros, or else the first entry of the degree. */
export function weightsOn(ring: Ring, given?: readonly number[]): number[] {
  if (given && given.length > ring.variableCount) throw new UserError(`expected at most ${ring.variableCount} weights`);
  return ring.degrees.map((degree, v) => (given ? given[v] : degree[0]) ?? 0);
}

function partBetween(low: number | null, high: number | null, f: Poly, given?: readonly number[]): Poly {
  const weights = exactWeights(f, weightsOn(f.ring, given));
  return f.filterTerms((term) => {
    const weight = weightOf(f.monomial(term), 0, weights);
    return weight >= (low ?? -Infinity) && weight <= (high ?? Infinity);
  });
}

function homogeneousParts(f: Poly): Value {
  const weights = weightsOn(f.ring);
  const degrees = [...new Set(f.coefficients.map((_, term) => weightOf(f.monomial(term), 0, weights)))].sort(
    (a, b) => a - b,
  );
  return new List(
    types.Sum,
    degrees.map((d) => new List(types.Product, [partBetween(d, d, f)])),
  );
}

function weightRange(given: readonly number[], f: Poly): [number, number] {
  const weights = exactWeights(f, weightsOn(f.ring, given));
  return [-f.weightedDegree(weights.map((weight) => -weight)), f.weightedDegree(weights)];
}

function standardForm(f: Poly): HashTable {
  const entries = Array.from(listedTerms(f), (term): [Value, Value] => {
    const powers = exponentsOf(f, term).flatMap((e, v) => (e > 0 ? [[BigInt(v), BigInt(e)] as const] : []));
    return [new HashTable(types.HashTable, powers), polyValue(ownCoefficient(f, term))];
  });
  return new HashTable(types.HashTable, entries);
}

const termsOf = (f: Poly): Poly[] => Array.from(listedTerms(f), (term) => sliceOf(f, term));
const exponentsOf = (f: Poly, term: OwnTerm): number[] => Array.from(ownExponents(f, term));
const bound = orNull(intOrInfinity);

export const terms: Declaration[] = [
  builtin("degree", {
    summary: "The degree of an element, or of the variety of an ideal, a ring or a module.",
    example: `${QUADRIC}degree f\ndegree(y, f)`,
  })
    .on([elementKind], anything, "A list, each entry the largest over the terms; `-infinity` for zero.", degreeOf)
    .on([variableKind, polyKind], intOrInfinity, "The degree of the second element in a variable.", degreeInVariable),
  builtin("terms", { summary: "The terms of a polynomial, from the largest.", example: `${QUADRIC}terms f` }).on(
    [polyKind],
    listOf(polyKind),
    "In a tower a coefficient stays whole.",
    termsOf,
  ),
  builtin("someTerms", { summary: "The sum of some consecutive terms.", example: `${QUADRIC}someTerms(f, 1, 2)` }).on(
    [polyKind, int, natural],
    polyKind,
    "From a position, which counts from the end if negative, so many terms.",
    (f, start, count) => sum(f.ring, termsOf(f).slice(start).slice(0, count)),
  ),
  builtin("size", { summary: "The number of terms.", example: `${QUADRIC}size f` }).on(
    [polyKind],
    int,
    "Of a polynomial.",
    (f) => (ownVariableCount(f.ring) === f.ring.variableCount ? f.termCount : termsOf(f).length),
  ),
  builtin("exponents", { summary: "The exponent vectors of the terms.", example: `${QUADRIC}exponents f` }).on(
    [polyKind],
    listOf(exponentsKind),
    "From the largest term.",
    (f) => mapPaced([...listedTerms(f)], (term) => exponentsOf(f, term)),
  ),
  builtin("listForm", {
    summary: "The terms as pairs of exponents and a coefficient.",
    example: `${QUADRIC}listForm f`,
  }).on([polyKind], listOf(tuple(exponentsKind, polyKind)), "From the largest term.", (f) =>
    mapPaced([...listedTerms(f)], (term) => [exponentsOf(f, term), ownCoefficient(f, term)] as const),
  ),
  builtin("standardForm", {
    summary: "The terms as a table from monomials to coefficients.",
    example: `${QUADRIC}standardForm f`,
  }).on(
    [polyKind],
    hashTable,
    "A monomial is a table from the positions of its variables to their exponents.",
    standardForm,
  ),
  builtin("content", { summary: "The ideal of the coefficients.", example: "ZZ[x];\ncontent(4*x + 6)" }).on(
    [polyKind],
    idealKind,
    "An ideal of the coefficient ring.",
    (f) =>
      new Ideal(
        termCoefficientRing(f.ring),
        Array.from(listedTerms(f), (term) => ownCoefficient(f, term)),
      ),
  ),
  builtin("leadTerm", { summary: "The largest term in the monomial order.", example: `${QUADRIC}leadTerm f` })
    .on([polyKind], polyKind, "With its coefficient.", (f) => sliceOf(f, leadingTerm(f)))
    .on(
      [natural, polyKind],
      polyKind,
      "The terms that tie for the lead on the first n blocks of the order.",
      leadingForm,
    ),
  builtin("leadCoefficient", {
    summary: "The coefficient of the largest term.",
    example: `${QUADRIC}leadCoefficient f`,
  }).on([elementKind], polyKind, "An element of the coefficient ring.", (f) => ownCoefficient(f, leadingTerm(f))),
  builtin("leadMonomial", { summary: "The largest monomial.", example: `${QUADRIC}leadMonomial f` }).on(
    [polyKind],
    polyKind,
    "Of a polynomial that is not zero.",
    leadMonomial,
  ),
  builtin("coefficient", {
    summary: "The coefficient of a monomial in a polynomial.",
    example: `${QUADRIC}coefficient(x*y, f)`,
  }).on([elementKind, polyKind], polyKind, "An element of the coefficient ring.", coefficientAt),
  operator("_").on([polyKind, polyKind], polyKind, "The coefficient of a monomial.", (f, monomial) =>
    coefficientAt(monomial, f),
  ),
  builtin("isConstant", {
    summary: "Whether a polynomial lies in its coefficient ring.",
    example: `${QUADRIC}isConstant f`,
  }).on([elementKind], bool, "True for zero and for numbers.", (f) =>
    ownExponents(f, leadingTerm(f)).every((e) => e === 0),
  ),
  builtin("part", { summary: "The terms of some degrees.", example: `${QUADRIC}part(2, f)\npart(0, 1, f)` })
    .on([int, polyKind], polyKind, "Those whose degree has this first entry.", (d, f) => partBetween(d, d, f))
    .on([weightsKind, polyKind], polyKind, "Those of this multidegree.", (degree, f) => {
      checkedDegree(f.ring, degree);
      return f.filterTerms((term) => sameDegree(f.ring.degreeOfMonomial(f.monomial(term)), degree));
    })
    .on([bound, bound, polyKind], polyKind, "Those between two degrees. Either may be left out.", (low, high, f) =>
      partBetween(low, high, f),
    )
    .on([int, weightsKind, polyKind], polyKind, "Those of one weight.", (d, weights, f) =>
      partBetween(d, d, f, weights),
    )
    .on([bound, bound, weightsKind, polyKind], polyKind, "Those between two weights.", (low, high, weights, f) =>
      partBetween(low, high, f, weights),
    ),
  builtin("parts", { summary: "A polynomial as the sum of its homogeneous parts.", example: `${QUADRIC}parts f` }).on(
    [polyKind],
    anything,
    "A `Sum`, by the first entry of the degree from the least.",
    homogeneousParts,
  ),
  builtin("weightRange", {
    summary: "The least and the greatest weight of a term.",
    example: `${QUADRIC}weightRange({1, 2}, f)`,
  }).on([weightsKind, polyKind], tuple(intOrInfinity, intOrInfinity), "With a weight for each variable.", weightRange),
];
