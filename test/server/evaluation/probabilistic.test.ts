import assert from "node:assert/strict";
import { test } from "node:test";
import { sharedServer } from "../../support/evaluation";

const { open } = sharedServer();

test("a probabilistic result is marked, and so is one that is computed from it", async () => {
  const script = open(
    "R = ZZ/32003[x,y,z,w];",
    "I = ideal(x*z, x*w, y*z, y*w);",
    "d = dimViaBezout(I, DimensionIntersectionAttempts => 3)",
    "d + 1",
    "dim I",
  );
  const { results } = await script.run();
  assert.deepEqual(script.shown.slice(2), ["2: 2 · probabilistic", "3: 3 · probabilistic", "4: 2"]);
  assert.deepEqual(results[3].probabilistic, ["dimViaBezout"]);
  assert.deepEqual(await script.lensTitles(3), []);
});

test("one click certifies, and first restores a name that a later statement reused", async () => {
  const script = open(
    "R = ZZ/32003[x,y,z];",
    "phi = rationalMap {x^2, y^2, z^2};",
    "degreeMap phi",
    "phi = rationalMap {y*z, x*z, x*y};",
  );
  await script.run();
  assert.equal(script.shown[2], "2: 4 · probabilistic");
  const { results } = await script.click(2, "Rerun with Certify");
  assert.deepEqual(
    results.map(({ range }) => range.start.line),
    [1, 2],
  );
  assert.equal(script.shown[2], "2: 4 · certified");
  assert.deepEqual(await script.lensTitles(2), []);
});
