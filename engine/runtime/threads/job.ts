import { type Context, withContext } from "../context";
import { Random } from "../random";

/**
 * Numbered tasks that any thread can do. `Shared` and `Result` are plain data, which is copied between threads. A
 * result depends on the shared data and its number alone, so a job that needs chance puts a seed in the shared data.
 * Each job is listed in `engine/workspace/compute-thread.ts`.
 */
export interface ThreadJob<Shared, Result> {
  readonly name: string;
  /** Called once by each thread that takes part. */
  prepare(shared: Shared): (task: number) => Result;
}

/** The places in the shared counters of one run. `stop` comes first, since it serves as the helpers' cancel flag. */
export const Counter = { stop: 0, claimed: 1, consumed: 2, delivered: 3, count: 4 } as const;

export interface Invitation {
  readonly run: number;
  readonly job: string;
  readonly shared: unknown;
  readonly taskCount: number;
  /** How far the claimed tasks may get ahead of the consumed ones. */
  readonly lead: number;
  readonly certifying: boolean;
  readonly counters: Int32Array;
}

/** A task that failed has no result. It is done again on the inviting thread, where it fails in the ordinary way. */
export interface Delivery {
  readonly run: number;
  readonly task: number;
  readonly done?: { readonly result: unknown };
}

/** Claims the next task, unless it is `end` or later. */
export function claimTask(counters: Int32Array, end: number): number | undefined {
  for (;;) {
    const next = Atomics.load(counters, Counter.claimed);
    if (next >= end) return undefined;
    if (Atomics.compareExchange(counters, Counter.claimed, next, next + 1) === next) return next;
  }
}

/** Wherever a task runs, it draws the same numbers, and starts no further threads. */
export function performTask<T>(outer: Context, task: number, work: (task: number) => T): T {
  return withContext({ ...outer, random: new Random(task), threads: 1 }, () => work(task));
}
