import assert from "node:assert/strict";
import { parse } from "../../engine/language/syntax/parser";
import { Interrupted } from "../../engine/runtime/errors";
import { observingCheckpoints } from "../../engine/runtime/interruption";

function expectValue(outcome) {
  if (outcome.internal) throw outcome.internal;
  assert.equal(outcome.kind, "value", outcome.message);
}

export function evaluateAll(workspace, text) {
  expectValue(workspace.evaluate(text).at(-1));
}

/**
 * Runs a script that checks its own answers. Each statement is cancelled after `drawCheckpoint()` checkpoints, if it
 * has that many, and then run again on whatever the cancelled run left behind. Returns how many were cancelled.
 */
export function cancelledAt(workspace, text, drawCheckpoint) {
  const source = { name: "input", text };
  let cancelled = 0;
  for (const statement of parse(text).statements) {
    let left = drawCheckpoint();
    const cancel = () => {
      if (left-- <= 0) throw new Interrupted("cancelled");
    };
    let outcome = observingCheckpoints(cancel, () => workspace.execute(source, statement));
    if (outcome.kind === "cancelled") [outcome, cancelled] = [workspace.execute(source, statement), cancelled + 1];
    expectValue(outcome);
  }
  return cancelled;
}
