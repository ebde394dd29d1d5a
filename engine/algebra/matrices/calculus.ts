import { indices } from "../../linear/dense";
import { addDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { Matrix } from "../matrix";

/** The derivatives by the first `variableCount` variables: one block of rows for each variable. */
export function jacobian(matrix: Matrix, variableCount = matrix.ring.variableCount): Matrix {
  const { ring, rowCount, targetDegrees } = matrix;
  const target = indices(variableCount).flatMap((v) => targetDegrees.map((d) => addDegrees(d, ring.degrees[v])));
  const entry = (i: number, j: number): Poly => matrix.rows[i % rowCount][j].derivative(Math.floor(i / rowCount));
  return Matrix.generate(ring, target, matrix.sourceDegrees, entry, matrix.degree);
}
