import assert from "node:assert/strict";
import { test } from "node:test";
import { primeField } from "../../../../engine/fields/finite-fields";
import { isBirationalOntoImage, isEmbedding, RationalMap } from "../../../../engine/packages/rational-maps";
import { simpleFibreTest } from "../../../../engine/packages/rational-maps/inversion/simple-fibre";
import { randomForm } from "../../../../engine/polynomials/graded-pieces";
import { Ring } from "../../../../engine/polynomials/ring";
import { forSeeds } from "../../../support/rings";
import { errorOf, run } from "../../../support/script";

test("one fibre and the Hilbert polynomial agree with the Jacobian dual", () =>
  forSeeds(20, (random) => {
    const field = primeField(random.pick([2, 3]));
    const [line, space] = [Ring.scratch(field, 2), Ring.scratch(field, 3 + random.below(2))];
    const [degree, cover] = [2 + random.below(3), random.pick([1, 1, 2])];
    const forms = space.names.map((_, v) =>
      (v === 0 ? line.variable(0).pow(degree) : randomForm(line, [degree])).pow(cover),
    );
    const map = () => new RationalMap(line, space, forms);
    const byDual = { strategy: "ReesStrategy" };
    assert.equal(isEmbedding(map()), isEmbedding(map(), byDual));
    const isConfirmed = simpleFibreTest(map(), () => ({ forms })).attempt() !== "gives up";
    assert.equal(isConfirmed, isBirationalOntoImage(map(), byDual));
  }));

test("the base locus on a reducible curve", () => {
  const lines = "S = QQ[x,y,z]/(x*y); L = QQ[u,v];";
  run(`${lines} assert(isRegularMap map(S, S, {y*z, x*z, z^2}));
    assert(baseLocusOfMap map(S, L, {x + y, x + 2*y}) == ideal(x, y))`);
  assert.match(errorOf(`${lines} baseLocusOfMap map(S, L, {x*z, x^2})`), /vanish on a component/);
});
