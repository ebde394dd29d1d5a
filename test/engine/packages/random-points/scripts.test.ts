import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, outputOf, show } from "../../../support/script";

const LIES_ON = "liesOn = (p, I) -> (map(ring first p, ring I, p)) I == 0;\n";
const CURVE = "R = ZZ/101[x,y,z]; J = ideal(x^3+y^2+1, z^3-x^2-y^2+2);\n";

test("points over an extension of GF(q) can be substituted", () => {
  for (const [field, degree] of [
    ["4", 3],
    ["9", 2],
    ["25", 5],
    ["8", 7],
  ]) {
    const script = `${LIES_ON} K = GF(${field}, Variable => c); R = K[x,y];
      f = 0_R; while not isPrime f or f == 0 do f = x^${degree} + sum(${degree}, i -> random(K) * x^i);
      I = ideal(f, y - c*x^2); p = first randomPoints(I, ExtendField => true);
      (liesOn(p, I), sub(gens I, matrix{p}) == 0, ring first p === K)`;
    assert.equal(show(script), "(true,true,false)");
  }
});

test("an empty result comes with a hint", () => {
  assert.match(outputOf("R = ZZ/7[u]; assert(randomPoints ideal(u^2+1) == {})"), /ExtendField => true/);
  for (const strategy of ["Default", "BruteForce", "LinearIntersection", "GenericProjection"]) {
    const script = `${LIES_ON} R = ZZ/7[u,v]; I = ideal(u^2+1, v-u); o = Strategy => ${strategy};
      (randomPoints(I, o), liesOn(first randomPoints(I, o, ExtendField => true), I),
       randomPoints(ideal 1_R, o, ExtendField => true), randomPoints(ideal(u, v^2), o),
       randomPoints(ideal(u, v^2), o, Homogeneous => false), #randomPoints(2, ideal 0_R, o))`;
    assert.equal(show(script), "({},true,{},{},{{0, 0}},2)");
  }
});

test("points repeat only when there are too few", () => {
  assert.equal(show("R = ZZ/5[a,b,c]; P = randomPoints(6, ideal(a, b+c)); (#P, #unique P)"), "(6,4)");
  assert.equal(show("R = ZZ/2[a,b]; #unique(randomPoints(9, ideal(a+b), ExtendField => true) / toString)"), "9");
});

test("the dimension function is asked, and the kind of space is the one named", () => {
  const counted = "calls = 0; P = randomPoints(J, DimensionFunction => I -> (calls = calls + 1; dimViaBezout I));";
  assert.equal(show(`${CURVE}${counted} (#P, calls > 1)`), "(1,true)");
  const lines = outputOf(`${CURVE}randomPoints(3, J, Replacement => Trinomial, Verbose => true);`).match(
    /a \w+ space/g,
  );
  assert.deepEqual([...new Set(lines)], ["a Trinomial space"]);
});

test("coordinate changes are invertible and have the shape asked for, even over ZZ/2", () => {
  const script = `all({ZZ/2, ZZ/3, GF 4, QQ}, K -> (R = K[a..e];
    all({(Monomial, 1), (Binomial, 2), (Trinomial, 3), (Full, 5)}, (r, most) -> all(4, i -> (
      m = matrix randomCoordinateChange(R, Replacement => r, MaxCoordinatesToReplace => 2 * i);
      sizes = apply(flatten entries m, size);
      det jacobian m != 0 and max sizes <= most and number(sizes, s -> s > 1) <= 2 * i)))))`;
  assert.equal(show(script), "true");
  const forms = "R = ZZ/32003[a..e]; L = getRandomLinearForms(R, {1,1,1,1,1,1}, Verify => true";
  assert.equal(show(`${forms}); (sort(L / size), rank jacobian matrix{L})`), "({1, 1, 2, 3, 4, 6},5)");
  assert.equal(show(`${forms}, Homogeneous => true); sort(L / size)`), "{1, 1, 1, 2, 3, 5}");
});

