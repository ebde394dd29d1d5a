import { rankOfRows, type RankProfile, rankProfile } from "../../linear/dense";
import { evaluatorAt } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { withinBudget } from "../../runtime/interruption";
import type { Matrix } from "../matrix";
import { bareiss } from "./bareiss";
import { asConstants } from "./constant-matrices";
import { compress } from "./constructions";
import { columnGroebner, rankOverQuotient } from "./rank-over-quotients";
import { specialization } from "./specialization";

/**
 * For a matrix over a polynomial ring, rows and columns whose minor is nonzero at a random point, and so nonzero. The
 * point lies in a field of at least `fieldSize` elements; by default the rank is reached with chance 255/256 or more.
 */
export function rankAtRandomPoint(matrix: Matrix, fieldSize?: number): RankProfile {
  const { ring, rows } = matrix;
  if (ring.relations.length > 0) throw new Error("a random point does not satisfy the relations");
  const entries = rows.flat();
  const degree = (): number => entries.reduce((top, entry) => Math.max(top, entry.totalDegree()), 0);
  fieldSize ??= 256 * degree() * Math.min(matrix.rowCount, matrix.columnCount);
  const { field, convert } = specialization(ring.domain, entries, fieldSize);
  const point = ring.names.map(() => field.randomNonzero(random()));
  const valueOf = evaluatorAt(field, point, convert);
  const values = rows.map((row) => row.map(valueOf));
  return rankProfile(field, values);
}

/** Each of Bareiss's method and a Gröbner basis is far ahead on some matrices, so they take turns. */
function rankByElimination(matrix: Matrix): number {
  const byBareiss = (): number => bareiss(matrix.ring, matrix.rows).rank;
  if (!matrix.ring.domain.isField) return byBareiss();
  const computation = columnGroebner(matrix);
  const byGroebner = (): number => {
    computation.run();
    return new Set(computation.leadMonomials().map(({ component }) => component)).size;
  };
  // Both methods are finite, so some budget is enough.
  for (let budget = 4096; ; budget *= 4) {
    const found = withinBudget(budget, byBareiss) ?? withinBudget(budget, byGroebner);
    if (found !== undefined) return found;
  }
}

/** The rank over the field of fractions. `rankOverQuotient` says what it is when the ring is not a domain. */
export function rank(given: Matrix): number {
  const trimmed = compress(compress(given).transpose());
  const matrix = trimmed.rowCount <= trimmed.columnCount ? trimmed : trimmed.transpose();
  const { ring, rowCount } = matrix;
  const constants = asConstants(ring, matrix.rows);
  if (constants) return rankOfRows(constants.field, constants.rows);
  if (ring.relations.length > 0) return rankOverQuotient(matrix);
  const isFull = rankAtRandomPoint(matrix, 1).rank === rowCount || rankAtRandomPoint(matrix).rank === rowCount;
  return isFull ? rowCount : rankByElimination(matrix);
}
