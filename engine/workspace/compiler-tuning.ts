// Node 20 has no middle tier: every warm function goes to V8's optimising compiler, on four threads. With few cores
// those threads crowd out the engine, so it pays to optimise later and to inline less.
import { availableParallelism } from "node:os";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { v8 } from "./v8";

const PERMISSION = "m2ts may tune the compiler";
const COMPILER_THREADS = 4;
let isDone = false;

/** V8's flags hold for the whole process, so only a program of m2ts's own calls this, before it starts a workspace. */
export function permitCompilerTuning(): void {
  setEnvironmentData(PERMISSION, true);
}

/** Saved bytecode fits only the default flags, so this waits until the engine is loaded and has work. */
export function tuneCompiler(): void {
  if (isDone) return;
  isDone = true;
  const applies = process.versions.v8.startsWith("11.3.") && availableParallelism() <= COMPILER_THREADS;
  if (!applies || getEnvironmentData(PERMISSION) !== true) return;
  v8().setFlagsFromString("--interrupt-budget=300000 --max-inlined-bytecode-size-cumulative=350");
}
