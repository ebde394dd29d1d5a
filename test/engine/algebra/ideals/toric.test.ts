import assert from "node:assert/strict";
import { test } from "node:test";
import { eliminate, graphIdeal } from "../../../../engine/algebra/ideals";
import { Ideal } from "../../../../engine/algebra/ideal";
import { minimalGenerators } from "../../../../engine/algebra/ideals/generators";
import { minimalDifferences, saturatedDifferences, toricIdeal } from "../../../../engine/algebra/ideals/toric";
import { saturateByInverting } from "../../../../engine/algebra/ideals/saturation";
import { RingMap } from "../../../../engine/algebra/ring-map";
import { primeField } from "../../../../engine/fields/finite-fields";
import { QQ } from "../../../../engine/fields/rationals";
import { groebnerBasis, startGroebner } from "../../../../engine/groebner";
import { latticeBasis, relationLattice } from "../../../../engine/groebner/lattice";
import { Ring } from "../../../../engine/polynomials/ring";
import { transfer } from "../../../../engine/polynomials/substitution";
import { forSeeds } from "../../../support/rings";

test("the lattice route to a toric ideal agrees with elimination", () =>
  forSeeds(60, (generator) => {
    const field = generator.pick([QQ, primeField(2)]);
    const count = 1 + generator.below(4);
    const [T, S] = [Ring.scratch(field, count), Ring.scratch(field, 1 + generator.below(7))];
    const height = count === 1 ? 30 : count === 2 ? 6 : 3;
    const images = S.names.map(() =>
      T.monomial(T.names.map(() => generator.below(height))).mul(generator.pick(T.variables)),
    );
    const eliminated = eliminate(graphIdeal(new RingMap(T, S, images)), [...T.names.keys()]).generators;
    const expected = new Ideal(
      S,
      eliminated.map((f) => transfer(f, S, [...T.names.map(() => -1), ...S.names.keys()])),
    );
    const found = toricIdeal(S, images);
    assert.ok(found.equals(expected));
    assert.equal(found.generators.length, eliminated.length);
  }));

/** The margins of an a × b × c table, as exponents of its cells. */
function margins(a, b, c) {
  return Array.from({ length: a * b * c }, (_, cell) => {
    const [i, j, k] = [Math.floor(cell / (b * c)), Math.floor(cell / c) % b, cell % c];
    const exponents = new Int32Array(a * b + a * c + b * c);
    for (const place of [b * i + j, a * b + c * i + k, a * b + a * c + c * j + k]) exponents[place] = 1;
    return exponents;
  });
}

test("the Markov basis of the 3 × 3 × 3 tables has the 27 + 54 moves that Aoki and Takemura list", () => {
  const [T, S] = [Ring.scratch(QQ, 27), Ring.scratch(QQ, 27)];
  const images = margins(3, 3, 3).map((exponents) => T.monomial(exponents));
  const degrees = minimalGenerators(toricIdeal(S, images)).map((f) => f.totalDegree());
  assert.deepEqual(degrees, [...Array(27).fill(4), ...Array(54).fill(6)]);
});

test("a lattice whose entries cannot be exponents is left to elimination", () => {
  const monomials = [
    [2 ** 20, 1],
    [1, 2 ** 20],
    [1, 2],
  ].map((exponents) => Int32Array.from(exponents));
  assert.equal(latticeBasis(relationLattice(monomials), [2 ** 20 + 1, 2 ** 20 + 1, 3]), undefined);
});

test("a monomial curve of large degrees has the five generators that 4ti2 finds", () => {
  const [T, S] = [Ring.scratch(QQ, 1), Ring.scratch(QQ, 5)];
  const images = [12223, 12224, 36674, 61119, 85569].map((degree) => T.monomial([degree]));
  const generators = minimalGenerators(toricIdeal(S, images));
  assert.equal(generators.length, 5);
  assert.ok(new RingMap(T, S, images).applyAll(generators).every((f) => f.isZero()));
});

test("saturating differences of monomials on their lattice agrees with inverting the variables", () =>
  forSeeds(60, (generator) => {
    const R = Ring.scratch(generator.pick([QQ, primeField(2)]), 3 + generator.below(4));
    const monomial = (degree) =>
      Array.from({ length: degree }, () => generator.pick(R.variables)).reduce((a, b) => a.mul(b));
    const degrees = Array.from({ length: 1 + generator.below(4) }, () => 1 + generator.below(4));
    const ideal = new Ideal(
      R,
      degrees.map((degree) => monomial(degree).sub(monomial(degree))),
    );
    const all = R.variables.reduce((a, b) => a.mul(b));
    assert.ok(saturatedDifferences(ideal, all).equals(saturateByInverting(ideal, new Ideal(R, [all]))));
  }));

test("the search through fibres keeps the generators that a Gröbner computation keeps", () => {
  let dropped = 0;
  forSeeds(60, (generator) => {
    const S = Ring.scratch(generator.pick([QQ, primeField(2)]), 5);
    const monomial = (degree) => (degree === 0 ? S.one : monomial(degree - 1).mul(generator.pick(S.variables)));
    const basis = groebnerBasis(
      S,
      [2, 2, 3, 3].map((degree) => monomial(degree).sub(monomial(degree))),
    );
    const computation = startGroebner({ ring: S, rank: 1, generators: basis.map((f) => [f]) });
    computation.run();
    const expected = computation.necessaryGenerators().map((k) => String(basis[k]));
    assert.deepEqual(minimalDifferences(S, basis).map(String), expected);
    dropped += basis.length - expected.length;
  });
  assert.ok(dropped > 60);
});

test("it declines differences that are not interreduced, and large fibres", () => {
  const S = Ring.scratch(QQ, 4);
  const [x, y, z, w] = S.variables;
  assert.equal(minimalDifferences(S, [y.sub(z), x.sub(y)]), undefined);
  const given = [x.mul(y).sub(w.pow(2)), x.mul(w.pow(1000)).sub(z.mul(w.pow(1000)))];
  assert.equal(minimalDifferences(S, given), undefined);
  assert.equal(minimalGenerators(new Ideal(S, given)).length, 2);
});
