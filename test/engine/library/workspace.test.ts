import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "../../../engine/language/syntax/parser";
import { Workspace } from "../../../engine/library/workspace";
import { currentCancelFlag, observingCheckpoints } from "../../../engine/runtime/interruption";
import { Script, show, transcript } from "../../support/script";

/** Evaluates `source`, and cancels it at the given checkpoint. */
function cancelledAt(script, checkpoint, source) {
  const flag = currentCancelFlag();
  try {
    return observingCheckpoints(
      () => --checkpoint === 0 && Atomics.store(flag, 0, 1),
      () => script.workspace.evaluate(source).at(-1),
    );
  } finally {
    Atomics.store(flag, 0, 0);
  }
}

test("statements give their outcomes in turn, up to the first failure", () => {
  const seen = [];
  new Workspace().evaluate("1; 2\nnull\n1/0\n4", (outcome, { start }) =>
    seen.push([outcome.kind, outcome.hidden, start]),
  );
  assert.deepEqual(seen, [
    ["value", true, 0],
    ["value", false, 3],
    ["value", true, 5],
    ["error", undefined, 10],
  ]);
});

test("end, exit and restart are outcomes that try does not catch", () => {
  const last = (source) => new Workspace().evaluate(source).at(-1);
  assert.equal(last("1\nend\n1/0").kind, "end");
  assert.equal(last("restart").kind, "restart");
  assert.deepEqual([last("exit").code, last("try exit 3").code], [0, 3]);
});

test("a statement reports the globals that it read and wrote, through calls too", () => {
  const script = new Script();
  script.run("a = 1; b = 2; H = new MutableHashTable; f = () -> c = a + 1");
  const effects = (source) => (({ reads, writes }) => [reads, writes])(script.last(source));
  assert.deepEqual(effects("f()"), [["f", "a"], ["c"]]);
  assert.deepEqual(effects("(d = b; d + sum {b})"), [["b"], ["d"]]);
  assert.deepEqual(effects("H#1 = a"), [["H", "a"], ["H"]]);
  assert.deepEqual(effects("g = method()\ng ZZ := identity"), [["g"], ["g"]]);
  assert.deepEqual(effects("x_1 = 3")[1], ["x"]);
});

test("variables are those that scripts assigned, and showing them runs no script", () => {
  const script = new Script();
  script.run(
    'T = new Type of List; toString T := t -> error "ran"; t = new T from {1}; n := 10^100; unassigned; s = "a"',
  );
  const shown = script.workspace
    .variables()
    .map(({ name, printed }) => [name, printed.className(), printed.inline(24)]);
  assert.deepEqual(shown, [
    ["T", "Type", "T"],
    ["t", "T", "T{1}"],
    ["s", "String", '"a"'],
    ["n", "ZZ", "1000000000… (101 digits)"],
  ]);
  assert.equal(script.show("userSymbols()"), "{T, t, s}");
  script.run("clearAll");
  assert.deepEqual(script.workspace.variables(), []);
});

test("workspaces share neither variables, methods nor keys of builtin types", () => {
  const [first, second] = [new Script(), new Script()];
  first.run("x = 1; String + String := (a, b) -> a | b; length ZZ := n -> 7; List.note = 1; printWidth = 9");
  for (let i = 0; i < 2; i++) {
    assert.equal(first.show('("a" + "b", length 3)'), "(ab,7)");
    assert.equal(
      second.show('(x, try "a" + "b" else 0, try length 3 else 0, List.?note, printWidth)'),
      "(x,0,0,false,0)",
    );
  }
});

test("one seed gives one output", () => {
  const draws = (seed) => show("apply(5, i -> random(10^9))", seed);
  assert.equal(draws(3), draws(3));
  assert.notEqual(draws(3), draws(4));
});

