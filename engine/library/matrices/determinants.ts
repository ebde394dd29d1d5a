import { Ideal } from "../../algebra/ideal";
import { jacobian } from "../../algebra/matrices/calculus";
import { koszulMatrix, symmetricPower } from "../../algebra/matrices/constructions";
import { determinant } from "../../algebra/matrices/determinant";
import { exteriorPower, type MinorPlace, minors } from "../../algebra/matrices/minors";
import { pfaffians } from "../../algebra/matrices/pfaffians";
import { rank } from "../../algebra/matrices/rank";
import { Matrix } from "../../algebra/matrix";
import {
  builtin,
  choice,
  type Declaration,
  int,
  intOrInfinity,
  listOf,
  mapped,
  natural,
  option,
  orNull,
  restricted,
  splicedListOf,
} from "../declare";
import { idealKind } from "../ideals/values";
import { definingIdeal, generatorCount, polyKind, promoteMatrix, ringKind } from "../rings/api";
import { matrixKind } from "./values";
import { permanents } from "../../algebra/matrices/permanents";

const strategies = {
  Bareiss: "bareiss",
  Cofactor: "cofactor",
  Dynamic: "cofactor",
  Berkowitz: "division-free",
} as const;

const Strategy = option(
  orNull(mapped(choice("Bareiss", "Cofactor", "Dynamic", "Berkowitz"), (name) => strategies[name])),
  null,
  "`Bareiss` eliminates without fractions. `Cofactor`, or `Dynamic`, expands along rows and shares subminors. " +
    "`Berkowitz` takes polynomial time and never divides. By default the entries decide.",
);

const placeKind = mapped(
  restricted(listOf(splicedListOf(int)), "a list of rows and a list of columns", (lists) => lists.length === 2),
  ([rows, columns]): MinorPlace => [rows.toSorted((a, b) => a - b), columns.toSorted((a, b) => a - b)],
);

const jacobianOf = (matrix: Matrix): Matrix =>
  jacobian(matrix, Math.min(matrix.ring.variableCount, generatorCount(matrix.ring)));
const sample = "R = QQ[a..f]\nM = genericMatrix(R, 2, 3)\n";

export const determinants: Declaration[] = [
  builtin("determinant", {
    summary: "The determinant of a square matrix, over any ring.",
    aliases: ["det"],
    example: "R = QQ[x,y]\ndet matrix {{x, y}, {y, x}}",
    options: { Strategy },
  }).on([matrixKind], polyKind, "It is 1 for a matrix with no rows.", (A, o) =>
    determinant(A, o.Strategy ?? undefined),
  ),

  builtin("minors", {
    summary: "The ideal of the minors of one size.",
    details:
      "The generators are the nonzero minors. The sets of rows change fastest, and sets are ordered by their largest " +
      "elements first. Size 0 gives the unit ideal, and a size too large for the matrix the zero ideal.",
    example: `${sample}minors(2, M)\nminors(2, M, First => {{0, 1}, {0, 2}}, Limit => 1)`,
    options: {
      Strategy,
      Limit: option(
        restricted(intOrInfinity, "a positive integer or infinity", (n) => n > 0),
        Infinity,
        "How many minors to compute, the zero ones included.",
      ),
      First: option(orNull(placeKind), null, "The rows and the columns of the minor to start from."),
    },
  }).on([int, matrixKind], idealKind, "Of the given size.", (size, A, o) => {
    const found = minors(size, A, { strategy: o.Strategy ?? undefined, limit: o.Limit, first: o.First ?? undefined });
    return new Ideal(A.ring, found);
  }),

  builtin("permanents", {
    summary: "The ideal of the permanents of the square submatrices of one size.",
    example: `${sample}permanents(2, M)`,
  }).on(
    [natural, matrixKind],
    idealKind,
    "Those that are not zero.",
    (size, A) => new Ideal(A.ring, permanents(size, A)),
  ),
  builtin("exteriorPower", {
    summary: "An exterior power. That of a matrix holds its minors of one size.",
    example: `${sample}exteriorPower(2, M)`,
    options: { Strategy },
  }).on([int, matrixKind], matrixKind, "The matrix of minors.", (size, A, o) =>
    exteriorPower(size, A, o.Strategy ?? undefined),
  ),

  builtin("symmetricPower", {
    summary: "The products of a given number of entries of a row.",
    example: "R = QQ[x,y,z]\nsymmetricPower(2, vars R)",
  }).on([natural, matrixKind], matrixKind, "As a row, in lexicographic order.", symmetricPower),

  builtin("pfaffians", {
    summary: "The ideal of the Pfaffians of the principal submatrices of a skew-symmetric matrix.",
    example: "R = QQ[a..f]\npfaffians(4, genericSkewMatrix(R, 4))",
  }).on(
    [int, matrixKind],
    idealKind,
    "Of the given size; an odd one gives the zero ideal.",
    (size, A) => new Ideal(A.ring, pfaffians(size, A)),
  ),

  builtin("rank", {
    summary: "The rank of a matrix or a module, over the field of fractions.",
    details:
      "Full rank at a random point, or on a random linear section of a quotient ring, is a proof and is tried first. " +
      "Otherwise the rank is computed in full.\n\nOver a ring that is not a domain, the rank of a matrix is the " +
      "multiplicity of its image over that of the ring, as in Macaulay2: the mean of its ranks on the components of the " +
      "largest dimension. It is an error if that is no integer, or if a larger minor is not zero.",
    example: "R = QQ[x,y]\nrank matrix {{x, y}, {x^2, x*y}}",
  }).on([matrixKind], int, "The rank of the image.", rank),

  builtin("jacobian", {
    summary: "The matrix of partial derivatives, with a row for each variable and a column for each polynomial.",
    example: "R = QQ[x,y,z]\njacobian ideal(y^2 - x*z, x^3)",
  })
    .on([matrixKind], matrixKind, "Of the entries of a row; with more rows, each variable gets a block.", jacobianOf)
    .on([idealKind], matrixKind, "Of the generators.", (I) => jacobianOf(I.generatorMatrix()))
    .on([polyKind], matrixKind, "The gradient, as a column.", (f) => jacobianOf(Matrix.fromRows(f.ring, [[f]])))
    .on([ringKind], matrixKind, "Of the defining equations, over the ring itself.", (R) =>
      promoteMatrix(jacobianOf(definingIdeal(R).generatorMatrix()), R),
    ),

  builtin("koszul", {
    summary: "The Koszul complex on the entries of a row, or one of its maps.",
    example: "R = QQ[x,y,z]\nkoszul(2, vars R)",
  }).on([int, matrixKind], matrixKind, "The map from this exterior power to the next lower one.", koszulMatrix),
];
