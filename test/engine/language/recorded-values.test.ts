import assert from "node:assert/strict";
import { test } from "node:test";
import { observation, observer, recordedValues, trimmed } from "../../support/recorded-values";
import { Script } from "../../support/script";

test("expressions have the class, text and layout that Macaulay2 gives them", () => {
  const script = new Script();
  script.run(observer);
  const recorded = recordedValues();
  const differences = recorded.flatMap(({ expression, observed }) => {
    script.output = "";
    script.run(observation(expression));
    const ours = trimmed(script.output);
    return ours === observed ? [] : [`${expression}\n-- Macaulay2\n${observed}\n-- m2ts\n${ours}\n`];
  });
  assert(recorded.length > 500);
  assert(differences.length === 0, differences.join("\n"));
});
