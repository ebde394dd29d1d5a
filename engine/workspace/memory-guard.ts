import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";

let collectGarbage: (() => void) | undefined;

/** This thread's objects, typed arrays and WebAssembly memories, in megabytes. */
function memoryInUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

function liveMemory(): number {
  if (!collectGarbage) {
    // Loaded late, because it is slow to load and most runs never come here.
    const v8 = createRequire(__filename)("node:v8") as typeof import("node:v8");
    v8.setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc") as () => void;
  }
  // Typed arrays are swept in the background, and the second collection waits for that.
  collectGarbage();
  collectGarbage();
  return memoryInUse();
}

/** Watches one job. Garbage does not count against the limit. */
export class MemoryGuard {
  exceeded = false;
  private nextCheck: number;

  constructor(private readonly limit: number) {
    this.nextCheck = limit;
  }

  check(): void {
    if (this.exceeded || memoryInUse() <= this.nextCheck) return;
    const live = liveMemory();
    this.exceeded = live > this.limit;
    // Without some slack, a job that lives just under the limit would do little but collect.
    this.nextCheck = Math.max(this.limit, 1.2 * live);
  }
}
