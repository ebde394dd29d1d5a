import { Interrupted } from "./errors";

let cancelFlag: Int32Array = new Int32Array(new SharedArrayBuffer(4));
let observer: (() => void) | undefined;
let alarmAt = Infinity;
let watched = false;
let budgets = 0;

const SMALL_STEPS = 1024;
let stepsLeft = SMALL_STEPS;

/** Another thread cancels this one by storing a nonzero value in `flag[0]`, and clears it before the next run. */
export function useCancelFlag(flag: Int32Array): void {
  cancelFlag = flag;
}

export function currentCancelFlag(): Int32Array {
  return cancelFlag;
}

/**
 * Every long loop calls this, at least every 20 ms. It may throw, so a cache is written only when its computation
 * is complete.
 */
export function checkpoint(): void {
  if (Atomics.load(cancelFlag, 0) !== 0) throw new Interrupted("cancelled");
  if (watched) watch();
}

/** `checkpoint`, for steps of nanoseconds. One in a thousand calls passes a checkpoint. */
export function smallStep(): void {
  if (--stepsLeft > 0) return;
  stepsLeft = SMALL_STEPS;
  checkpoint();
}

function watch(): void {
  observer?.();
  if (alarmAt !== Infinity && performance.now() >= alarmAt) {
    setAlarm(0);
    throw new Interrupted("alarm");
  }
}

/** Interrupts the first checkpoint after `seconds`; zero disarms. Returns the seconds that the old alarm had left. */
export function setAlarm(seconds: number): number {
  const now = performance.now();
  const left = alarmAt === Infinity ? 0 : Math.max(0, (alarmAt - now) / 1000);
  alarmAt = seconds > 0 ? now + 1000 * seconds : Infinity;
  watched = observer !== undefined || alarmAt !== Infinity;
  return left;
}

/** Calls `callback` at each checkpoint that `action` passes: to measure gaps, or to interrupt at a chosen one. */
export function observingCheckpoints<T>(callback: () => void, action: () => T): T {
  const outer = observer;
  observer = (): void => {
    outer?.();
    callback();
  };
  watched = true;
  try {
    return action();
  } finally {
    observer = outer;
    watched = observer !== undefined || alarmAt !== Infinity;
  }
}

/**
 * Runs `action` for at most `checkpoints` checkpoints, and returns undefined if it needs more. Work is counted, not
 * timed, so that one seed gives one output on any machine.
 */
export function withinBudget<T>(checkpoints: number, action: () => T): T | undefined {
  const exhausted = { budget: checkpoints };
  let left = checkpoints;
  budgets++;
  // What ran earlier must not decide where the budget ends.
  stepsLeft = SMALL_STEPS;
  try {
    return observingCheckpoints(() => {
      if (--left < 0) throw exhausted;
    }, action);
  } catch (thrown) {
    if (thrown === exhausted) return undefined;
    throw thrown;
  } finally {
    budgets--;
  }
}

/** Whether checkpoints are being counted by `withinBudget`. */
export function isBudgeted(): boolean {
  return budgets > 0;
}
