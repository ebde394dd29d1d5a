// The compute threads of this thread. They start when first needed, never keep it alive, and end with it.
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Delivery, Invitation } from "./job";

const IDLE_MILLISECONDS = 10_000;

interface Helper {
  readonly worker: Worker;
  readonly port: MessagePort;
}

let helpers: Helper[] = [];
let entry: string | undefined;
let idleTimer: NodeJS.Timeout | undefined;

/** Names the bundle that the threads run, when it is not `compute.js` beside this one. */
export function useThreadEntry(file: string): void {
  entry = file;
}

export function hasHelpers(): boolean {
  return helpers.length > 0;
}

export async function stopHelpers(): Promise<void> {
  const stopped = helpers;
  helpers = [];
  await Promise.all(stopped.map(({ worker }) => worker.terminate()));
}

function startHelper(): Helper {
  const { port1: port, port2: farEnd } = new MessageChannel();
  const worker = new Worker(entry ?? join(__dirname, "compute.js"), {
    workerData: farEnd,
    transferList: [farEnd],
    resourceLimits: { stackSizeMb: 64, maxYoungGenerationSizeMb: 96 },
  });
  // The inviting thread does whatever a lost helper leaves undone.
  const forget = (): void => void (helpers = helpers.filter((helper) => helper.worker !== worker));
  worker.on("error", forget).on("exit", forget).unref();
  return { worker, port };
}

export function invite(helperCount: number, invitation: Invitation): void {
  while (helpers.length < helperCount) helpers.push(startHelper());
  for (const { port } of helpers.slice(0, helperCount)) port.postMessage(invitation);
}

/** The engine never yields during a computation, so the timer cannot fire while the threads are in use. */
export function stopHelpersWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => void stopHelpers(), IDLE_MILLISECONDS).unref();
}

/** One delivery that has arrived, of any run. */
export function nextDelivery(): Delivery | undefined {
  for (const { port } of helpers) {
    const received = receiveMessageOnPort(port);
    if (received) return received.message as Delivery;
  }
  return undefined;
}
