import assert from "node:assert/strict";
import { test } from "node:test";
import { Interrupted } from "../../../engine/runtime/errors";
import { observingCheckpoints, withinBudget } from "../../../engine/runtime/interruption";
import { inParallel, threadsAvailable } from "../../../engine/runtime/threads";
import { hasHelpers, stopHelpers } from "../../../engine/runtime/threads/pool";
import { enableThreads, withThreads } from "../../support/threads";
import { sampleJob } from "./sample-jobs";

enableThreads("test/engine/runtime/sample-jobs.ts");

const newState = () => new Int32Array(new SharedArrayBuffer(8));
const results = (count, { state = newState(), helperDoes = "work", failAt = Infinity } = {}) =>
  inParallel(sampleJob, { count, shared: () => ({ state, helperDoes, failAt }) });
const draws = (list) => list.map(({ task, draw }) => [task, draw]);
const alone = (count) => draws([...results(count, { state: newState().fill(1) })]);

test("one thread, one task or a budget starts no helper", () => {
  assert.equal(alone(50).length, 50);
  withThreads(4, () => assert.equal(alone(1).length, 1));
  withThreads(4, () =>
    assert.deepEqual([threadsAvailable(), threadsAvailable(2), withinBudget(9, threadsAvailable)], [4, 2, 1]),
  );
  assert.ok(!hasHelpers());
});

test("results come in order, and are those of one thread", () => {
  const found = withThreads(3, () => [...results(200)]);
  assert.ok(found.some(({ helped }) => helped) && found.some(({ helped }) => !helped));
  assert.deepEqual(draws(found), alone(200));
});

test("a search stops early, and meets no failure of a later task", () => {
  const search = (wanted) => {
    for (const { task } of results(Infinity, { failAt: 6 })) if (task === wanted) return task;
  };
  withThreads(2, () => {
    assert.equal(search(5), 5);
    assert.throws(() => search(9), /task 6 failed/);
  });
});

test("an interruption stops the helpers, and the next run is sound", () => {
  const state = newState();
  const interrupt = () => {
    if (Atomics.load(state, 0) === 1) throw new Interrupted("cancelled");
  };
  withThreads(2, () => {
    assert.throws(
      () => observingCheckpoints(interrupt, () => [...results(9, { state, helperDoes: "spin" })]),
      Interrupted,
    );
    while (Atomics.wait(state, 1, 0, 2) === "timed-out");
  });
  assert.deepEqual(draws(withThreads(2, () => [...results(20)])), alone(20));
});

test("the task of a helper that dies is done all the same", async () => {
  assert.deepEqual(draws(withThreads(2, () => [...results(4, { helperDoes: "die" })])), alone(4));
  await stopHelpers();
  assert.ok(!hasHelpers());
});
