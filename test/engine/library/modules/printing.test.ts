// The layouts are those of Macaulay2 1.21.
import assert from "node:assert/strict";
import { test } from "node:test";
import { layout, run, show, transcript } from "../../../support/script";

const setup = "R = QQ[x,y,z]; I = ideal(x^2, x*y, y^3+z^3); m = matrix {{x,y},{z,x}};\n";
const lines = (text) => text.split("\n").map((line) => line.trimEnd());
const assertLayout = (source, expected) => assert.deepEqual(lines(layout(setup + source)), expected);

test("modules", () => {
  assertLayout("R^0", ["0"]);
  assertLayout("R^{1,2}", [" 2", "R"]);
  assertLayout("coker m", ["cokernel | x y |", "         | z x |"]);
  assertLayout("subquotient(m, m*m)", [
    "subquotient (| x y |, | x2+yz 2xy   |)",
    "             | z x |  | 2xz   x2+yz |",
  ]);
  assertLayout("kernel vars R", ["image {1} | -y 0  -z |", "      {1} | x  -z 0  |", "      {1} | 0  y  x  |"]);
  assertLayout("m * m_0", ["| x2+yz |", "|  2xz  |"]);
  assert.match(transcript(setup + "R^{1,1,0,-1,5}"), /R-module, free, degrees \{2:-1, 0\.\.1, -5\}/);
  assert.match(transcript(setup + "I/I^2"), /R-module, subquotient of R/);
  assert.equal(show(setup + "image m"), "image matrix {{x, y}, {z, x}}");
});

test("external strings read back", () => {
  run(`${setup}for M in {R^{1,2}, coker transpose m, I/I^2, kernel vars R} do assert(value toExternalString M === M)`);
  run(`${setup}B = betti res I; assert(value toString B === B)`);
});

test("complexes", () => {
  assertLayout("res I", [
    " 1      3      3      1",
    "R  <-- R  <-- R  <-- R  <-- 0",
    "",
    "0      1      2      3      4",
  ]);
  assertLayout("(res ideal(x, y)).dd", [
    "     1               2",
    "0 : R  <----------- R  : 1",
    "          | x y |",
    "",
    "     2                  1",
    "1 : R  <-------------- R  : 2",
    "          {1} | -y |",
    "          {1} | x  |",
    "",
    "     1",
    "2 : R  <----- 0 : 3",
    "          0",
  ]);
});

test("Betti tables", () => {
  assertLayout("betti res I", [
    "       0 1 2 3",
    "total: 1 3 3 1",
    "    0: 1 . . .",
    "    1: . 2 1 .",
    "    2: . 1 . .",
    "    3: . . 2 1",
  ]);
  assertLayout("new BettiTally from {(-1,{0},0) => 10}", ["       -1", "total: 10", "    1: 10"]);
  assert.equal(
    run(setup + "texMath betti res coker m"),
    "\\begin{matrix}\n & 0 & 1\\\\\n\\text{total:} & 2 & 2\\\\\n0: & 2 & 2\n\\end{matrix}",
  );
});

test("describe lays out rings, matrices and modules as Macaulay2 does", () => {
  const rows = (source) => run(`net describe(${source})`).rows;
  assert.deepEqual(rows("QQ[a,b, Degrees => {2,3}]"), [
    "QQ[a..b, Degrees => {2..3}, Heft => {1}, MonomialOrder => {MonomialSize => 32}]",
    "                                                          {GRevLex => {2..3} }",
    "                                                          {Position => Up    }",
  ]);
  assert.deepEqual(rows("QQ[a,b, DegreeRank => 2]"), [
    "QQ[a..b, Degrees => {{1}, {0}}, Heft => {2:1}]",
    "                     {0}  {1}",
  ]);
  assert.deepEqual(rows("R = QQ[x,y]; coker vars R"), [
    "               1   {{-1}, {-1}}",
    "cokernel(map (R , R            , {{x, y}}))",
  ]);
  assert.equal(run("R = QQ[x,y]; toString describe map(R^2, R^0, 0)"), "map(R^2,R^0,0)");
});
