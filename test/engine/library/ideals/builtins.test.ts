import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, layout, run, show, transcript } from "../../../support/script";

const space = "R = QQ[x,y,z];";
const cubic = "R = QQ[a..d]; I = ideal(b^2-a*c, b*c-a*d, c^2-b*d);";
const shows = (setup, pairs) => pairs.forEach(([source, text]) => assert.equal(show(setup + source), text, source));

test("ideals are made from every form, and print as in Macaulay2", () => {
  shows(space, [
    ["ideal x^2", "ideal x^2"],
    ["ideal(x*y)", "ideal(x*y)"],
    ["ideal R", "ideal()"],
    ["ideal(ideal x, {y, 2}, matrix{{z}})", "ideal(x,y,2,z)"],
    ["ideal matrix{{x,y},{z,1}}", "ideal(x,z,y,1)"],
    ['ideal "x2y-3z3, 1/2xy, (x+y)2"', "ideal(x^2*y-3*z^3,(1/2)*x*y,x^2+2*x*y+y^2)"],
    ['S = QQ[t_0..t_1]; ideal "t[0]2-t[1]"', "ideal(t_0^2-t_1)"],
    ["(ideal(x,y))^2", "ideal(x^2,x*y,y^2)"],
    ["(ideal(x-y))^[2]", "ideal(x^2-y^2)"],
    ["z * ideal(x,y) + 1", "ideal(x*z,y*z,1)"],
    ["ring value toExternalString ideal 1_R", "R"],
    ["mingens ideal(2*x+y, x/3, z^2+x*y, y*z+z^2)", "matrix {{y, x, z^2}}"],
  ]);
  assert.equal(transcript(`${space} ideal(x^2, y)`), "             2\no2 = ideal (x , y)\n\no2 : Ideal of R");
  assert.match(errorOf(`${space} ideal "x2+"`), /found the end/);
  assert.match(errorOf(`${space} I = ideal x; S = QQ[x]; I + ideal x`), /same ring/);
});

test("monomial ideals stay minimal and keep their class", () => {
  shows(`${space} M = monomialIdeal(x^2, y*z, x^2*y, z);`, [
    ["M^2", "monomialIdeal(x^4,x^2*z,z^2)"],
    ["M : x", "monomialIdeal(x,z)"],
    ["saturate(M, x)", "monomialIdeal 1"],
    ["intersect(M, monomialIdeal y)", "monomialIdeal(x^2*y,y*z)"],
    ["M + ideal z", "ideal(x^2,z,z)"],
    ["dual monomialIdeal(x*y, y*z)", "monomialIdeal(y,x*z)"],
    ["monomialIdeal ideal(2*x^2-y*z, x*y)", "monomialIdeal(x^2,x*y,y^2*z)"],
  ]);
});

test("a basis stops at each limit and resumes", () => {
  const setup = `${space} I = ideal(x^2-y*z/2, x*y); count = G -> numColumns gens G;`;
  const stops = ["DegreeLimit => 2", "BasisElementLimit => 2", "CodimensionLimit => 1", "PairLimit => 0"];
  for (const stop of [...stops, "StopWithMinimalGenerators => true"]) {
    assert.equal(show(`${setup} (count gb(I, ${stop}), gens gb I)`), "(2,matrix {{x*y, 2*x^2-y*z, y^2*z}})", stop);
  }
  shows(setup, [
    ["count gb(I, StopBeforeComputation => true)", "0"],
    ["y^2*z % gb(I, DegreeLimit => 2)", "y^2*z"],
    ['groebnerBasis(I, Strategy => "MGB") == groebnerBasis(ideal I_*, Strategy => "F4")', "true"],
    ["count gb(I, Hilbert => poincare ideal(x^2, y^2))", "3"],
    ["gens I * getChangeMatrix gb(I, ChangeMatrix => true) == gens gb I", "true"],
    ["Q = R/(x*y); gens gb ideal x", "matrix {{x}}"],
  ]);
  assert.match(errorOf(`${setup} gb(I, Hilbert => poincare ideal(x^2, y^3))`), /not that of the ideal/);
  const lex = "E = QQ[t,x,y, MonomialOrder => Eliminate 1]; selectInSubring(1, gens gb ideal(x-t^2, y-t^3))";
  assert.equal(show(lex), "matrix {{x^3-y^2}}");
});

test("every strategy saturates alike", () => {
  for (const strategy of ["null", "Bayer", "Eliminate", "Iterate"]) {
    assert.equal(show(`${space} saturate((x+y)*ideal(x,y,z^2), Strategy => ${strategy})`), "ideal(x+y)");
  }
  assert.match(errorOf(`${space} saturate(ideal(x-1), y, Strategy => Bayer)`), /homogeneous/);
});

