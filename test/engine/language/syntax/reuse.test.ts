import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { resolveBindings } from "../../../../engine/language/syntax/bindings";
import { parseWithTokens } from "../../../../engine/language/syntax/parser";

const statements = [
  "x = 1",
  "x := y + 2;",
  "local y",
  "(x, y) := (y, x)",
  "f = (x, z) -> (y := x; g := method(); g ZZ := n -> n + y; z += 1)",
  "f(ZZ, ZZ) := (a, b) -> a.x",
  "for x in x..y when x > 0 list -x!",
  "R = QQ[x, y_0..y_3]",
  "if x\nthen symbol y else global x",
  "try f x else new T of y from {1.5,\n, 2e}",
  'print "a" | ///b\nc///',
  "while x do (break;)",
  "x_1 = 1e",
];
const fragments = [...'( ) { ] ; , " /// -* *- -- + +5 .5 = := x if then else symbol \\ − “'.split(" "), "\n", " ", ""];

/** Each variable as its place among them all, so that sharing is compared and not only shape. */
function described({ occurrences, globals, locals, calls, ringBrackets }) {
  const variables = [...globals.values(), ...locals];
  const place = (occurrence) => occurrences.indexOf(occurrence);
  return {
    occurrences: occurrences.map((each) => ({ ...each, binding: variables.indexOf(each.binding) })),
    variables: variables.map((each) => ({ ...each, definitions: each.definitions.map(place) })),
    calls: calls.map(({ node, callee }) => [node, place(callee)]),
    ringBrackets,
  };
}

test("after any edits, reuse gives the trees and the bindings of a fresh parse", () => {
  const statement = fc.constantFrom(...statements).map((text) => `${text}\n`);
  const fragment = fc.constantFrom(...fragments);
  const script = fc.array(fc.oneof({ arbitrary: statement, weight: 6 }, fragment), { maxLength: 7, size: "max" });
  const edit = fc.record({
    at: fc.nat(),
    atLineStart: fc.boolean(),
    removed: fc.constantFrom(0, 0, 1, 1, 2, 20),
    inserted: fc.oneof(fragment, fragment, statement),
    resolves: fc.boolean(),
  });
  const property = fc.property(script, fc.array(edit, { minLength: 1, maxLength: 4 }), (pieces, edits) => {
    let text = pieces.join("");
    let parsed = parseWithTokens(text);
    let bindings = resolveBindings(parsed.program);
    for (const { at, atLineStart, removed, inserted, resolves } of edits) {
      const anywhere = at % (text.length + 1);
      const start = atLineStart ? Math.max(0, text.lastIndexOf("\n", anywhere) + (at % 2)) : anywhere;
      text = text.slice(0, start) + inserted + text.slice(start + removed);
      parsed = parseWithTokens(text, parsed);
      const fresh = parseWithTokens(text).program;
      assert.deepEqual(parsed.program, fresh);
      if (!resolves) continue;
      bindings = resolveBindings(parsed.program, bindings);
      assert.deepEqual(described(bindings), described(resolveBindings(fresh)));
    }
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});

test("an edit leaves every other statement its tree, even while a bracket is open", () => {
  const [above, below] = [statements.join("\n").concat("\n").repeat(30), `\n${statements.join("\n")}`.repeat(30)];
  let parsed = parseWithTokens(above + below);
  for (const typed of ["d", "dim(", "dim(I)", ""]) {
    const known = new Set(parsed.program.statements.map(({ expression }) => expression));
    parsed = parseWithTokens(above + typed + below, parsed);
    const built = parsed.program.statements.filter(({ expression }) => !known.has(expression));
    assert.equal(built.length, typed === "" ? 0 : 1, typed);
  }
});
