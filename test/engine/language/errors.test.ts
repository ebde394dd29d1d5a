import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, Script, show } from "../../support/script";

const traced = (source) => new Script().failure(source).trace.map(({ start, end }) => source.slice(start, end));

test("an error lies at the failing expression, with the calls that led to it", () => {
  assert.deepEqual(traced("f = n -> 1 + n#3\ng = L -> apply({L}, f)\n2 * g {1}"), ["n#3", "apply({L}, f)", "g {1}"]);
  assert.deepEqual(traced("if 3 then 1"), ["3"]);
  assert.deepEqual(traced('for i to "a" do 1'), ['"a"']);
  assert.deepEqual(traced("f = n -> if n == 0 then 1/0 else f(n-1)\nf 100"), ["1/0", "f(n-1)", "f 100"]);
});

test("an error says what was expected and what was given", () => {
  assert.equal(errorOf("if 3 then 1"), "expected the condition to be true or false, but got 3 (of class ZZ)");
  assert.equal(errorOf("{1,2}#2"), "index 2 is out of bounds: the indices are 0 to 1");
  assert.equal(errorOf("f = (a, b) -> a; f 1"), "f expected 2 arguments, but got 1");
  assert.match(errorOf('take({1}, {0, "a"})'), /^argument 2 of take: element 1: expected ZZ, but got "a"/);
  assert.match(errorOf("position({1}, odd, Reverse => 1)"), /^option Reverse of position: expected Boolean, but got 1/);
  assert.equal(errorOf("sum = 3"), "cannot assign to sum, which is protected");
  assert.equal(errorOf('error("bad ", 1/2, " in ", {x})'), "bad 1/2 in {x}");
});

test("a missing method lists the signatures that exist", () => {
  assert.match(errorOf('append(1, "a")'), /^no method for append\(ZZ, String\)\n[^]*\n {2}append\(BasicList, Thing\)$/);
  assert.match(errorOf("f = method(); f List := L -> 1; f 2"), /^no method for f\(ZZ\)\n[^]*\n {2}f\(List\)$/);
  assert.match(errorOf("{1} | 2"), /^no method for List \| ZZ\n[^]*List \| List/);
});

test("a misspelt name gets a suggestion", () => {
  assert.match(errorOf("aply({1}, odd)"), /^aply is not a function.*did you mean apply\?$/);
  assert.match(errorOf("myFunction = i -> i; myFuntion 1"), /did you mean myFunction\?/);
  assert.match(errorOf("total = 1; totl + 1"), /did you mean total\?/);
  assert.match(errorOf("position({1}, odd, Revers => true)"), /^position has no option Revers; did you mean Reverse\?/);
  assert.match(
    errorOf("f = {Step => 1} >> o -> n -> n; f(1, step2 => 1)"),
    /^f has no option step2; did you mean Step/,
  );
  assert.match(errorOf("(hashTable {alpha => 1}).alhpa"), /did you mean alpha\?/);
  assert.match(errorOf('loadPackage "Cremonna"'), /did you mean Cremona\?/);
  assert.match(errorOf("take({1}, 1, Fast => true)"), /^take takes no options/);
});

test("what m2ts lacks says so by name", () => {
  assert.equal(errorOf("integralClosure 1"), "m2ts does not implement Macaulay2's integralClosure");

  assert.equal(errorOf("CC[x]"), "m2ts does not implement Macaulay2's CC");
  assert.equal(errorOf("OO_X(1)"), "m2ts does not implement Macaulay2's OO");
  assert.equal(errorOf("apply({1}, eigenvalues)"), "m2ts does not implement Macaulay2's eigenvalues");
  assert.equal(errorOf('needsPackage "Polyhedra"'), "m2ts does not implement the Macaulay2 package Polyhedra");
  assert.match(errorOf("sqrt(-1)"), /does not implement complex numbers/);
  assert.match(errorOf("1p100"), /does not implement real numbers of a precision/);
});

test("a jump without a home is an error", () => {
  assert.equal(errorOf("return 1"), "'return' outside any function");
  assert.equal(errorOf("(() -> break)()"), "'break' outside any loop");
  assert.equal(errorOf("throw 1"), "'throw' outside any 'catch'");
});

test("sizes past the limits are refused at once", () => {
  for (const source of [
    "2^(10^12)",
    "(1/2)^(10^12)",
    "1 << 10^12",
    "(10^9)!",
    "binomial(10^12, 10^11)",
    "toList(1..10^12)",
    "10^12 : 0",
    "apply(10^12, identity)",
    "subsets 40",
    "subsets(100, 50)",
    "permutations 20",
    "partitions 1000",
    "concatenate(10^12)",
    "L = new MutableList; L#(10^12) = 1",
    "(0,0)..(10^5,10^5)",
  ]) {
    assert.match(errorOf(source), /limit/, source);
  }
  assert.match(errorOf('s = "a"; while true do s = s | s'), /at most \d+ characters/);
});

test("runaway recursion is an error that try catches, and leaves the workspace sound", () => {
  const script = new Script();
  script.run("f = n -> 1 + f(n+1); count = n -> if n == 0 then 0 else 1 + count(n-1)");
  for (const source of [
    "f 0",
    "g = n -> first apply({n}, g); g 0",
    's = "value s"; value s',
    "L = {}; for i to 10^5 do L = {L}; toString L",
  ]) {
    assert.match(script.failure(source).message, /recursion/, source);
  }
  assert.equal(script.show('(try f 0 else "deep", count 1000)'), "(deep,1000)");
});

test("names that mean something to JavaScript are ordinary", () => {
  assert.equal(show("constructor = 1; hasOwnProperty = 2; valueOf = 3; constructor + hasOwnProperty + valueOf"), "6");
  assert.equal(
    show('H = new MutableHashTable; H#"__proto__" = 1; H.constructor = 2; (#H, H.?prototype, H#"__proto__")'),
    "(2,false,1)",
  );
  assert.equal(show("(process, require, globalThis, prototype) / class"), "(Symbol,Symbol,Symbol,Symbol)");
  assert.match(errorOf("position({1}, odd, constructor => 1)"), /has no option constructor/);
  assert.match(errorOf("sum.constructor"), /^expected a list, a string or a hash table/);
});
