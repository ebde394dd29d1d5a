import assert from "node:assert/strict";
import { test } from "node:test";
import {
  closedPoints,
  minimalPolynomial,
  rationalPoints,
  zeroDimensionalRadical,
} from "../../../../engine/algebra/decomposition/points";
import { Ideal } from "../../../../engine/algebra/ideal";
import { extensionOfDegree } from "../../../../engine/fields/extension";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { evaluatorAt } from "../../../../engine/polynomials/substitution";
import { forSeeds, poly, polys, ringOf, sparsePoly } from "../../../support/rings";

const methods = ["tables", "decomposition"];
const idealOf = (ring, text) => new Ideal(ring, polys(ring, text));

/** Pure powers lead, so the ideal is zero-dimensional; some generators are squared. */
function finiteIdeal(ring, generator) {
  const generators = ring.variables.map((x) => {
    const degree = 1 + generator.below(3);
    const f = x.pow(degree).add(sparsePoly(ring, generator, { degree: degree - 1 }));
    return degree < 3 && generator.below(3) === 0 ? f.pow(2) : f;
  });
  return new Ideal(ring, generators);
}

test("both methods find the rational points that a search finds", () => {
  for (const p of [2, 3, 7]) {
    const ring = ringOf(primeField(p), "x y z");
    const space = Array.from({ length: p ** 3 }, (_, k) => [k % p, Math.floor(k / p) % p, Math.floor(k / p / p)]);
    forSeeds(15, (generator) => {
      const ideal = finiteIdeal(ring, generator);
      const expected = space.filter((point) => ideal.generators.every((f) => evaluatorAt(ring.domain, point)(f) === 0));
      for (const method of methods) assert.deepEqual(rationalPoints(ideal, method).sort(), expected.sort());
    });
  }
});

test("closed points lie on the ideal, and their degrees add up to that of the radical", () => {
  for (const field of [primeField(2), primeField(101), galoisField(2, 2)]) {
    const ring = ringOf(field, "x y");
    forSeeds(12, (generator) => {
      const ideal = finiteIdeal(ring, generator);
      const leads = zeroDimensionalRadical(ideal).leadMonomials();
      const box = Array.from({ length: 400 }, (_, k) => [k % 20, Math.floor(k / 20)]);
      const degree = box.filter(([a, b]) => !leads.some((lead) => lead[0] <= a && lead[1] <= b)).length;
      for (const method of methods) {
        const points = closedPoints(ideal, method);
        assert.equal(
          points.reduce((sum, point) => sum + point.degree, 0),
          degree,
        );
        for (const point of points) {
          const { extension, coordinates } = point.solve();
          const valueOf = evaluatorAt(extension.field, coordinates, extension.embed);
          assert(ideal.generators.concat(point.ideal().generators).every((f) => extension.field.isZero(valueOf(f))));
          assert(point.ideal().contains(ideal.generators));
        }
      }
    });
  }
});

test("points that no variable tells apart", () => {
  const ideal = idealOf(ringOf(primeField(2), "x y z"), "x^4+x, y^4+y, z^8+z");
  for (const method of methods) {
    const counts = [0, 0, 0, 0, 0, 0, 0];
    for (const point of closedPoints(ideal, method)) counts[point.degree]++;
    assert.deepEqual(counts, [0, 8, 12, 8, 0, 0, 12]);
  }
  const extension = extensionOfDegree(ideal.ring.domain, 6);
  for (const point of closedPoints(ideal, "tables", 2)) {
    const valueOf = evaluatorAt(extension.field, point.coordinatesIn(extension), extension.embed);
    assert(ideal.generators.every((f) => valueOf(f) === 0));
  }
});

test("degenerate ideals", () => {
  const ring = ringOf(primeField(5), "x y");
  assert.deepEqual(rationalPoints(idealOf(ring, "1")), []);
  assert.deepEqual(rationalPoints(new Ideal(ringOf(primeField(5), ""), [])), [[]]);
  assert.deepEqual(rationalPoints(idealOf(ring.modulo([poly(ring, "y^2")]), "x-3")), [[3, 0]]);
  assert.throws(() => rationalPoints(idealOf(ring, "x*y")), /dimension zero/);
  const overQQ = idealOf(ringOf(QQ, "x y"), "x^2-2, y^2-3");
  assert.equal(minimalPolynomial(overQQ, poly(overQQ.ring, "x+y")).join(), "1,0,-10,0,1");
  assert.throws(() => rationalPoints(overQQ), /finite field/);
});