test("a cancel passes through try, ends every kind of loop, and keeps the variables", () => {
  const script = new Script();
  script.run("kept = 5; spin = n -> (for i to n do null; spin(n))");
  for (const source of [
    "while true do null",
    "while true do try null",
    "try shield (for i from 0 do null) else 0",
    "scan(10^12, identity)",
    "all(10^12, i -> true)",
    "spin 1000",
    "#toList(1..10^7)",
    "subsets(24, 12)",
    "sleep 1000",
  ]) {
    assert.equal(cancelledAt(script, source.startsWith("sleep") ? 8 : 200, source).kind, "cancelled", source);
    assert.equal(script.run("kept"), 5n);
  }
});

test("try catches an alarm, and an uncaught one is an error", () => {
  assert.equal(show('try (alarm .01; while true do null) else "rang"'), "rang");
  assert.match(new Script().failure("alarm .01\nwhile true do null").message, /alarm/);
  assert.equal(show("try (alarm 1; shield (sleep 1.1; n = 1); while true do null) else n"), "1");
});

test("oo and o12 hold earlier values, unless the script uses those names", () => {
  assert.equal(show("10\n20;\nnull\n(oo, ooo, o1)"), "(20,10,10)");
  assert.equal(show("o2 = 5\n7\no2"), "5");
});

test("allowableThreads sets the threads of the context", () => {
  const workspace = new Workspace({ threads: 3 });
  assert.equal(workspace.evaluate("allowableThreads")[0].value, 3n);
  workspace.evaluate("allowableThreads = 2");
  assert.equal(workspace.context.threads, 2);
});

test("a statement with a syntax error is refused at the fault, and others still run", () => {
  const source = { name: "a.m2ts", text: "x = 1\ny = (2 +)\nx + 1" };
  const workspace = new Workspace();
  const outcomes = parse(source.text).statements.map((statement) => workspace.execute(source, statement));
  assert.deepEqual(
    outcomes.map(({ kind }) => kind),
    ["value", "error", "value"],
  );
  assert.equal(outcomes[1].trace[0].source, source);
});

test("values have Macaulay2's output lines", () => {
  assert.equal(transcript("1/2"), "     1\no1 = -\n     2\n\no1 : QQ");
  assert.equal(transcript("1/3."), "o1 = .333333333333333\n\no1 : RR (of precision 53)");
  assert.equal(transcript("2"), "o1 = 2");
  assert.equal(transcript("factor 12"), "      2\no1 = 2 3\n\no1 : Expression of class Product");
  assert.equal(transcript("f = i -> i"), "o1 = f\n\no1 : FunctionClosure");
  assert.equal(
    transcript("printWidth = 39; toList(1..18)"),
    `o2 = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10,\n     ${"-".repeat(34)}\n     11, 12, 13, 14, 15, 16, 17, 18}\n\no2 : List`,
  );
});

test("printing costs what is shown, and pages join up", () => {
  const { printed } = new Script().last("L = toList(1..100); L = toList(100:L); L = toList(100:L); toList(1000:L)");
  let checkpoints = 0;
  const forms = observingCheckpoints(
    () => checkpoints++,
    () => [printed.inline(50), printed.net(50), printed.tex(50), printed.page(0, 50).text],
  );
  assert(checkpoints < 400 && forms.every((form) => form.length < 250));
  const small = new Script().last("{3^5000, apply(50, i -> {i, 1/(i+2), x_i => (i, set {i})})}").printed;
  const whole = small.page().text;
  for (let offset = 0; offset < whole.length; offset += 37) {
    assert.deepEqual(small.page(offset, 37), {
      text: whole.slice(offset, offset + 37),
      more: offset + 37 < whole.length,
    });
  }
});

test("the leading digits of a huge integer are exact", () => {
  for (const source of ["7^30000", "10^20000", "10^20000 - 1", "-(2^100000 + 1)"]) {
    const { printed, value } = new Script().last(source);
    assert.equal(printed.page(0, 60).text, value.toString().slice(0, 60));
    assert(printed.inline(40).endsWith(`(${value.toString().replace("-", "").length} digits)`));
  }
});
