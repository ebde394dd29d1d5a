import { isMainThread } from "node:worker_threads";
import { random } from "../../../engine/runtime/context";
import { UserError } from "../../../engine/runtime/errors";
import { checkpoint } from "../../../engine/runtime/interruption";
import { serveJobs } from "../../../engine/runtime/threads/helper";

/** The main thread waits until a helper has begun a task, so that each test has both kinds of thread at work. */
export const sampleJob = {
  name: "sample",
  prepare:
    ({ state, helperDoes, failAt }) =>
    (task) => {
      if (isMainThread) {
        while (Atomics.wait(state, 0, 0, 2) === "timed-out") checkpoint();
      } else {
        Atomics.store(state, 0, 1);
        if (helperDoes === "die") process.exit(1);
        try {
          while (helperDoes === "spin") checkpoint();
        } finally {
          Atomics.store(state, 1, 1);
        }
      }
      if (task >= failAt) throw new UserError(`task ${task} failed`);
      return { task, draw: random().uint32(), helped: !isMainThread };
    },
};

if (!isMainThread) serveJobs([sampleJob]);
