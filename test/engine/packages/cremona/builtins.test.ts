import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { errorOf, outputOf, run, Script, show, transcript } from "../../../support/script";
import { confirmed, preamble } from "./confirmed-values";

const involution = "P2 = ZZ/101[x,y,z]; f = rationalMap {y*z, x*z, x*y};";

test("values that Macaulay2 confirms", () => {
  const script = new Script();
  script.run(preamble);
  assert.deepEqual(
    confirmed.map(([source]) => [source, script.show(source)]),
    confirmed,
  );
});

test("tiny fields, parameters and number fields give the answers of large fields", () => {
  for (const field of ["ZZ/2", "ZZ/3", "GF 4", "frac(ZZ/2[e])", "frac(QQ[e])", "toField(QQ[e]/(e^2+1))"]) {
    run(`K = ${field}; R = K[x,y,z]; u = ${field.includes("[e]") ? "promote(e, K)" : "1_K"};
      f = rationalMap {x^2, x*y, u*y^2 - x*z}; assert(isBirational f and projectiveDegrees f == {1,2,1} and f * inverse f == 1);
      assert(degreeMap rationalMap {x^2, u*y^2, z^2} == 4 and degreeMap rationalMap {x^3, y^3, z^3} == 9);
      assert(isDominant rationalMap {x^6, y^6, z^6} and not isDominant rationalMap {x^4, x^3*y + y^4, y^4});
      assert(EulerCharacteristic ideal(x*z - y^2) == 2 and toString SegreClass ideal(x^2, u*y) == "2*H^2");
      assert(toString ChernSchwartzMacPherson ideal(x*y*z) == "3*H^2+3*H");
      C = R/(y^2*z + y*z^2 - x^3); assert(degreeMap rationalMap {x, z} == 2)`);
  }
});

test("each way to the inverse gives the inverse", () => {
  for (const field of ["ZZ/2", "ZZ/32003", "QQ"]) {
    run(`R = ${field}[a..d];
      g = rationalMap {a^3, a^2*b, a^2*c + b^3, a^2*d + a*b^2};
      for make in {() -> rationalMap {a*b, a*c, a*d + b*c, a^2}, () -> rationalMap matrix g, () -> rationalMap((ideal(a,b))*(ideal(c,d)) + a^2, Dominant => true)} do
        for invert in {inverseMap, f -> inverseMap(f, null), f -> inverseMap(f, Certify => true), approximateInverseMap,
          f -> inverseMap(f, BlowUpStrategy => "Saturate"), f -> inverseMap(f, BlowUpStrategy => "Eliminate")} do (
            f := make(); assert(f * invert f == 1))`);
  }
});

test("a reducible target of the right dimension is not filled", () => {
  const map = "R = QQ[s,t]; S = QQ[x,y,z]/(x*y); rationalMap(R, S, {0, s^2, t^2})";
  assert.equal(show(`f = (${map}); {isDominant f, degree f, isBirational f}`), "{false, 2, false}");
});

test("either package takes the other's maps", () => {
  run(`${involution} m = rationalMapping map f;
    assert(projectiveDegrees m == {1,2,1} and rationalMap m == f and class inverseMap m === RationalMapping);
    assert(isSameMap(inverseOfMap(f, Verbosity => 0), f) and baseLocusOfMap f == ideal f)`);
});

test("points, parametrisations and forced facts", () => {
  run(`${involution} I = ideal(x^3 + y^3 + z^3); p = point I; assert(isSubset(I, p) and degree p == 1 and dim p == 1);
    S = QQ[a..e]; J = ideal(a - b, a*c - d^2 + 3*e^2); assert(isBirational parametrize(S/J) and image parametrize J == J);
    g = rationalMap matrix f; forceInverseMap(f, g); assert(inverse f === g);
    h = rationalMap matrix f; forceImage(h, ideal 0_P2); assert(match("dominance: true", toString describe h));
    assert(degrees value toExternalString(f || ideal(sum gens P2)) == {2, 1});
    assert(degree image segre(QQ[u_0..u_4, Degrees => {2:{1,0}, 3:{0,1}}]) == 3)`);
});

test("printing shows what has been proved", () => {
  assert.equal(
    transcript("K = ZZ/101; R = K[x,y]; rationalMap {x^2, y^2}").replaceAll(/ +$/gm, ""),
    `o3 = -- rational map --
     source: Proj(K[x, y])
     target: Proj(K[x, y])
     defining forms: {
                       2
                      x ,

                       2
                      y
                     }

o3 : RationalMap (quadratic rational map from PP^1 to PP^1)`,
  );
  assert.doesNotMatch(show(`${involution} projectiveDegrees f; describe f`), /projective degrees/);
  assert.match(
    show(`${involution} describe f!`),
    /birationality: true .*\nprojective degrees: \{1, 2, 1\}\n.*\n.*\ndegree base locus: 3/,
  );
  assert.equal(outputOf(`${involution} isDominant(f, Certify => true)`), "Certify: output certified!\n");
  assert.match(outputOf(`${involution} EulerCharacteristic ideal(x*y)`), /not smooth/);
});

test("bad input names its cause", () => {
  const cases: [string, RegExp][] = [
    ["inverse rationalMap {x^2, y^2, z^2}", /not birational/],
    ["approximateInverseMap(f, 1)", /degree 2/],
    ["rationalMap {x, y^2}", /same degree/],
    ["rationalMap(ideal(x^2), 1)", /empty/],
    ["rationalMap(matrix f, Dominant => ideal x)", /does not land/],
    ["SegreClass ideal(x + 1)", /homogeneous/],
    ["SegreClass sub(ideal y, P2/(x*y, x*z))", /one dimension/],
    ["inverseMap rationalMap(S = P2/(x*y), S)", /not prime/],
    ["rationalMap(P2/ideal 1_P2, tally {})", /ring is zero/],
    ["parametrize ideal(x*y)", /irreducible/],
    ["f | ideal(x, y)", /base locus/],
    ["rationalMap vars(QQ[a..d, Degrees => {2:{1,0}, 2:{0,1}}])", /does not implement/],
    ["specialCremonaTransformation 1", /does not implement/],
  ];
  for (const [source, message] of cases) assert.match(errorOf(`${involution} ${source}`), message, source);
});

test("the worked example", () => {
  const script = new Script();
  script.run(readFileSync("examples/cremona.m2ts", "utf8"));
  assert.equal(
    script.show("{degrees f, degree sixLines, degree C, EulerCharacteristic ideal target f}"),
    "{{1, 3, 3}, 6, 6, 9}",
  );
});

test("the kernel in one degree, found by evaluation, is that piece of the whole kernel", () => {
  run(`R = ZZ/32003[a..d]; f = toMap apply(8, i -> random(2, R)); Z = kernel(f, 2);
    assert(numgens Z > 0 and Z == ideal select((kernel f)_*, g -> degree g == {2}) and gens Z == gens trim Z)`);
});
