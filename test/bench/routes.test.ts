import assert from "node:assert/strict";
import { test } from "node:test";
import { bestRoute } from "../../bench/routes.mjs";

test("the fastest route counts, and limits the time of later ones", async () => {
  const limits = [];
  const best = await bestRoute([5, 2, 4], 120, (seconds, limit) => {
    limits.push(limit);
    return { seconds };
  });
  assert.deepEqual([best, limits], [{ seconds: 2 }, [120, 6, 3]]);
});

test("a route that fails gives its error, and not the time of a slower one", async () => {
  const [failed, slow] = [{ error: "4ti2 is not installed" }, { cutOff: true, seconds: 120 }];
  assert.deepEqual(await bestRoute([failed, slow], 120, (result) => result), failed);
  assert.deepEqual(await bestRoute([slow, failed], 120, (result) => result), failed);
});
