// One native step, such as a product of huge integers, has no checkpoints. It runs on a spare thread while this one
// waits at checkpoints, and an interruption ends that thread.
import { createContext, Script } from "node:vm";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { checkpoint, isBudgeted } from "./interruption";

const State = { sent: 0, working: 1, answered: 2 } as const;
const START_MILLISECONDS = 5000;
const IDLE_MILLISECONDS = 2000;
const QUICK_MILLISECONDS = 40;

const program = `
const { port, state } = require("node:worker_threads").workerData;
port.on("message", ({ step, args }) => {
  Atomics.store(state, 0, ${State.working});
  try {
    port.postMessage({ value: (0, eval)(step)(...args) });
  } catch (error) {
    port.postMessage({ error });
  }
  Atomics.store(state, 0, ${State.answered});
  Atomics.notify(state, 0);
});`;

interface Spare {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly state: Int32Array;
  readonly idleTimer: NodeJS.Timeout;
}

let spare: Spare | undefined;

function startSpare(): Spare {
  const { port1: port, port2: farEnd } = new MessageChannel();
  const state = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port: farEnd, state };
  const worker = new Worker(program, { eval: true, execArgv: [], workerData, transferList: [farEnd] });
  worker.on("error", () => spare?.worker === worker && stopSpare()).unref();
  // The engine never yields during a computation, so the timer cannot fire while the thread is in use.
  return { worker, port, state, idleTimer: setTimeout(stopSpare, IDLE_MILLISECONDS).unref() };
}

function stopSpare(): void {
  clearTimeout(spare?.idleTimer);
  void spare?.worker.terminate();
  spare = undefined;
}

/** False if the thread did not start. */
function awaitAnswer(state: Int32Array): boolean {
  for (let waited = 0; ; waited += 10) {
    const now = Atomics.load(state, 0);
    if (now === State.answered) return true;
    if (now === State.sent && waited > START_MILLISECONDS) return false;
    Atomics.wait(state, 0, now, 10);
    checkpoint();
  }
}

/** `step(...args)`, which can be interrupted. `step` travels as text, so it must mention nothing outside itself. */
export function longStep<Args extends unknown[], Result>(step: (...args: Args) => Result, ...args: Args): Result {
  checkpoint();
  // A budget counts checkpoints, and the number passed in waiting depends on the machine.
  if (isBudgeted()) return step(...args);
  const { port, state, idleTimer } = (spare ??= startSpare());
  idleTimer.refresh();
  Atomics.store(state, 0, State.sent);
  port.postMessage({ step: `(${String(step)})`, args });
  let answer: { value: Result; error?: Error } | undefined;
  try {
    if (awaitAnswer(state)) answer = receiveMessageOnPort(port)?.message as typeof answer;
  } finally {
    if (!answer) stopSpare();
  }
  if (answer?.error) throw answer.error;
  return answer ? answer.value : step(...args);
}

let trial: { readonly script: Script; readonly scope: { action?: () => unknown } } | undefined;

/** `longStep`, for a step that is almost always quick. It gets a short time on this thread first. */
export function possiblyLongStep<Args extends unknown[], Result>(
  step: (...args: Args) => Result,
  ...args: Args
): Result {
  const { script, scope } = (trial ??= { script: new Script("action()"), scope: createContext() });
  scope.action = (): Result => step(...args);
  try {
    return script.runInContext(scope, { timeout: QUICK_MILLISECONDS, displayErrors: false }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return longStep(step, ...args);
  } finally {
    scope.action = undefined;
  }
}
