import assert from "node:assert/strict";
import { test } from "node:test";
import { minimalPrimes } from "../../../../engine/algebra/decomposition";
import { Ideal } from "../../../../engine/algebra/ideal";
import { dimension, idealProduct } from "../../../../engine/algebra/ideals";
import { minors } from "../../../../engine/algebra/matrices/minors";
import { primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { namedStrategies, regularInCodimension } from "../../../../engine/packages/fast-minors";
import { degeneracyDimension } from "../../../../engine/packages/fast-minors/degeneracy";
import { isEquidimensional } from "../../../../engine/packages/fast-minors/equidimensional";
import { jacobianProblem } from "../../../../engine/packages/fast-minors/regularity";
import { forSeeds, ringOf, sparsePoly } from "../../../support/rings";

function someIdeal(generator) {
  const ring = ringOf(generator.pick([primeField(2), primeField(7), primeField(32003), QQ]), "a b c d e");
  const homogeneous = generator.below(2) === 0;
  const some = (count, degree) =>
    new Ideal(
      ring,
      Array.from({ length: count }, () => sparsePoly(ring, generator, { terms: 2, degree, homogeneous })),
    );
  const ideal = generator.below(3) === 0 ? idealProduct(some(2, 1), some(2, 2)) : some(2 + generator.below(2), 2);
  // Redundant equations make the minors too many to be simply listed.
  return ideal.add(idealProduct(ideal, new Ideal(ring, [ring.variables[0]])));
}

test("few minors give the same verdicts as all of them", () => {
  forSeeds(25, (generator) => {
    const ideal = someIdeal(generator);
    const whole = dimension(ideal);
    if (whole < 0 || ideal.isZero()) return;
    const problem = jacobianProblem(ideal);
    const singular = dimension(ideal.add(new Ideal(ideal.ring, minors(problem.size, problem.matrix))));
    assert.equal(degeneracyDimension(problem), singular);
    const isPure = minimalPrimes(ideal).every((prime) => dimension(prime) === whole);
    assert.equal(isEquidimensional(ideal), isPure);
    const n = generator.below(whole + 1);
    const holds = singular < whole - n;
    const strategy = generator.pick([undefined, ...Object.values(namedStrategies)]);
    const { answer } = regularInCodimension(n, ideal, { strategy, maxMinors: () => 20 });
    assert.ok(answer === null || (answer ? holds && isPure : !holds));
    if (isPure) assert.equal(regularInCodimension(n, ideal, { verifiesFailure: true }).answer, holds);
  });
});
