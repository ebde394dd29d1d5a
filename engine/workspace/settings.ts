import { availableParallelism, totalmem } from "node:os";
import type { WorkspaceOptions } from "./api";

export interface WorkspaceSettings {
  readonly seed: bigint;
  readonly threads: number;
  /** In megabytes. */
  readonly memoryLimit: number;
}

/** In megabytes, for a workspace's thread. */
export const YOUNG_GENERATION = 96;

/** In megabytes; inside a container or a batch job, what that allows. */
export function machineMemory(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20);
}

function count(name: string, value: number): number {
  if (!Number.isSafeInteger(value) || value < 0) throw new RangeError(`${name} must be a whole number`);
  return value;
}

/** Zero threads and zero memory stand for the defaults. */
export function settingsFrom({ seed = 0, threads = 0, memoryLimit = 0 }: WorkspaceOptions): WorkspaceSettings {
  return {
    seed: BigInt(seed),
    threads: count("threads", threads) || availableParallelism(),
    memoryLimit: count("memoryLimit", memoryLimit) || Math.floor(machineMemory() / 2),
  };
}
