// What a workspace's thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { watchAllocations } from "../runtime/allocation";
import { observingCheckpoints, useCancelFlag } from "../runtime/interruption";
import { tuneCompiler } from "./compiler-tuning";
import { MemoryGuard } from "./memory-guard";
import { Signal, type Envelope } from "./messages";
import { Outbox } from "./outbox";
import { Runner } from "./runner";

const port = parentPort!;
const signals = workerData as Int32Array;
const outbox = new Outbox((event) => port.postMessage(event), signals);
let started: Runner | undefined;
/** Whether the last job that ran out of memory left the workspace too full for the next. */
let wasLeftFull = false;
useCancelFlag(signals);

port.on("message", ({ request, settings }: Envelope) => {
  const runner = (started ??= new Runner(settings, outbox));
  const memory = new MemoryGuard(settings.memoryLimit);
  const checkMemory = (expected = 0): void => {
    memory.check(expected);
    // Stopping as Cancel does means that neither `try` nor a fallback in the engine can mistake it for an answer.
    if (memory.failure !== undefined) Atomics.store(signals, Signal.cancel, 1);
  };
  watchAllocations(checkMemory);
  const atCheckpoint = (): void => {
    if (signals[Signal.tick] === 0) return;
    signals[Signal.tick] = 0;
    tuneCompiler();
    outbox.tick();
    checkMemory();
  };
  signals[Signal.tick] = 0;
  outbox.tick();
  let reply = observingCheckpoints(atCheckpoint, () => runner.serve(request, settings));
  if (memory.failure !== undefined && reply.status === "cancelled") {
    const isFull = memory.isStillFull();
    const advice = wasLeftFull && isFull ? "\nvariables and earlier results still fill it; restart frees them" : "";
    wasLeftFull = isFull;
    reply = { ...reply, status: "error", message: memory.failure + advice };
  }
  outbox.send({ kind: "reply", reply, nextLine: runner.nextLine });
});
