import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { errorOf, layout, run, Script, show, transcript } from "../../support/script";

test("entries, degrees and refusals are those that Macaulay2 1.21 gave", () => {
  const script = new Script();
  script.run(`R = QQ[a..l]; M = genericMatrix(R,a,3,4);
    Q = QQ[x,y]/(x*y); P = QQ[u,v]/(u^2); T = QQ[p,q,r]/(p*q,p*r);
    full = w -> if instance(w, Matrix) then concatenate apply({entries w, degrees w, degree w, ring w}, toString) else toString w`);
  for (const line of readFileSync("test/engine/library/matrices-confirmed.tsv", "utf8").trim().split(/\r?\n/)) {
    const [source, expected] = line.split("\t");
    if (expected === "error") script.failure(source);
    else assert.equal(script.run(`full(${source})`), expected, source);
  }
});

test("matrices print as in Macaulay2", () => {
  const start = "R = QQ[x,y,z]; M = matrix{{x^2*y-3*z,1/2*x,0},{-1,x+y,y^10}};";
  assert.equal(`${layout(`${start} M`)}`, "| x2y-3z 1/2x 0   |\n| -1     x+y  y10 |");
  assert.equal(`${layout(`${start} transpose M`)}`, "{-3}  | x2y-3z -1  |\n{-1}  | 1/2x   x+y |\n{-10} | 0      y10 |");
  assert.equal(`${layout(`${start} 0*M`)}`, "0");
  assert.match(transcript(`${start} M`), / : Matrix R {2}<--- R/);
  assert.equal(show(`${start} M`), "matrix {{x^2*y-3*z, (1/2)*x, 0}, {-1, x+y, y^10}}");
  run(`${start} N = x * transpose M; B = value toExternalString N; assert(B == N and degree B == degree N)`);
});

test("a large matrix prints a corner within a budget", () => {
  const { printed } = new Script().last("id_(ZZ^300)");
  assert.ok(`${printed.net(400)}`.length < 1000 && printed.tex(400).length < 1000);
});

test("random matrices are homogeneous, and honour their options", () =>
  void run(`R = ZZ/2[x,y];
    M = random(R^{3,-1}, R^2); assert(isHomogeneous M and M^{1} == 0)
    for i to 9 do assert(det random(R^4, R^4, MaximalRank => true) == 1)
    U = random(QQ^3, QQ^3, UpperTriangular => true); assert(U^2 != 0 and U^3 == 0)
    assert(random(QQ^3, QQ^3, Density => 0) == 0)
    assert(max flatten entries random(ZZ^5, ZZ^5, Height => 10^9) > 10)`));

test("the leading forms of a column take in every row that ties", () =>
  assert.equal(
    show("R = QQ[x,y,z, MonomialOrder => {Weights => {1,1,0}}]; leadTerm(1, matrix {{x+z}, {y+x*z+1}, {z^5}})"),
    "matrix {{x}, {x*z+y}, {0}}",
  ));

test("impossible requests are refused with a reason", () => {
  assert.match(errorOf("det matrix {{1, 2}}"), /square/);
  assert.match(errorOf("pfaffians(2, matrix {{0, 1}, {1, 0}})"), /skew-symmetric/);
  assert.match(errorOf("minors(2, id_(ZZ^3), First => {{0, 0}, {1, 2}})"), /different rows/);
  assert.match(errorOf("minors(20, id_(ZZ^40))"), /more than/);
  assert.match(errorOf("random(QQ^2, QQ^2, MaximalRank => true, UpperTriangular => true)"), /maximal rank/);
  assert.match(errorOf("matrix {{1.5}}"), /does not implement/);
  assert.match(errorOf("id_(ZZ^100000)"), /at most/);
});
