import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, run } from "../../support/script";

test("bounds on dimension over ZZ are sharp", () => {
  run(`R = ZZ[x,y,z];
    for pair in {(ideal(x, y), 2), (ideal(2, x), 2), (ideal(2*x, 2*y), 1), (ideal(2*x - 1), 1), (ideal(4, 2*x, y), 2),
      (ideal(6*x, 10*y, 15*z), 2), (ideal(2*x, 3*x + y), 2), (ideal 0_R, 0)} do (
      (I, c) := pair;
      assert(isCodimAtLeast(c, I) === true and isCodimAtLeast(c + 1, I) === null);
      assert(isDimAtMost(4 - c, I) === true and isDimAtMost(3 - c, I) === null));
    assert(isCodimAtLeast(9, ideal(2*x - 1, x)) === true)`);
});

test("nonzero minors over fields with generators", () => {
  for (const field of ["frac(ZZ/2[s])", "frac(QQ[s])", "toField(QQ[s]/(s^2 + 1))"]) {
    const cone = `K = ${field}; R = K[x,y,z]; I = ideal(x*y - z^2/s);`;
    run(`${cone} assert((last findANonZeroMinor(1, jacobian I, I)) % I != 0);
      assert(dim extendIdealByNonZeroMinor(1, jacobian I, I) == 1)`);
    assert.match(errorOf(`${cone} findANonZeroMinor(1, gens I, I)`), /found no point/);
  }
});

test("the inverse of mixed sparse forms over QQ is exact, or refused if it cannot fit", () => {
  const mixed = (d: number) => `R = QQ[a..d]; A = matrix{{1, 2/3, 5, 1}, {1/2, 1, 3, 7}, {2, 1, 1/5, 1}, {1, 3, 1, 4}};
    f = map(R, R, matrix{{a^${d}, b*a^${d - 1}, c*a^${d - 1} + b^${d}, d*a^${d - 1} + c^${d}}} * sub(A, R));`;
  run(`${mixed(3)} g = inverseOfMap(f, Verbosity => 0); p = matrix{{2/1, 3, 5, 7}};
    back = sub(matrix g, sub(matrix f, p)); assert(back != 0 and rank(back || p) == 1)`);
  assert.match(errorOf(`${mixed(30)} inverseOfMap(f, Verbosity => 0)`), /too large to write down/);
});

test("a search without a limit ends when its strategy finds nothing new", () => {
  run(`R = ZZ/2[x,y,z]; M = matrix{{x, y, z}, {x^2, x*y, x*z}, {x^3, x^2*y, x^2*z}};
    assert(getSubmatrixOfRank(2, M, MaxMinors => infinity, Strategy => StrategyLexSmallest) === null);
    A = R/(x^2*y + z^5); assert(regularInCodimension(1, A, MaxMinors => infinity, Strategy => StrategyLexSmallest) === false)`);
});
