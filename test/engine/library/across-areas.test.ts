// Scripts that cross rings, ideals, matrices and modules. Macaulay2 1.21 confirms the printed values.
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, layout, run, Script, show } from "../../support/script";

const R = "R = QQ[x,y,z]; ";

function shows(setup: string, cases: [string, string][]) {
  const script = new Script();
  script.run(setup);
  for (const [source, expected] of cases) assert.equal(script.show(source), expected, source);
}

test("Hilbert series have negative powers, and list their terms from the least", () => {
  shows(`${R}T = (degreesRing R)_0`, [
    ["poincare R^{1,-2}", "T^(-1)+T^2"],
    ["(1+T)^2*T^-1", "T^(-1)+2+T"],
    ["poincare R^{1} == T^-1", "true"],
    ["(T^-1 - 1)*T", "1-T"],
    ["(-T^-1)^-3", "-T^3"],
    ["exponents(1 - T^2)", "{{0}, {2}}"],
    ["numerator reduceHilbert hilbertSeries(R^{2}/x)", "T^(-2)"],
  ]);
});

test("exponents stand on the top row, and tall parentheses are drawn", () => {
  assert.equal(layout(`${R}factor((x^2+1)^2)`), "  2     2\n(x  + 1)");
  assert.equal(layout(`${R}(R/x^2)^2`), "/ R\\2\n|--|\n| 2|\n\\x /");
});

test("ideals over ZZ", () => {
  shows("Z = ZZ[x,y]; I = ideal(2*x, 3*y)", [
    ["ideal(4,6) == ideal 2", "true"],
    ["7 % ideal 4", "-1"],
    ["intersect(ideal 4, ideal 6)", "ideal 12"],
    ["gens gb I", "matrix {{3*y, 2*x, x*y}}"],
    ["I : x", "ideal(2,y)"],
    ["saturate(I, 2)", "ideal(3*y,x)"],
    ["eliminate(x, I)", "ideal(3*y)"],
    ["W = ZZ[t]/(5, t^2); 7*t + t^2 + 9", "2*t-1"],
  ]);
  assert.match(errorOf("ZZ[x]; degree ideal(2*x)"), /not monic/);
});

test("a basis over ZZ does not depend on the generators", () => {
  const coefficient = fc.integer({ min: -6, max: 6 });
  const poly = fc.tuple(coefficient, coefficient, coefficient).map(([a, b, c]) => `(${a}*x*y + ${b}*x + ${c}*y^2)`);
  const script = new Script();
  script.run("ZZ[x,y]");
  fc.assert(
    fc.property(poly, poly, poly, (f, g, h) => {
      script.run(`assert(entries gens gb ideal(${f}, ${g}) == entries gens gb ideal(${g} + ${h}*${f}, ${f}))`);
      script.run(`assert((${h}*${g} + ${h}) % ideal(${f}, ${g}) == ${h} % ideal(${g}, ${f}))`);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("prune solves for variables, with maps both ways", () => {
  shows(`${R}I = ideal(x - y^2, z^3 - x)`, [
    ["prune I", "ideal(z^3-y^2)"],
    ["matrix I.cache.minimalPresentationMap", "matrix {{y^2, y, z}}"],
    ["numgens ring prune(I, Exclude => {0})", "3"],
    ["Q = R/I; S = prune Q; Q.minimalPresentationMapInv * Q.minimalPresentationMap == 1", "true"],
    ["numgens ideal trim(R/(R_0, R_0^2))", "1"],
  ]);
});

test("resultants, permanents and parts", () => {
  shows(R, [
    ["resultant(x^2 - y, x*z - 1, x)", "-y*z^2+1"],
    ["discriminant(x^3 + y*x + z, x)", "4*y^3+27*z^2"],
    ["permanents(2, matrix {{x,y},{z,x}})", "ideal(x^2+y*z)"],
    ["parts(x^2 + y + z + 1)", "(1)+(y+z)+(x^2)"],
  ]);
});

test("mutable matrices copy their entries in and out", () => {
  shows(`${R}M = matrix {{x,y},{z,1}}; N = mutableMatrix M; N_(0,0) = 2; K = matrix N`, [
    ["rowAdd(N, 0, x, 1); columnSwap(N, 0, 1)", "mutableMatrix {{x+y, x*z+2}, {1, z}}"],
    ["(M, K)", "(matrix {{x, y}, {z, 1}},matrix {{2, y}, {z, 1}})"],
    ["det N == -det K", "true"],
  ]);
});

test("ring maps apply to lists and vectors, and have kernels into fraction fields", () => {
  shows(`${R}P = QQ[s,t]; f = map(P, R, {s, t, s*t})`, [
    ["({x,z}/f, f \\ {y})", "({s, s*t},{t})"],
    ["f vector {x,z}", "vector {s, s*t}"],
    ["ker map(frac P, R, {(1-s^2)/(1+s^2), 2*s/(1+s^2), t})", "ideal(x^2+y^2-1)"],
  ]);
});

test("a direct sum knows its summands", () => {
  shows(`${R}M = directSum(R^1, coker vars R, R^2)`, [
    ["#components M", "3"],
    ["M^[1] * M_[1] == 1 and M^[0,2] * M_[1] == 0", "true"],
    ["(R^1 ++ R^2)^[1]", "matrix {{0, 1, 0}, {0, 0, 1}}"],
  ]);
});

test("short notation, and the options of basis and kernel", () => {
  shows(`${R}P = QQ[t]`, [
    ['matrix "x2,y;z,1" * poly "2x"', "matrix {{2*x^3, 2*x*y}, {2*x*z, 2*x}}"],
    ["super basis(2, ideal x, Variables => {y, z})", "matrix {{x*y, x*z}}"],
    ["numgens kernel(map(P, R, {t^3, t^4, t^5}), SubringLimit => 1)", "1"],
    ["dim specialFiber(ideal(x, y) ** R)", "2"],
  ]);
});

test("fractions have a support, and vectors over QQ itself stay monic", () => {
  shows(R, [
    ["support(x/z)", "{x, z}"],
    ["isHomogeneous((x + 1)/z)", "false"],
    ["gens ker matrix(QQ, {{1,2,3},{4,5,7}})", "matrix {{1/3}, {-5/3}, {1}}"],
  ]);
});

test("strategies agree with the defaults", () => {
  run(`${R}I = ideal(x^2*y, x*y^2 - z^3); J = ideal(x, z)
    assert(quotient(I, J, Strategy => Quotient) == I : J)
    assert(radical(I, Strategy => Decompose) == radical I)
    assert(top(I * ideal vars R) == I)
    assert(toString reesIdeal(J^2, x^2) == toString reesIdeal J^2)
    assert(betti(res(I, FastNonminimal => true), Minimize => true) == minimalBetti I)
    C = res(ideal(x^2, x*y, z^5), DegreeLimit => 1)
    assert(apply(3, i -> rank C#i) == {1, 2, 1} and C.dd^2 == 0)`);
  assert.equal(show(`${R}decompose ideal(x*y*z)`), "{ideal x, ideal y, ideal z}");
});

test("rank is refused when a larger minor lies far into the search", () => {
  const ring = "Q = QQ[x,y,z]/(x*z, y*z); ";
  assert.match(errorOf(`${ring}rank(random(Q^14, Q^3) * random(Q^3, Q^14) * z ++ x*id_(Q^1))`), /no one rank/);
});
