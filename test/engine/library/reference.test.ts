import assert from "node:assert/strict";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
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
