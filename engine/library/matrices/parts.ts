// Entries, rows, columns and degrees of a matrix.
import { compress, flattenMatrix, withoutLines } from "../../algebra/matrices/constructions";
import { columnOrder, leadRows } from "../../algebra/matrices/lead-terms";
import type { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  callBuiltin,
  choice,
  convert,
  type Declaration,
  extend,
  int,
  list,
  listOf,
  mapped,
  natural,
  operator,
  option,
  type Options,
  orNull,
  splicedListOf,
  tuple,
  visibleListOf,
} from "../declare";
import { degreeKind, polyKind, polyValue, ringKind, toPoly } from "../rings/api";
import { matrixKind } from "./values";

const indexList = splicedListOf(int);
const anyIndices = mapped(visibleListOf(anything), (items) => convert(indexList, list([...items])));
const someIndices = orNull(anyIndices);

function entryAt({ rows, rowCount, columnCount }: Matrix, [i, j]: readonly [number, number]): Poly {
  const entry = rows[i]?.[j];
  if (!entry)
    throw new UserError(`there is no entry (${i}, ${j}) in a ${rowCount} by ${columnCount} matrix; indices start at 0`);
  return entry;
}

function leadTerms(matrix: Matrix): Matrix {
  const leads = leadRows(matrix);
  const { ring } = matrix;
  return matrix.map((entry, i, j) =>
    i === leads[j] ? toPoly(callBuiltin("leadTerm", polyValue(entry)), ring) : ring.zero,
  );
}

function leadForms(blocks: number, matrix: Matrix): Matrix {
  const leads = leadRows(matrix);
  const formOf = (f: Poly): Poly => toPoly(callBuiltin("leadTerm", BigInt(blocks), polyValue(f)), matrix.ring);
  return matrix.map((entry, i, j) => {
    if (entry.isZero() || i === leads[j]) return formOf(entry);
    // The entry's form belongs to that of the column just when its leading monomial ties with the column's.
    const [top, own] = [matrix.rows[leads[j]][j], entry].map((f) => matrix.ring.monomial(f.monomial(0)));
    return top.equals(own) || formOf(top.add(own)).termCount === 2 ? formOf(entry) : matrix.ring.zero;
  });
}

const direction = choice("Ascending", "Descending");
const options = {
  DegreeOrder: option(orNull(direction), null, "Whether to sort by the degrees of the columns first, and which way."),
  MonomialOrder: option(direction, "Ascending", "Which way to sort by leading terms."),
};

function sortedColumns(matrix: Matrix, chosen: Options<typeof options>): number[] {
  const sign = (name: string | null): number => (name === null ? 0 : name === "Ascending" ? 1 : -1);
  return columnOrder(matrix, sign(chosen.DegreeOrder), sign(chosen.MonomialOrder));
}

const sample = "M = matrix {{1, 2, 3}, {4, 5, 6}}\n";

export const parts: Declaration[] = [
  builtin("entries", { summary: "The entries of a matrix, as a list of rows.", example: `${sample}entries M` }).on(
    [matrixKind],
    listOf(listOf(polyKind)),
    "A list for each row.",
    (A) => A.rows,
  ),
  builtin("numRows", {
    summary: "The number of rows of a matrix.",
    aliases: ["numrows"],
    example: `${sample}numRows M`,
  }).on([matrixKind], int, "The rank of the target.", (A) => A.rowCount),
  builtin("numColumns", {
    summary: "The number of columns of a matrix.",
    aliases: ["numcols"],
    example: `${sample}numColumns M`,
  }).on([matrixKind], int, "The rank of the source.", (A) => A.columnCount),

  operator("_")
    .on([matrixKind, tuple(int, int)], polyKind, "The entry in this row and column, counted from 0.", entryAt)
    .on([matrixKind, indexList], matrixKind, "The listed columns.", (A, columns) => A.submatrix(undefined, columns)),
  operator("^").on([matrixKind, indexList], matrixKind, "The listed rows.", (A, rows) => A.submatrix(rows, undefined)),

  builtin("submatrix", {
    summary: "The listed rows and columns of a matrix, counted from 0.",
    example: `${sample}submatrix(M, {1}, {0, 2})\nsubmatrix(M, {1}, )`,
  })
    .on(
      [matrixKind, someIndices, someIndices],
      matrixKind,
      "A list that is left out stands for all.",
      (A, rows, columns) => A.submatrix(rows ?? undefined, columns ?? undefined),
    )
    .on([matrixKind, anyIndices], matrixKind, "All rows, and the listed columns.", (A, columns) =>
      A.submatrix(undefined, columns),
    ),
  builtin("submatrix'", {
    summary: "A matrix without the listed rows and columns, counted from 0.",
    example: `${sample}submatrix'(M, {0}, {1})`,
  })
    .on(
      [matrixKind, someIndices, someIndices],
      matrixKind,
      "A list that is left out stands for none.",
      (A, rows, columns) => withoutLines(A, rows ?? [], columns ?? []),
    )
    .on([matrixKind, anyIndices], matrixKind, "Without the listed columns.", (A, columns) =>
      withoutLines(A, [], columns),
    ),
  builtin("compress", { summary: "A matrix without its zero columns.", example: "compress matrix {{1, 0, 2}}" }).on(
    [matrixKind],
    matrixKind,
    "The nonzero columns.",
    compress,
  ),
  extend("flatten").on([matrixKind], matrixKind, "One row with the entries, column by column.", flattenMatrix),

  extend("ring").on([matrixKind], ringKind, "The ring of the entries.", (A) => A.ring),
  extend("degree").on([matrixKind], degreeKind, "By how much the map raises degrees.", (A) => A.degree),
  extend("degrees").on(
    [matrixKind],
    listOf(listOf(degreeKind)),
    "The degrees of the rows, and those of the columns.",
    (A) => [A.targetDegrees, A.sourceDegrees],
  ),
  extend("isHomogeneous").on(
    [matrixKind],
    bool,
    "Whether each entry has the degree that its row and column call for.",
    (A) => A.isHomogeneous(),
  ),
  extend("leadTerm")
    .on([matrixKind], matrixKind, "The leading term of each column, with zeros in the other rows.", leadTerms)
    .on(
      [natural, matrixKind],
      matrixKind,
      "The terms of each column that tie for the lead on the first n blocks of the order.",
      leadForms,
    ),

  builtin("sortColumns", {
    summary: "The indices of the columns of a matrix, in the order of their leading terms.",
    example: "R = QQ[x,y]\nsortColumns matrix {{x, y^2, y}}",
    options,
  }).on([matrixKind], listOf(int), "Zero columns come first.", sortedColumns),
  extend("sort", { options }).on([matrixKind], matrixKind, "Sorts the columns by their leading terms.", (A, o) =>
    A.submatrix(undefined, sortedColumns(A, o)),
  ),
  extend("rsort", { options }).on([matrixKind], matrixKind, "Sorts the columns the other way.", (A, o) =>
    A.submatrix(undefined, sortedColumns(A, o).reverse()),
  ),
];
