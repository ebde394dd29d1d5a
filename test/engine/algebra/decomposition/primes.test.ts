import assert from "node:assert/strict";
import { test } from "node:test";
import { isPrimeIdeal, minimalPrimes, primaryDecomposition, radical } from "../../../../engine/algebra/decomposition";
import { Ideal } from "../../../../engine/algebra/ideal";
import { degree, dimension, idealProduct, intersect, saturateByElement } from "../../../../engine/algebra/ideals";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { ZZ } from "../../../../engine/fields/integers";
import { QQ } from "../../../../engine/fields/rationals";
import { MonomialOrder } from "../../../../engine/polynomials/monomial-order";
import { forSeeds, polys, ringOf, sparsePoly } from "../../../support/rings";

const idealOf = (ring, text) => new Ideal(ring, polys(ring, text));
const shapes = (ideal) =>
  minimalPrimes(ideal)
    .map((prime) => `${dimension(prime)}:${degree(prime)}`)
    .sort()
    .join(" ");

test("the minimal primes are prime, and meet in an ideal with the same zeros, which is the radical", () => {
  for (const field of [QQ, primeField(2), primeField(3), primeField(32003), galoisField(2, 2)]) {
    const ring = ringOf(field, "x y z");
    forSeeds(5, (generator) => {
      const shape = { terms: 3, degree: 2, homogeneous: generator.below(2) === 0 };
      const part = () =>
        new Ideal(
          ring,
          Array.from({ length: 2 + generator.below(2) }, () => sparsePoly(ring, generator, shape)),
        );
      const ideal = idealProduct(part(), part());
      const primes = minimalPrimes(ideal);
      const meet = primes.length > 0 ? intersect(primes) : Ideal.unit(ring);
      assert(primes.every(isPrimeIdeal) && meet.contains(ideal.generators));
      assert(meet.generators.every((f) => saturateByElement(ideal, f).isUnit()));
      assert(radical(ideal).equals(meet));
    });
  }
});

test("components that no factor of a generator shows", () => {
  for (const [field, names, text, expected] of [
    [QQ, "x y", "x^2-2, y^2-2", "0:2 0:2"],
    [QQ, "x y", "x^2-2, y^2-3", "0:4"],
    [QQ, "x y z", "x^2-z, y^2-z^3", "1:3 1:3"],
    [QQ, "w x y z", "x^2-y*w, x^3-z*w^2", "2:1 2:3"],
    [primeField(32003), "a b c d e", "a^2*b-c^3, a*b*d-c^2*e, a*d*e-c*e^2", "2:1 2:1 2:1 2:1 2:3 3:1"],
    [QQ, "a b c d", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1", "1:2 1:2"],
    [QQ, "a b c d", "(a+b)*d-b*c, b^3-(a+b)^2*c, c^3-b*d^2, (a+b)*c^2-b^2*d", "2:4"],
    [primeField(2), "x y", "x^2+x+1, y^2+y+1", "0:2 0:2"],
  ]) {
    assert.equal(shapes(idealOf(ringOf(field, names), text)), expected);
  }
});

test("inseparable extensions, with and without nilpotents", () => {
  for (const p of [2, 3]) {
    const ring = ringOf(primeField(p), "x y s t");
    const hidden = idealOf(ring, `x^${p}-s^${p + 1}-t^${p + 1}, y^${p}-(s^${p + 1}+t^${p + 1})*t^${p}-s^${p}`);
    assert(!isPrimeIdeal(hidden));
    assert(radical(hidden).equals(hidden.add(idealOf(ring, "y-x*t-s"))));
    assert(isPrimeIdeal(idealOf(ring, `x^${p}-s^${2 * p + 1}-s^${p}*t^${p}, y^${p}-t^${2 * p + 1}-1`)));
  }
});

test("degenerate ideals, quotient rings, weights and other orders", () => {
  const ring = ringOf(QQ, "x y", { degrees: [[2], [3]], order: MonomialOrder.lex(2) });
  assert.deepEqual([minimalPrimes(idealOf(ring, "1")), isPrimeIdeal(idealOf(ring, "1"))], [[], false]);
  assert(radical(idealOf(ring, "2")).isUnit() && radical(idealOf(ring, "0")).isZero());
  assert(isPrimeIdeal(idealOf(ring, "0")) && isPrimeIdeal(Ideal.zero(ringOf(QQ, ""))));
  assert(radical(idealOf(ring, "(x^3-y^2)^2*x, (x^3-y^2)*y^2")).equals(idealOf(ring, "x^3-y^2")));
  const axes = idealOf(ring, "x^2*y").quotientRing();
  assert.deepEqual(
    minimalPrimes(Ideal.zero(axes))
      .map((prime) => String(prime.generators))
      .sort(),
    ["x", "y"],
  );
  assert(radical(Ideal.zero(axes)).equals(idealOf(axes, "x*y")));
  assert.deepEqual(minimalPrimes(Ideal.zero(idealOf(ring, "1").quotientRing())), []);
  assert.throws(() => radical(idealOf(ringOf(ZZ, "x"), "4*x")), /over ZZ/);
});

test("primary components meet in the ideal, and have the embedded primes as radicals too", () => {
  for (const field of [QQ, primeField(2)]) {
    const ring = ringOf(field, "x y z");
    const ideal = intersect(
      ["(x-y^2)^2", "(x-y^2)^3, z", "x^4, y^2, z^2", "x+1, z^2+z+1"].map((text) => idealOf(ring, text)),
    );
    const components = primaryDecomposition(ideal);
    assert.deepEqual(components.map(({ prime }) => dimension(prime)).sort(), [0, 1, 1, 2]);
    assert(intersect(components.map(({ primary }) => primary)).equals(ideal));
    assert(
      components.every(
        ({ primary, prime }) => radical(primary).equals(prime) && primaryDecomposition(primary).length === 1,
      ),
    );
  }
});
