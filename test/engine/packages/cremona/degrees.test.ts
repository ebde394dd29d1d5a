import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import type { Ideal } from "../../../../engine/algebra/ideal";
import { degreesOfBlowUp } from "../../../../engine/packages/cremona/blow-up";
import { degreesFromSegre, segreFromDegrees } from "../../../../engine/packages/cremona/chow-classes";
import { LinearSystem } from "../../../../engine/packages/cremona/linear-system";
import {
  byProvedSections,
  bySampling,
  Degrees,
  degreesOfSystem,
} from "../../../../engine/packages/cremona/projective-degrees";
import { finish } from "../../../../engine/packages/cremona/race";
import { run } from "../../../support/script";

function systemOf(script: string, seed = 0) {
  const { ring, generators } = run(script, seed) as Ideal;
  return LinearSystem.of(ring, generators);
}

test("every method gives the same projective degrees for random sparse forms of mixed degrees", () => {
  const fields = fc.constantFrom("ZZ/2", "ZZ/3", "GF 4", "ZZ/101", "QQ");
  const quotients = fc.constantFrom("", "/(a*d-b*c)", "/(a*c-b^2, b*d-c^2, a*d-b*c)", "/(a*b)");
  fc.assert(
    fc.property(fields, quotients, fc.nat(), (field, quotient, seed) => {
      const system = systemOf(
        `R = ${field}[a..d]${quotient}; term = n -> product(n, i -> R_(random 4));
         ideal(c^2) + ideal apply(3, i -> (n := 1 + random 3; term n + (random 2) * term n))`,
        seed,
      );
      const expected = finish(degreesOfBlowUp(system, "Eliminate"));
      assert.deepEqual(finish(degreesOfBlowUp(system, "Saturate")), expected);
      assert.deepEqual(finish(bySampling(new Degrees(system))), expected);
      assert.deepEqual(finish(byProvedSections(new Degrees(system))) ?? expected, expected);
      assert.deepEqual(degreesOfSystem(system), expected);
    }),
    { numRuns: Number(process.env.M2TS_RUNS ?? 12), seed: 1 },
  );
});

test("sections prove the degrees for a smooth base locus, and give up where the ideal needs too many generators", () => {
  for (const field of ["ZZ/2", "QQ", "frac(QQ[e])"]) {
    const cubic = systemOf(`R = ${field}[a..d]; minors(2, matrix {{a,b,c},{b,c,d}})`);
    assert.deepEqual(finish(byProvedSections(new Degrees(cubic))), [1n, 2n, 1n, 0n]);
  }
  const mixed = systemOf("R = ZZ/101[a..d]; ideal(a, b*c, b*d, c*d)");
  assert.deepEqual(finish(byProvedSections(new Degrees(mixed))), [1n, 2n, 4n, 5n]);
  assert.equal(finish(byProvedSections(new Degrees(systemOf("R = QQ[a..c]; (ideal(a, b))^2")))), undefined);
});

test("sampling alone is right for the map of Table 1, over tiny fields too", () => {
  for (const field of ["ZZ/2", "ZZ/5", "ZZ/31", "ZZ/101", "GF(3^8)", "QQ"]) {
    const system = systemOf(`R = ${field}[x_0..x_4];
      ideal matrix inverseMap toMap(minors(2, matrix {{x_0..x_3}, {x_1..x_4}}), Dominant => 2)`);
    for (let i = 0; i < Number(process.env.M2TS_RUNS ?? 1); i++) {
      assert.deepEqual(finish(bySampling(new Degrees(system))), [2n, 4n, 4n, 2n, 1n]);
    }
  }
});

test("Segre classes and projective degrees determine each other", () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt(0n, 999n), { maxLength: 8 }), fc.nat(9), (degrees, degree) => {
      assert.deepEqual(degreesFromSegre(segreFromDegrees(degrees, degree, 3n), degree, 3n), degrees);
    }),
    { seed: 1 },
  );
});
