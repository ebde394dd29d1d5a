import { tabulate } from "../../algebra/matrices/constructions";
import { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  anything,
  binary,
  builtin,
  callBuiltin,
  type Declaration,
  declareType,
  extend,
  int,
  kindOf,
  listOf,
  natural,
  newType,
  operator,
  registerClass,
  splicedListOf,
  tuple,
  type Value,
} from "../declare";
import { elementKind, polyKind, promote, ringKind } from "../rings/api";
import { matrixNet, matrixTex, matrixText } from "./printing";
import { matrixKind } from "./values";
import { determinant } from "../../algebra/matrices/determinant";
import { rank } from "../../algebra/matrices/rank";

/** Entries that can be assigned. It has no degrees. */
class MutableMatrix {
  readonly ring: Ring;
  readonly rows: Poly[][];
  readonly columnCount: number;

  constructor(matrix: Matrix) {
    this.ring = matrix.ring;
    this.rows = matrix.rows.map((row) => row.slice());
    this.columnCount = matrix.columnCount;
  }

  frozen(): Matrix {
    return Matrix.fromRows(
      this.ring,
      this.rows.map((row) => row.slice()),
      this.columnCount,
    );
  }

  at(i: number, j: number): Poly {
    const found = this.rows[i]?.[j];
    if (found) return found;
    throw new UserError(
      `there is no entry (${i}, ${j}) in a ${this.rows.length} by ${this.columnCount} matrix; indices start at 0`,
    );
  }
}

const mutableType = newType("MutableMatrix");
const mutableKind = kindOf(MutableMatrix, mutableType);

registerClass(MutableMatrix, {
  type: mutableType,
  text: (A, budget) => matrixText(A.frozen(), budget).replace("matrix", "mutableMatrix"),
  net: (A, budget) => matrixNet(A.frozen(), budget),
  tex: (A, budget) => matrixTex(A.frozen(), budget),
});

const thawed = (value: Value): Value => (value instanceof Matrix ? new MutableMatrix(value) : value);
const example = "A = mutableMatrix {{1, 2}, {3, 4}}\n";
const asMatrix = "As for a `Matrix`.";

function lineOperations(line: "row" | "column"): Declaration[] {
  const read = (A: MutableMatrix, index: number): Poly[] =>
    line === "row"
      ? Array.from({ length: A.columnCount }, (_, j) => A.at(index, j))
      : A.rows.map((_, i) => A.at(i, index));
  const write = (A: MutableMatrix, index: number, entries: readonly Poly[]): MutableMatrix => {
    entries.forEach((f, k) => (line === "row" ? (A.rows[index][k] = f) : (A.rows[k][index] = f)));
    return A;
  };
  const scaled = (A: MutableMatrix, index: number, f: Poly): Poly[] =>
    read(A, index).map((g) => promote(f, A.ring).mul(g));
  const declare = (name: string, summary: string, args: string): ReturnType<typeof builtin> =>
    builtin(line + name, { summary, example: `${example}${line}${name}(A, ${args})` });
  const inPlace = "It changes the matrix, and returns it.";
  return [
    declare("Swap", `Exchanges two ${line}s of a mutable matrix.`, "0, 1").on(
      [mutableKind, int, int],
      mutableKind,
      inPlace,
      (A, i, j) => {
        const [first, second] = [read(A, i), read(A, j)];
        return write(write(A, i, second), j, first);
      },
    ),
    declare("Mult", `Multiplies a ${line} of a mutable matrix.`, "0, 5").on(
      [mutableKind, int, elementKind],
      mutableKind,
      inPlace,
      (A, i, f) => write(A, i, scaled(A, i, f)),
    ),
    declare("Add", `Adds to a ${line} of a mutable matrix a multiple of another.`, "1, -3, 0").on(
      [mutableKind, int, elementKind, int],
      mutableKind,
      inPlace,
      (A, i, f, j) => {
        const summands = scaled(A, j, f);
        return write(
          A,
          i,
          read(A, i).map((g, k) => g.add(summands[k])),
        );
      },
    ),
  ];
}

export const mutableMatrices: Declaration[] = [
  declareType(mutableType, "A matrix whose entries can be assigned, as in `A_(0,1) = x`."),
  builtin("mutableMatrix", {
    summary: "Makes a matrix whose entries can be assigned.",
    example: `${example}A_(0,1) = 7\nmatrix A`,
  })
    .on([matrixKind], mutableKind, "A copy of a matrix.", (A) => new MutableMatrix(A))
    .on([mutableKind], mutableKind, "A copy.", (A) => new MutableMatrix(A.frozen()))
    .on([listOf(anything)], anything, "From a list of rows.", (rows) =>
      thawed(callBuiltin("matrix", listOf(anything).to(rows))),
    )
    .on(
      [ringKind, natural, natural],
      mutableKind,
      "Of zeros.",
      (R, m, n) => new MutableMatrix(tabulate(R, m, n, () => R.zero)),
    ),
  builtin("mutableIdentity", { summary: "A mutable identity matrix.", example: "mutableIdentity(QQ, 2)" }).on(
    [ringKind, natural],
    mutableKind,
    "Of this size.",
    (R, n) => new MutableMatrix(tabulate(R, n, n, (i, j) => (i === j ? R.one : R.zero))),
  ),
  extend("matrix").on([mutableKind], matrixKind, "With the present entries.", (A) => A.frozen()),
  extend("numRows").on([mutableKind], int, asMatrix, (A) => A.rows.length),
  extend("numColumns").on([mutableKind], int, asMatrix, (A) => A.columnCount),
  extend("ring").on([mutableKind], ringKind, asMatrix, (A) => A.ring),
  extend("entries").on([mutableKind], listOf(listOf(polyKind)), asMatrix, (A) => A.rows),
  extend("rank").on([mutableKind], int, asMatrix, (A) => rank(A.frozen())),
  extend("determinant").on([mutableKind], polyKind, asMatrix, (A) => determinant(A.frozen())),
  ...["transpose", "inverse", "reducedRowEchelonForm"].map((name) =>
    extend(name).on(
      [mutableKind],
      mutableKind,
      asMatrix,
      (A) => new MutableMatrix(matrixKind.from(callBuiltin(name, A.frozen()))),
    ),
  ),
  ...["+", "-", "*", "=="].map((name) =>
    operator(name).on([mutableKind, mutableKind], anything, asMatrix, (A, B) =>
      thawed(binary(name, A.frozen(), B.frozen())),
    ),
  ),
  operator("*").on([elementKind, mutableKind], anything, asMatrix, (f, A) =>
    thawed(binary("*", polyKind.to(f), A.frozen())),
  ),
  operator("_")
    .on([mutableKind, tuple(int, int)], polyKind, "An entry.", (A, [i, j]) => A.at(i, j))
    .on([mutableKind, splicedListOf(int)], anything, "A copy of these columns.", (A, columns) =>
      thawed(A.frozen().submatrix(undefined, columns)),
    ),
  operator("^").on([mutableKind, splicedListOf(int)], anything, "A copy of these rows.", (A, rows) =>
    thawed(A.frozen().submatrix(rows, undefined)),
  ),
  operator("_ =").on([mutableKind, tuple(int, int), elementKind], polyKind, "Assigns an entry.", (A, [i, j], f) => {
    A.rows[i][j] = promote(f, A.at(i, j).ring);
    return f;
  }),
  ...lineOperations("row"),
  ...lineOperations("column"),
];
