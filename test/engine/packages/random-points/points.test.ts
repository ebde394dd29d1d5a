import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../../engine/algebra/ideal";
import { isFiniteScheme, rationalPoints } from "../../../../engine/algebra/decomposition/points";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { liesOn, PointSampler, randomPoints } from "../../../../engine/packages/random-points";
import { zerosOnLines } from "../../../../engine/packages/random-points/lines";
import { keyOf, rationalPoint } from "../../../../engine/packages/random-points/point";
import { forSeeds, polys, ringOf } from "../../../support/rings";
import { enableThreads, withThreads } from "../../../support/threads";
import { mixedIdeal, seeded } from "./samples";

const RUNS = Number(process.env.POINT_RUNS ?? 12);
const idealOf = (field, names, text) => {
  const ring = ringOf(field, names);
  return new Ideal(ring, polys(ring, text));
};

function everyPoint({ ring, generators }) {
  const elements = Array.from({ length: Number(ring.domain.size) }, (_, c) => c);
  return ring.names
    .reduce((partial) => partial.flatMap((p) => elements.map((c) => [...p, c])), [[]])
    .map((coordinates) => rationalPoint(ring.domain, coordinates))
    .filter((point) => liesOn(point, generators));
}

for (const field of [primeField(2), primeField(3), galoisField(2, 2), primeField(11)]) {
  const ring = ringOf(field, "x y z");

  test(`the sampler finds a rational point exactly when there is one, over ${field.size} elements`, () => {
    forSeeds(RUNS, (generator) => {
      const ideal = mixedIdeal(ring, generator);
      const all = everyPoint(ideal).map(keyOf);
      const point = new PointSampler(ideal).next();
      assert.ok(point ? all.includes(keyOf(point)) : all.length === 0, ideal.generators.join());
      assert.equal(randomPoints(ideal, 3).length, Math.min(3, all.length), ideal.generators.join());
    });
  });

  test(`with extensions, only the empty variety has no point, over ${field.size} elements`, () => {
    forSeeds(RUNS, (generator) => {
      const ideal = mixedIdeal(ring, generator);
      if (ideal.isZero()) return;
      for (const strategy of ["Default", "LinearIntersection", "GenericProjection"]) {
        const method = generator.pick(["tables", "decomposition"]);
        const replacement = generator.pick([undefined, "Monomial", "Binomial", "Trinomial", "Full"]);
        const points = randomPoints(ideal, 2, { strategy, method, replacement, extend: true });
        assert.equal(points.length === 0, ideal.isUnit(), `${strategy} ${replacement} ${ideal.generators}`);
        assert.ok(points.every((point) => liesOn(point, ideal.generators)));
      }
    });
  });
}

test("a surface, a line and a point each get a fair share, over a finite field and over QQ", () => {
  for (const field of [primeField(32003), QQ]) {
    const ring = ringOf(field, "x y z");
    const parts = ["x^2 + y^3 - z^2 + 1", "x - 1, y - z", "x - 5, y - 6, z - 7"].map((text) => polys(ring, text));
    const union = parts.reduce((product, part) => product.flatMap((f) => part.map((g) => f.mul(g))));
    const firstPoints = Array.from({ length: 12 }, (_, seed) =>
      seeded(seed, () => new PointSampler(new Ideal(ring, union)).next()),
    );
    for (const part of parts) assert.ok(firstPoints.some((point) => liesOn(point, part)));
  }
});

test("conjugate components have their rational points where they meet", () => {
  const ideal = idealOf(primeField(1000003), "x y z", "(x - z^2)^2 + (y - z^3)^2");
  const points = randomPoints(ideal, 3);
  assert.equal(points.length, 3);
  assert.ok(points.every((point) => liesOn(point, polys(ideal.ring, "x - z^2, y - z^3"))));
});

test("brute force finds the expected share of points, the same for any number of threads", () => {
  enableThreads();
  const ideal = idealOf(primeField(101), "x y z w v", "x*y - z^3 + w, v - x^5*w + 1");
  const run = (threads) =>
    withThreads(threads, () =>
      randomPoints(ideal, 1000, { strategy: "BruteForce", attempts: 1_500_000, threads }).map(keyOf),
    );
  const alone = run(1);
  assert.ok(alone.length > 100 && alone.length < 200, `${alone.length} hits, where 147 are expected`);
  assert.deepEqual(run(2), alone);
});

test("a variable of huge degree is given a value, not solved for", () => {
  assert.equal(randomPoints(idealOf(primeField(32003), "x y z", "x^100000 - y*z"), 5).length, 5);
});

test("sweeping a plane by lines finds the points that multiplication tables find", () => {
  forSeeds(40, (generator) => {
    const ring = ringOf(
      generator.pick([primeField(2), primeField(31), galoisField(3, 2)]),
      generator.pick(["x", "x y"]),
    );
    const ideal = mixedIdeal(ring, generator);
    if (!isFiniteScheme(ideal)) return;
    const zeros = zerosOnLines(
      ring,
      ideal.generators.filter((f) => !f.isZero()),
    );
    assert.deepEqual(zeros.map(String).sort(), rationalPoints(ideal).map(String).sort());
  });
});
