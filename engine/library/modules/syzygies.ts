import { compress, scalarMatrix } from "../../algebra/matrices/constructions";
import { Matrix } from "../../algebra/matrix";
import { heftOf, remainder } from "../../algebra/modules/column-basis";
import { divide } from "../../algebra/modules/division";
import { ofDegreeZero } from "../../algebra/modules/module";
import { span } from "../../algebra/modules/submodules";
import { modulo, syzygies } from "../../algebra/modules/syzygies";
import { indices } from "../../linear/dense";
import { type Degree, subtractDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  builtin,
  type Declaration,
  extend,
  intOrInfinity,
  operator,
  option,
  orNull,
  restricted,
  tuple,
} from "../declare";
import { matrixKind, overCommonRing } from "../matrices/values";
import { checkedDegree, degreeKind, elementKind, polyKind, promote } from "../rings/api";
import { moduleKind } from "./types";

export const degreeLimitOption = option(orNull(degreeKind), null, "Work only up to this degree.");

/** An empty list sets no limit, as in Macaulay2. */
export function weightLimit(ring: Ring, limit: Degree | null): number | undefined {
  return limit?.length ? heftOf(ring, checkedDegree(ring, limit)) : undefined;
}

/** The element times the identity of the matrix's target, and the matrix, over one ring. */
function asScalarFor(element: Poly, given: Matrix): [Matrix, Matrix] {
  const [f, matrix] = overCommonRing(element, given);
  return [ofDegreeZero(scalarMatrix(f, matrix.targetDegrees)), matrix];
}

const quotientOf = (a: Matrix, b: Matrix): Matrix => divide(...overCommonRing(a, b)).quotient;
const remainderOf = (a: Matrix, b: Matrix): Matrix => remainder(...overCommonRing(a, b));
export const countKind = restricted(intOrInfinity, "a count or infinity", (n) => n >= 0);

export const syzygyDeclarations: Declaration[] = [
  builtin("syz", {
    summary: "The relations among the columns of a matrix. They are minimal when it is homogeneous.",
    example: "R = QQ[x,y,z]\nsyz matrix {{x^2, x*y, z^3}}",
    options: {
      DegreeLimit: degreeLimitOption,
      SyzygyLimit: option(countKind, Infinity, "Keep at most this many, of the lowest degrees."),
      SyzygyRows: option(countKind, Infinity, "Keep only this many of the first rows."),
    },
  }).on([matrixKind], matrixKind, "As the columns of a matrix.", (matrix, o) => {
    const degreeLimit = weightLimit(matrix.ring, o.DegreeLimit);
    const found = syzygies(matrix, degreeLimit === undefined ? undefined : { degreeLimit });
    const first = (size: number, limit: number): number[] => indices(Math.min(size, limit));
    return compress(found.submatrix(first(found.rowCount, o.SyzygyRows), first(found.columnCount, o.SyzygyLimit)));
  }),
  builtin("modulo", {
    summary: "The vectors that one matrix sends into the image of another.",
    example: "R = QQ[x,y]\nmodulo(matrix {{x, y}}, matrix {{x^2, y^2}})",
  }).on([matrixKind, orNull(matrixKind)], matrixKind, "Generators, as columns.", (a, b) =>
    b ? modulo(...overCommonRing(a, b)) : syzygies(a),
  ),
  operator("//")
    .on([matrixKind, matrixKind], matrixKind, "The matrix `Q` with `A == B*Q + A % B`.", quotientOf)
    .on([elementKind, matrixKind], matrixKind, "Divides that multiple of the identity.", (f, matrix) =>
      quotientOf(...asScalarFor(f, matrix)),
    )
    .on([matrixKind, elementKind], matrixKind, "Divides each entry.", (given, f) => {
      const [scalar, matrix] = asScalarFor(f, given);
      const degree = subtractDegrees(matrix.degree, promote(f, matrix.ring).degree() ?? matrix.ring.zeroDegree);
      return new Matrix(
        matrix.ring,
        quotientOf(matrix, scalar).rows,
        matrix.targetDegrees,
        matrix.sourceDegrees,
        degree,
      );
    }),
  operator("%")
    .on(
      [matrixKind, matrixKind],
      matrixKind,
      "The normal forms of the columns modulo the image of the second matrix.",
      remainderOf,
    )
    .on([matrixKind, moduleKind], matrixKind, "The normal forms of the columns modulo a submodule.", (matrix, module) =>
      remainderOf(matrix, span(module)),
    )
    .on([elementKind, matrixKind], polyKind, "The normal form modulo the entries of one row.", (f, matrix) => {
      if (matrix.rowCount !== 1) throw new UserError("expected a matrix with one row");
      return remainderOf(...asScalarFor(f, matrix)).rows[0][0];
    })
    .on([matrixKind, elementKind], matrixKind, "The remainder of each entry.", (given, f) => {
      const [scalar, matrix] = asScalarFor(f, given);
      return remainder(matrix, scalar);
    }),
  extend("quotientRemainder", { example: "R = QQ[x,y]\nquotientRemainder(matrix {{x^2 + 1}}, vars R)" }).on(
    [matrixKind, matrixKind],
    tuple(matrixKind, matrixKind),
    "`(A // B, A % B)`.",
    (a, b) => {
      const division = divide(...overCommonRing(a, b));
      return [division.quotient, division.remainder] as const;
    },
  ),
];
