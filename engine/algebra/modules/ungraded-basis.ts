// Bases of a span that is not graded, in an order such as Lex, where F4 with sugar is either quick or hopeless.
import { startGroebner, type Vector, vectorNormalForms } from "../../groebner";
import { withLastVariable } from "../../groebner/homogenized";
import { dividesMonomial } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { transfer } from "../../polynomials/substitution";
import { checkpoint } from "../../runtime/interruption";
import { homogenizeElement } from "../homogenization";
import { Ideal } from "../ideal";
import type { Matrix } from "../matrix";
import { inEasierOrder, isHardOrder } from "./graded-order";
import { remembered } from "./remembered";

function completeBasis({ ring, rowCount: rank }: Matrix, generators: readonly Vector[]): Vector[] {
  const computation = startGroebner({ ring, rank, generators });
  computation.run();
  return computation.basis();
}

/** A graded basis, homogenised, has a basis in the wanted order that gives the answer when the new variable is 1. */
function fromGradedBasis({ ring: { ambient, weights }, rowCount: rank }: Matrix, graded: readonly Vector[]): Vector[] {
  const [ring, n] = [withLastVariable(ambient, weights), weights.length];
  const places = [...weights.keys()];
  const generators = graded.map((vector) => {
    const top = vector.reduce((most, f) => Math.max(most, f.weightedDegree()), 0);
    return vector.map((f) => homogenizeElement(transfer(f, ring, places), n, ring.weights, top));
  });
  const computation = startGroebner({ ring, rank, generators });
  computation.run();
  const leads = computation.leadMonomials();
  const all = computation.basis().map((vector, k) => ({ vector, ...leads[k] }));
  all.sort((a, b) => ambient.order.compare(a.exponents, 0, b.exponents, 0) || a.component - b.component);
  const minimal: typeof all = [];
  for (const next of all) {
    checkpoint();
    const divides = (kept: typeof next): boolean =>
      kept.component === next.component && dividesMonomial(kept.exponents, 0, next.exponents, 0, n);
    if (!minimal.some(divides)) minimal.push(next);
  }
  const basis = minimal.map(({ vector }) => vector.map((f) => transfer(f, ambient, [...places, -1])));
  const head = (f: Poly, i: number, k: number): Poly => (i === minimal[k].component ? f.leadTerm() : ambient.zero);
  const tails = basis.map((vector, k) => vector.map((f, i) => f.sub(head(f, i, k))));
  return vectorNormalForms({ ring: ambient, rank }, basis, tails).map((tail, k) =>
    tail.map((f, i) => f.add(head(basis[k][i], i, k))),
  );
}

const basisOf = remembered((matrix: Matrix): Vector[] => {
  if (matrix.rowCount === 1) return new Ideal(matrix.ring, matrix.rows[0]).basis().map((f) => [f]);
  return inEasierOrder(matrix, (move) => {
    const moved = move(matrix);
    const basis = completeBasis(moved, moved.columns());
    return moved === matrix ? basis : fromGradedBasis(matrix, basis);
  });
});

/** The reduced basis of the columns and the ring's relations, over the ambient ring; undefined if plain F4 serves. */
export function ungradedBasis(matrix: Matrix): Vector[] | undefined {
  return isHardOrder(matrix) ? basisOf(matrix) : undefined;
}
