import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

test("the command runs when its bytecode is rejected or missing", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-cache-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const name of ["cli.js", "worker.js", "engine.js"]) cpSync(join("dist", name), join(folder, name));
  const saved = readdirSync("dist").filter((name) => name.endsWith(".cache"));
  assert.equal(saved.length, 1);
  const answer = () =>
    execFileSync(process.execPath, [join(folder, "cli.js"), "run", "-"], { input: "6*7", encoding: "utf8" }).trim();
  assert.equal(answer(), "o1 = 42");
  writeFileSync(join(folder, saved[0]), Buffer.alloc(4096, 7));
  assert.equal(answer(), "o1 = 42");
});