test("Hilbert data of the twisted cubic", () => {
  shows(cubic, [
    ["poincare I", "1-3*T^2+2*T^3"],
    ["numerator reduceHilbert hilbertSeries I", "1+2*T"],
    ["value denominator hilbertSeries(I, Reduce => true)", "1-2*T+T^2"],
    ["hilbertSeries(I, Order => 4)", "1+4*T+7*T^2+10*T^3"],
    ["hilbertFunction(10^12, I)", "3000000000001"],
    ["hilbertPolynomial(I, Projective => false)", "3*i+1"],
    ["(genera I, eulers I, multidegree I, independentSets I)", "({0, 2},{1, 3},3*T^2,{a*d})"],
    ["P = hilbertPolynomial I; (dim P, degree P, P 5, diff P == 3)", "(1,3,16,true)"],
    ["numerator hilbertSeries hilbertPolynomial I", "1+2*T"],
    ["(projectiveHilbertPolynomial(2, -1)) 4", "10"],
  ]);
  assert.equal(layout(`${cubic} hilbertPolynomial I`), "- 2*P  + 3*P\n     0      1");
});

test("degenerate ideals, gradings and rings", () => {
  shows(space, [
    ["I = ideal 1_R; (dim I, codim I, degree I, poincare I, multidegree I)", "(-1,infinity,0,0,0)"],
    ["I = ideal 0_R; (dim I, codim I, degree I, I : I, saturate(I, I))", "(3,0,1,ideal 1,ideal 1)"],
    ["Z = R/1; (dim Z, ideal 0_Z == 1, numColumns basis Z)", "(-1,true,0)"],
    ["B = QQ[]; (dim B, degree B, saturate ideal 0_B, basis B)", "(0,1,ideal 1,matrix {{1}})"],
    ["A = QQ[u,v, Degrees => {0,0}]; (dim ideal(u*v-1), saturate ideal(u^2-u, v))", "(1,ideal(v,u-1))"],
    ["L = QQ[u,v, MonomialOrder => Lex]; degree ideal(u - v^3)", "3"],
    ["I = ideal(x^(10^9), y^(10^9)); (dim I, degree I)", "(1,1000000000000000000)"],
    ["codim Grassmannian(1, 4)", "3"],
  ]);
  assert.match(errorOf("A = ZZ[x]; dim ideal(2*x)"), /does not implement/);
  assert.match(errorOf("A = QQ[x, Degrees => {2}]; genus A"), /degree 1/);
});

test("bases of rings", () => {
  shows(space, [
    ["first entries basis(1, 2, R/z)", "{x, x^2, x*y, y, y^2}"],
    ["first entries basis(R/(x^2, y^2, z-x))", "{1, y, y*z, z}"],
    ["first entries basis(2, R, Variables => {x,z}, Limit => 2)", "{x^2, x*z}"],
    ["first entries basis(1, R[p,q])", "{p, q}"],
    ["first entries super basis(2, ideal x)", "{x^2, x*y, x*z}"],
  ]);
  assert.match(errorOf(`${space} basis R`), /infinitely many/);
});

test("kernels, graphs, blow-ups and classical ideals", () => {
  run(`${cubic} P = QQ[s,t]; f = map(P, R, {s^3, s^2*t, s*t^2, t^3});
    assert(kernel f == I and kernel(f, 2) == I and kernel(f, 1) == 0 and not isInjective f);
    assert(isInjective map(P, R/I, {s^3, s^2*t, s*t^2, t^3}) and dim graphRing f == 2 and degree coimage f == 3);
    assert(monomialCurveIdeal(R, {1,2,3}) == I);
    J = reesIdeal ideal(s^2, s*t, t^2); assert(isHomogeneous J and numgens J == 3 and dim J == 3);
    assert(analyticSpread ideal(s^2, s*t, t^2) == 2 and tangentCone ideal(t^2-s^2-s^3) == ideal(s^2-t^2));
    assert(random(3, I) % I == 0);
    G = Grassmannian(2, 5, CoefficientRing => ZZ/2); assert(numgens G == 35 and degree G == 42);
    M = genericMatrix(ZZ/2[m_0..m_17], 3, 6); assert((map(ring M, ring G, exteriorPower(3, M))) G == 0);
    G = Grassmannian(2, 5, CoefficientRing => QQ);
    assert((map(QQ, ring G, exteriorPower(3, random(QQ^3, QQ^6)))) G == 0)`);
});
