import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { resolveBindings } from "../../../../engine/language/syntax/bindings";
import { spelledTypes } from "../../../../engine/language/syntax/operators";
import { isIncomplete, parse } from "../../../../engine/language/syntax/parser";
import { childrenOf, walk } from "../../../../engine/language/syntax/walk";
import { treeOf } from "./tree-notation";

test("a problem is placed and worded, and spoils only its own statement", () => {
  const faults = [
    ["f(a, g(b)", "(", /'\(' is never closed/],
    ["f(a,\n  b +", "(", /'\(' is never closed/],
    ["{f(a}", "}", /expected '\)', but found '}'/],
    ["f(a]", "]", /expected '\)', but found '\]'/],
    ["a + b)", ")", /closes nothing/],
    ["(a + )", ")", /expected an expression/],
    ["if a > 0", "0", /expected 'then'/],
    ["for i in L print i", "i", /expected 'do' or 'list'/],
    ["if a then b\nelse c", "else", /line break before it/],
    ["(if a then b; else c)", "else", /no 'if'/],
    ["to = 3", "to", /keyword/],
    ["1 = 2", "1", /cannot assign/],
    ["(a, 1) = L", "(a, 1)", /only names/],
    ["L#0 := 1", "L#0", /with '='/],
    ["f x -> x", "f x", /before '->'/],
    ["a.(b)", "(", /expected a name/],
    ['print "abc', '"', /string is never closed/],
    ['print("abc)', '"', /string is never closed/],
    ['"a\\qb"', "\\q", /unknown escape/],
    ["a $ b", "$", /unexpected character \$/],
    [";", ";", /expected an expression/],
  ];
  for (const [source, culprit, message] of faults) {
    const text = `${source}\nx = 1\ny = (2,\n3)`;
    const { errors, statements } = parse(text);
    assert.equal(errors.length, 1, `${source}: ${JSON.stringify(errors)}`);
    assert.match(errors[0].message, message);
    assert.equal(text.slice(errors[0].start, errors[0].end), culprit, source);
    assert.deepEqual(
      statements.slice(-2).map(({ start, end }) => text.slice(start, end)),
      ["x = 1", "y = (2,\n3)"],
      source,
    );
  }
});

test("input is incomplete exactly when more lines could complete it", () => {
  const open = [
    "1 +",
    "f(",
    "{1,\n2",
    "(1 +\n2",
    '"a',
    "///a",
    "-* a",
    "if a",
    "if a\nb",
    "for i to 3",
    "x ->",
    "symbol",
  ];
  const more = ["(if a then b\nelse c", "f = x -> (\nif a\nb", "(a;\nb;\n", "a = 1; while b do"];
  for (const text of [...open, ...more]) assert.equal(isIncomplete(text), true, text);
  for (const text of ["", "1", "1,", "a -- (", "1)", "(1 + ]", "if a then b", "return", "1 = ("]) {
    assert.equal(isIncomplete(text), false, text);
  }
});

test("characters pasted from a PDF work, or are named and carry a fix", () => {
  assert.equal(treeOf("x\u00a0−>\u2009x − 1e−1 −− note\n"), treeOf("x -> x - 0.1"));
  const pasted = [
    ["print “a b”", 'print "a b"', /U\+201C.*curly/],
    ["a – b", "a - b", /en dash/],
    ["x²³", "x^23", /superscript/],
    ["xˆ2", "x^2", /circumflex/],
    ["psi’", "psi'", /U\+2019/],
    ["ﬂatten L", "flatten L", /ligature/],
    ["ide\u200bal", "ideal", /zero-width/],
    ["a ∗ b", "a * b", /asterisk/],
    ["😀 ≤ 2", "😀 <= 2", /less-than/],
  ];
  for (const [text, clean, message] of pasted) {
    const [{ fix, message: actual }] = parse(text).errors;
    assert.match(actual, message);
    assert.equal(text.slice(0, fix.start) + fix.replacement + text.slice(fix.end), clean);
  }
});

test("any soup of tokens gives ordered statements, nested ranges, and holes only beside an error", () => {
  const spelled = fc.constantFrom(...spelledTypes.map(({ text }) => text));
  const common = fc.constantFrom(
    "a",
    "b",
    "1",
    "2.",
    "\n",
    "\n ",
    "(",
    ")",
    ",",
    ";",
    '"',
    "if",
    "then",
    "=",
    "-*",
    "“",
  );
  const soup = fc.array(fc.oneof(spelled, common, common, fc.string({ unit: "binary", maxLength: 1 })), {
    maxLength: 25,
    size: "max",
  });
  const property = fc.property(soup, fc.constantFrom(" ", " ", ""), (words, gap) => {
    const text = words.join(gap);
    const program = parse(text);
    let reached = 0;
    for (const { start, end, expression, error } of program.statements) {
      assert.ok(reached <= start && start < end && end <= text.length);
      reached = end;
      if (error) assert.ok(0 <= error.start && error.start <= error.end && error.end <= text.length);
      walk(expression, (node) => {
        assert.ok(node.start <= node.end);
        if (error) return;
        assert.notEqual(node.kind, "invalid");
        for (const child of childrenOf(node)) assert.ok(node.start <= child.start && child.end <= node.end);
      });
    }
    const starts = resolveBindings(program).occurrences.map(({ node }) => node.start);
    assert.deepEqual(
      starts,
      starts.toSorted((a, b) => a - b),
    );
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) });
});

test("every prefix of a correct script, cut at a line's end, is correct or incomplete", () => {
  const lines = [
    "f = x -> (",
    "y := if x",
    "then 1",
    "else {2,",
    "3};",
    "for i",
    "to y",
    "do print ///a",
    "b///",
    ")",
    "f 1",
  ];
  lines.forEach((_, last) => {
    const text = lines.slice(0, last + 1).join("\n");
    assert.equal(isIncomplete(text), last < lines.length - 2, text);
  });
});
