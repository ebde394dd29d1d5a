import assert from "node:assert/strict";
import { test } from "node:test";
import { dimension } from "../../../../engine/algebra/ideals";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { dimensionViaBezout } from "../../../../engine/packages/random-points/dimension";
import { forSeeds, ringOf } from "../../../support/rings";
import { outputOf, show } from "../../../support/script";
import { mixedIdeal } from "./samples";

const RUNS = Number(process.env.BEZOUT_RUNS ?? 25);
const fields = {
  "ZZ/2": primeField(2),
  "ZZ/3": primeField(3),
  "ZZ/101": primeField(101),
  "GF 4": galoisField(2, 2),
  QQ,
};
const variants = [{}, {}, { homogeneous: false }, { replacement: "Monomial" }, { replacement: "Binomial" }];

for (const [name, field] of Object.entries(fields)) {
  test(`sections alone agree with the exact dimension over ${name}`, () => {
    const ring = ringOf(field, "x y z w");
    forSeeds(RUNS, (generator) => {
      const ideal = mixedIdeal(ring, generator);
      assert.equal(dimensionViaBezout(ideal, generator.pick(variants)), dimension(ideal));
    });
  });
}

test("degenerate ideals, weights and quotient rings", () => {
  const script = `R = ZZ/2[x,y,z, Degrees => {1,2,3}];
    L = {ideal 0_R, ideal 1_R, ideal(x, x+1), ideal(x,y,z), ideal(x*y-1, x*z), ideal(z-x*y)};
    Q = R/(x*y); L = append(L, ideal(x+y));
    (L / dimViaBezout, apply(L, I -> dimViaBezout(I, Homogeneous => true)))`;
  assert.equal(show(script), "({3, -1, -1, 0, 1, 2, 1},{3, -1, -1, 0, 1, 2, 1})");
});

test("the field size and the number of attempts are honoured", () => {
  const options =
    "Verbose => true, MinimumFieldSize => 20000, DimensionIntersectionAttempts => 2, Homogeneous => false";
  const lines = outputOf(`R = ZZ/2[x,y]; dimViaBezout(ideal(x*y), ${options});`).trim().split("\n");
  assert.deepEqual(
    lines.map((line) =>
      line
        .match(/dimension (\d) over (\d+) elements (\w+)/)
        .slice(1)
        .join(" "),
    ),
    ["0 32768 misses", "0 32768 misses", "1 32768 meets", "1 32768 meets"],
  );
});