test("the image of a projection is the preimage of the ideal", () => {
  const script = `all({ZZ/2, ZZ/101, QQ}, K -> (R = K[x,y,z,w]; I = ideal(x*z-y^2, y*w-z^2, x*w-y*z);
    all({true, false}, h -> all(5, n -> ((f, J) = genericProjection(n, I, Homogeneous => h); J == preimage(f, I))) and (
      (g, H) = projectionToHypersurface(R/I, Homogeneous => h); isWellDefined g and dim H == 2 and numgens H == 3))))`;
  assert.equal(show(script), "true");
  assert.match(errorOf(`${CURVE}projectionToHypersurface(J, Codimension => 1 + 3)`), /codimension/);
  assert.match(errorOf(`${CURVE}projectionToHypersurface(ideal J_0, Codimension => 2)`), /less than 2/);
});

test("a minor is found over QQ, over ZZ/2 where all rational points fail, and on a smaller component", () => {
  const outside = (ring, ideal, matrix) =>
    show(`R = ${ring}[x,y,z]; I = ideal(${ideal}); M = ${matrix}; (P, cols, rows, N) = findANonZeroMinor(2, M, I);
      (N == M_cols^rows, det N % radical I != 0, sub(gens I, matrix{P}) == 0, det sub(N, matrix{P}) != 0)`);
  assert.equal(outside("QQ", "x^2+y^2+1/3, z^2-x", "jacobian I"), "(true,true,true,true)");
  assert.equal(outside("ZZ/2", "z", "matrix{{x^2+x,0,z},{0,y^2+y,z}}"), "(true,true,true,true)");
  assert.equal(outside("ZZ/101", "x*y, x*z", "matrix{{x,y},{0,x}}"), "(true,true,true,true)");
  assert.match(errorOf(`${CURVE}findANonZeroMinor(1, gens J, J)`), /MinorPointAttempts/);
  assert.match(errorOf(`${CURVE}extendIdealByNonZeroMinor(1, gens J, J)`), /rank is at least 1/);
  const wide = "(P, cols, rows, N) = findANonZeroMinor(2, random(R^3, R^{5:-1}), J); (#cols, #rows, numRows N)";
  assert.equal(show(CURVE + wide), "(3,3,2)");
});

test("randomKRationalPoint gives a reduced point of the variety", () => {
  const script = `R = ZZ/107[x_0..x_3]; I = minors(4, random(R^5, R^{4:-1})); P = randomKRationalPoint I;
    W = ZZ/107[a,b,c, Degrees => {1,2,3}]; Q = randomKRationalPoint ideal(c^2 - b^3 - a^6);
    (dim P, degree P, numgens P, isSubset(I, P), dim Q, isHomogeneous Q, (c^2 - b^3 - a^6) % Q)`;
  assert.equal(show(script), "(1,1,3,true,1,true,0)");
});

test("the coefficient ring of a point is its field, and that of a script's own GF is the prime field", () => {
  const script = `R = ZZ/7[x,y]; I = ideal(x^2+1, y-x); p = first randomPoints(I, ExtendField => true);
    K = coefficientRing ring first p; S = K[x,y]; (K.order, sub(sub(I, S), matrix{p}) == 0, coefficientRing GF 49 === ZZ/7)`;
  assert.equal(show(script), "(49,true,true)");
});

test("a projection that drops no variable is the identity", () => {
  const script = `R = ZZ/101[x,y,z]; stays = (pair, I) -> matrix first pair == vars R and last pair == I;
    (all({ideal 0_R, ideal 1_R, ideal(x*y)}, I -> stays(projectionToHypersurface I, I)),
     stays(genericProjection(0, ideal(x, y^2)), ideal(x, y^2)), last projectionToHypersurface R === R)`;
  assert.equal(show(script), "(true,true,true)");
});

test("a remembered decomposition changes no draw", () => {
  const script = `R = ZZ/103[x,y,z]; I = intersect(ideal(x^2+y*z-5), ideal(x-y^2, z-y^3-1));
    draw = () -> (setRandomSeed 3; randomPoints(4, I)); P = draw();
    (P == draw(), any(P, p -> p_0 == p_1^2 and p_2 == p_1^3+1))`;
  assert.equal(show(script), "(true,true)");
});

test("sections find the dimension of a dense inhomogeneous product over ZZ/2", () => {
  const script = `R = ZZ/2[x_1..x_12]; form = k -> x_k^3 + random(2, R) + x_1 + 1;
    dimViaBezout(ideal(form 1, form 2) * ideal(form 3, form 4, form 5))`;
  assert.equal(show(script), "10");
});
