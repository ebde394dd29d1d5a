import { type Block, blockMatrix } from "../../algebra/matrices/blocks";
import { directSum, scalarMatrix, scaleMatrix, trace } from "../../algebra/matrices/constructions";
import { expectSquare } from "../../algebra/matrices/determinant";
import { inverse, matrixPower } from "../../algebra/matrices/inverse";
import { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { bool, builtin, type Declaration, extend, integer, operator } from "../declare";
import { elementKind, polyKind } from "../rings/api";
import { matrixKind, overCommonRing, sameMatrix } from "./values";

function addMultipleOfIdentity(given: Matrix, element: Poly): Matrix {
  const [matrix, f] = overCommonRing(given, element);
  if (f.isZero()) return matrix;
  expectSquare(matrix);
  return matrix.add(scalarMatrix(f, matrix.targetDegrees));
}

const negate = (matrix: Matrix): Matrix => matrix.map((entry) => entry.neg());
const asMatrix = (block: Block): Matrix => (block instanceof Matrix ? block : Matrix.fromRows(block.ring, [[block]]));
const equalsElement = (matrix: Matrix, f: Poly): boolean => addMultipleOfIdentity(matrix, f.neg()).isZero();

function combined(operation: (a: Matrix, b: Matrix) => Matrix): (a: Block, b: Block) => Matrix {
  return (first, second) => {
    const [a, b] = overCommonRing(first, second);
    return operation(asMatrix(a), asMatrix(b));
  };
}

function concatenation(name: string, where: string, arrange: (a: Block, b: Block) => Block[][]): Declaration {
  const join = (first: Block, second: Block): Matrix => {
    const [a, b] = overCommonRing(first, second);
    if (a instanceof Matrix || b instanceof Matrix) return blockMatrix(a.ring, arrange(a, b));
    return Matrix.fromRows(a.ring, arrange(a, b) as Poly[][]);
  };
  return operator(name)
    .on([matrixKind, matrixKind], matrixKind, `The two matrices, ${where}.`, join)
    .on([matrixKind, elementKind], matrixKind, `The matrix and a multiple of the identity, ${where}.`, join)
    .on([elementKind, matrixKind], matrixKind, `A multiple of the identity and the matrix, ${where}.`, join)
    .on([polyKind, polyKind], matrixKind, `The matrix of the two elements, ${where}.`, join);
}

const blockSum = combined(directSum);

export const arithmetic: Declaration[] = [
  operator("+")
    .on(
      [matrixKind, matrixKind],
      matrixKind,
      "The sum.",
      combined((A, B) => A.add(B)),
    )
    .on([matrixKind, elementKind], matrixKind, "Adds a multiple of the identity.", addMultipleOfIdentity)
    .on([elementKind, matrixKind], matrixKind, "Adds a multiple of the identity.", (f, A) =>
      addMultipleOfIdentity(A, f),
    )
    .on([matrixKind], matrixKind, "The matrix itself.", (A) => A),
  operator("-")
    .on(
      [matrixKind, matrixKind],
      matrixKind,
      "The difference.",
      combined((A, B) => A.sub(B)),
    )
    .on([matrixKind, elementKind], matrixKind, "Subtracts a multiple of the identity.", (A, f) =>
      addMultipleOfIdentity(A, f.neg()),
    )
    .on([elementKind, matrixKind], matrixKind, "Subtracts from a multiple of the identity.", (f, A) =>
      addMultipleOfIdentity(negate(A), f),
    )
    .on([matrixKind], matrixKind, "The negative.", negate),
  operator("*")
    .on(
      [matrixKind, matrixKind],
      matrixKind,
      "The product.",
      combined((A, B) => A.mul(B)),
    )
    .on([elementKind, matrixKind], matrixKind, "Multiplies each entry.", (f, A) => scaleMatrix(...overCommonRing(f, A)))
    .on([matrixKind, elementKind], matrixKind, "Multiplies each entry.", (A, f) =>
      scaleMatrix(...overCommonRing(f, A)),
    ),
  operator("^").on([matrixKind, integer], matrixKind, "A power; a negative one inverts.", matrixPower),
  operator("==")
    .on(
      [matrixKind, matrixKind],
      bool,
      "Whether they have one ring, the same entries, and rows and columns of the same degrees.",
      sameMatrix,
    )
    .on([matrixKind, elementKind], bool, "Whether the matrix is zero, or that multiple of the identity.", equalsElement)
    .on([elementKind, matrixKind], bool, "Whether the matrix is zero, or that multiple of the identity.", (f, A) =>
      equalsElement(A, f),
    ),
  concatenation("|", "side by side", (a, b) => [[a, b]]),
  concatenation("||", "one above the other", (a, b) => [[a], [b]]),
  operator("++")
    .on([matrixKind, matrixKind], matrixKind, "The block diagonal matrix.", blockSum)
    .on([matrixKind, elementKind], matrixKind, "With a 1 by 1 block.", blockSum)
    .on([elementKind, matrixKind], matrixKind, "With a 1 by 1 block.", blockSum)
    .on([polyKind, polyKind], matrixKind, "The diagonal matrix of the two elements.", blockSum),

  builtin("inverse", {
    summary: "The inverse of a matrix, an element or a map.",
    example: "R = QQ[x]\ninverse matrix {{1, x}, {0, 1}}",
  }).on([matrixKind], matrixKind, "The inverse over the matrix's own ring.", inverse),
  extend("transpose").on([matrixKind], matrixKind, "The transposed matrix, a map between the dual modules.", (A) =>
    A.transpose(),
  ),
  builtin("trace", {
    summary: "The sum of the diagonal entries of a square matrix.",
    example: "trace matrix {{1, 2}, {3, 4}}",
  }).on([matrixKind], polyKind, "The trace.", trace),
];
