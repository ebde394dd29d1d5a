import fc from "fast-check";
import katex from "katex";
import assert from "node:assert/strict";
import { test } from "node:test";
import { latexPages } from "../../../engine/workspace/latex-pages";

const content = (latex) => latex.replace(/\\(allowbreak |left|right|bigl|bigr)/g, "");

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "x_{1,2}^{-3}",
      "\\frac{a+b}{c}",
      "-7\\,y",
      "\\texttt{a,\\{b}",
      "A\\rightarrow B",
      "\\left.a\\right|",
    ),
    fc.array(tie("formula"), { minLength: 1, maxLength: 9 }).map((terms) => terms.join("+")),
    fc.array(tie("formula"), { maxLength: 9 }).map((items) => `\\left\\{${items.join(",\\,")}\\right\\}`),
  ),
}));

test("pages lose nothing, and each typesets by itself", () => {
  const check = (item) => {
    const latex = `\\left(${Array(Math.ceil(5000 / item.length))
      .fill(item)
      .join(",\\,")}\\right)`;
    const pages = latexPages(latex);
    assert.ok(pages.length > 1);
    assert.equal(content(pages.join("")), content(latex));
    for (const page of pages) katex.__parse(page, { strict: false });
  };
  fc.assert(fc.property(formula, check), { seed: 1, numRuns: 25 });
});

test("a short formula keeps its tall brackets", () => {
  assert.deepEqual(latexPages("\\left(\\frac{1}{2},3\\right)"), ["\\left(\\frac{1}{2},3\\right)"]);
});

test("a tall matrix is cut between rows, and a formula that cannot be cut has no pages", () => {
  const rows = Array.from({ length: 1000 }, (_, i) => `x^{${i}}+1&y,z`);
  const [before, after] = ["\\left(\\begin{array}{cc}", "\\end{array}\\right)"];
  const pages = latexPages(before + rows.join("\\\\") + after);
  assert.ok(pages.length > 1 && pages.every((page) => page.startsWith(before) && page.endsWith(after)));
  assert.deepEqual(
    pages.flatMap((page) => page.slice(before.length, -after.length).split("\\\\")),
    rows,
  );
  assert.equal(latexPages("9".repeat(40_000)), undefined);
});
