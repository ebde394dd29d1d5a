import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { defaultSettings } from "../../../server/evaluation/settings";
import { forever, sharedServer } from "../../support/evaluation";

const { client, open, configure } = sharedServer({ initializationOptions: { settings: { seed: 5 } } });

test("the manifest declares the server's settings, with the same defaults", () => {
  const { properties } = JSON.parse(readFileSync("package.json", "utf8")).contributes.configuration;
  const declared = Object.entries(properties).map(([name, setting]) => [name.replace("m2ts.", ""), setting.default]);
  assert.deepEqual(Object.fromEntries(declared), defaultSettings);
});

test("the seed decides the draws, in a new workspace and in an open one", async () => {
  const script = open("random 10^30");
  const first = await script.texts();
  await configure({ seed: 6 });
  assert.notDeepEqual(await script.texts(), first);
  await configure({ seed: 5 });
  assert.deepEqual(await script.texts(), first);
  await script.command("restart");
  assert.deepEqual(await script.texts(), first);
});

test("the time limit stops a statement and keeps the variables", async () => {
  const script = open("a = 1", forever, "a");
  await script.run(0);
  await configure({ timeLimit: 0.1 });
  assert.deepEqual(await script.texts(1), ["error: the time limit of 0.1 seconds ran out"]);
  await configure({});
  assert.deepEqual(await script.texts(2), ["1"]);
});

test("the thread count reaches the engine", async () => {
  const script = open("allowableThreads");
  for (const threads of [7, 3]) {
    await configure({ threads });
    assert.deepEqual(await script.texts(), [String(threads)]);
  }
});

test("the inline length applies to results that are already on show", async () => {
  const script = open("10^30");
  await script.run();
  await Promise.all([script.until(() => true), configure({ inlineLength: 5 })]);
  assert.deepEqual(script.shown, ["0: 1000…"]);
});

test("an invalid setting is reported", async () => {
  const [{ message }] = await Promise.all([client.next("window/showMessage", () => true), configure({ threads: -1 })]);
  assert.match(message, /m2ts\.threads cannot be -1/);
});
