// Checks the values that `npm test` relies on against an installed Macaulay2.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { confirmedValues } from "../engine/library/rings/confirmed-values";

// One process runs all scripts, so the names that they assign are cleared before each.
const names = "a b c d e f i p s t u v w x y z x' x1 foo A B C F K L Q Q2 R S T X".split(" ");
const driver = `scan(lines get scriptCommandLine#1, line -> (
  ${names.map((name) => `value "${name} = symbol ${name}";`).join(" ")}
  << "value: " << (try toString value line else "error") << endl))`;

test("Macaulay2 gives the recorded values of rings, elements and ring maps", () => {
  const folder = mkdtempSync(join(tmpdir(), "m2ts-rings-"));
  try {
    const [program, scripts] = [join(folder, "driver.m2"), join(folder, "scripts.txt")];
    writeFileSync(program, driver);
    writeFileSync(scripts, confirmedValues.map(([script]) => script).join("\n"));
    const output = execFileSync("M2", ["--script", program, scripts], { encoding: "utf8", stdio: "pipe" });
    const values = output.split("\n").filter((line) => line.startsWith("value: "));
    confirmedValues.forEach(([script, expected], k) => assert.equal(values[k], `value: ${expected}`, script));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
