import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, run } from "../../../support/script";

test("modules over ZZ[x] have syzygies, division, annihilators and resolutions", () => {
  run(`R = ZZ[x,y]; m = matrix {{6, 2*x, x*y}}; M = coker m;
    assert(m * syz m == 0 and image syz m == image map(source m, , {{x, 0}, {-3, y}, {0, -2}}));
    f = matrix {{x^2*y + 4*x + 7}}; assert(m * (f // m) + f % m == f and f % m == 1);
    assert(ann M == ideal m and M != 0 and coker matrix {{2, 2*x + 1}} == 0);
    C = res coker matrix {{2, x, y}}; assert(apply(5, i -> rank C_i) == {1, 3, 3, 1, 0});
    assert(C.dd^2 == 0 and all(1..3, i -> HH_i C == 0) and pdim coker matrix {{2_R, x}} == 2);
    assert(ann Ext^2(coker matrix {{4, x}}, R) == ideal(4, x) and Ext^1(coker matrix {{4, x}}, R) == 0)`);
  assert.match(errorOf("R = ZZ[x]; minimalBetti ideal(2*x)"), /minimal resolutions over ZZ/);
});

test("over the Gaussian integers, (2, 1 + i) is principal and 1 + i divides 2", () => {
  run(`R = ZZ[i]/(i^2 + 1); assert(2 // (1 + i) == 1 - i and 2 % (1 + i) == 0);
    assert(isFreeModule prune module ideal(2, 1 + i))`);
});

test("invariants over ZZ do not count the dimension of ZZ", () => {
  run("R = ZZ[x,y,z]; assert(multidegree ideal(x^2 - y*z, z^2) == 4 * (degreesRing 1)_0^2)");
  assert.match(errorOf("R = ZZ[x,y]; analyticSpread ideal(x, y)"), /over ZZ/);
});

for (const relations of ["0", "z^3 - x - 1"]) {
  test(`what does not depend on the order is found for dense inhomogeneous input in Lex, modulo ${relations}`, () => {
    run(`P = ZZ/32003[x,y,z, MonomialOrder => Lex]; dense = d -> sum(d + 1, i -> random(i, P));
      m = matrix {{dense 3, dense 2}}; R = P/ideal(0_P + ${relations}); m = m ** R; (f, g) = (m_(0,0), m_(0,1)); I = ideal m;
      assert(trim ideal(f, g, x*f + g) == I and I : x == I and ann coker m == I);
      assert(image syz m == image map(source m, , {{g}, {-f}}) and numgens prune module I == 2);
      h = matrix {{x*f + g, x^4}}; assert(m * (h // m) + h % m == h and (h % m)_(0,1) == x^4 % I);
      assert(entries gens gb m == entries gens gb I)`);
  });
}

test("a weight or a matrix power too large to hold is refused, not rounded", () => {
  for (const call of [
    "weightRange({2^30 + 1, 1}, f)",
    "part(0, {2^30 + 1, 1}, f)",
    "homogenize(f, y, {2^30 + 1, 2^30})",
  ])
    assert.match(errorOf(`R = QQ[x,y]; f = x^999999999 + 1; ${call}`), /below 2\^52/);
  assert.match(errorOf("(matrix {{1, 2}, {3, 4}})^(2^53)"), /bits/);
  assert.match(errorOf("(matrix {{1/2}})^(2^31)"), /bits/);
  run("assert((matrix {{1, 2}, {0, 1}})^(2^70) == matrix {{1, 2^71}, {0, 1}})");
});

test("the Lex basis of a dense module is reduced, and spans the module", () => {
  run(`R = ZZ/32003[x,y,z, MonomialOrder => Lex]; m = matrix table(2, 3, (i, j) -> sum(3, d -> random(d, R)));
    G = gens gb m; assert(numcols G == 6 and m * (G // m) == G and m % gb m == 0)`);
});
