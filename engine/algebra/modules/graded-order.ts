import { groebnerBasis } from "../../groebner";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { Matrix } from "../matrix";
import { remembered } from "./remembered";
import { withinBudget } from "../../runtime/interruption";

/** The checkpoints that the ring's own order gets before GRevLex has its first turn. */
const FIRST_BUDGET = 2000;

const gradedRing = remembered((ring: Ring): Ring => {
  const ambient = ring.with({ order: MonomialOrder.grevlex(ring.weights) });
  const relations = ring.relations.map((f) => transfer(f, ambient));
  return ring.isQuotient ? ambient.modulo(groebnerBasis(ambient, relations)) : ambient;
});

/** The same matrix over a ring that differs in its order alone. */
export function reordered(matrix: Matrix, ring: Ring): Matrix {
  if (matrix.ring === ring) return matrix;
  const entry = (i: number, j: number): Poly => transfer(matrix.rows[i][j], ring);
  return Matrix.generate(ring, matrix.targetDegrees, matrix.sourceDegrees, entry, matrix.degree);
}

/** The same matrix under weighted GRevLex, where bases are small and a leading term has the top degree. */
export const underGRevLex = remembered((matrix: Matrix): Matrix => {
  const { ring } = matrix;
  return ring.order.equals(MonomialOrder.grevlex(ring.weights)) ? matrix : reordered(matrix, gradedRing(ring));
});

/** Whether neither the order nor a grading keeps the degrees low in a basis of the columns. */
export function isHardOrder(span: Matrix): boolean {
  const { order, domain, heft, variableCount } = span.ring;
  return variableCount > 1 && domain.isField && !order.gradingWeights && !(heft && span.isHomogeneous());
}

/**
 * For a question about the span of a matrix whose answer does not depend on the order. Without a grading, an order such
 * as Lex is either quick or hopeless, so it takes turns with GRevLex. `compute` applies `move` to all its matrices.
 */
export function inEasierOrder<T>(span: Matrix, compute: (move: (matrix: Matrix) => Matrix) => T): T {
  const direct = (): T => compute((matrix) => matrix);
  if (!isHardOrder(span)) return direct();
  // Both computations are finite, so some budget is enough.
  for (let budget = FIRST_BUDGET; ; budget *= 4) {
    const found = withinBudget(budget, direct) ?? withinBudget(16 * budget, () => compute(underGRevLex));
    if (found !== undefined) return found;
  }
}
