import { asConstants, type ConstantMatrix } from "../../algebra/matrices/constant-matrices";
import { Matrix } from "../../algebra/matrix";
import { echelonForm, solveMatrix } from "../../linear/dense";
import { UserError } from "../../runtime/errors";
import { builtin, type Declaration, orNull } from "../declare";
import { matrixKind, overCommonRing } from "./values";

function overField({ ring, rows }: Matrix): ConstantMatrix {
  const constants = ring.domain.isField && asConstants(ring, rows);
  if (!constants) throw new UserError("expected a matrix with its entries in a field");
  return constants;
}

function solve(first: Matrix, second: Matrix): Matrix | null {
  const [a, b] = overCommonRing(first, second);
  if (a.rowCount !== b.rowCount) throw new UserError("expected matrices with the same number of rows");
  const { field, rows, toPoly } = overField(a);
  const x = solveMatrix(field, rows, overField(b).rows, a.columnCount, b.columnCount);
  return x ? Matrix.generate(a.ring, a.sourceDegrees, b.sourceDegrees, (i, j) => toPoly(x[i][j])) : null;
}

export const linearSystems: Declaration[] = [
  builtin("solve", {
    summary: "Solves a system of linear equations over a field.",
    example: "solve(matrix(QQ, {{1, 2}, {3, 4}}), matrix(QQ, {{1}, {0}}))",
  }).on([matrixKind, matrixKind], orNull(matrixKind), "One `X` with `A*X == B`, or null if there is none.", solve),

  builtin("reducedRowEchelonForm", {
    summary: "The reduced row echelon form of a matrix over a field.",
    example: "reducedRowEchelonForm matrix(QQ, {{1, 2, 3}, {4, 5, 6}})",
  }).on([matrixKind], matrixKind, "Of the same shape, with the zero rows last.", (A) => {
    const { field, rows, toPoly } = overField(A);
    const reduced = echelonForm(field, rows).rows;
    return A.map((_, i, j) => toPoly(reduced[i]?.[j] ?? field.zero));
  }),
];
