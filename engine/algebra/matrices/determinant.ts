import { determinantOfRows, indices } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import type { Matrix } from "../matrix";
import { bareiss } from "./bareiss";
import { berkowitzDeterminant } from "./berkowitz";
import { cofactorMinors, expandsWithin } from "./cofactor-expansion";
import { asConstants, type PolyRows } from "./constant-matrices";

export type DeterminantStrategy = "bareiss" | "cofactor" | "division-free";

/**
 * How many subminors an expansion may meet before a method of polynomial cost is better. Those multiply two large
 * polynomials, and expansion a large by a small one, so the more variables there are, the longer it stays ahead.
 */
export function expansionLimit(ring: Ring, entries: PolyRows): number {
  const occurs = new Uint8Array(ring.variableCount);
  for (const row of entries) for (const entry of row) for (const v of entry.support()) occurs[v] = 1;
  const variables = occurs.reduce((count, flag) => count + flag, 0);
  return 2 ** (variables === 0 ? 4 : Math.min(ring.relations.length > 0 ? 12 : 20, 5 + 3 * variables));
}

export function determinantOf(ring: Ring, entries: PolyRows, strategy?: DeterminantStrategy): Poly {
  const size = entries.length;
  if (size <= 1) return entries[0]?.[0] ?? ring.one;
  if (!strategy) {
    const constants = asConstants(ring, entries);
    if (constants) return constants.toPoly(determinantOfRows(constants.field, constants.rows));
    const expands = size <= 8 || expandsWithin(entries, expansionLimit(ring, entries));
    strategy = expands ? "cofactor" : ring.relations.length > 0 ? "division-free" : "bareiss";
  }
  if (strategy === "cofactor") return cofactorMinors(ring, entries, size)(indices(size), indices(size));
  if (strategy === "division-free") return berkowitzDeterminant(ring, entries);
  // Exact division needs the polynomial ring: a quotient may have zero divisors.
  const lifted = entries.map((row) => row.map((entry) => entry.lift()));
  const { rank, minor } = bareiss(ring.ambient, lifted);
  return rank < size ? ring.zero : ring.normalize(minor);
}

export function expectSquare(matrix: Matrix): void {
  if (matrix.rowCount !== matrix.columnCount) {
    throw new UserError(`expected a square matrix, but this one is ${matrix.rowCount} by ${matrix.columnCount}`);
  }
}

export function determinant(matrix: Matrix, strategy?: DeterminantStrategy): Poly {
  expectSquare(matrix);
  return determinantOf(matrix.ring, matrix.rows, strategy);
}
