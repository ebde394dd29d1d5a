import { subtractDegrees } from "../../polynomials/grading";
import { Matrix } from "../matrix";
import {
  expectSameTarget,
  limitFor,
  normalFormsBy,
  remainder,
  startComputation,
  trackingTask,
  withColumns,
} from "./column-basis";
import { remembered } from "./remembered";
import { inEasierOrder, reordered, underGRevLex } from "./graded-order";

export interface Division {
  readonly quotient: Matrix;
  readonly remainder: Matrix;
}

const trackedBasis = remembered((divisor: Matrix) => {
  const task = trackingTask(divisor);
  return { task, computation: startComputation(task) };
});

/** `dividend = divisor * quotient + remainder`, where the remainder is in normal form modulo the divisor's image. */
export function divide(dividend: Matrix, divisor: Matrix): Division {
  expectSameTarget(dividend, divisor);
  const { ring } = divisor;
  const found = inEasierOrder(divisor, (move) => divideInOwnOrder(move(dividend), move(divisor)));
  if (found.remainder.ring === ring) return found;
  if (found.remainder.isZero())
    return { quotient: reordered(found.quotient, ring), remainder: reordered(found.remainder, ring) };
  // Only the remainder depends on the order.
  const rest = remainder(dividend, divisor);
  const multiple = dividend.map((f, i, j) => f.sub(rest.rows[i][j]));
  const { quotient } = divideInOwnOrder(underGRevLex(multiple), underGRevLex(divisor));
  return { quotient: reordered(quotient, ring), remainder: rest };
}

function divideInOwnOrder(dividend: Matrix, divisor: Matrix): Division {
  const { ring, rowCount } = divisor;
  const degree = subtractDegrees(dividend.degree, divisor.degree);
  const zero = Matrix.generate(ring, divisor.sourceDegrees, dividend.sourceDegrees, () => ring.zero, degree);
  if (dividend.isZero() || divisor.isZero()) return { quotient: zero, remainder: dividend };
  const { task, computation } = trackedBasis(divisor);
  computation.run(limitFor(dividend, divisor));
  // Reducing (a, 0) by vectors (b q, q) leaves (a - b q, -q).
  const reduced = normalFormsBy(task, computation.basis(), dividend.concatRows(zero).columns());
  return { quotient: zero.map((_, i, j) => reduced[j][rowCount + i].neg()), remainder: withColumns(dividend, reduced) };
}

/** As `divide`, but the identity holds only modulo the image of `relations`. */
export function divideModulo(dividend: Matrix, divisor: Matrix, relations: Matrix | undefined): Division {
  if (!relations) return divide(dividend, divisor);
  const { quotient, remainder } = divide(dividend, divisor.concatColumns(relations));
  return { quotient: quotient.submatrix([...divisor.sourceDegrees.keys()], undefined), remainder };
}
