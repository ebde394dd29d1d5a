import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { bitLength } from "../../../engine/fields/integer-math";
import { bitsOf, quotient, remainder } from "../../../engine/language/integers";
import { Matches } from "../../../engine/language/patterns";
import { withinBudget } from "../../../engine/runtime/interruption";
import { longStep, possiblyLongStep } from "../../../engine/runtime/long-step";
import { Script, show } from "../../support/script";

test("a step gives its value or its error, on the spare thread and under a budget", () => {
  assert.equal(
    longStep((a, b) => a * b, 6n, 7n),
    42n,
  );
  assert.equal(
    withinBudget(1, () => longStep((a) => -a, 1n)),
    -1n,
  );
  for (const run of [longStep, possiblyLongStep]) assert.throws(() => run((a) => a / 0n, 1n), RangeError);
});

test("an alarm ends a native step, and the next one is right", () => {
  const script = new Script();
  for (const endless of [
    'match("(a+)+b", concatenate(99:"a"))',
    'match("a*a*a*a*a*b", concatenate(9999:"a"))',
    "3^(10^8)",
  ]) {
    assert.equal(script.run(`try (alarm .1; ${endless}) else "rang"`), "rang");
  }
  assert.equal(script.run("3^(14*10^5) % 1000003 == powermod(3, 14*10^5, 1000003)"), true);
});

test("huge products, quotients and digits are right", () => {
  const setUp = "a = 2^(2^20 + 5) + 12345; b = 3^5000 + 1; c = -(a*b + 7);";
  const checks = "c // b == -a - 1, c % b == b - 7, c // -b == a + 1, c % -b == b - 7, value toString a == a";
  assert.equal(show(`${setUp} (${checks})`), "(true,true,true,true,true)");
  for (const n of [2n ** 1048577n, 1n - 2n ** 1048600n]) assert.equal(bitsOf(n), bitLength(n));
});

test("division leaves a remainder in [0, |b|)", () => {
  const divides = (a, b) => {
    const r = remainder(a, b);
    return quotient(a, b) * b + r === a && (b === 0n || (r >= 0n && r * r < b * b));
  };
  fc.assert(fc.property(fc.bigInt(-99n, 99n), fc.bigInt(-9n, 9n), divides), { seed: 1, numRuns: 500 });
});

test("matches agree with JavaScript's, whether or not the search is guarded", () => {
  const patterns = fc.constantFrom("a*", "(a|b)+c", "(a)?b", "(a+b?)*c", "$", "(c)(a*)");
  const agree = (pattern, text) => {
    const matches = new Matches(pattern, text);
    const expected = [...text.matchAll(new RegExp(pattern, "gm"))];
    const found = expected.map((match, i) => [matches.start(i), ...match.map((_, group) => matches.matched(i, group))]);
    assert.equal(matches.count, expected.length);
    assert.deepEqual(
      found,
      expected.map((match) => [match.index, ...match.map((part) => part ?? "")]),
    );
  };
  const texts = fc.array(fc.constantFrom(..."abc\n"), { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
  fc.assert(fc.property(patterns, texts, agree), { seed: 1 });
});
