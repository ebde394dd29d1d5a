// The first blocks of a monomial order, and the subring that they leave.
import type { Matrix } from "../../algebra/matrix";
import type { OrderRow } from "../../polynomials/monomial-order";
import { weightOf } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { builtin, type Declaration, natural } from "../declare";
import { matrixKind } from "../matrices/values";

/** A block of weights has one row, and any other has one for each variable. */
function rowsOfBlocks({ order }: Ring, count: number): readonly OrderRow[] {
  const sizes = order.blocks.slice(0, count).map((block) => {
    if (block.kind === "lex") return block.size;
    return block.kind === "weights" ? Math.min(1, block.weights.length) : block.weights.length;
  });
  return order.rows.slice(
    0,
    sizes.reduce((a, b) => a + b, 0),
  );
}

/** Whether the first blocks cannot tell the monomial from 1. */
export function isFreeOfBlocks(ring: Ring, count: number, monomial: Int32Array): boolean {
  return rowsOfBlocks(ring, count).every((row) => weightOf(monomial, row.start, row.weights) === 0);
}

/** The terms that the first blocks cannot tell from the leading one. */
export function leadingParts(f: Poly, count: number): Poly {
  const rows = rowsOfBlocks(f.ring, count);
  const value = (term: number, row: OrderRow): number => weightOf(f.monomial(term), row.start, row.weights);
  return f.filterTerms((term) => rows.every((row) => value(term, row) === value(0, row)));
}

function selectInSubring(count: number, matrix: Matrix): Matrix {
  const isFree = (f: Poly): boolean => f.isZero() || isFreeOfBlocks(f.ring, count, f.monomial(0));
  const kept = matrix.sourceDegrees.map((_, j) => j).filter((j) => matrix.column(j).every(isFree));
  return matrix.submatrix(
    matrix.targetDegrees.map((_, i) => i),
    kept,
  );
}

export const orderBlocks: Declaration[] = [
  builtin("selectInSubring", {
    summary: "The columns that do not involve the variables of the first blocks of the monomial order.",
    example: "R = QQ[t,x,y, MonomialOrder => Eliminate 1]\nselectInSubring(1, gens gb ideal(x - t^2, y - t^3))",
  }).on([natural, matrixKind], matrixKind, "Given the number of blocks.", selectInSubring),
];
