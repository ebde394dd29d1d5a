import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedServer } from "../../support/evaluation";

const server = sharedServer();

async function ran(...lines: string[]) {
  const script = server.open(...lines);
  assert.equal((await script.run()).status, "ok");
  return script;
}

const runStale = async (script) => (await script.command("evaluateStale")).results.map(({ range }) => range.start.line);

test("results follow their statements as lines are added, moved and sent whole", async () => {
  const script = await ran("a = 1", "b = 2", "c = 3", "");
  await script.edit("a = 1", "-- first\n\na = 1");
  assert.deepEqual(script.shown, ["2: 1", "3: 2", "4: 3"]);
  await script.edit("b = 2\n", "");
  assert.deepEqual(script.shown, ["2: 1", "3: 3"]);
  await script.edit("-- first\n", "b = 2\n");
  assert.deepEqual(script.shown, ["0: 2", "2: 1", "3: 3"]);
  await script.edit(undefined, "c = 3\r\na = 10\r\na = 1\r\nb = 2");
  assert.deepEqual(script.shown, ["0: 3", "2: 1", "3: 2"]);
});

test("an open bracket hides the results below it only until it is closed", async () => {
  const script = await ran("a = 1", "b = 2", "c = 3");
  await script.edit("a = 1", "a = (1");
  await script.edit("a = (1", "a = (1)");
  assert.deepEqual(script.shown, ["0: ~1", "1: 2", "2: 3"]);
});

test("an edit dims its result and those that rest on it, and undoing it restores them", async () => {
  const script = await ran("n = 3", "other = 1", "m = n + 1", "f = x -> x * m", "f 2", "oo + 1");
  await script.edit("n = 3", "n = 4");
  assert.deepEqual(script.staleLines, [0, 2, 4, 5]);
  await script.edit("n = 4", "n = 3");
  assert.deepEqual(script.staleLines, []);
  await script.edit("n = 3", "n = 5");
  await script.run(0);
  assert.deepEqual(script.staleLines, [2, 4, 5]);
  await script.click(0, "Run Stale");
  assert.deepEqual([script.staleLines, script.shown.slice(-2)], [[], ["4: 12", "5: 13"]]);
});

test("running a statement again to the same value outdates nothing", async () => {
  const script = await ran("n = 3", "n + 1");
  await script.run(0);
  assert.deepEqual(script.staleLines, []);
});

test("deleting a definition, or breaking it, outdates what used it", async () => {
  const script = await ran("a = 1", "b = 2", "a + 1", "b + 1");
  await script.edit("a = 1\n", "");
  assert.deepEqual(script.staleLines, [1]);
  await runStale(script);
  await script.edit("b = 2", "b = 2/0");
  await script.run(0);
  await script.run(2);
  assert.deepEqual(script.staleLines, [2]);
});

test("Run Stale first restores a name that a later cell reused", async () => {
  const script = await ran("a = 1", "b = a + 1", "a = 100", "c = a + 1");
  await script.edit("b = a + 1", "b = a + 2");
  assert.deepEqual(await runStale(script), [0, 1]);
  assert.deepEqual(script.shown, ["0: 1", "1: 3", "2: 100", "3: 101"]);
});

test("Run Stale does not count an increment twice", async () => {
  const script = await ran("x = 0", "x = x + 1", "x");
  await script.edit("x + 1", "x + 2");
  await runStale(script);
  assert.deepEqual(script.shown, ["0: 0", "1: 2", "2: 2"]);
});

test("a change made through a function counts as a write", async () => {
  const script = await ran("H = new MutableHashTable;", "put = (T, v) -> T#1 = v;", "put(H, 5);", "H#1");
  await script.edit("H, 5", "H, 6");
  assert.deepEqual(script.staleLines, [2, 3]);
  await runStale(script);
  assert.equal(script.shown[3], "3: 6");
});

test("Restart empties the workspace and dims every result, but a script's `restart` dims none", async () => {
  const script = await ran("a = 1", "restart", "a", "b = 2");
  assert.deepEqual(script.shown, ["0: 1", "1: ✓", "2: a", "3: 2"]);
  await Promise.all([script.until(() => script.staleLines.length === 4), script.command("restart")]);
  assert.deepEqual(await script.request("m2ts/variables"), []);
});

test("a workspace moves with a document that is saved under a new name", async () => {
  const script = await ran("a = 1", "a + 1");
  const saved = server.open("a = 1", "a + 1", "");
  await script.request("m2ts/move", { to: saved.textDocument });
  await script.close();
  assert.deepEqual(saved.shown, ["0: 1", "1: 2"]);
  assert.deepEqual(await saved.texts(1), ["2"]);
});
