import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, outputOf, run, show } from "../../../support/script";

test("EulerCharacteristic warns on a singular scheme", () => {
  assert.match(outputOf("R = QQ[x,y,z]; EulerCharacteristic(ideal(x*y), Verbose => false);"), /not smooth/);
});

test("images and equality of ring maps that are not homogeneous", () => {
  run(`A = QQ[m,n]; P = QQ[x,y,z]; f = map(A, P, {m, m^2, m^3});
    assert(idealOfImageOfMap map(A, P, {m, n, m*n + 1}) == ideal(x*y - z + 1));
    assert(isSameMap(f, map(A, P, {1, m, m^2})) and not isSameMap(f, map(A, P, {1, m, n})));
    assert(ideal source mapOntoImage f == kernel f)`);
});

test("a dense map with a small inverse, and one with none", () => {
  const dense = "R = ZZ/32003[x,y,z,w]; l = () -> map(R, R, apply(4, i -> random(1, R)));";
  run(`${dense} f = l() * map(R, R, {y*z*w, x*z*w, x*y*w, x*y*z}) * l(); g = inverseMap f;
    assert(isInverseMap(f, g) and degree g x == {3})`);
  assert.match(errorOf(`${dense} inverseMap(l() * map(R, R, {x^2, y^2, z^2, w^2}) * l())`), /not birational/);
});

test("what does not apply or is not built says so", () => {
  const involution = "R = QQ[x,y,z]; f = rationalMap {y*z, x*z, x*y};";
  assert.match(outputOf(`${involution} g = approximateInverseMap(f, CodimBsInv => 2);`), /CodimBsInv does not apply/);
  assert.equal(show(`${involution} ideal first graph f == 1`), "true");
  assert.match(errorOf(`${involution} inverse first graph f`), /multiprojective source/);
  assert.match(errorOf(`${involution} canonicalDivisor R`), /does not implement/);
});
