import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, run, show } from "../../../support/script";

const cubic = "R = QQ[a..d]; I = minors(2, matrix {{a,b,c},{b,c,d}});\n";
const holds = (setup, ...claims) => run(setup + claims.map((claim) => `assert(${claim})`).join("\n"));

test("the twisted cubic", () => {
  holds(
    `${cubic}C = res I; N = Hom(I, R^1/I); W = Ext^2(R^1/I, R^{-4});\n`,
    "apply(4, i -> rank C_i) == {1,3,2,0} and C.dd^2 == 0 and HH_0 C == R^1/I and (prune HH C)_1 == 0",
    "(betti C)#(2,{3},3) == 2 and minimalBetti I == betti C and poincare C == poincare I",
    "regularity I == 2 and pdim module I == 1 and codim betti C == 2 and degree betti C == 3",
    // The Hilbert scheme of twisted cubics has dimension 12, and the canonical module is that of a rational curve.
    "hilbertFunction(0, N) == 12 and numColumns basis(0, N) == 12",
    "ann W == I and dim W == 2 and degree W == 3 and hilbertFunction(0, W) == 0 and numgens W == 2",
    "fittingIdeal(0, R^1/I) == I and fittingIdeal(1, module I) == I",
    "apply(4, i -> length Tor_i(R^1/I, coker vars R)) == {1,3,2,0}",
    "rank dual module I == 1 and prune dual dual module I == R^1",
  );
});

test("submodules", () => {
  holds(
    "R = QQ[x,y]; F = R^2; M = image matrix {{x,0},{0,y}}; N = image matrix {{y},{x}};\n",
    "intersect(M, N) == x*y*N and intersect {M, N, F} == x*y*N",
    "isSubset(M, M + N) and not isSubset(N, M) and M : N == ideal(x*y) and M : F == ann(F/M)",
    "(x^3*M) : x == x^2*M and saturate(x^3*N, x) == N and saturate((ideal vars R)^2 * M) == M",
    "F/(x, y) == F/(ideal vars R) and F/{F_0} == coker F_{0} and (M + N)/M != 0 and M/M == 0",
    "numgens trim(M + x*M) == 2 and ann R^0 == 1 and ann F == 0",
    "rank exteriorPower(2, R^4) == 6 and prune exteriorPower(2, F/M) == R^1/(x, y)",
  );
});

test("maps between modules", () => {
  holds(
    "R = QQ[x,y]; M = module ideal(x, y); Q = R^1/x^2; f = inducedMap(Q, M); g = map(Q, Q, {{x}}); P = prune(M/(x*M));\n",
    "isWellDefined f and not isWellDefined map(R^1, Q, 1) and instance(f, Matrix) and class f === Matrix",
    "kernel f == ideal x^2 and prune coker f == R^1/(x, y) and not isSurjective f",
    "g != 0 and g*g == 0 and g^2 == 0 and g + g == 2*g and kernel g == image g and homology(g, g) == 0",
    "id_Q * f == f and source f === M and target f === Q and f M_0 == x*Q_0 and x^2*Q_0 == 0",
    "isIsomorphism P.cache.pruningMap and (P.cache.pruningMap)^-1 * P.cache.pruningMap == id_P",
    "homomorphism (Hom(M, R^1))_{0} == inducedMap(R^1, M) and isIsomorphism Hom(inducedMap(R^1, M), R^1)",
    "f * ((f * M_{0}) // f) == f * M_{0}",
  );
});

test("division, and bases of matrices", () => {
  holds(
    "R = ZZ/101[x,y]; A = matrix {{x^2, x*y + y^2}}; G = gb(A, ChangeMatrix => true); v = matrix {{y^3 + x}};\n",
    "A * (v // A) + v % A == v and entries(v % A) == {{x}} and v % G == v % A and y^3 % A == 0",
    "A * getChangeMatrix G == gens G and numColumns gens G == 3 and syz G == syz A",
    "(x*A) // x == A and numColumns syz(A, DegreeLimit => 3) == 0",
  );
});

test("other rings", () => {
  holds(
    "R = QQ[x,y]; M = module ideal(x, y); S = R/x; use R;\n",
    "numgens prune(M ** S) == 2 and rank(M ** S) == 1",
    "(map(R, R, {y, x})) M == M",
  );
  holds("Q = QQ[x,y]/(x*y);\n", "regularity coker vars Q == 0 and pdim coker vars Q == infinity and ann x == ideal y");
  holds("W = QQ[x,y, Degrees => {{1,0},{0,1}}];\n", "(betti res coker vars W)#(2,{1,1},2) == 1");
  holds("Z = QQ[x]/ideal 1;\n", "Z^2 == 0 and pdim Z^1 == 0 and dim Z^1 == -1");
});

test("abelian groups", () => {
  assert.equal(show("prune coker matrix {{12,6,4},{3,9,6},{2,16,14}}"), "cokernel matrix {{30, 0}, {0, 10}}");
  holds("", "kernel matrix {{2,4,6}} == image matrix {{-2,-3},{1,0},{0,1}}", "matrix {{7}} % matrix {{6,10}} == 1");
  run(`for i to 25 do (
    A = matrix table(3, 2 + i % 3, (j, k) -> 2 * (random 13 - 6));
    P = prune coker A; orders = select(flatten entries presentation P, n -> n != 0);
    assert(isWellDefined P.cache.pruningMap and isIsomorphism P.cache.pruningMap);
    assert all(#orders - 1, k -> orders#k % orders#(k + 1) == 0))`);
});

test("an interrupted resolution leaves nothing behind", () => {
  const field = "P = ZZ/101[y_1..y_7]; N = coker vars(P/(ideal vars P)^2);\n";
  const shorter = "C = res(N, LengthLimit => 2); apply(3, i -> rank C_i)";
  assert.equal(show(`${field}try (alarm 1; res(N, LengthLimit => 9)); alarm 0; ${shorter}`), "{1, 7, 49}");
});

test("what has no answer is refused", () => {
  const refuses = (source, pattern) => assert.match(errorOf(`R = QQ[x,y]; S = QQ[z];\n${source}`), pattern);
  refuses("R^1 ++ S^1", /same ring/);
  refuses("image vars R + R^2", /submodules of the same module/);
  refuses("R^{{1,2}}", /degree of length 1/);
  refuses("regularity ideal(x - 1)", /homogeneous/);
  refuses("regularity coker vars(R/x^3)", /infinite/);
  refuses("basis R^1", /finite/);
  refuses("inducedMap(module ideal x, R^1)", /do not lie in the target/);
  refuses("homology(vars R, transpose vars R)", /composite is zero/);
  refuses("res(R^1, LengthLimit => -1)", /not negative/);
  refuses("minimalBetti coker matrix {{2}}", /does not implement/);
});
