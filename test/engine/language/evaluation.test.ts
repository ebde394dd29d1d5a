import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { outputOf, run, Script, show } from "../../support/script";

const seeded = { seed: 1, numRuns: 150 };

test("long chains of operators neither recurse nor change their meaning", () => {
  const terms = Array.from({ length: 30_000 }, (_, i) => i + 1);
  assert.equal(run(terms.map((n) => `${n}*2`).join(" + ")), 30_000n * 30_001n);
  assert.equal(run(`0 - ${terms.join(" - ")}`), -15_000n * 30_001n);
  assert.equal(run(`#(${terms.map(() => '"a"').join(" | ")})`), 30_000n);
  assert.equal(show("100 - 1 + 2 - 3 + 4 - 5 + 6 - 1/2 == 205/2 and 2 * 3 * 4 // 5 * 6 % 7 * 8 // 3 == 8"), "true");
});

test("a long sum of polynomials agrees with adding them one by one, and yields to a user's method", () => {
  const sum = Array.from({ length: 300 }, (_, i) => `${i % 3 ? "+" : "-"} ${i}*x^${i % 17}*y^${i % 5}`).join(" ");
  const looped = "f = 1/2; for i to 299 do f = f + (if i % 3 == 0 then -1 else 1)*i*x^(i % 17)*y^(i % 5)";
  assert.equal(run(`R = QQ[x,y]; ${looped}; f == 1/2 ${sum}`), true);
  assert.equal(show("R = QQ[x]; R + R := (f, g) -> f*g; x+x+x+x+x+x+x+x"), "x^8");
});

test("augmented assignment evaluates its target once", () => {
  assert.equal(show("n = 1; n += 2; n *= n; n"), "9");
  assert.equal(show("L = new MutableList from {1, 2}; k = -1; L#(k += 1) += 10; (k, toList L)"), "(0,{11, 2})");
  assert.equal(
    show("H = new MutableHashTable from {a => {1}}; H.a |= {2}; x_1 = 5; x_1 -= 1; (H.a, x_1)"),
    "({1, 2},4)",
  );
});

test("a type takes the name of the global that holds it, until that changes", () => {
  assert.equal(show("T = new Type of List; U = T; toString U"), "T");
  assert.equal(show("T = new Type of List; U = T; T = 1; toString U"), "Type of List");
});

test("a local variable neither names a ring nor binds a quotient's variables", () => {
  assert.equal(show('R = QQ[x]; Q := R/x^2; (ring x === R, toString Q == "Q")'), "(true,false)");
});

test("the description of a ring is one line as a string", () => {
  assert.equal(run("R = QQ[x_1, x_2]/x_1^2; toString describe R == toExternalString R"), true);
});

test("# reaches the methods that the library declares for it", () => {
  assert.equal(show("R = QQ[x, y, z]; P = hilbertPolynomial ideal(x^2 - y*z); (P#0, P#1)"), "(-1,2)");
});

test("a script may take a name that only a package or a later version declares", () => {
  assert.equal(show("f = () -> selectKeys; selectKeys = 3; (selectKeys, f(), value symbol selectKeys)"), "(3,3,3)");
  assert.equal(show("class selectKeys"), "MethodFunction");
});

test("nets that are sent to a stream line up on their baseline", () => {
  assert.equal(outputOf('<< "x = " << 1/2 << ", ok" << endl << "next";'), "    1\nx = -, ok\n    2\nnext");
  assert.match(outputOf("elapsedTime 1"), /^ -- 0\.0*[1-9]\d{2,} seconds elapsed\n$/);
});

test("the deliberate differences from Macaulay2 give the mathematically right value", () => {
  assert.equal(show("(floor log(10, 1000), binomial(1/2, 2), x_1..<x_3, gcd {-4}, gcd {})"), "(3,-1/8,(x_1,x_2),4,0)");
  assert.equal(show('(toString {null}, x1..x3, set {1} == set {1}, #"é")'), "({null},(x1,x2,x3),true,1)");
  assert.equal(show("select({1, 2, 3, 4}, even and (i -> i > 2)) | select({1, 2}, not even)"), "{4, 1}");
});

