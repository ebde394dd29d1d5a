import { groebnerBasis } from "../../groebner";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { Matrix } from "../matrix";
import { remembered } from "./remembered";

function ringUnder(order: MonomialOrder, ring: Ring): Ring {
  const ambient = ring.with({ order });
  const relations = ring.relations.map((f) => transfer(f, ambient));
  return ring.isQuotient ? ambient.modulo(groebnerBasis(ambient, relations)) : ambient;
}

/** The same matrix under weighted GRevLex, where bases are small and a leading term has the top degree. */
export const underGRevLex = remembered((matrix: Matrix): Matrix => {
  const order = MonomialOrder.grevlex(matrix.ring.weights);
  if (matrix.ring.order.equals(order)) return matrix;
  const ring = ringUnder(order, matrix.ring);
  const entry = (i: number, j: number): Poly => transfer(matrix.rows[i][j], ring);
  return Matrix.generate(ring, matrix.targetDegrees, matrix.sourceDegrees, entry, matrix.degree);
});
