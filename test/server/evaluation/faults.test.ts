import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { forever, Script, sharedServer } from "../../support/evaluation";
import { LspClient, OpenDocument } from "../../support/lsp-client";

process.env.NODE_OPTIONS = "--require ./test/support/faulty-worker.cjs";
const { client, open, configure } = sharedServer();

test("a worker's death is reported, spares other documents, and the next run starts afresh", async () => {
  const [script, bystander] = [open("a = 1", "crash", "a"), open("b = 2", "b")];
  await bystander.run(0);
  const told = client.next("window/showMessage", () => true);
  assert.match((await script.texts())[1], /the engine stopped with code 3, and its variables are lost/);
  assert.match((await told).message, /variables are lost/);
  assert.equal(script.shown[0], "0: ~1");
  assert.deepEqual([await script.texts(2), await bystander.texts(1)], [["a"], ["2"]]);
});

test("a file's name makes no link in a message", async () => {
  const document = new OpenDocument(
    client,
    `untitled:${encodeURIComponent("[open](command:m2ts.newScript)")}`,
    "crash",
  );
  const told = client.next("window/showMessage", () => true);
  await new Script(client, "crash", document).run();
  assert.match((await told).message, /^\[open\] \(command:m2ts.newScript\): the engine/);
});

test("an operation that ignores Cancel gets the offer of a restart", async () => {
  const script = open("a = 1", "hang", "a");
  await script.run(0);
  const { answer, cancel } = await script.start(1);
  const asked = new Promise((resolve) =>
    client.connection.onRequest("window/showMessageRequest", async ({ message, actions }) => {
      resolve({ message, lenses: await script.lensTitles(0) });
      return actions.find(({ title }) => title === "Restart");
    }),
  );
  cancel();
  const { message, lenses } = await asked;
  assert.match(message, /variables will be lost/);
  assert.equal(lenses[0], "Restart (variables will be lost)");
  assert.equal((await answer).status, "cancelled");
  assert.deepEqual(await script.texts(2), ["a"]);
});

test("the memory limit stops a statement, past any `try`, and keeps the variables", async () => {
  const script = open("kept = 7", "try (L := null; while true do L = {L, 2^(10^7) + 1}) else 0", "kept");
  await configure({ memoryLimit: 100 });
  assert.equal((await script.texts())[1], "error: out of memory: the limit is 100 MB");
  assert.deepEqual(await script.texts(2), ["7"]);
  await configure({});
});

test("runaway recursion is an error like any other", async () => {
  const script = open("f = n -> 1 + f(n + 1)", "f 0", "1 + 1");
  assert.match((await script.texts())[1], /^error: .*recursion/);
  assert.deepEqual(await script.texts(2), ["2"]);
});

test("a flood of output is counted, and only its end is kept", async () => {
  const script = open(`for i from 1 to 20000 do print concatenate(50:"x", toString i)`);
  const [{ id, output }] = (await script.run()).results;
  assert.ok(output.length <= 50_000 && output.endsWith("x20000\n"));
  const { omitted } = await script.request("m2ts/details", { id });
  assert.equal(omitted + output.length, 20000 * 51 + Array.from({ length: 20000 }, (_, i) => i + 1).join("").length);
});

test("closing a busy document ends its thread", { skip: !existsSync("/proc/self/task"), timeout: 60_000 }, async () => {
  const threads = () => readdirSync(`/proc/${client.process.pid}/task`);
  const before = new Set(threads());
  const script = open("1", forever);
  await script.run(0);
  const { answer } = await script.start(1);
  assert.ok(threads().some((id) => !before.has(id)));
  await script.close();
  assert.equal((await answer).status, "cancelled");
  while (threads().some((id) => !before.has(id))) await sleep(20);
});

test("a busy server ends when its editor goes away", { timeout: 60_000 }, async () => {
  const own = await new LspClient().start();
  const { answer } = await new Script(own, forever).start(0);
  answer.catch(() => {});
  own.process.stdin.end();
  assert.deepEqual(await once(own.process, "exit"), [1, null]);
  own.connection.dispose();
});

test("an untrusted workspace has hover and diagnostics, and no evaluation", async () => {
  const own = await new LspClient().start({ initializationOptions: { trusted: false } });
  const script = new Script(own, "‸gcd(4, 6)\n1 + )");
  await assert.rejects(script.run(), /not trusted/);
  await assert.rejects(script.command("evaluateStale"), /not trusted/);
  assert.deepEqual(await script.lensTitles(0), []);
  assert.match((await script.document.request("textDocument/hover")).contents.value, /gcd/);
  assert.equal((await script.document.diagnostics).length, 1);
  await own.stop();
});
