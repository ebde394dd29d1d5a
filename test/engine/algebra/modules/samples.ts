import { Ideal } from "../../../../engine/algebra/ideal";
import { Matrix } from "../../../../engine/algebra/matrix";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { MonomialOrder } from "../../../../engine/polynomials/monomial-order";
import { polys, ringOf, sparsePoly } from "../../../support/rings";

const fields = [primeField(2), primeField(101), primeField(32003), primeField(2147483647), galoisField(3, 2), QQ];

/** Rows are separated by semicolons. */
export const matrixOf = (ring, text) =>
  Matrix.fromRows(
    ring,
    text.split(";").map((row) => polys(ring, row)),
  );

export function sampleRing(generator, { names = "x y z", quotient = false, homogeneous = true } = {}) {
  const count = names.split(" ").length;
  const order = generator.below(4) === 0 ? MonomialOrder.lex(count) : undefined;
  const ring = ringOf(fields[generator.below(fields.length)], names, { order });
  if (!quotient) return ring;
  const relations = Array.from({ length: 1 + generator.below(2) }, () =>
    sparsePoly(ring, generator, { terms: 2, degree: 2, homogeneous }),
  );
  return new Ideal(ring, relations).quotientRing();
}

/** Small, often degenerate, and with a twisted target. */
export function sampleMatrix(
  ring,
  generator,
  { homogeneous = true, rows = 1 + generator.below(2), columns = generator.below(5) } = {},
) {
  const target = Array.from({ length: rows }, () => [generator.below(2)]);
  const source = Array.from({ length: columns }, () => [1 + generator.below(homogeneous ? 3 : 2)]);
  return Matrix.generate(ring, target, source, (i, j) =>
    sparsePoly(ring, generator, { terms: generator.below(4), degree: source[j][0] - target[i][0], homogeneous }),
  );
}
