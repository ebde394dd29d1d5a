import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../engine/algebra/ideal";
import { syzygies } from "../../../engine/algebra/modules/syzygies";
import { certified } from "../../../engine/runtime/context";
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
}
