import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { QQ } from "../../../engine/fields/rationals";
import { groebnerBasis, normalForms, startGroebner } from "../../../engine/groebner";
import { changeOrder } from "../../../engine/groebner/fglm";
import { dehomogenizedBasis, homogenizedTask } from "../../../engine/groebner/homogenized";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { transfer } from "../../../engine/polynomials/substitution";
import { forSeeds, ringOf, sparsePoly } from "../../support/rings";
import { buchberger } from "./buchberger";
import { katsura } from "./systems";
import { staircase } from "../../../engine/groebner/multiplication-tables";

test("both changes of order agree with Buchberger's algorithm", () => {
  let finite = 0;
  forSeeds(60, (generator) => {
    const R = ringOf(generator.pick([QQ, primeField(2), primeField(32003), galoisField(3, 2)]), "x y z");
    const L = R.with({ order: generator.pick([MonomialOrder.lex(3), MonomialOrder.eliminate(2, 3)]) });
    const generators = R.variables
      .slice(generator.below(2))
      .map((x) => x.pow(2).add(sparsePoly(R, generator, { degree: 2 })));
    const basis = groebnerBasis(R, generators);
    const expected = buchberger(
      L,
      generators.map((f) => transfer(f, L)),
    ).map(String);
    const second = startGroebner(homogenizedTask(basis, R.weights, L));
    second.run();
    assert.deepEqual(dehomogenizedBasis(second, L).map(String), expected);
    const stairs = basis[0]?.isOne() ? undefined : staircase(R, basis, 100);
    if (!stairs) return;
    finite++;
    assert.deepEqual(changeOrder(R, basis, stairs, L).map(String), expected);
  });
  assert.ok(finite > 10);
});

test("the Lex basis of a Katsura system is in shape position", () => {
  for (const [field, n] of [
    [QQ, 5],
    [primeField(32003), 8],
  ]) {
    const { R, generators } = katsura(field, n, { order: MonomialOrder.lex(n) });
    const basis = groebnerBasis(R, generators);
    assert.equal(basis.length, n);
    assert.equal(basis[0].degreeIn(n - 1), 2 ** (n - 1));
    assert.ok(normalForms(R, basis, generators).every((f) => f.isZero()));
  }
});
