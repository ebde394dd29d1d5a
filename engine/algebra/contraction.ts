import { sum } from "../polynomials/addition";
import { subtractDegrees } from "../polynomials/grading";
import { Poly } from "../polynomials/poly";
import { checkpoint } from "../runtime/interruption";
import { Matrix } from "./matrix";

/** With "diff" a monomial acts as the partial derivative; with "contract" it divides, and leaves the coefficient. */
export type Action = "diff" | "contract";

function actByMonomial(action: Action, monomial: Int32Array, f: Poly): Poly {
  const { domain, variableCount: n } = f.ring;
  const kept = f.mapCoefficients(f.ring, (c, term) => {
    if ((term & 0x3ff) === 0) checkpoint();
    if (monomial.some((e, v) => e > f.exponents[term * n + v])) return domain.zero;
    for (let v = 0; v < n && action === "diff"; v++) {
      for (let k = 0; k < monomial[v] && !domain.isZero(c); k++) {
        if ((k & 0xff) === 0xff) checkpoint();
        c = domain.mul(c, domain.fromInteger(f.exponents[term * n + v] - k));
      }
    }
    return c;
  });
  // Division by one monomial keeps the terms in order, and reduced.
  return new Poly(
    f.ring,
    kept.coefficients,
    kept.exponents.map((e, at) => e - monomial[at % n]),
  );
}

/** The action of `operator` on `f`, which is linear in both. */
export function act(action: Action, operator: Poly, f: Poly): Poly {
  const parts = operator.coefficients.map((c, term) => actByMonomial(action, operator.monomial(term), f).scale(c));
  return sum(f.ring, parts);
}

/** Each entry of `operators` gives a block of the shape of `matrix`. */
export function actOnMatrix(action: Action, operators: Matrix, matrix: Matrix): Matrix {
  const { rowCount, columnCount } = matrix;
  return Matrix.generate(
    matrix.ring,
    operators.targetDegrees.flatMap((shift) => matrix.targetDegrees.map((degree) => subtractDegrees(degree, shift))),
    operators.sourceDegrees.flatMap((shift) => matrix.sourceDegrees.map((degree) => subtractDegrees(degree, shift))),
    (i, j) => {
      const operator = operators.rows[Math.floor(i / rowCount)][Math.floor(j / columnCount)];
      return act(action, operator, matrix.rows[i % rowCount][j % columnCount]);
    },
    subtractDegrees(matrix.degree, operators.degree),
  );
}
