import assert from "node:assert/strict";
import { test } from "node:test";
import { forever, Script, sharedServer } from "../../support/evaluation";

const { client, open } = sharedServer();
const at = (line, character) => ({ line, character });
const cursor = (line, character) => ({ range: { start: at(line, character), end: at(line, character) } });

test("every statement gives a result, which streams before the answer", async () => {
  const script = open('s = "😀"; 2 + 2', "x = 5;", "{x,", " 1/2}");
  const streamed = [];
  client.notifications.on(
    "m2ts/result",
    ({ textDocument, text }) => textDocument.uri === script.document.uri && streamed.push(text),
  );
  const { status, results } = await script.run();
  assert.equal(status, "ok");
  assert.deepEqual(streamed, ["", "4", "", "{5, 1/2}"]);
  assert.deepEqual(
    results.map(({ text }) => text),
    streamed,
  );
  assert.deepEqual(
    results.map(({ range }) => script.document.textOf(range)),
    ['s = "😀";', "2 + 2", "x = 5;", "{x,\n 1/2}"],
  );
});

test("a range runs the statements that it touches, and nothing runs unasked", async () => {
  const script = open("a = 1", "b = (2 +", " 3) -- five", "", "c = 7");
  const texts = async (params) => (await script.request("m2ts/evaluate", params)).results.map(({ text }) => text);
  assert.deepEqual(await texts(cursor(2, 1)), ["5"]);
  assert.deepEqual(await texts(cursor(2, 9)), ["5"]);
  assert.deepEqual(await texts(cursor(3, 0)), []);
  assert.deepEqual(
    (await script.request("m2ts/variables")).map(({ name }) => name),
    ["b"],
  );
  assert.deepEqual(await script.texts(0), ["1"]);
  assert.deepEqual(await texts({ range: { start: at(0, 4), end: at(1, 1) } }), ["1", "5"]);
  const { statements, nextStatement } = await script.request("m2ts/locate", cursor(1, 0));
  assert.deepEqual([statements, nextStatement], [{ start: at(1, 0), end: at(2, 3) }, at(4, 0)]);
});

test("each document has its own workspace", async () => {
  const [first, second] = [open("x = 1", "x"), open("x")];
  await first.run(0);
  assert.deepEqual([await second.texts(), await first.texts(1)], [["x"], ["1"]]);
});

test("an error stops the run, and is marked at the failing expression until that is edited", async () => {
  const script = open("f = n -> 1 + n/0", "f 3", "never = 1");
  const diagnosed = (count) =>
    client.next(
      "textDocument/publishDiagnostics",
      (p) => p.uri === script.document.uri && p.diagnostics.length === count,
    );
  const published = diagnosed(1);
  const { status, results } = await script.run();
  assert.deepEqual([status, results.length, results[1].text], ["error", 2, "error: division by zero"]);
  const [{ range, relatedInformation }] = (await published).diagnostics;
  assert.equal(script.document.textOf(range), "n/0");
  assert.equal(script.document.textOf(relatedInformation[0].location.range), "f 3");
  await Promise.all([diagnosed(0), script.edit("f 3", "f")]);
});

test("the statements before a syntax error run", async () => {
  const { status, results } = await open("1 + 1", "2 + )", "3").run();
  assert.deepEqual([status, results.length, results[0].text], ["error", 2, "2"]);
  assert.match(results[1].text, /syntax error/);
});

test("`end` stops Run All, and what follows can still be run", async () => {
  const script = open("1", "end", "2");
  assert.deepEqual([await script.texts(), await script.texts(2)], [["1", ""], ["2"]]);
});

test("a cancelled request keeps the variables, and the server answers meanwhile", async () => {
  const script = open("kept = 42", forever, "kept");
  await script.run(0);
  const { answer, cancel } = await script.start(1);
  const hover = await script.request("textDocument/hover", { position: at(2, 1) });
  assert.match(hover.contents.value, /42/);
  cancel();
  assert.equal((await answer).status, "cancelled");
  assert.deepEqual(await script.texts(2), ["42"]);
});

test("a second run waits its turn, and runs the text that it was asked to", async () => {
  const script = open("--%%", forever, "--%%", "n = 1");
  const first = await script.start(1);
  const second = script.texts(3);
  await script.edit("n = 1", "n = 2");
  assert.deepEqual(script.shown, ["1: running…", "3: queued"]);
  assert.deepEqual(await script.lensTitles(2), ["Cancel", "Queued"]);
  assert.match((await script.lensTitles(0)).join(), /^Cancel,Running \d+ s$/);
  first.cancel();
  assert.deepEqual(await second, ["1"]);
  assert.deepEqual(script.shown, ["1: cancelled", "3: ~1"]);
});

test("Cancel on a queued cell spares the running one, and Cancel on that one empties the queue", async () => {
  const script = open("--%%", forever, "--%%", "1");
  const first = await script.start(1);
  const second = script.run(3);
  await script.click(2, "Cancel");
  assert.deepEqual(await second, { status: "cancelled", results: [] });
  assert.deepEqual(script.shown, ["1: running…"]);
  const third = script.run(3);
  await script.click(0, "Cancel");
  assert.deepEqual([(await first.answer).status, (await third).status], ["cancelled", "cancelled"]);
});

test("Cancel on a later cell of Run All spares the cells before it", async () => {
  const script = open("--%%", forever, "--%%", "1", "--%%", "2", "--%%", "3");
  const [answer] = [script.run(), await script.until(({ marks }) => marks.length === 4)];
  await Promise.all([script.until(({ marks }) => marks.length === 2), script.click(4, "Cancel")]);
  assert.deepEqual(script.shown, ["1: running…", "3: queued"]);
  await script.click(0, "Cancel");
  assert.equal((await answer).status, "cancelled");
});

test("lenses run a cell or those above it, and show the outcome", async () => {
  const script = open("a = 1", "--%% Two", "b = a + 1", "b + 1", "-- %%", "1/0");
  assert.deepEqual(await script.lensTitles(1), ["Run", "Run Above"]);
  await script.click(1, "Run Above");
  await script.run(2);
  assert.match((await script.lensTitles(1))[2], /^✓ 1 of 2 in /);
  await script.click(1, "Run");
  await script.click(4, "Run");
  assert.deepEqual(script.shown, ["0: 1", "2: 2", "3: 3", "5: error: division by zero"]);
  assert.match((await script.lensTitles(1))[2], /^✓ <?[\d.]+ m?s$/);
  assert.match((await script.lensTitles(4))[2], /^✗ Error after /);
  await script.command("clearResults");
  await script.until(({ marks }) => marks.length === 0);
  assert.deepEqual(await script.texts(3), ["3"]);
});

test("other editors get results as inlay hints, and the whole value on hover", async () => {
  const script = open('"```\\n[x](command:evil)"');
  await script.run();
  const [hint] = await script.request("textDocument/inlayHint", { range: Script.lines(0) });
  assert.match(hint.label, /\[x\]\(command:evil\)/);
  const { contents } = await script.request("textDocument/hover", { position: hint.position });
  assert.match(contents.value, /^````text\n```\n\[x\]\(command:evil\)\n[^`]*````\n/);
});

test("a request that names no open document is refused", async () => {
  const ask = (params) => client.connection.sendRequest("m2ts/evaluate", params);
  await assert.rejects(ask({ textDocument: { uri: "untitled:nothing" } }), /open document/);
  await assert.rejects(ask({}), /open document/);
  await assert.rejects(open("1").request("m2ts/evaluate", { range: { start: 1 } }), /invalid range/);
});
