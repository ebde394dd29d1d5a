import assert from "node:assert/strict";
import { test } from "node:test";
import { CostlyStepGuard } from "../../../../engine/packages/fast-minors/costly-steps";
import { checkpoint } from "../../../../engine/runtime/interruption";

test("a step far costlier than those before it is abandoned, but only three times", () => {
  const guard = new CostlyStepGuard(10);
  const outcomes = [20, 90, 1000, 400, 5000, 5000, 5000].map((cost) =>
    guard.completes(() => {
      for (let k = 0; k < cost; k++) checkpoint();
    }),
  );
  assert.deepEqual(outcomes, [true, true, false, true, false, false, true]);
});
