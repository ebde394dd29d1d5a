import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, show } from "../../../support/script";
import { confirmedValues } from "./confirmed-values";

test("rings, elements and ring maps have the values that Macaulay2 gives", () => {
  for (const [script, expected] of confirmedValues) {
    if (expected === "error") assert.notEqual(errorOf(script), "", script);
    else assert.equal(show(script), expected, script);
  }
});
