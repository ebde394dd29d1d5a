import { blockMatrix } from "../../algebra/matrices/blocks";
import { tabulate } from "../../algebra/matrices/constructions";
import { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import {
  anything,
  builtin,
  type Declaration,
  declareType,
  natural,
  restricted,
  splicedListOf,
  listOf,
  type Value,
} from "../declare";
import {
  commonRing,
  elementKind,
  generatorsOf,
  promote,
  promoteMatrix,
  ringKind,
  ringOfElement,
  ringOfElements,
  toPoly,
  variableIndex,
  variableKind,
} from "../rings/api";
import { matrixKind, matrixType } from "./values";
import { mapPaced } from "../../runtime/pacing";

export type Table = readonly (readonly Value[])[];

export const tableKind = restricted(
  listOf(splicedListOf(anything)),
  "a list of rows that all have one length",
  (rows) => rows.every((row) => row.length === rows[0].length),
);

export function entriesOver(ring: Ring, table: Table): Poly[][] {
  return table.map((row) => {
    checkpoint();
    return mapPaced(row, (entry) => toPoly(entry, ring));
  });
}

function fromTable(table: Table, given?: Ring): Matrix {
  const cells = table.flat();
  if (cells.some((cell) => typeof cell === "number")) throw new NotImplementedError("matrices over RR");
  const ring =
    given ?? commonRing(mapPaced(cells, (cell) => (cell instanceof Matrix ? cell.ring : ringOfElement(cell))));
  if (!cells.some((cell) => cell instanceof Matrix)) return Matrix.fromRows(ring, entriesOver(ring, table));
  const blocks = table.map((row) =>
    row.map((cell) => (cell instanceof Matrix ? promoteMatrix(cell, ring) : toPoly(cell, ring))),
  );
  return blockMatrix(ring, blocks);
}

function diagonal(ring: Ring, entries: readonly Value[], rowCount = entries.length, columnCount = rowCount): Matrix {
  if (entries.length > Math.min(rowCount, columnCount))
    throw new UserError("expected no more entries than fit on the diagonal");
  return tabulate(ring, rowCount, columnCount, (i, j) =>
    i === j && i < entries.length ? toPoly(entries[i], ring) : ring.zero,
  );
}

/** `count` consecutive variables of the ring, from `first` on. */
function variablesFrom(ring: Ring, first: Poly | undefined, count: number): readonly Poly[] {
  const start = first ? (variableIndex(promote(first, ring)) ?? Infinity) : 0;
  const variables = generatorsOf(ring).slice(start, start + count);
  if (variables.length < count) {
    throw new UserError(`the matrix needs ${count} variables, but the ring has only ${variables.length} from there on`);
  }
  return variables;
}

function generic(ring: Ring, first: Poly | undefined, rowCount: number, columnCount: number): Matrix {
  const variables = variablesFrom(ring, first, rowCount * columnCount);
  return tabulate(ring, rowCount, columnCount, (i, j) => variables[j * rowCount + i]);
}

/** Fills the upper triangle row by row, and reflects it. */
function genericSquare(ring: Ring, first: Poly | undefined, size: number, isSkew: boolean): Matrix {
  const side = isSkew ? size - 1 : size;
  const variables = variablesFrom(ring, first, (side * (side + 1)) / 2);
  const upper = (i: number, j: number): Poly => variables[i * side - (i * (i + 1)) / 2 + j - (size - side)];
  return tabulate(ring, size, size, (i, j) => {
    if (!isSkew) return upper(Math.min(i, j), Math.max(i, j));
    return i === j ? ring.zero : i < j ? upper(i, j) : upper(j, i).neg();
  });
}

const genericSquareBuiltin = (name: string, adjective: string, isSkew: boolean): Declaration =>
  builtin(name, {
    summary: `A ${adjective} matrix of variables, which fill its upper triangle row by row.`,
    example: `R = QQ[a..f]\n${name}(R, a, 3)`,
  })
    .on([ringKind, variableKind, natural], matrixKind, "Of this size, from the given variable on.", (R, x, n) =>
      genericSquare(R, x, n, isSkew),
    )
    .on([ringKind, natural], matrixKind, "From the first variable on.", (R, n) =>
      genericSquare(R, undefined, n, isSkew),
    );

export const construction: Declaration[] = [
  declareType(matrixType, "A map between graded free modules, given by its entries."),

  builtin("matrix", {
    summary: "Makes a matrix from a list of rows.",
    details:
      "The rows get degree 0, and each column the degree of its entries. An entry may itself be a matrix; then an " +
      "element stands for that multiple of the identity, and 0 for a block of zeros.",
    example: "R = QQ[x,y]\nM = matrix {{x, y}, {0, x^2}}\nmatrix {{M, 1}, {0, M}}",
  })
    .on([tableKind], matrixKind, "Over the smallest ring that holds all the entries.", (table) => fromTable(table))
    .on([ringKind, tableKind], matrixKind, "Over the given ring.", (R, table) => fromTable(table, R))
    .on([elementKind], matrixKind, "With one entry.", (f) => Matrix.fromRows(f.ring, [[f]]))
    .on([matrixKind], matrixKind, "The matrix itself.", (M) => M),

  builtin("diagonalMatrix", { summary: "A matrix with the given diagonal.", example: "diagonalMatrix {1, 2, 3}" })
    .on([splicedListOf(anything)], matrixKind, "From a list.", (entries) => diagonal(ringOfElements(entries), entries))
    .on([ringKind, splicedListOf(anything)], matrixKind, "Over the given ring.", (R, entries) => diagonal(R, entries))
    .on([natural, natural, splicedListOf(anything)], matrixKind, "With this many rows and columns.", (m, n, entries) =>
      diagonal(ringOfElements(entries), entries, m, n),
    )
    .on(
      [ringKind, natural, natural, splicedListOf(anything)],
      matrixKind,
      "Of this shape, over the given ring.",
      (R, m, n, entries) => diagonal(R, entries, m, n),
    )
    .on([matrixKind], matrixKind, "From the entries of a matrix, column by column.", (M) =>
      diagonal(M.ring, M.columns().flat()),
    ),

  builtin("genericMatrix", {
    summary: "A matrix of variables, which fill it column by column.",
    example: "R = QQ[a..f]\ngenericMatrix(R, a, 2, 3)",
  })
    .on(
      [ringKind, variableKind, natural, natural],
      matrixKind,
      "With this many rows and columns, from the given variable on.",
      (R, x, m, n) => generic(R, x, m, n),
    )
    .on([ringKind, natural, natural], matrixKind, "From the first variable on.", (R, m, n) =>
      generic(R, undefined, m, n),
    ),

  genericSquareBuiltin("genericSymmetricMatrix", "symmetric", false),
  genericSquareBuiltin("genericSkewMatrix", "skew-symmetric", true),
];
