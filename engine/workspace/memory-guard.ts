import { runInNewContext } from "node:vm";
import { machineMemory, YOUNG_GENERATION } from "./settings";
import { v8 } from "./v8";

const MEGABYTE = 2 ** 20;
/** No runtime's heap is this small, so below it the heap's own limit need not be looked up. */
const SMALL_HEAP = 48;
const ELECTRON_HEAP = 4096;

let collectGarbage: (() => void) | undefined;
let heapRoom: number | undefined;
let machineSize: number | undefined;

function collect(): void {
  if (!collectGarbage) {
    v8().setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc") as () => void;
  }
  // Typed arrays are swept in the background, and the second collection waits for that.
  collectGarbage();
  collectGarbage();
}

function usageWith(expected: number): NodeJS.MemoryUsage {
  const usage = process.memoryUsage();
  return { ...usage, heapUsed: usage.heapUsed + expected, rss: usage.rss + expected };
}

/** One way to run out of memory. Sizes are in megabytes. */
interface Ceiling {
  readonly used: (usage: NodeJS.MemoryUsage) => number;
  readonly size: (used: number) => number;
  readonly reason: (size: number) => string;
  /** Without some slack, a job that lives just under the ceiling would do little but collect. */
  readonly slack: number;
}

/**
 * Reaching V8's limit on the heap can abort the process. The limit is 4 GB in Electron, whatever the machine has, and
 * it includes the young generation. The room that is left over lets a long list grow once more.
 */
function heapCeiling(used: number): number {
  if (used < SMALL_HEAP) return Infinity;
  heapRoom ??= Math.min(
    v8().getHeapStatistics().heap_size_limit / MEGABYTE - YOUNG_GENERATION,
    process.versions.electron ? ELECTRON_HEAP : Infinity,
  );
  return Math.floor(0.6 * heapRoom);
}

function ceilings(limit: number): Ceiling[] {
  const machine = (machineSize ??= machineMemory());
  return [
    {
      // This thread's objects, typed arrays and WebAssembly memories.
      used: ({ heapUsed, external }) => (heapUsed + external) / MEGABYTE,
      size: () => limit,
      reason: (size) => `the limit is ${size} MB`,
      slack: 1.2,
    },
    {
      used: ({ heapUsed }) => heapUsed / MEGABYTE,
      size: heapCeiling,
      reason: (size) => `this runtime has room for ${size} MB of JavaScript values`,
      slack: 1.1,
    },
    {
      // The whole process, with its compute threads and other workspaces, before the system ends it.
      used: ({ rss }) => rss / MEGABYTE,
      size: () => Math.max(0.9 * machine, 1.1 * limit),
      reason: () => `m2ts has filled the ${machine} MB of this machine`,
      slack: 1.02,
    },
  ];
}

/** Watches one job. Garbage does not count. */
export class MemoryGuard {
  /** Why the job must stop. */
  failure: string | undefined;
  private readonly nextChecks = [0, 0, 0];

  constructor(private readonly limit: number) {}

  /** `expected` counts the bytes that are about to be allocated. */
  check(expected = 0): void {
    if (this.failure !== undefined) return;
    const all = ceilings(this.limit);
    const usage = usageWith(expected);
    const isDue = ({ used, size }: Ceiling, i: number): boolean =>
      used(usage) > Math.max(this.nextChecks[i], size(used(usage)));
    if (!all.some(isDue)) return;
    collect();
    const live = usageWith(expected);
    all.forEach(({ used, size, reason, slack }, i) => {
      const ceiling = size(used(live));
      if (used(live) > ceiling) this.failure ??= `out of memory: ${reason(ceiling)}`;
      this.nextChecks[i] = slack * used(live);
    });
  }

  /** Once the job has stopped: whether what it left behind would stop the next one too. */
  isStillFull(): boolean {
    const fresh = new MemoryGuard(this.limit);
    fresh.check();
    return fresh.failure !== undefined;
  }
}
