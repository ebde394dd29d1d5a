// The paper's embedding example is test/cases/maps/embedding.m2ts, and its tables are in inverse.test.ts.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { errorOf, layout, outputOf, run, show } from "../../../support/script";

const PLANE = "R = QQ[x,y,z]; f = map(R, R, {y*z, x*z, x*y});";

test("values that Macaulay2 confirms, and the worked example", () => {
  for (const file of ["test/engine/packages/rational-maps/confirmed.m2ts", "examples/rational-maps.m2ts"]) {
    assert.doesNotThrow(() => run(readFileSync(file, "utf8")));
  }
});

test("the paper's examples, under its own names", () => {
  assert.equal(show("R = QQ[x,y,z]; baseLocusOfMap {x^2*y, x^2*z, x*y*z}").replaceAll(" ", ""), "ideal(y*z,x*z,x*y)");
  const quintic = "Q = QQ[x,y,z,t,u]; phi = map(Q, Q, matrix{{x^5, y*x^4, z*x^4+y^5, t*x^4+z^5, u*x^4+t^5}});";
  const both =
    "g = inverseOfMap(phi, CheckBirational => false); h = inverseOfMap(phi, Strategy => HybridStrategy, MinorsCount => 10, Verbose => false);";
  assert.equal(show(`${quintic} ${both} (matrix g == matrix h, degree (matrix g)_(0,4))`), "(true,{125})");
});

test("the inverse on a subvariety, and over a field of fractions", () => {
  const veronese = "R = QQ[x,y,z]; v = rationalMapping(R, QQ[a..f], gens (ideal vars R)^2); w = v^-1;";
  assert.equal(
    show(`${veronese} (degree (matrix w)_(0,0), codim source w, w * mapOntoImage v == rationalMapping map(R, R))`),
    "({1},3,true)",
  );
  const fractions = `K = frac(QQ[u]); R = K[x,y,z]; q = map(R, R, {y*z, x*z, x*y});
    f = map(R, R, {x+u*y, y+z, x+y+(1/u)*z}) * q * map(R, R, {x+y, u*y+z, x+2*y+z}) * q; g = map inverseOfMap f;`;
  assert.equal(show(`${fractions} (isSameMap(f * g, map(R, R)), first degree (matrix g)_(0,0))`), "(true,4)");
});

test("each strategy inverts a blow-up that lies in a hyperplane", () => {
  const script = `P5 = ZZ/103[a..f]; R = ZZ/103[x,y,z]; B = P5/(minors(2, matrix{{a,b,c},{d,e,f}}) + ideal(b - d));
    unique flatten for s in {HybridStrategy, ReesStrategy, SimisStrategy, SaturationStrategy} list for m in {0, 10} list
      first entries matrix inverseOfMap(map(B, R, {a,b,c}), Strategy => s, MinorsLimit => m)`;
  assert.equal(show(script).replaceAll(" ", ""), "{{x^2,x*y,x*z,x*y,y^2,y*z}}");
});

test("a constant map has a point as its image", () => {
  const script =
    "R = QQ[x,y,z]; f = map(R, R, {1,2,0}); (idealOfImageOfMap f == ideal(2*x - y, z), isBirationalOntoImage f)";
  assert.equal(show(script), "(true,false)");
});

test("each broken hypothesis is named", () => {
  const cases = {
    "inverseOfMap map(R, R, {x^2, y, z})": /same degree, but got degrees 2 and 1/,
    "isRegularMap map(R, R, {x^2 + y, y^2, z^2})": /form 0 of the map is not homogeneous/,
    "baseLocusOfMap map(R, R, {0, 0, 0})": /all of the forms are zero/,
    "A = R/(x^2 - y); isEmbedding map(A, R)": /source .* is not homogeneous/,
    "A = R/(x*y); inverseOfMap map(A, R)": /not prime/,
    "A = QQ[a..d]/(a*c - b^2, b*d - c^2); inverseOfMap map(A, A)": /not prime/,
    "A = R/(x*y - z^2); inverseOfMap map(R, A, gens R)": /does not land|not birational/,
    "W = QQ[s, t, Degrees => {1, 2}]; isRegularMap map(W, W)": /one positive degree/,
    "A = ZZ[s, t]; isRegularMap map(A, A)": /over a field/,
    "inverseOfMap(map(R, R, {x^2, y^2, z^2}), CheckBirational => false)": /not birational/,
    "inverseOfMap(map(R, R, {x^2, y^2, z^2}), Strategy => SimisStrategy)": /not birational/,
    "inverseOfMap(map(R, R, {x^2, x*y, y^2}), Strategy => ReesStrategy, CheckBirational => false)": /not birational/,
    "inverseOfMap(map(R, QQ[a..d], {x^2, x*y, y^2, x*z}), AssumeDominant => true)": /not dominant/,
    "rationalMapping f * rationalMapping(R, R, {x, 0, 0})": /base locus/,
    "mapToProjectiveSpace(-divisor x)": /no sections/,
    "divisor({1}, {ideal(x*y)})": /prime ideals of height one/,
    "A = R/(y^2*z - x^3); divisor ideal(x, y)": /singular along/,
    "A = QQ[a..e]/(a*b - c*d); mapToProjectiveSpace(divisor ideal(a, c), KnownCartier => false)": /not Cartier/,
  };
  for (const [script, message] of Object.entries(cases)) assert.match(errorOf(`${PLANE} ${script}`), message, script);
});

test("the options choose the method", () => {
  const steps = (options) => outputOf(`R = QQ[x,y,z]; inverseOfMap(map(R, R, {x^3, x^2*y, x^2*z + y^3}), ${options});`);
  assert.equal(steps("Verbose => false"), "");
  assert.match(steps("Strategy => SaturationStrategy"), /^inverseOfMap: .* by SaturationStrategy\n$/);
  assert.match(steps("Strategy => HybridStrategy, HybridLimit => 1, Verbosity => 2"), /HybridLimit is reached/);
  assert.doesNotMatch(steps("Strategy => SimisStrategy, HybridLimit => 1, Verbosity => 2"), /HybridLimit/);
  assert.match(steps("Strategy => ReesStrategy, MinorsLimit => 0, Verbose => true"), /from a syzygy/);
  assert.match(steps("Strategy => ReesStrategy, MinorsLimit => 5, Verbose => true"), /from minors/);
});

test("mappings and divisors print as in Macaulay2", () => {
  assert.equal(layout(`${PLANE} rationalMapping f`), "Proj R - - - > Proj R   {y*z, x*z, x*y}");
  assert.equal(show(`${PLANE} g = rationalMapping f; value toString g == g^-3`), "true");
  assert.equal(show(`${PLANE} 2*divisor y - divisor(x/z)`), "2*Div(y) + -Div(x) + Div(z)");
});
