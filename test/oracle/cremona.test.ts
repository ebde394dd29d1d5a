import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { confirmed, preamble } from "../engine/packages/cremona/confirmed-values";

test("Macaulay2 gives the recorded values of the Cremona package", () => {
  const prints = confirmed.map(([source]) => `print("value: " | toString(${source}));`);
  const program = ['needsPackage "Cremona";', preamble, ...prints, "exit 0"].join("\n");
  const output = execFileSync("M2", ["--silent", "-q", "--stop", "-e", program], { encoding: "utf8", stdio: "pipe" });
  assert.deepEqual(
    output.split("\n").filter((line) => line.startsWith("value: ")),
    confirmed.map(([, value]) => `value: ${value}`),
  );
});
