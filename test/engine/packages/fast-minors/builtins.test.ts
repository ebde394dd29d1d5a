import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, outputOf, show } from "../../../support/script";

const curve = "P = ZZ/101[c_0..c_5]; C = minors(2, matrix {{c_0..c_4}, {c_1..c_5}}); A = P/C;";
const cases = [
  [
    "R = QQ[x,y]; M = random(R^{2,2,2}, R^4); apply({StrategyGRevLexSmallest, Random, Points}, s -> #first getSubmatrixOfRank(3, M, Strategy => s, DetStrategy => Bareiss))",
    "{3, 3, 3}",
  ],
  [
    "R = QQ[x,y]; N = random(R^{6,6,6,6,6,6,7}, R^9); (isRankAtLeast(7, N), isRankAtLeast(8, N), isRankAtLeast(7, N, Threads => 2, MaxMinors => 0))",
    "(true,false,true)",
  ],
  ["R = QQ[x]; M = random(R^{2,2,2}, R^4); gens recursiveMinors(3, M) == gens minors(3, M)", "true"],
  [
    `${curve} (regularInCodimension(1, A), regularInCodimension(2, A), Rn(2, A, VerifyNonRegular => true), Rn(1, A, MaxMinors => 0))`,
    "(true,,false,)",
  ],
  [
    `${curve} regularInCodimension(1, A, UseOnlyFastCodim => true, PairLimit => 50, PointOptions => {Strategy => LinearIntersection})`,
    "true",
  ],
  [
    `${curve} X = singularLocus A; (dim X, codim X, dim ideal X, dim singularLocus Proj A, dim singularLocus Spec A, radical ideal X == ideal vars P)`,
    "(0,6,0,-1,0,true)",
  ],
  ["R = ZZ/101[a..f]; I = minors(2, random(R^2, R^{3:-1})); regularInCodimension(2, R/I)", "true"],
  ["toString ideal singularLocus(QQ[x,y]/(x^2 - y^3))", "ideal(-y^3+x^2,2*x,-3*y^2)"],
  ["R = QQ[x,y,z]; ideal singularLocus Proj(R/(x^2*z - y^3)) == sub(ideal(x, y^2), R)", "true"],
  // A fat point beside a plane has the tangent space of a smooth surface.
  [
    "R = QQ[x,y,z]; A = R/intersect(ideal(z - 1), ideal(z, x^2, y^2)); (Rn(0, A), Rn(0, A, VerifyNonRegular => true))",
    "(,false)",
  ],
  // Regular but not smooth.
  ["K = frac(ZZ/3[t]); regularInCodimension(0, K[x]/(x^3 - t), VerifyNonRegular => true)", "null"],
  ["R = QQ[x,y]; A = R/(y^2 - x^3 - 101*x); (Rn(1, A), Rn(1, A, ModP => 101))", "(true,false)"],
  [
    "R = QQ[x,y]; M = module ideal((x^3+y)^2, (x^2+y^2)^2, (x+y^3)^2, (x*y)^2); (projDim M, projDim(M, Strategy => StrategyPoints))",
    "(1,1)",
  ],
];

for (const [source, expected] of cases) {
  test(source.slice(-70), () => assert.equal(show(source).replaceAll("null,", ",").replaceAll(",null", ","), expected));
}

test("Verbose names the method that was asked for", () => {
  const output = outputOf(`${curve} regularInCodimension(1, A, Strategy => LexSmallestTerm, Verbose => true);`);
  assert.deepEqual([...new Set(output.match(/Choosing \w+/g))], ["Choosing LexSmallestTerm"]);
});

test("a strategy needs a positive weight", () => {
  assert.match(errorOf(`${curve} Rn(1, A, Strategy => hashTable {Random => 0})`), /positive weight/);
});

test("a quotient keeps its relations when its variables are shuffled", () => {
  const script = `A = QQ[a,b,c]/(a^2-b, b*c^3); all(6, i -> (B = reorderPolynomialRing(Lex, A);
    sub(ideal B, ambient A) == ideal A))`;
  assert.equal(show(script), "true");
});

test("a DetStrategy of null leaves the method open", () => {
  const script = `R = QQ[x,y]; M = matrix{{x,y},{1,x}};
    (chooseGoodMinors(1, 2, M, DetStrategy => null) == ideal det M, isRankAtLeast(2, M, DetStrategy => null))`;
  assert.equal(show(script), "(true,true)");
});

test("examples 5.1 and 8.1 of the paper, with a smaller matrix", () => {
  const script = `loadPackage "FastMinors"; allowableThreads => 8; R = QQ[x]; M = random(R^{2,2,2}, R^4);
    Q = QQ[x,y]; N = random(Q^{2,2,2,2}, Q^5); J = recursiveMinors(3, N);
    (recursiveMinors(3, M) == minors(3, M), all({Bareiss, Cofactor}, s -> gens minors(3, N, Strategy => s) == gens J),
     isRankAtLeast(7, random(R^{6,6,6,6,6,6,7}, R^9)))`;
  assert.equal(show(script), "(true,true,true)");
});
