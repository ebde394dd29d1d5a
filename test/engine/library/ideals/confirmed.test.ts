import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { confirmedFile, disagreements } from "./confirmed";

test("operations on random ideals give the values that Macaulay2 confirmed", () => {
  const lines = readFileSync(confirmedFile, "utf8").trimEnd().split("\n");
  assert.ok(lines.length >= 40);
  assert.deepEqual(disagreements(lines.map((line) => JSON.parse(line))), []);
});
