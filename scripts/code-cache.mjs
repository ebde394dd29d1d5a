import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { root } from "./paths.mjs";

export function codeCacheName(dist) {
  const source = readFileSync(join(dist, "engine.js"));
  if (!isAscii(source)) throw new Error("engine.js must be ASCII: use \\u escapes in regular expressions");
  const hash = createHash("sha256").update(source);
  return `engine-${hash.digest("hex").slice(0, 16)}.cache`;
}

// This listener runs after the engine's own, which serves a request synchronously.
const recorder = (loader) => `
  const { script } = require(${JSON.stringify(loader)});
  const { parentPort } = require("node:worker_threads");
  parentPort.on("message", () => parentPort.postMessage({ kind: "bytecode", data: script.createCachedData() }));`;

/** V8 compiles a function at its first call, so the bytecode is taken after a script that calls the common ones. */
export async function writeCodeCache(dist) {
  for (const name of readdirSync(dist)) if (name.endsWith(".cache")) rmSync(join(dist, name));
  const text = readFileSync(join(root, "scripts", "warm-up.m2ts"), "utf8");
  const workerData = new Int32Array(new SharedArrayBuffer(64));
  const worker = new Worker(recorder(join(dist, "worker.js")), { eval: true, workerData });
  worker.postMessage({
    request: { kind: "run", script: { name: "warm-up.m2ts", text }, detail: "transcript", certify: false },
    settings: { seed: 0n, threads: 1, memoryLimit: 1000 },
  });
  const bytecode = await new Promise((resolve, reject) => {
    worker.on("error", reject).on("message", ({ kind, reply, data }) => {
      if (kind === "reply" && reply.status !== "ok") reject(new Error(`warm-up.m2ts: ${reply.message}`));
      if (kind === "bytecode") resolve(data);
    });
  }).finally(() => worker.terminate());
  // V8 does not check for damage, so a part of the file must never stand under its name.
  const partial = join(dist, "partial.cache");
  writeFileSync(partial, bytecode);
  renameSync(partial, join(dist, codeCacheName(dist)));
}
