import assert from "node:assert/strict";
import { test } from "node:test";
import { factorPolynomial, squarefreePart } from "../../../../engine/algebra/factoring/factor";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { ZZ } from "../../../../engine/fields/integers";
import { QQ } from "../../../../engine/fields/rationals";
import { product } from "../../../../engine/polynomials/multiplication";
import { substitution } from "../../../../engine/polynomials/substitution";
import { forSeeds, poly, ringOf, sparsePoly } from "../../../support/rings";

const domains = [ZZ, QQ, ...[2n, 3n, 101n, 32003n, 2n ** 61n - 1n].map((p) => primeField(p)), galoisField(2, 2)];

/** The sorted degrees of the factors, with repeats, after a check that they multiply back. */
function factorDegrees(f) {
  const { unit, factors } = factorPolynomial(f);
  const all = factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor));
  assert(product(f.ring, all).scale(unit).equals(f));
  assert.equal(new Set(factors.map(({ factor }) => String(factor))).size, factors.length);
  return all.map((g) => g.totalDegree()).sort((a, b) => a - b);
}

/** The product of x ± √a ± √b ± ..., which splits into factors of degree at most 2 modulo every prime. */
function swinnertonDyer(ring, radicands) {
  const x = ring.variables[0];
  const root = ring.variables.at(-1);
  return radicands.reduce((f, radicand) => {
    const moved = (sign) => substitution(ring, ring.variables.with(0, x.add(root.mul(ring.integer(sign)))))(f);
    const even = moved(1).mul(moved(-1));
    const halved = even.coefficients.map((c, term) => {
      const exponents = even.monomial(term);
      return ring.term(c, exponents.with(-1, 0)).mul(poly(ring, radicand).pow(exponents.at(-1) / 2));
    });
    return halved.reduce((a, b) => a.add(b));
  }, x);
}

test("the factors of a product are those of its parts", () => {
  for (const domain of domains) {
    forSeeds(25, (generator) => {
      const ring = ringOf(domain, "v w x y".slice(0, 2 + 2 * generator.below(4)));
      const shape = { terms: 2 + generator.below(4), degree: 1 + generator.below(4), homogeneous: !generator.below(4) };
      const parts = [0, 1, 2].map(() => sparsePoly(ring, generator, shape).pow(1 + (generator.below(4) === 0)));
      if (parts.some((part) => part.isZero())) return;
      assert.deepEqual(
        factorDegrees(product(ring, parts)),
        parts.flatMap(factorDegrees).sort((a, b) => a - b),
      );
    });
  }
});

test("small characteristic: conjugate, inseparable and repeated factors", () => {
  for (const [domain, text, degrees] of [
    [primeField(2), "x^15+y^15+1+(x+y+1)^15", [1, 1, 1, 12]],
    [primeField(2), "x^2+x*y+y^2", [2]],
    [galoisField(2, 2), "x^2+x*y+y^2", [1, 1]],
    [primeField(2), "(x^2+y)*(y^2+x)*(x^2+y^2+z)^2*(x*y+z+1)^4", [2, 2, 2, 2, 2, 2, 2, 2]],
    [primeField(3), "(x^3-y)^3*(x^3-x-y^9)*(x^2+(y*z+1)^2)", [3, 3, 3, 4, 9]],
    [primeField(5), "(x^2-y^5-z^5-1)*(x^2-y^10-z)", [5, 10]],
    [galoisField(3, 2), "(x+a*y+z^2)^3", [2, 2, 2]],
  ]) {
    assert.deepEqual(factorDegrees(poly(ringOf(domain, "x y z"), text)), degrees);
  }
});

test("polynomials with many local factors", () => {
  const ring = ringOf(QQ, "x y z r");
  const f = swinnertonDyer(ring, ["2", "3", "5", "7", "11"]);
  assert.deepEqual(factorDegrees(f.mul(swinnertonDyer(ring, ["2", "3", "13"]))), [8, 32]);
  assert.deepEqual(factorDegrees(poly(ring, "x^105-1")), [1, 2, 4, 6, 8, 12, 24, 48]);
  for (const over of [ring, ringOf(primeField(32003), "x y z r")]) {
    const g = swinnertonDyer(over, ["y", "z", "y+z+1"]).mul(swinnertonDyer(over, ["y", "z+2"]));
    assert.deepEqual(factorDegrees(g), [4, 8]);
  }
});

test("units, contents and large coefficients", () => {
  const ring = ringOf(ZZ, "x y");
  assert.deepEqual(factorPolynomial(poly(ring, "-12")), { unit: -12n, factors: [] });
  assert.equal(factorPolynomial(poly(ring, "6-6*x^2")).unit, -6n);
  assert.deepEqual(factorDegrees(poly(ring, "(3^90*x*y^2+2^70*x^2+y)*(5^50*x^2*y-y^2+7)")), [3, 3]);
  assert(squarefreePart(poly(ring, "4*x^3*(x-y)^2")).equals(poly(ring, "x^2-x*y")));
  assert.throws(() => factorPolynomial(ring.zero), /nonzero/);
});
