import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "../../../../engine/language/syntax/parser";
import { leftChain, walk } from "../../../../engine/language/syntax/walk";
import { limits } from "../../../../engine/runtime/limits";
import { treeOf } from "./tree-notation";

function statementsOf(text) {
  const { statements, errors } = parse(text);
  assert.deepEqual(errors, [], text);
  return statements.map(({ start, end }) => text.slice(start, end));
}
const valueOf = (text) => parse(text).statements[0].expression.value;

test("trees are those that Macaulay2 confirmed", () => {
  const lines = readFileSync("test/engine/language/syntax/confirmed-trees.tsv", "utf8").trimEnd().split(/\r?\n/);
  assert.equal(lines.length, 500);
  for (const [source, tree] of lines.map((line) => line.split("\t"))) assert.equal(treeOf(source), tree, source);
});

test("the groupings that scripts rely on", () => {
  const trees = {
    "ZZ/101[x]": "(adjacent (2-OP / ZZ 101) (array x))",
    "QQ[x]/I": "(2-OP / (adjacent QQ (array x)) I)",
    "f R[x]": "(adjacent (adjacent f R) (array x))",
    "f g x": "(adjacent f (adjacent g x))",
    "-7 % 3": "(1-OP - (2-OP % 7 3))",
    "L_0^2": "(2-OP ^ (2-OP _ L 0) 2)",
    "a^-b*c": "(2-OP * (2-OP ^ a (1-OP - b)) c)",
    "#f x": "(1-OP # (adjacent f x))",
    "1..2": "(2-OP .. 1 2)",
    "2x": "(adjacent 2 x)",
    "psi' a$b α": "(adjacent psi' (adjacent a$b α))",
    "x → a⊗b": "(function any (2-OP ** a b))",
    "symbol (": "(global ()",
    "a,,b,": "(sequence a (null) b (null))",
    "a;b;": "(semi a b (null))",
    "x += y //= 2": "(2-OP += x (2-OP //= y 2))",
    "symbol +=>1": "(2-OP => (global +) 1)",
    "I_*==L": "(2-OP == (1-OP _* I) L)",
    "try a then b": "(try a b (null))",
  };
  for (const [source, tree] of Object.entries(trees)) assert.equal(treeOf(source), tree, source);
});

test("a line break ends a statement only where it is complete", () => {
  const single = [
    "1+\n2",
    "if a\n+1 then\nb else\nc",
    "for i\nto 2\nlist i",
    "while a\ndo b",
    "(1\n+2)",
    "1 -* a\nb *- +2",
  ];
  for (const text of single) assert.deepEqual(statementsOf(text), [text]);
  assert.deepEqual(statementsOf("1\n+2"), ["1", "+2"]);
  assert.deepEqual(statementsOf("1,\n2"), ["1,", "2"]);
  assert.deepEqual(statementsOf("return\nx"), ["return", "x"]);
  assert.deepEqual(statementsOf("#!/usr/bin/env m2ts\r\na; b -- c\rd;"), ["a;", "b", "d;"]);
  assert.deepEqual(
    parse("a; b").statements.map(({ silent }) => silent),
    [true, false],
  );
});

test("literals have the values that Macaulay2 gives them", () => {
  const values = [
    ["0x1F", 31n],
    ["0b11", 3n],
    ["0o17", 15n],
    ["007", 7n],
    ["123456789012345678901234567890", 123456789012345678901234567890n],
    ["1.5p100e3", 1500],
    [".5", 0.5],
    ["1e-3", 0.001],
    ['"\\n\\t\\\\\\"\\1011\\u00e9"', '\n\t\\"A1é'],
    ['"a\r\nb"', "a\nb"],
    ['"−"', "−"],
    ["///a/b//c\\n///", "a/b//c\\n"],
    ["///a////b///", "a///b"],
    ["///a//////b///", "a////b"],
    ["///a///////", "a//"],
  ];
  for (const [text, value] of values) assert.equal(valueOf(text), value, text);
});

test("a very long polynomial is parsed and walked without recursion", () => {
  const terms = 50_000;
  const { statements, errors } = parse(Array(terms).fill("3*x^2").join("+"));
  assert.deepEqual(errors, []);
  assert.equal(leftChain(statements[0].expression).links.length, terms);
  let names = 0;
  walk(statements[0].expression, (node) => void (names += node.kind === "identifier"));
  assert.equal(names, terms);
});

test("every kind of nesting is refused past the limit, and the next statement is still read", () => {
  const nestings = [
    (n) => `${"(".repeat(n)}1${")".repeat(n)}`,
    (n) => `${"- ".repeat(n)}1`,
    (n) => `${"f ".repeat(n)}1`,
    (n) => `${"x -> ".repeat(n)}1`,
    (n) => `1${" !".repeat(n)}`,
    (n) => `a${".b".repeat(n)}`,
    (n) => `a${"[b]".repeat(n)}`,
    (n) => `${"if a then b else ".repeat(n)}c`,
  ];
  for (const nested of nestings) {
    assert.deepEqual(parse(nested(limits.nesting - 10)).errors, []);
    const { statements, errors } = parse(`${nested(5 * limits.nesting)}\nnext`);
    assert.deepEqual(
      errors.map(({ message }) => message),
      ["expressions are nested deeper than the limit of 1000"],
    );
    assert.equal(statements.at(-1).expression.name, "next");
  }
  assert.match(parse("(".repeat(100_000)).errors[0].message, /nested deeper/);
});
