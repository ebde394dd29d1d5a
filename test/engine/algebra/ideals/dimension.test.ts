import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../../engine/algebra/ideal";
import { degree, dimension, sectionProvesDimensionAtMost, substituteLinear } from "../../../../engine/algebra/ideals";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { randomForm } from "../../../../engine/polynomials/graded-pieces";
import { monomialDimension } from "../../../../engine/polynomials/monomial-ideal";
import { substitution } from "../../../../engine/polynomials/substitution";
import { certified } from "../../../../engine/runtime/context";
import { forSeeds, polys, ringOf, sparsePoly } from "../../../support/rings";

const fields = [QQ, primeField(2), primeField(32003), galoisField(2, 3)];

test("certificates agree with the initial ideal, and a section never proves too much", () => {
  forSeeds(80, (random) => {
    const degrees = random.pick([undefined, undefined, [[1], [2], [1], [3]]]);
    const free = ringOf(random.pick(fields), "x y z w", { degrees });
    const homogeneous = random.below(2) === 0;
    const draw = (ring) => sparsePoly(ring, random, { terms: 1 + random.below(3), degree: 2, homogeneous });
    const ring = random.below(3) === 0 ? new Ideal(free, [draw(free), draw(free)]).quotientRing() : free;
    const generators = Array.from({ length: random.below(5) }, () => draw(ring));
    const fresh = () => new Ideal(ring, generators);
    const known = fresh();
    const expected = monomialDimension(known.leadMonomials(), 4);
    assert.equal(dimension(fresh()), expected);
    assert.equal(
      certified(() => dimension(fresh())),
      expected,
    );
    assert.equal(degree(fresh()), degree(known));
    assert.ok(expected < 0 || !sectionProvesDimensionAtMost(fresh(), expected - 1));
  });
});

test("a dense complete intersection needs no basis for its dimension and degree", () => {
  for (const field of [QQ, primeField(101)]) {
    const ring = ringOf(field, "a b c d e f g h i j");
    const forms = [2, 2, 2, 3, 4].map((d) => randomForm(ring, [d]));
    const ideal = new Ideal(ring, forms);
    assert.deepEqual([dimension(ideal), degree(ideal), ideal.hasBasis], [5, 96n, false]);
  }
});

test("few generators do not make an inhomogeneous ideal proper", () => {
  const ring = ringOf(QQ, "x y z w");
  assert.equal(dimension(new Ideal(ring, polys(ring, "x*y - 1, x"))), -1);
});

test("the dense restriction to a linear space is a substitution", () => {
  forSeeds(60, (random) => {
    const field = random.pick(fields);
    const [source, target] = [ringOf(field, "a b c d e"), ringOf(field, random.pick(["s t", "s t u", "s t u v"]))];
    const draw = (ring, top, homogeneous) => sparsePoly(ring, random, { terms: 8, degree: top, homogeneous });
    const [isLinear, areForms] = [random.below(2) === 0, random.below(3) > 0];
    const images = source.names.map(() => draw(target, 1, isLinear));
    const polynomials = [source.zero, ...[0, 2, 4].map((top) => draw(source, top, areForms))];
    const expected = polynomials.map(substitution(target, images));
    assert.deepEqual(substituteLinear(polynomials, target, images).map(String), expected.map(String));
  });
});
