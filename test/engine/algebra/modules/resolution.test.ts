import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../../engine/algebra/ideal";
import { collectTerms } from "../../../../engine/algebra/ideals/series";
import { modulePoincare } from "../../../../engine/algebra/modules/invariants";
import { Module } from "../../../../engine/algebra/modules/module";
import { projectiveDimension } from "../../../../engine/algebra/modules/projective-dimension";
import { regularity } from "../../../../engine/algebra/modules/regularity";
import { resolution } from "../../../../engine/algebra/modules/resolution";
import { isZeroModule } from "../../../../engine/algebra/modules/submodules";
import { primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { withinBudget } from "../../../../engine/runtime/interruption";
import { forSeeds, polys, ringOf } from "../../../support/rings";
import { matrixOf, sampleMatrix, sampleRing } from "./samples";

const ranks = (complex) => complex.modules.map((module) => module.generatorCount);
const cyclic = (ring, text) => Module.cokernel(matrixOf(ring, text));
const modulo = (ring, text) => new Ideal(ring, polys(ring, text)).quotientRing();

function assertExact(complex) {
  for (let place = 1; place < complex.high; place++) {
    assert(
      complex
        .differential(place)
        .after(complex.differential(place + 1))
        .isZero(),
    );
    assert(isZeroModule(complex.homology(place)));
  }
}

function assertMinimal(complex) {
  for (const place of complex.places) {
    const { matrix } = complex.differential(place);
    assert(matrix.isHomogeneous() && matrix.rows.flat().every((f) => f.isZero() || !f.isConstant()));
  }
}

test("graded resolutions are exact and minimal, and give the Hilbert series", () => {
  forSeeds(20, (generator) => {
    const ring = sampleRing(generator, { names: "x y z w" });
    const matrix = sampleMatrix(ring, generator, { columns: 2 + generator.below(5) });
    const module = generator.below(3) === 0 ? Module.image(matrix) : Module.cokernel(matrix);
    const complex = resolution(module);
    assertExact(complex);
    assertMinimal(complex);
    const terms = complex.modules.flatMap(({ degrees }, i) =>
      degrees.map((degree) => ({ degree, coefficient: i % 2 ? -1n : 1n })),
    );
    assert.deepEqual(collectTerms(terms), modulePoincare(module));
    assert.equal(projectiveDimension(module), complex.length);
  });
});

test("over quotient rings too", () => {
  forSeeds(40, (generator) => {
    const module = Module.cokernel(sampleMatrix(sampleRing(generator, { quotient: true }), generator));
    const complex = resolution(module, 3);
    assertExact(complex);
    assertMinimal(complex);
    assert.deepEqual(modulePoincare(complex.homology(0)), modulePoincare(module));
  });
});

test("inhomogeneous resolutions are exact", () => {
  forSeeds(50, (generator) => {
    const ring = sampleRing(generator, { quotient: generator.below(2) === 0, homogeneous: false });
    const module = Module.cokernel(sampleMatrix(ring, generator, { homogeneous: false }));
    const complex = resolution(module);
    assertExact(complex);
    assert.equal(isZeroModule(complex.homology(0)), isZeroModule(module));
    if (!ring.isQuotient) assert(complex.length <= 3);
  });
});

test("the Betti numbers of the projective plane's triangulation depend on the characteristic", () => {
  const faces = "a*b*c, a*b*d, a*c*e, a*d*f, a*e*f, b*c*f, b*d*e, b*e*f, c*d*e, c*d*f";
  assert.deepEqual(ranks(resolution(cyclic(ringOf(QQ, "a b c d e f"), faces))), [1, 10, 15, 6, 0]);
  assert.deepEqual(ranks(resolution(cyclic(ringOf(primeField(2), "a b c d e f"), faces))), [1, 10, 15, 7, 1, 0]);
});

test("over QQ, a coefficient that vanishes modulo the trial prime does not change the answer", () => {
  for (const factor of ["32749", "1/32749"]) {
    const complex = resolution(cyclic(ringOf(QQ, "x y z"), `x^2 + ${factor}*y^2, x*y`));
    assert.deepEqual(ranks(complex), [1, 2, 1, 0]);
    assertExact(complex);
  }
  const near = "x^2, x*y + 32749*z^2, y^2, x*z, y*z*w + z^3";
  const over = (field) => ranks(resolution(cyclic(ringOf(field, "x y z w"), near)));
  assert.deepEqual(over(QQ), over(primeField(32003)));
});

test("the projective dimension does not depend on the generators or on the origin", () => {
  const plane = ringOf(QQ, "u v");
  const point = "u^3+v^2+u, u^2*v+v, v^3+u*v+u^2";
  assert.equal(projectiveDimension(cyclic(plane, point)), 2);
  assert.equal(projectiveDimension(Module.image(matrixOf(plane, point))), 1);
  assert.equal(projectiveDimension(cyclic(plane, "u*(u-1), v*u")), 2);
  assert.equal(projectiveDimension(cyclic(plane, "u; 1-u*v")), 0);
  // Two disjoint lines: the homogenization has projective dimension 3.
  assert.equal(projectiveDimension(cyclic(ringOf(QQ, "x y z"), "x*(x-1), x*z, y*(x-1), y*z")), 2);
});

test("over a quotient ring it is infinite exactly at singular points", () => {
  const node = modulo(ringOf(QQ, "x y"), "y^2 - x^2*(x+1)");
  assert.equal(projectiveDimension(cyclic(node, "x, y")), Infinity);
  assert.equal(projectiveDimension(cyclic(node, "x+1, y")), 1);
  assert.equal(projectiveDimension(Module.image(matrixOf(node, "x+1, y"))), 0);
  const cone = modulo(ringOf(QQ, "x y z"), "x*z - y^2");
  assert.equal(projectiveDimension(cyclic(cone, "x, y")), Infinity);
  assert.equal(projectiveDimension(cyclic(cone, "x, z")), 2);
});

test("the regularity of a complete intersection", () => {
  const ring = ringOf(QQ, "x y z");
  assert.equal(regularity(cyclic(ring, "x^2+y*z, y^3-z^3")), 3);
  assert.equal(regularity(Module.image(matrixOf(ring, "x^2+y*z, y^3-z^3"))), 4);
});

test("a resolution that is interrupted again and again still comes out right", () => {
  const text = "x^2+y*z, y^2+z*w, z^2+x*w, x*y+w^2, x*z*w";
  const fresh = () => cyclic(ringOf(primeField(101), "x y z w"), text);
  const module = fresh();
  const finish = () => resolution(module).places.map((place) => resolution(module).differential(place));
  for (let budget = 1; !withinBudget(budget, finish);) budget += 7;
  assert.deepEqual(ranks(resolution(module)), ranks(resolution(fresh())));
  assertExact(resolution(module));
});
