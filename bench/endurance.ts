// Measures one workload, read from standard input, inside a single workspace. Prints JSON.
import { readFileSync } from "node:fs";
import { Workspace } from "../engine/library/workspace";
import { observingCheckpoints } from "../engine/runtime/interruption";
import { cancelledAt, evaluateAll } from "../test/support/cancellation";
import { Random } from "../engine/runtime/random";

const text = readFileSync(0, "utf8");
const [repeats, cancels] = process.argv.slice(2).map(Number);
const workspace = new Workspace();

function retainedMegabytes() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

let [checkpoints, longestGap, last, gapEnd] = [0, 0, performance.now(), ""];
function observe() {
  const now = performance.now();
  checkpoints++;
  if (now - last > longestGap)
    [longestGap, gapEnd] = [now - last, new Error().stack.split("\n").slice(5, 9).join("\n")];
  last = now;
}
evaluateAll(workspace, "1");
last = performance.now();
observingCheckpoints(observe, () => evaluateAll(workspace, text));
observe();

const generator = new Random(1);
for (let round = 0; round < cancels; round++) {
  cancelledAt(workspace, text, () => generator.below(Math.ceil(checkpoints / 2)));
}

const before = retainedMegabytes();
for (let round = 0; round < repeats; round++) evaluateAll(workspace, text);
console.log(JSON.stringify({ longestGap, gapEnd, before, after: retainedMegabytes() }));
