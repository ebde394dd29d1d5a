// What a compute thread does.
import { type MessagePort, workerData } from "node:worker_threads";
import { certified, silentContext } from "../context";
import { useCancelFlag } from "../interruption";
import { claimTask, Counter, type Delivery, type Invitation, performTask, type ThreadJob } from "./job";

function takePart(job: ThreadJob<never, unknown>, invitation: Invitation, port: MessagePort): void {
  const { run, counters, taskCount, lead } = invitation;
  const silent = silentContext();
  let work: ((task: number) => unknown) | undefined;
  useCancelFlag(counters);
  while (Atomics.load(counters, Counter.stop) === 0 && Atomics.load(counters, Counter.claimed) < taskCount) {
    const consumed = Atomics.load(counters, Counter.consumed);
    const task = claimTask(counters, Math.min(taskCount, consumed + lead));
    if (task === undefined) {
      Atomics.wait(counters, Counter.consumed, consumed, 20);
      continue;
    }
    try {
      const result = performTask(silent, task, (work ??= job.prepare(invitation.shared as never)));
      port.postMessage({ run, task, done: { result } } satisfies Delivery);
    } catch {
      port.postMessage({ run, task } satisfies Delivery);
      return;
    } finally {
      Atomics.add(counters, Counter.delivered, 1);
      Atomics.notify(counters, Counter.delivered);
    }
  }
}

/** Makes this thread answer invitations to the given jobs. */
export function serveJobs(jobs: readonly ThreadJob<never, unknown>[]): void {
  const port = workerData as MessagePort;
  port.on("message", (invitation: Invitation) => {
    const job = jobs.find(({ name }) => name === invitation.job);
    if (job && invitation.certifying) certified(() => takePart(job, invitation, port));
    else if (job) takePart(job, invitation, port);
  });
}
