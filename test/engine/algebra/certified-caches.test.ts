import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../engine/algebra/ideal";
import { ChainComplex } from "../../../engine/algebra/modules/chain-complex";
import { Module } from "../../../engine/algebra/modules/module";
import { hasPendingProof, proveRingsOf } from "../../../engine/algebra/pending-proofs";
import { RingMap } from "../../../engine/algebra/ring-map";
import { syzygies } from "../../../engine/algebra/modules/syzygies";
import { polynomialRing, quotientRing } from "../../../engine/library/rings/construction";
import { certified, isCertifying } from "../../../engine/runtime/context";
import { Script } from "../../support/script";

for (const field of ["QQ", "ZZ/101"]) {
  const sample = () => new Script().run(`R = ${field}[x,y,z]; ideal(x^2 - y*z, x*y - z^2)`);

  test(`a basis that was vouched for outside a certified call is not trusted in one, over ${field}`, () => {
    const ideal = sample();
    const derived = Ideal.fromGroebnerBasis(ideal.ring, ideal.basis());
    assert(derived.hasBasis);
    assert(!certified(() => derived.hasBasis));
  });

  test(`syzygies are found again under certified, over ${field}`, () => {
    const matrix = sample().generatorMatrix();
    const first = syzygies(matrix);
    assert.equal(syzygies(matrix), first);
    assert.notEqual(
      certified(() => syzygies(matrix)),
      first,
    );
  });

  test(`relations that rest on chance are proved once, in a certified call, over ${field}`, () => {
    const ideal = sample();
    const ring = Ideal.fromGroebnerBasis(ideal.ring, ideal.basis()).quotientRing();
    proveRingsOf(ring);
    assert(hasPendingProof(ring));
    certified(() => proveRingsOf(new RingMap(ring, ideal.ring, ring.variables)));
    assert(!hasPendingProof(ring));
    assert(!hasPendingProof(certified(() => sample().quotientRing())));
  });

  test(`relations that miss an element are caught in every ring built on them, over ${field}`, () => {
    const script = new Script();
    const { ring, generators } = script.run(`R = ${field}[x,y,z]; ideal(x^2 - y*z, x*y - z^2)`);
    const faulty = quotientRing(Ideal.fromGroebnerBasis(ring, generators));
    const tower = polynomialRing(faulty, script.run("monoid [t]"));
    const further = quotientRing(new Ideal(faulty, [faulty.variable(2).pow(9)]));
    for (const built of [faulty, tower, further]) {
      assert.throws(() => certified(() => proveRingsOf(built)), /not the Gröbner basis/);
      assert.throws(() => certified(() => new Ideal(built, [built.variable(0)]).basis()), /not the Gröbner basis/);
    }
  });
}

test("the lazy part of a certified result stays certified when it is read later", () => {
  const matrix = new Script().run("R = QQ[x]; vars R");
  const modes = [];
  const free = Module.free(matrix.ring, 1);
  const make = () => new ChainComplex(matrix.ring, 0, [free, free], () => (modes.push(isCertifying()), matrix));
  certified(make).differential(1);
  make().differential(1);
  assert.deepEqual(modes, [true, false]);
});

test("the relations of a singular locus, which are found late, are proved in a certified call", () => {
  const ring = new Script().run("R = QQ[x,y,z]; singularLocus(R/(y^2*z - x^3))");
  assert(hasPendingProof(ring));
  certified(() => proveRingsOf(ring));
  assert(!hasPendingProof(ring));
});
