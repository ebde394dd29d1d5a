import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { ZZ } from "../../../engine/fields/integers";
import { QQ } from "../../../engine/fields/rationals";
import { Divisors, exactQuotient } from "../../../engine/polynomials/division";
import { monomialsOfDegree } from "../../../engine/polynomials/graded-pieces";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { sumOfProducts } from "../../../engine/polynomials/multiplication";
import { evaluatorAt, substitution } from "../../../engine/polynomials/substitution";
import { forSeeds, poly, polys, ringOf, sparsePoly } from "../../support/rings";

const orders = [MonomialOrder.grevlex(3), MonomialOrder.lex(3), MonomialOrder.eliminate(1, [1, 2, 3])];
const domains = [ZZ, QQ, primeField(2), primeField(2 ** 31 - 1), galoisField(3, 2)];
const anyRing = (generator) => ringOf(generator.pick(domains), "x y z", { order: generator.pick(orders) });

test("arithmetic and substitution commute with evaluation", () =>
  forSeeds(100, (generator) => {
    const R = anyRing(generator);
    const K = R.domain;
    const [f, g, h] = [0, 1, 2].map(() => sparsePoly(R, generator, { terms: generator.below(9) }));
    const at = evaluatorAt(
      K,
      R.names.map(() => K.random(generator)),
    );
    assert.ok(K.equals(at(f.mul(g).sub(h.pow(5))), K.sub(K.mul(at(f), at(g)), K.pow(at(h), 5n))));
    assert.ok(K.equals(at(substitution(R, [f, g, h])(f)), evaluatorAt(K, [f, g, h].map(at))(f)));
    assert.ok(
      f
        .mul(g)
        .derivative(1)
        .equals(
          f
            .derivative(1)
            .mul(g)
            .add(f.mul(g.derivative(1))),
        ),
    );
  }));

test("division accounts for every term", () =>
  forSeeds(100, (generator) => {
    const R = anyRing(generator);
    const f = sparsePoly(R, generator, { terms: 20, degree: 6 });
    const divisors = [0, 1].map(() => sparsePoly(R, generator)).filter((g) => !g.isZero());
    const { quotients, remainder } = new Divisors(divisors).divide(f);
    assert.ok(
      sumOfProducts(
        R,
        divisors.map((g, k) => [g, quotients[k]]),
      )
        .add(remainder)
        .equals(f),
    );
    for (const g of divisors) assert.ok(exactQuotient(f.mul(g), g).equals(f));
  }));

test("the packed sort agrees with the comparison, also for huge exponents", () =>
  forSeeds(60, (generator) => {
    const order = generator.pick(orders);
    const [count, top] = [generator.below(60), generator.pick([3, 2 ** 29])];
    const exponents = Int32Array.from({ length: 3 * count }, () => generator.below(4) * Math.floor(top / 3));
    const sorted = order.sortDescending(exponents, count);
    assert.equal(new Set(sorted).size, count);
    for (let k = 1; k < count; k++)
      assert.ok(order.compare(exponents, 3 * sorted[k - 1], exponents, 3 * sorted[k]) >= 0);
  }));

test("exponents never wrap around", () => {
  const R = ringOf(primeField(3), "x y");
  const huge = poly(R, "x^1000000000");
  for (const attempt of [
    () => huge.mul(huge),
    () => huge.pow(5),
    () => huge.add(R.one).pow(2),
    () => poly(R, "(x+y)^4294967301"),
  ]) {
    assert.throws(attempt, /exponent/);
  }
});

test("a quotient ring reduces its products and lists its monomials", () => {
  const R = ringOf(QQ, "x y z");
  const Q = R.modulo(polys(R, "x*y-z^2"));
  assert.ok(poly(Q, "x^2*y^2").equals(poly(Q, "z^4")));
  assert.equal(monomialsOfDegree(Q, [3]).termCount, 7);
  assert.ok(R.modulo([R.one]).one.isZero());
});
