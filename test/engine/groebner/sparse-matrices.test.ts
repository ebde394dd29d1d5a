import assert from "node:assert/strict";
import { test } from "node:test";
import { primeField } from "../../../engine/fields/finite-fields";
import { F4 } from "../../../engine/groebner/f4/f4";
import { fineGrading } from "../../../engine/groebner/f4/fine-grading";
import { Packing } from "../../../engine/groebner/f4/packing";
import { descendingByRadix } from "../../../engine/groebner/f4/radix-order";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { MonomialTable } from "../../../engine/polynomials/monomial-table";
import { forSeeds, polys, ringOf } from "../../support/rings";
import { Script } from "../../support/script";

test("the radix sort agrees with comparing, in every kind of order and packing", () =>
  forSeeds(60, (generator) => {
    const n = 2 + generator.below(45);
    const weights = Array.from({ length: n }, () => 1 + generator.below(9));
    const order = generator.pick([
      MonomialOrder.grevlex(n),
      MonomialOrder.lex(n),
      MonomialOrder.eliminate(1, weights),
      new MonomialOrder([
        { kind: "grevlex", weights: weights.slice(0, 1) },
        { kind: "grevlex", weights: weights.slice(1) },
      ]),
    ]);
    const [bits, height] = generator.pick([
      [8, 2],
      [8, 128],
      [16, 30_000],
      [32, 100_000],
    ]);
    const packing = new Packing(n, false, bits);
    const [table, words, exponents] = [new MonomialTable(packing.width), new Int32Array(packing.width), []];
    for (let k = 0; k < 200; k++) {
      const monomial = weights.map(() => (generator.below(3) === 0 ? generator.below(height) : 0));
      packing.pack(monomial, 0, 0, words, 0);
      exponents[table.intern(words, 0)] = monomial;
    }
    const expected = [...exponents.keys()].sort((i, j) => order.compare(exponents[j], 0, exponents[i], 0));
    assert.deepEqual([...descendingByRadix(table, packing, order)], expected);
  }));

test("a fine grading separates multidegrees, and a dense form leaves none", () => {
  const R = ringOf(primeField(101), "a b c d");
  const gradingOf = (text) =>
    fineGrading(new F4({ ring: R, rank: 1, generators: polys(R, text).map((f) => [f]) }).inputs, 4);
  const [a, b, c, d] = gradingOf("a*d - b*c");
  assert.equal((a + d - b - c) % 32749, 0);
  assert.equal(new Set([a, b, c, d]).size, 4);
  assert.equal(gradingOf("a^2 + b^2 + c^2 + d^2"), undefined);
});

for (const field of ["ZZ/32003", "QQ"]) {
  test(`steps that are split by multidegree give the basis that Macaulay2 finds, over ${field}`, () => {
    const script = new Script();
    script.run(`R = ${field}[x_1..x_20]; G = gens gb(permanents(3, genericMatrix(R, 4, 5)), DegreeLimit => 6)`);
    assert.equal(script.run("numColumns G"), script.run("1480"));
  });
}
