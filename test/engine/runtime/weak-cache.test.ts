import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { WeakCache } from "../../../engine/runtime/weak-cache";

test("a weak cache keeps what is in use or recent, and lets go of the rest", async () => {
  setFlagsFromString("--expose-gc");
  const cache = new WeakCache(2);
  const made = [];
  const get = (key) => cache.get(key, () => (made.push(key), { key }));
  const held = get("held");
  for (const key of ["old", "recent", "newest"]) get(key);
  await setImmediate();
  runInNewContext("gc")();
  made.length = 0;
  for (const key of ["recent", "newest", "old"]) get(key);
  assert.equal(get("held"), held);
  assert.deepEqual(made, ["old"]);
});
