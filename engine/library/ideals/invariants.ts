// Numerical invariants of the quotient by an ideal, and of rings.
import { Ideal } from "../../algebra/ideal";
import {
  codimension,
  degree,
  dimension,
  hilbertFunction,
  hilbertPolynomial,
  multidegree,
  poincare,
  ringDimension,
} from "../../algebra/ideals";
import { hilbertPolynomialAt, sectionalEulerCharacteristics, sectionalGenera } from "../../algebra/ideals/series";
import { largestIndependentSets } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { product } from "../../polynomials/multiplication";
import type { Ring } from "../../polynomials/ring";
import {
  anything,
  bool,
  builtin,
  type Declaration,
  extend,
  int,
  integer,
  intOrInfinity,
  kindOf,
  List,
  listOf,
  natural,
  option,
  restricted,
  types,
} from "../declare";
import { degreeKind, polyKind, ringKind } from "../rings/api";
import { quotientKind } from "./generators";
import { hilbertPolynomialValue, polynomialOptions } from "./hilbert-polynomials";
import { degreesRing, hilbertSeriesValue, reduceHilbert, seriesOptions, seriesValue } from "./hilbert-values";
import { idealKind } from "./values";

const cubic = "R = QQ[a..d]\nI = ideal(b^2 - a*c, b*c - a*d, c^2 - b*d)\n";
const divideKind = restricted(kindOf(List, types.Divide), "a fraction", ({ items }) => items.length === 2);
const ofQuotient = "Of a ring, or of the quotient by an ideal.";

const ringCodimension = (ring: Ring): number => (ring.isQuotient ? codimension(Ideal.defining(ring)) : 0);

function independentSets(ideal: Ideal, limit: number): Poly[] {
  const { ring } = ideal;
  const sets = largestIndependentSets(ideal.leadMonomials(), ring.variableCount, limit);
  const sorted = sets.sort((a, b) => a.map((v, k) => v - b[k]).find((difference) => difference !== 0) ?? 0);
  return sorted.map((set) =>
    product(
      ring,
      set.map((v) => ring.variable(v)),
    ),
  );
}

/** As in Macaulay2, the empty scheme has genus 1. */
export const genusOf = (polynomial: readonly bigint[]): bigint => sectionalGenera(polynomial)[0] ?? 1n;

