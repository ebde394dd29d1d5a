import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Workspace } from "../../engine/library/workspace";
import { Random } from "../../engine/runtime/random";
import { cancelledAt, evaluateAll } from "../support/cancellation";

const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".m2ts"))
    .map((path) => [`${folder}/${path}`, readFileSync(`${folder}/${path}`, "utf8")]);

for (const [path, text] of scriptsIn("test/cases")) test(path, () => evaluateAll(new Workspace(), text));

for (const [path, text] of scriptsIn("examples")) {
  // The tour has one statement that is there to be cancelled.
  test(path, () => evaluateAll(new Workspace(), text.replace("numColumns gens gb cyclic", "")));
}

for (const [path, text] of scriptsIn("bench/papers")) {
  test(`${path} gives its answer after being cancelled`, () => {
    const generator = new Random(text.length);
    const drawCheckpoint = () => Math.floor(2 ** (3 + 9 * generator.real()));
    const workspace = new Workspace();
    let cancelled = 0;
    for (let round = 0; round < 6 && cancelled < 2; round++) cancelled += cancelledAt(workspace, text, drawCheckpoint);
    assert.ok(cancelled > 0);
  });
}
