import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { catalog } from "../../../engine/library/builtins";
import { referencePages } from "../../../engine/library/reference/pages";

test("docs/reference matches the declarations", () => {
  const pages = referencePages(catalog());
  assert.deepEqual(readdirSync("docs/reference").sort(), [...pages.keys()].sort(), "run `npm run docs`");
  for (const [file, text] of pages) {
    const written = readFileSync(`docs/reference/${file}`, "utf8").replaceAll("\r\n", "\n");
    assert.ok(written === text, `${file} is out of date; run \`npm run docs\``);
  }
});
