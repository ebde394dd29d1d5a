import { checkpoint } from "./interruption";

const LARGE_BYTES = 2 ** 23;
let watcher: ((bytes: number) => void) | undefined;

/** `callback` hears of each large allocation beforehand, and can refuse it by cancelling. */
export function watchAllocations(callback: (bytes: number) => void): void {
  watcher = callback;
}

/** V8 aborts the process when a single allocation does not fit its heap, so a known size is announced first. */
export function expectAllocation(bytes: number): void {
  if (bytes < LARGE_BYTES) return;
  watcher?.(bytes);
  checkpoint();
}
