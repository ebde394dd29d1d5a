// Preloaded into a test's processes, this gives workers the two faults that no script should be able to cause.
const { isMainThread, parentPort } = process.getBuiltinModule("node:worker_threads");

if (!isMainThread) {
  parentPort.on("message", ({ request }) => {
    if (request?.script?.text === "crash") process.exit(3);
    while (request?.script?.text === "hang") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  });
}
