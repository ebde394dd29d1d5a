import assert from "node:assert/strict";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { builtin, certifyOption, extend, int, string } from "../../../engine/library/declare";
import { Catalog } from "../../../engine/library/declare/catalog";
import { codeBlock, entryMarkdown } from "../../../engine/library/reference/markdown";
import { referencePages } from "../../../engine/library/reference/pages";

const pages = referencePages(catalog());

test("the index links every name to a place of its own in the reference", () => {
  const links = [...pages.get("README.md").matchAll(/\[`(.+?)`\]\(([\w-]+\.md)#([\w-]+)\)/g)];
  const targets = new Map(links.map(([, name, file, anchor]) => [name, { file, anchor }]));
  for (const name of catalog().names()) {
    assert.ok(targets.has(name), name);
    const { file, anchor } = targets.get(name);
    const [, entry, ...others] = pages.get(file).split(`<a id="${anchor}"></a>`);
    assert.equal(others.length, 0, name);
    assert.ok(entry.split("<a id=")[0].includes(catalog().find(name).summary), name);
  }
});

test("documentation says which signatures are probabilistic, and how to certify them", () => {
  const about = { summary: "Guesses.", example: "guess 1", literature: ["A paper."] };
  const declarations = [
    builtin("guess", about).on([string], int, "Counts.", (text) => text.length),
    extend("guess", { probabilistic: "always", options: { Certify: certifyOption } }).on(
      [int],
      int,
      "Draws.",
      (n) => n,
    ),
  ];
  const text = entryMarkdown(new Catalog([{ title: "Guessing", declarations }]).find("guess"));
  assert.match(text, /\*\*Probabilistic\*\* for `guess\(ZZ\)`\..*`Certify => true` proves/);
  assert.match(text, /`Certify => false`.*Also written `MathMode`[^]*guess 1[^]*Literature\*\*\s+- A paper/);
  assert.doesNotMatch(text, /Exact/);
});

test("no text closes its code block", () => assert.equal(codeBlock("a\n```\nb"), "````m2ts\na\n```\nb\n````"));
