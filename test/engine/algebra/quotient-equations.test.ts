import assert from "node:assert/strict";
import { test } from "node:test";
import { Ideal } from "../../../engine/algebra/ideal";
import { PrimeField } from "../../../engine/fields/prime-field";
import { Ring } from "../../../engine/polynomials/ring";

test("the equations of a quotient of a quotient generate its relations, and are fewer", () => {
  const R = new Ring(new PrimeField(101), ["x", "y", "z", "w"]);
  const cubic = ([x, y, z, w]) => x.mul(x).mul(y).add(z.mul(z).mul(w)).add(y.mul(w).mul(w));
  const S = new Ideal(R, [cubic(R.variables)]).quotientRing();
  const T = new Ideal(S, [cubic(S.variables.toReversed())]).quotientRing();
  assert.equal(T.equations.length, 2);
  assert.ok(T.relations.length > 2);
  assert.ok(new Ideal(R, T.equations).contains(T.relations));
  assert.ok(new Ideal(R, T.relations).contains(T.equations));
});
