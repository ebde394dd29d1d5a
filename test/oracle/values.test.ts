// Asks an installed Macaulay2 for the values that `npm test` expects of m2ts. RECORD=1 rewrites them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { observation, observer, recordedValues, recordedValuesPath, trimmed } from "../support/recorded-values";

function askMacaulay2(expressions) {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-oracle-"));
  try {
    const script = join(folder, "values.m2");
    writeFileSync(script, [observer, ...expressions.map((each) => `${observation(each)}; print "@@"`)].join("\n"));
    const output = execFileSync("M2", ["--script", script], { encoding: "utf8", timeout: 120_000, stdio: "pipe" });
    return output.split("@@\n").slice(0, -1).map(trimmed);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("Macaulay2 gives the recorded values", () => {
  const recorded = recordedValues();
  const answers = askMacaulay2(recorded.map(({ expression }) => expression));
  const confirmed = recorded.map(({ expression }, i) => ({ expression, observed: answers[i] }));
  if (!process.env.RECORD) return assert.deepEqual(confirmed, recorded);
  const blocks = confirmed.map(({ expression, observed }) => `${expression}\n${observed.replace(/^/gm, "    ")}\n`);
  writeFileSync(recordedValuesPath, blocks.join(""));
});
