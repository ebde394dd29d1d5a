import assert from "node:assert/strict";
import { test } from "node:test";
import { minors } from "../../../engine/algebra/matrices/minors";
import { Matrix } from "../../../engine/algebra/matrix";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { QQ } from "../../../engine/fields/rationals";
import { groebnerBasis } from "../../../engine/groebner";
import { F4 } from "../../../engine/groebner/f4/f4";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { forSeeds, polys, ringOf, sparsePoly } from "../../support/rings";
import { buchberger } from "./buchberger";
import { same, task } from "./systems";

const NAMES = "a b c d e f g h i j k l";

/** The 3x3 minors of a generic 3x4 matrix, which are a Gröbner basis in every order. */
function maximalMinors(ring) {
  const rows = [0, 4, 8].map((start) => ring.variables.slice(start, start + 4));
  return minors(3, Matrix.fromRows(ring, rows));
}

const orders = [
  MonomialOrder.grevlex(12),
  MonomialOrder.lex(12),
  MonomialOrder.eliminate(3, 12),
  MonomialOrder.grevlex([1, 3, 2, 1, 1, 7, 1, 2, 1, 1, 5, 1]),
];

test("the pairs of maximal minors vanish without a matrix", () => {
  for (const order of orders) {
    const R = ringOf(primeField(101), NAMES, { order });
    let matrices = 0;
    const computation = new F4(task(R, maximalMinors(R)), { beforeElimination: () => matrices++ });
    computation.run();
    assert.deepEqual([matrices, computation.basis().length], [1, 4]);
  }
});

for (const field of [QQ, primeField(2), primeField(32003), galoisField(3, 2)]) {
  test(`forms in many variables get the basis that Buchberger's algorithm finds, in characteristic ${field.characteristic}`, () =>
    forSeeds(25, (generator) => {
      const R = ringOf(field, NAMES, { order: generator.pick(orders) });
      const form = () => sparsePoly(R, generator, { terms: 3, degree: 2, homogeneous: true });
      const given = generator.below(3) === 0 ? [...maximalMinors(R), form()] : [form(), form(), form()];
      const expected = buchberger(R, given);
      same(groebnerBasis(R, given), expected);
      same(groebnerBasis(R.modulo(buchberger(R, given.slice(0, 1))), given.slice(1)), expected);
    }));
}

test("a generator reduces the tail of an element that a pair of its degree gave", () => {
  const R = ringOf(primeField(101), "x y z");
  const given = polys(R, "x^2 + y^2 + z^2, x*y + y*z + z^2, y*z^2 + z^3");
  same(groebnerBasis(R, given), buchberger(R, given));
});

test("the basis is reduced when a truncated run goes back to a lower degree", () => {
  const R = ringOf(primeField(101), "x y z");
  const given = polys(R, "x^3 + y^2*z + z^3, y^2 + y*z + z^2");
  const computation = new F4(task(R, given));
  computation.run({ accepts: (lead) => lead[0] > 0 });
  computation.run();
  same(computation.basis().flat(), buchberger(R, given));
});