export const invariants: Declaration[] = [
  builtin("dim", {
    summary: "The Krull dimension. That of an ideal is the dimension of its quotient ring, and -1 for the unit ideal.",
    details:
      "The answer is exact. With fewer generators than variables, Krull's bound and a random linear section often prove it without a Gröbner basis of the ideal.",
    example: `${cubic}dim I\ndim R`,
  })
    .on([idealKind], int, "Of the quotient by the ideal.", dimension)
    .on([ringKind], int, "Of the ring.", ringDimension),
  builtin("codim", {
    summary: "The dimension of the ring less `dim`, and infinity for the unit ideal.",
    details: "This is the height when the ring is a polynomial ring, a domain, or otherwise equidimensional.",
    example: `${cubic}codim I`,
    options: {
      Generic: option(
        restricted(bool, "true, since heights in quotient rings are not computed", Boolean),
        true,
        "True asks for the difference of dimensions. False is refused.",
      ),
    },
  })
    .on([idealKind], intOrInfinity, "Of an ideal.", codimension)
    .on([ringKind], intOrInfinity, "Of a quotient, in its polynomial ring.", ringCodimension),
  extend("degree", { example: `${cubic}degree I` }).on(
    [quotientKind],
    integer,
    "Of the top-dimensional part of a ring or of the quotient by an ideal; if inhomogeneous, of its projective closure.",
    degree,
  ),
  builtin("multidegree", {
    summary: "The class of the top-dimensional part, as a form in one variable for each grading.",
    example: "R = QQ[x,y,u,v, Degrees => {2:{1,0}, 2:{0,1}}]\nmultidegree ideal(x*v^2 - y*u^2)",
    literature: ["E. Miller and B. Sturmfels, Combinatorial Commutative Algebra, chapter 8"],
  }).on([quotientKind], anything, ofQuotient, (I) => seriesValue(I.ring.degreeLength, multidegree(I))),
  builtin("poincare", {
    summary: "The numerator of the Hilbert series, over one factor `1 - T^d` for each variable of degree `d`.",
    details: "For an inhomogeneous ideal, this and the other Hilbert functions describe the initial ideal.",
    example: `${cubic}poincare I`,
    literature: ["A. M. Bigatti, Computation of Hilbert-Poincaré series, 1997"],
  }).on([quotientKind], anything, ofQuotient, (I) => seriesValue(I.ring.degreeLength, poincare(I))),
  builtin("hilbertFunction", {
    summary: "The dimension of one graded piece.",
    example: `${cubic}hilbertFunction(3, I)`,
  }).on([degreeKind, quotientKind], integer, ofQuotient, (d, I) => hilbertFunction(I, d)),
  builtin("hilbertSeries", {
    summary: "The generating function of the Hilbert function, as a fraction or as the start of a power series.",
    example: `${cubic}hilbertSeries I\nhilbertSeries(I, Order => 5)`,
    options: seriesOptions,
  }).on([quotientKind], anything, ofQuotient, (I, o) => hilbertSeriesValue(I.ring, poincare(I), o)),
  builtin("reduceHilbert", {
    summary: "Cancels the factors of the denominator of a Hilbert series that divide its numerator.",
    example: `${cubic}reduceHilbert hilbertSeries I`,
  }).on([divideKind], anything, "For a result of `hilbertSeries`.", reduceHilbert),
  extend("numerator").on([divideKind], anything, "Of a Hilbert series or another expression.", (q) => q.items[0]),
  extend("denominator").on([divideKind], anything, "Of a Hilbert series or another expression.", (q) => q.items[1]),
  builtin("hilbertPolynomial", {
    summary: "The polynomial with which the Hilbert function agrees in high degrees. It needs the standard grading.",
    example: `${cubic}hilbertPolynomial I\nhilbertPolynomial(I, Projective => false)`,
    options: polynomialOptions,
  }).on([quotientKind], anything, ofQuotient, (I, o) => hilbertPolynomialValue(hilbertPolynomial(I), o)),
  builtin("genus", { summary: "The arithmetic genus of a projective scheme.", example: `${cubic}genus I` }).on(
    [quotientKind],
    integer,
    ofQuotient,
    (I) => genusOf(hilbertPolynomial(I)),
  ),
  builtin("genera", {
    summary: "The arithmetic genera of a projective scheme and of its successive general hyperplane sections.",
    example: `${cubic}genera I`,
  }).on([quotientKind], listOf(integer), ofQuotient, (I) => sectionalGenera(hilbertPolynomial(I))),
  builtin("euler", {
    summary: "The Euler characteristic of the structure sheaf: the Hilbert polynomial at 0.",
    example: `${cubic}euler I`,
  }).on([quotientKind], integer, ofQuotient, (I) => hilbertPolynomialAt(hilbertPolynomial(I), 0)),
  builtin("eulers", {
    summary: "`euler` of a projective scheme and of its successive general hyperplane sections.",
    example: `${cubic}eulers I`,
  }).on([quotientKind], listOf(integer), ofQuotient, (I) => sectionalEulerCharacteristics(hilbertPolynomial(I))),
  builtin("degreesRing", {
    summary: "The ring `ZZ[T]`, with one variable for each grading, in which Hilbert series and multidegrees lie.",
    example: "degreesRing(QQ[x,y, DegreeRank => 2])",
  })
    .on([natural], ringKind, "For degrees of this length.", degreesRing)
    .on([quotientKind], ringKind, "For a ring, or that of an ideal.", (I) => degreesRing(I.ring.degreeLength)),
  builtin("independentSets", {
    summary: "The largest sets of variables in which no leading monomial of an ideal is written, as products.",
    example: `${cubic}independentSets I`,
    options: { Limit: option(intOrInfinity, Infinity, "The most sets to find.") },
  }).on([idealKind], listOf(polyKind), "Each has `dim I` variables.", (I, o) => independentSets(I, o.Limit)),
];