const { term } = fc.letrec((tie) => {
  const items = fc.array(tie("term"), { maxLength: 4 });
  return {
    term: fc.oneof(
      { maxDepth: 3 },
      fc.bigInt().map((n) => `(${n})`),
      fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => `(${a}/${b})`),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => `(${x.toExponential().replace("+", "")})`),
      fc.string().map((text) => JSON.stringify(text)),
      fc.constantFrom("x", "y_1", "y_(1,-2)", "true", "null", "infinity", "(-infinity)", "ZZ", "sum", "(symbol sum)"),
      items.map((each) => `{${each}}`),
      items.map((each) => `[${each}]`),
      items.map((each) => `(toSequence {${each}})`),
      items.map((each) => `(set {${each}})`),
      items.map((each) => `(tally {${each}})`),
      fc.tuple(tie("term"), tie("term")).map(([key, value]) => `(${key} => ${value})`),
      fc.tuple(tie("term"), tie("term")).map(([key, value]) => `(hashTable {${key} => ${value}})`),
    ),
  };
});

test("toExternalString reads back to the same value, with the same hash", () => {
  const script = new Script();
  const check = (text) => script.run(`v = ${text}; w = value toExternalString v; v === w and hash v == hash w`);
  fc.assert(fc.property(term, check), seeded);
});

test("division with remainder, gcd and factoring satisfy their identities", () => {
  const script = new Script();
  const integer = fc.bigInt({ min: -(10n ** 12n), max: 10n ** 12n });
  const check = (a, b) =>
    script.run(`(a, b) = (${a}, ${b}); (d, r, s) = toSequence gcdCoefficients(a, b);
      a == b * (a // b) + a % b and (b == 0 or (0 <= a % b and a % b < abs b and floor(a/abs b) == a // abs b)) and
      d == gcd(a, b) and d == r*a + s*b and d * lcm(a, b) == abs(a*b) and value factor a == a and
      all(toList factor(abs a + 2), p -> isPrime p#0)`);
  fc.assert(fc.property(integer, integer, check), seeded);
});

test("combinatorial lists have the sizes that formulas give, without repetition", () => {
  run(`for n to 7 do (
    assert(#unique subsets n == 2^n and #unique permutations min(n, 5) == (min(n, 5))!);
    assert(#unique partitions n == {1, 1, 2, 3, 5, 7, 11, 15}#n and all(partitions n, p -> sum toList p == n));
    for k from 1 to 4 do assert(
      #unique subsets(n, k) == binomial(n, k) and #unique compositions(k, n) == binomial(n+k-1, n) and
      #partitions(n, k) == number(partitions n, p -> #p <= k)))`);
});

test("a mutable table behaves as a map does, for keys of every kind", () => {
  const keys = ["1", "1.", "2/2", '"1"', "{1}", "(1:1)", "{1, {x}}", "x", "x_1", "set {1}", "2^70", "null"];
  const step = fc.tuple(fc.constantFrom(...keys), fc.option(fc.nat(9)));
  const script = new Script();
  const check = (steps) => {
    const model = new Map();
    for (const [key, value] of steps) model[value === null ? "delete" : "set"](key, value);
    const actions = steps.map(([key, value]) => (value === null ? `remove(H, ${key});` : `H#(${key}) = ${value};`));
    const found = script.show(
      `H = new MutableHashTable; ${actions.join("")} (#H, apply({${keys}}, k -> try H#k else -1))`,
    );
    return found === `(${model.size},{${keys.map((key) => model.get(key) ?? -1).join(", ")}})`;
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 20 }), check), { ...seeded, numRuns: 50 });
});
