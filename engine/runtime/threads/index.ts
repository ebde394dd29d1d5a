import { context, isCertifying } from "../context";
import { UserError } from "../errors";
import { checkpoint, isBudgeted, observingCheckpoints } from "../interruption";
import { claimTask, Counter, type Delivery, performTask, type ThreadJob } from "./job";
import { hasHelpers, invite, nextDelivery, stopHelpersWhenIdle } from "./pool";

export type { ThreadJob } from "./job";

export interface Tasks<Shared, Local> {
  /** They are numbered from 0. A search that stops early may give Infinity. */
  readonly count: number;
  /** With `here` given, it is called only when other threads join. */
  readonly shared: () => Shared;
  /** The most threads to use, this one included. The context's limit holds too. */
  readonly threads?: number;
  /** Does a task on this thread, sparing it the conversion to plain data. */
  readonly here?: (task: number) => Local;
}

/** How long a job runs alone before helpers are asked, when they must be started and when they are there. */
const COLD_MILLISECONDS = 30;
const WARM_MILLISECONDS = 2;
const MOST_TASKS = 2 ** 31 - 2 ** 16;

/** The deliveries of each run in progress, by task. Runs nest when the consumer of one starts another. */
const inboxes = new Map<number, Map<number, Delivery["done"]>>();
let runs = 0;

/** How many threads a job would get. A budget counts this thread's checkpoints, so under one all work stays here. */
export function threadsAvailable(wanted = Infinity): number {
  return isBudgeted() ? 1 : Math.max(1, Math.min(wanted, context().threads));
}

function collectDeliveries(): void {
  for (let delivery = nextDelivery(); delivery; delivery = nextDelivery()) {
    inboxes.get(delivery.run)?.set(delivery.task, delivery.done);
    checkpoint();
  }
}

/**
 * The results of the tasks, in order, and the same for any number of threads. This thread works too, and alone for the
 * first milliseconds. Leaving the loop over the results, by `break` or by an interruption, stops the helpers.
 */
export function* inParallel<Shared, Result, Local = Result>(
  job: ThreadJob<Shared, Result>,
  tasks: Tasks<Shared, Local>,
): Generator<Result | Local, void, undefined> {
  const threads = Math.min(threadsAvailable(tasks.threads), tasks.count);
  let data: Shared | undefined;
  const shared = (): Shared => (data ??= tasks.shared());
  const work: (task: number) => Result | Local = tasks.here ?? job.prepare(shared());
  if (threads <= 1) {
    for (let task = 0; task < tasks.count; task++) yield performTask(context(), task, work);
    return;
  }

  const [run, taskCount, lead] = [runs++, Math.min(tasks.count, MOST_TASKS), 8 * threads];
  const counters = new Int32Array(new SharedArrayBuffer(4 * Counter.count));
  const inbox = new Map<number, Delivery["done"]>();
  const inviteAt = performance.now() + (hasHelpers() ? WARM_MILLISECONDS : COLD_MILLISECONDS);
  let [invited, longest] = [false, 0];
  const inviteWhenDue = (): void => {
    if (invited || performance.now() < inviteAt || Atomics.load(counters, Counter.claimed) >= taskCount) return;
    invited = true;
    invite(threads - 1, {
      run,
      job: job.name,
      shared: shared(),
      taskCount,
      lead,
      certifying: isCertifying(),
      counters,
    });
  };
  const perform = (task: number): void => {
    const start = performance.now();
    const action = (): Result | Local => performTask(context(), task, work);
    inbox.set(task, { result: invited ? action() : observingCheckpoints(inviteWhenDue, action) });
    longest = Math.max(longest, performance.now() - start);
    inviteWhenDue();
  };
  // A task that failed ahead of its turn must not end a search that stops before it.
  const performEarly = (task: number): void => {
    try {
      perform(task);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      inbox.set(task, undefined);
    }
  };
  const awaitTask = (task: number): unknown => {
    for (let waited = 0; !inbox.get(task); checkpoint()) {
      const delivered = Atomics.load(counters, Counter.delivered);
      collectDeliveries();
      if (inbox.get(task)) break;
      // A thread that never yields cannot learn that a helper has died, so it takes over from one that is long overdue.
      const isOverdue = waited > 2000 + 4 * longest;
      const next = inbox.has(task) || isOverdue ? task : claimTask(counters, Math.min(taskCount, task + lead));
      if (next === task) perform(task);
      else if (next !== undefined) performEarly(next);
      else if (Atomics.wait(counters, Counter.delivered, delivered, 10) === "timed-out") waited += 10;
    }
    return inbox.get(task)?.result;
  };

  inboxes.set(run, inbox);
  try {
    for (let task = 0; task < taskCount; task++) {
      const result = awaitTask(task) as Result | Local;
      inbox.delete(task);
      Atomics.store(counters, Counter.consumed, task + 1);
      Atomics.notify(counters, Counter.consumed);
      yield result;
    }
  } finally {
    Atomics.store(counters, Counter.stop, 1);
    Atomics.notify(counters, Counter.consumed);
    inboxes.delete(run);
    if (invited) stopHelpersWhenIdle();
  }
  for (let task = taskCount; task < tasks.count; task++) yield performTask(context(), task, work);
}
