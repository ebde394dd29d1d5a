import assert from "node:assert/strict";
import { test } from "node:test";
import { localsAt, occurrenceAt, resolveBindings } from "../../../../engine/language/syntax/bindings";
import { findCells } from "../../../../engine/language/syntax/cells";
import { LineMap } from "../../../../engine/language/syntax/line-map";
import { parse } from "../../../../engine/language/syntax/parser";

test("positions count UTF-16 units and every kind of line end", () => {
  const text = "a\r\n😀b\rc\n";
  const lines = new LineMap(text);
  assert.deepEqual(lines.positionAt(text.indexOf("b")), { line: 1, character: 2 });
  assert.deepEqual(lines.positionAt(text.length), { line: 3, character: 0 });
  assert.equal(lines.offsetAt({ line: 2, character: 0 }), text.indexOf("c"));
  assert.equal(lines.offsetAt({ line: 0, character: 99 }), 1);
  assert.equal(lines.lineText(1), "😀b");
});

test("cells start at markers that begin a line, outside strings and block comments", () => {
  const cellsOf = (text) => findCells(text).map(({ start, end, title }) => [title, text.slice(start, end)]);
  assert.deepEqual(cellsOf("a\n--%% One\nb --%% no\n-- %%\nc"), [
    ["", "a\n"],
    ["One", "--%% One\nb --%% no\n"],
    ["", "-- %%\nc"],
  ]);
  assert.deepEqual(cellsOf("-- note\n--%% One\r\n"), [["One", "--%% One\r\n"]]);
  assert.equal(findCells('"\n--%%\n"\n-*\n--%%\n*-').length, 1);
});

/** For each `x` in the text, which `x` first named its variable. */
function variablesOf(text) {
  const named = resolveBindings(parse(text)).occurrences.filter(({ node }) => node.name === "x");
  return named.map(({ binding }) => named.findIndex((first) => first.binding === binding));
}

test("a name belongs to the nearest earlier declaration", () => {
  assert.deepEqual(variablesOf("x = 1; f = x -> x; x"), [0, 1, 1, 0]);
  assert.deepEqual(variablesOf("() -> (x; x := 1; () -> x = 2; global x); x"), [0, 1, 1, 0, 0]);
  assert.deepEqual(variablesOf("for x in x list x; x"), [0, 1, 0, 1]);
  assert.deepEqual(variablesOf("for i to 1 do (x := i); x"), [0, 1]);
  assert.deepEqual(variablesOf("x := n -> x n; (y, x) := L; symbol x; T.x"), [0, 0, 2, 2, 4]);
  assert.deepEqual(variablesOf("() -> (local x; x); x"), [0, 0, 2]);
});

test("rings define their generators, and installing a method defines nothing", () => {
  const text = "R = QQ[x, y_0..y_n, Degrees => d]; f ZZ := k -> k + z";
  const bindings = resolveBindings(parse(text));
  const defined = [...bindings.globals.values()].filter(({ definitions }) => definitions.length > 0);
  assert.deepEqual(
    defined.map(({ name }) => name),
    ["R", "x", "y"],
  );
  assert.equal(occurrenceAt(bindings, text.indexOf("f")).binding.installations.length, 1);
  assert.deepEqual([...localsAt(bindings, text.length).keys()], ["k"]);
  assert.equal(localsAt(bindings, 0).size, 0);
});
