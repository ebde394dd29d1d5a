import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField } from "../../../../engine/fields/finite-fields";
import { ZZ } from "../../../../engine/fields/integers";
import { assign, symbolNamed } from "../../../../engine/library/declare";
import { Ring } from "../../../../engine/polynomials/ring";
import { errorOf, run, Script, show } from "../../../support/script";

test("substitution keeps the coefficient field", () => {
  assert.equal(show("R = ZZ/7[x, y]; v = sub(3*x^2 + y, matrix{{5, 2}}); (v, ring v)"), "(0,ZZ/7)");
  assert.equal(show("R = QQ[x, y]; sub(x^2/2 + y, matrix{{1, 2}})"), "5/2");
  assert.equal(show("A = QQ[a]; B = A[x]; sub(a*x, matrix{{2}})"), "2*a");
  assert.equal(show("R = QQ[x, y]; f = x^2 + y; (f(1, 2), f(y, x))"), "(3,y^2+x)");
  const embedding = "K = GF 4; L = GF(16, Variable => b); R = K[x]; S = L[x]; c = sub(K_0, L);";
  assert.equal(run(`${embedding} c^2 + c + 1 == 0 and sub(K_0*R_0, S) == c*x`), true);
});

test("isWellDefined looks at the coefficients too", () => {
  assert.equal(run("R = QQ[x]; isWellDefined map(ZZ/5[x], R)"), false);
  assert.equal(run("K = GF 9; R = K[x]; isWellDefined map(R, R, {x, 1})"), false);
  assert.equal(run("K = GF 9; R = K[x]; f = map(R, R, {x, a^3}); isWellDefined f and f != 1 and f*f == 1"), true);
});

test("variables that a quotient identifies keep their names", () => {
  assert.equal(show("R = QQ[x, y, z]; Q = R/(x - y, z - 1); gens(QQ[x, y, z])"), "{x, y, z}");
  assert.equal(show("R = QQ[x, y]; gens(QQ[x_0..x_1])"), "{x_0, x_1}");
});

test("a ring with local symbols leaves globals alone", () => {
  assert.equal(show("x = 5; f = () -> (x := local x; QQ[x_0, x_1]); R = f(); (x, gens R)"), "(5,{x_0, x_1})");
});

test("rings that the engine makes print, and bind nothing when they are named", () => {
  const script = new Script();
  const line = new Ring(ZZ, ["H"]);
  const chow = line.modulo([line.variables[0].pow(3)]);
  const field = galoisField(3, 2);
  script.run("H = 1; a = 2;");
  script.workspace.attempt(() => {
    assign(symbolNamed("s"), chow.variables[0]);
    assign(symbolNamed("p"), Ring.constants(field).constant(field.generator));
  });
  assert.equal(script.show("((1 + s)^-1, ring s, p^2, ring p)"), "(H^2-H+1,ZZ[H]/H^3,a+1,GF 9)");
  assert.equal(script.show("A = ring s; K = ring p; (H, a, lift(p^4, ZZ))"), "(1,2,-1)");
  assert.equal(script.run("use A; H == s"), true);
});

test("random coefficients have Macaulay2's ranges", () => {
  const draws = (ring, more = "") => `R = ${ring}[x, y]; L = apply(listForm random(999, R${more}), last);`;
  assert.equal(show(`${draws("QQ")} (min L, max L, #L)`), "(1/10,10,1000)");
  assert.equal(show(`${draws("ZZ", ", Height => 4")} sort unique L`), "{1, 2, 3}");
  assert.equal(show(`${draws("GF 4")} #unique L`), "3");
  assert.equal(show("R = QQ[a, b][x]; degree random({2, 1}, R)"), "{2, 1}");
});

test("printing stops at the budget", () => {
  const { printed } = new Script().last("R = ZZ/101[a..f]; random(14, R)");
  assert(printed.inline(60).length <= 60);
  assert(printed.net(200).length < 2000 && printed.tex(200).length < 400);
});

test("a long sum is the same as its terms added in turn", () => {
  assert.equal(run("R = QQ[x, y, z]/(x^20 - y); f = (x - y/2 + z + 1)^8; value toString f == f"), true);
});

test("what cannot be done is refused in plain words", () => {
  const refusals = [
    ["ZZ/6", /6 is not prime/],
    ["GF 12", /power of a prime/],
    ["GF(ZZ/2[t]/(t^2 + 1))", /irreducible/],
    ["toField(QQ[t]/(t^2 - 1))", /not prime/],
    ["toField(QQ[s, t]/(t^2 + 1))", /not a field/],
    ["frac(QQ[s, t]/(s*t))", /expected a domain/],
    ["ZZ[x]/(2*x)", /not monic/],
    ["R = QQ[x]; S = QQ[y]; x + y", /same ring, but got [RS] and [RS]/],
    ["f = (QQ[x])_0; g = (QQ[x])_0; f*g", /two different rings/],
    ["R = QQ[x]; x^(2^31)", /exponent/],
    ["R = QQ[x]; x^-1", /not a unit/],
    ["R = ZZ/5[x]; x/5", /division by zero/],
    ["R = ZZ/5[x]; x + 1/5", /no image/],
    ["R = QQ[x]; lift(x, QQ)", /cannot lift/],
    ["R = QQ[x, y]; degree(x, x/y)", /a variable of frac R/],
    ["R = QQ[x, y]; diff(x, x/y)", /coefficient field/],
    ["F = frac(QQ[c]); R = F[u]; diff(c^2, c*u)", /coefficient field/],
    ["R = QQ[x, y]; map(R, R, {x})", /expected 2 images/],
    ["R = QQ[x, y]; sub(x, {x*y => 1})", /a variable of R/],
    ["R = QQ[x, y]; inverse map(R, QQ[a, b, c], {x, y, x})", /not injective/],
    ["K = GF 4; sub(a, GF(8, Variable => b))", /generator of the coefficient field/],
    ["x = 3; QQ[x]", /symbol x/],
    ["QQ[x, y, Degrees => {1}]", /expected 2 degrees/],
    ["QQ[x, Degrees => {2^40}, MonomialOrder => Lex]", /2\^22/],
    ["QQ[x, MonomialOrder => {Position => Down}]", /does not implement/],
    ["QQ[x, MonomialOrder => RevLex]", /does not implement/],
    ["QQ[x, SkewCommutative => true]", /does not implement/],
    ["QQ[Variables => 10^9]", /at most 10000 variables/],
    ["RR[x]", /does not implement/],
  ];
  for (const [script, message] of refusals) assert.match(errorOf(script), message, script);
});
