import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { test } from "node:test";

const { createWorkspace } = createRequire(resolve("package.json"))("m2ts");

test("scripts run in order in one workspace, and faults are reported", async () => {
  const workspace = createWorkspace();
  const [first, second] = await Promise.all([
    workspace.evaluate("x = 6; print x"),
    workspace.evaluate("x * 7\n x/0", { file: "b.m2" }),
  ]);
  assert.deepEqual([first.status, first.output, second.status], ["ok", "6\n", "error"]);
  assert.deepEqual(
    second.results.map(({ text, type }) => [text, type]),
    [["42", "ZZ"]],
  );
  const range = { start: { line: 1, character: 1 }, end: { line: 1, character: 4 } };
  assert.deepEqual(second.error, { message: "division by zero", file: "b.m2", range });
  await workspace.close();
  await assert.rejects(workspace.evaluate("1"), /closed/);
});

test("a signal cancels, output streams, and the variables stay", async () => {
  // It is left open: an idle workspace must not keep this process alive.
  const workspace = createWorkspace({ seed: 1n });
  const controller = new AbortController();
  const options = { signal: controller.signal, onOutput: (text) => text.includes("999") && controller.abort() };
  assert.equal(
    (await workspace.evaluate("n = 5; for i to 999 do print i; while true do null", options)).status,
    "cancelled",
  );
  assert.equal((await workspace.evaluate("n")).results[0].text, "5");
});

test("a script that prints without end is stopped", async () => {
  const { status, error } = await createWorkspace().evaluate('s = concatenate(10^6:"x"); while true do print s');
  assert.equal(status, "error");
  assert.match(error.message, /printed more than/);
});

test("invalid options are refused", () => assert.throws(() => createWorkspace({ threads: -1 }), /threads/));

test("recursionLimit raises the limit on calls", async () => {
  const workspace = createWorkspace();
  const { error } = await workspace.evaluate("f = n -> if n == 0 then 0 else 1 + f(n - 1); f 6000");
  assert.match(error.message, /limit of 5000 calls/);
  assert.equal((await workspace.evaluate("recursionLimit = 7000; f 6000")).results.at(-1).text, "6000");
});
