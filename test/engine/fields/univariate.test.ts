import assert from "node:assert/strict";
import { test } from "node:test";
import { adjoinRoot, conjugate, extensionOfDegree, extensionOfSize } from "../../../engine/fields/extension";
import { galoisField, galoisFieldWithModulus, primeField } from "../../../engine/fields/finite-fields";
import { QQ } from "../../../engine/fields/rationals";
import { factorOverFiniteField, rootsOf } from "../../../engine/fields/univariate/finite-factoring";
import { UnivariateRing } from "../../../engine/fields/univariate/univariate-ring";
import { forSeeds } from "../../support/rings";

const small = [primeField(2), primeField(3), primeField(101), galoisField(2, 2), galoisField(3, 2)];
const finite = [
  ...small,
  primeField(16777213),
  primeField(2 ** 31 - 1),
  primeField(2n ** 61n - 1n),
  galoisField(32003, 2),
  galoisField(2 ** 31 - 1, 2),
];
const monicOf = (ring, degree, generator) => [
  ...Array.from({ length: degree }, () => ring.domain.random(generator)),
  ring.domain.one,
];

test("products agree with evaluation, and division undoes them", () => {
  for (const field of finite) {
    const ring = UnivariateRing.over(field);
    forSeeds(4, (generator) => {
      const [f, g] = [ring.random(generator.below(400), generator), monicOf(ring, generator.below(250), generator)];
      const [rest, point] = [ring.random(g.length - 1, generator), field.random(generator)];
      const product = ring.mul(f, g);
      assert.deepEqual(ring.evaluate(product, point), field.mul(ring.evaluate(f, point), ring.evaluate(g, point)));
      assert.deepEqual(ring.divide(ring.add(product, rest), g), { quotient: f, remainder: rest });
    });
  }
});

test("the extended gcd satisfies Bézout's identity", () => {
  for (const field of [...finite, QQ]) {
    const ring = UnivariateRing.over(field);
    forSeeds(8, (generator) => {
      const common = monicOf(ring, generator.below(3), generator);
      const [f, g] = [0, 1].map(() => ring.mul(common, ring.random(generator.below(5), generator)));
      const { gcd, s, t } = ring.extendedGcd(f, g);
      assert(ring.equals(gcd, ring.gcd(f, g)) && ring.equals(gcd, ring.add(ring.mul(s, f), ring.mul(t, g))));
      assert.deepEqual(ring.remainder(gcd, common), []);
    });
  }
});

test("factors multiply back, and the linear ones are the roots", () => {
  for (const field of finite) {
    const ring = UnivariateRing.over(field);
    forSeeds(small.includes(field) ? 20 : 2, (generator) => {
      const parts = [1, 2, 3].map(() => monicOf(ring, generator.below(6), generator));
      const f = ring.product(parts.flatMap((part) => Array(1 + generator.below(4)).fill(part)));
      const factors = factorOverFiniteField(field, f);
      assert.deepEqual(ring.product(factors.flatMap((power) => Array(power.multiplicity).fill(power.factor))), f);
      const linear = factors.filter(({ factor }) => factor.length === 2).map(({ factor }) => field.neg(factor[0]));
      assert.deepEqual(new Set(rootsOf(field, f).map((c) => field.key(c))), new Set(linear.map((c) => field.key(c))));
    });
  }
});

test("x^(q^n) - x has as many factors of each degree as Gauss's formula says", () => {
  for (const [field, n, counts] of [
    [primeField(2), 8, { 1: 2, 2: 1, 4: 3, 8: 30 }],
    [primeField(3), 5, { 1: 3, 5: 48 }],
    [galoisField(2, 2), 3, { 1: 4, 3: 20 }],
  ]) {
    const ring = UnivariateRing.over(field);
    const f = ring.sub([...ring.zeros(Number(field.size) ** n), field.one], ring.x);
    const found = {};
    for (const { factor } of factorOverFiniteField(field, f))
      found[factor.length - 1] = (found[factor.length - 1] ?? 0) + 1;
    assert.deepEqual(found, counts);
  }
});

test("an embedding is a homomorphism onto the elements that conjugation fixes", () => {
  for (const base of [...small, galoisField(32003, 2), galoisFieldWithModulus(primeField(3), [1, 0, 1])]) {
    forSeeds(9, (generator) => {
      const extension = extensionOfDegree(base, 1 + generator.below(base.size > 100 ? 2 : 4));
      const { field, embed, restrict } = extension;
      const [a, b, c] = [base.random(generator), base.random(generator), field.random(generator)];
      assert.deepEqual(embed(base.add(base.mul(a, b), a)), field.add(field.mul(embed(a), embed(b)), embed(a)));
      assert.deepEqual(restrict(embed(a)), a);
      assert.equal(restrict(c) !== undefined, field.equals(conjugate(extension, c), c));
    });
  }
  assert.equal(extensionOfSize(galoisField(2, 2), 65).field.size, 256n);
  assert.equal(extensionOfSize(QQ, 2 ** 40).field, QQ);
});

test("an adjoined root is a root", () => {
  for (const base of [primeField(2), primeField(32003), galoisField(2, 2), galoisField(101, 2)]) {
    forSeeds(6, (generator) => {
      for (const { factor } of factorOverFiniteField(base, monicOf(UnivariateRing.over(base), 8, generator))) {
        const { extension, root } = adjoinRoot(base, factor);
        assert.equal(extension.degree, factor.length - 1);
        assert(
          extension.field.isZero(UnivariateRing.over(extension.field).evaluate(factor.map(extension.embed), root)),
        );
      }
    });
  }
});
