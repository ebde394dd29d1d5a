import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { Script, sharedServer } from "../../support/evaluation";
import { OpenDocument } from "../../support/lsp-client";

const { client, open } = sharedServer();
const folder = mkdtempSync(join(tmpdir(), "m2ts thèse #1-"));
after(() => rmSync(folder, { recursive: true }));

test("a script as Windows saves it loads its neighbour, and its error is placed after an emoji", async () => {
  writeFileSync(join(folder, "Gröbner tools.m2"), Buffer.from("-- Staglian\xf2\r\ntwice = n -> 2*n", "latin1"));
  const text = '\ufeff--%% First\r\nload "Gröbner tools.m2"\r\ntwice\u00a0(5 − 2)\r\n{"😀", 1/0}';
  const document = new OpenDocument(client, pathToFileURL(join(folder, "my script.m2ts")).href, text);
  const script = new Script(client, text, document);
  assert.deepEqual(await document.diagnostics, []);
  const published = client.next("textDocument/publishDiagnostics", ({ diagnostics }) => diagnostics.length > 0);
  const { results } = await script.click(0, "Run");
  assert.deepEqual(
    results.map(({ text }) => text),
    ["", "6", "error: division by zero"],
  );
  assert.equal(document.textOf((await published).diagnostics[0].range), "1/0");
});

test("names that JavaScript objects inherit are ordinary in every view", async () => {
  const script = open("‸constructor = 1", "valueOf = constructor + 1", "hasOwnProperty valueOf");
  assert.deepEqual(await script.texts(0, 1), ["1", "2"]);
  assert.deepEqual(
    (await script.request("m2ts/variables")).map(({ name }) => name),
    ["constructor", "valueOf"],
  );
  assert.match((await script.document.request("textDocument/hover")).contents.value, /constructor : ZZ\n1\n/);
  const labels = (await script.document.request("textDocument/completion")).map(({ label }) => label);
  assert.ok(labels.includes("valueOf") && !labels.includes("hasOwnProperty"));
});

test("a function prints its place in the file, not in its statement", async () => {
  const script = open("1;", "2; {x -> x,", "  y -> y}");
  assert.equal((await script.texts()).at(-1), "{-*Function[untitled:2:5]*-, -*Function[untitled:3:3]*-}");
});
