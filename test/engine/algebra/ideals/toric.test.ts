import assert from "node:assert/strict";
import { test } from "node:test";
import { eliminate, graphIdeal } from "../../../../engine/algebra/ideals";
import { Ideal } from "../../../../engine/algebra/ideal";
import { toricIdeal } from "../../../../engine/algebra/ideals/toric";
import { RingMap } from "../../../../engine/algebra/ring-map";
import { primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { Ring } from "../../../../engine/polynomials/ring";
import { transfer } from "../../../../engine/polynomials/substitution";
import { forSeeds } from "../../../support/rings";

test("the lattice route to a toric ideal agrees with elimination", () =>
  forSeeds(40, (generator) => {
    const field = generator.pick([QQ, primeField(2)]);
    const [T, S] = [Ring.scratch(field, 3), Ring.scratch(field, 3 + generator.below(4))];
    const images = S.names.map(() =>
      T.monomial(T.names.map(() => generator.below(3))).mul(generator.pick(T.variables)),
    );
    const eliminated = eliminate(graphIdeal(new RingMap(T, S, images)), [0, 1, 2]).generators;
    const expected = new Ideal(
      S,
      eliminated.map((f) => transfer(f, S, [-1, -1, -1, ...S.names.keys()])),
    );
    assert.ok(toricIdeal(S, images).equals(expected));
  }));
