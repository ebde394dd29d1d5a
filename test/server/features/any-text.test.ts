import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { Analysis } from "../../../server/analysis";
import { completions } from "../../../server/features/completion";
import { diagnostics, quickFixes } from "../../../server/features/diagnostics";
import { hover } from "../../../server/features/hover";
import { definitions } from "../../../server/features/navigation";
import { foldingRanges, outline } from "../../../server/features/outline";
import { semanticTokens } from "../../../server/features/semantic-tokens";
import { signatureHelp } from "../../../server/features/signature-help";

const nothingRun = {
  variable: () => undefined,
  variables: () => [],
  resultAt: () => undefined,
  runtimeDiagnostics: () => [],
  onRuntimeDiagnostics() {},
};

const pieces = [
  ...'f x det( binomial( QQ[ f( ( ) ] { } , , ; = := -> => >> . # " -* 1 if then for do try symbol local'.split(" "),
  ...[
    "Strategy =>",
    "method(Options =>",
    "__proto__",
    "constructor",
    "named",
    "\n",
    "\n--%% A\n",
    "\ni1 : ",
    "\no1 = ",
    "“",
    "😀",
  ],
];

test("every feature answers at any place in half-typed text, with ranges that an editor accepts", () => {
  const words = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: "max" });
  const property = fc.property(words, fc.nat(), (chosen, place) => {
    const analysis = new Analysis("untitled:a", 1, chosen.join(" "));
    const position = analysis.lines.positionAt(place % (analysis.text.length + 1));
    const offsets = ({ start, end }) => [analysis.offsetAt(start), analysis.offsetAt(end)];
    const assertWithin = (inner, outer = analysis.rangeOf({ start: 0, end: Infinity })) => {
      const [[a, d], [b, c]] = [offsets(outer), offsets(inner)];
      assert.ok(a <= b && b <= c && c <= d);
    };
    const checkSymbol = ({ name, range, selectionRange, children = [] }, parent?) => {
      assert.notEqual(name.trim(), "");
      assertWithin(range, parent);
      assertWithin(selectionRange, range);
      for (const child of children) checkSymbol(child, range);
    };
    for (const symbol of outline(analysis)) checkSymbol(symbol);
    for (const { range } of [...diagnostics(analysis, nothingRun), ...definitions(analysis, position)])
      assertWithin(range);
    for (const { edit } of quickFixes(analysis, { start: position, end: position }, nothingRun)) {
      for (const { range } of edit.changes[analysis.uri]) assertWithin(range);
    }
    assert.ok(foldingRanges(analysis).every(({ startLine, endLine }) => startLine < endLine));
    assert.ok(semanticTokens(analysis).data.every((field) => field >= 0));
    assert.ok(completions(analysis, position, nothingRun).every(({ label }) => label !== ""));
    assert.notEqual(hover(analysis, position, nothingRun)?.contents.value, "");
    const help = signatureHelp(analysis, position);
    assert.ok(!help || help.activeSignature < help.signatures.length);
  });
  fc.assert(property, { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 700) });
});
