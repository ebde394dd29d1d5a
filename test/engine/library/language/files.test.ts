import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { placeText } from "../../../../engine/library/workspace";
import { errorOf, Script, show } from "../../../support/script";

const folder = mkdtempSync(join(tmpdir(), "m2ts files é-"));
after(() => rmSync(folder, { recursive: true }));
const quotedPath = (name) => JSON.stringify(join(folder, name));

function runBeside(text) {
  const script = new Script();
  return { script, outcome: script.workspace.evaluate({ name: join(folder, "main.m2ts"), text }).at(-1) };
}

test("load looks beside the script that calls it, and keeps its locals to itself", () => {
  mkdirSync(join(folder, "lib"));
  writeFileSync(
    join(folder, "lib", "outer.m2"),
    '\ufeffsecret := 2\r\nload "inner.m2"\r\ntwice = n -> secret * n\r\nend\r\n1/0',
  );
  writeFileSync(join(folder, "lib", "inner.m2"), "inner = 5");
  assert.equal(runBeside('load "lib/outer.m2"\n(twice inner, secret)').outcome.printed.page().text, "(10,secret)");
});

test("needs loads a file once, and load each time", () => {
  writeFileSync(join(folder, "count.m2"), "n = n + 1");
  assert.equal(runBeside('n = 0; needs "count.m2"; needs "count.m2"; load "count.m2"; n').outcome.value, 2n);
});

test("an error in a loaded file is placed there", () => {
  writeFileSync(join(folder, "bad.m2"), "1\n  1/0");
  const places = runBeside('load "bad.m2"').outcome.trace.map(placeText);
  assert.deepEqual(places, [`${join(folder, "bad.m2")}:2:3`, `${join(folder, "main.m2ts")}:1:1`]);
});

test("what is written to a file can be read back", () => {
  const path = quotedPath("out.txt");
  assert.equal(
    show(`${path} << toString {1/2} << endl << close; openOutAppend ${path} << 7 << close; lines get ${path}`),
    "{{1/2}, 7}",
  );
  assert.match(errorOf(`f = openOut ${path}; f << "unclosed"; close f; f << 1`), /is closed/);
  assert.equal(readFileSync(join(folder, "out.txt"), "utf8"), "unclosed");
  assert.equal(show(`removeFile ${path}; fileExists ${path}`), "false");
});

test("temporary names are new", () => {
  assert.equal(show("f = temporaryFileName(); (fileExists f, f == temporaryFileName())"), "(false,false)");
});

test("a file that cannot be used gives a user's error", () => {
  assert.match(errorOf(`get ${quotedPath("missing")}`), /no such file/);
  assert.match(errorOf(`get ${quotedPath("")}`), /not an ordinary file/);
  assert.match(errorOf(`${quotedPath("missing/out.txt")} << 1`), /no such file or folder/);
});

test("names that Macaulay2 takes for commands and connections are refused", () => {
  for (const source of ['get "!true"', '"!true" << 1', 'openOut "$name"', 'load "scheme://name"']) {
    assert.match(errorOf(source), /opens only local files/, source);
  }
});
