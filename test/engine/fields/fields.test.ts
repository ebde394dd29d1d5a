import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, galoisFieldWithModulus, primeField } from "../../../engine/fields/finite-fields";
import { gcd, isqrt } from "../../../engine/fields/integer-math";
import { factorInteger, isPrimeNumber } from "../../../engine/fields/primes";
import { QQ } from "../../../engine/fields/rationals";
import { Random } from "../../../engine/runtime/random";
import { forSeeds } from "../../support/rings";

const fields = {
  QQ,
  "ZZ/2": primeField(2),
  "ZZ/(2^31-1)": primeField(2 ** 31 - 1),
  "ZZ/(2^61-1)": primeField(2n ** 61n - 1n),
  "GF(2)": galoisField(2, 1),
  "GF(2^8)": galoisField(2, 8),
  "GF(331^2)": galoisField(331, 2),
  "GF(101^5)": galoisField(101, 5),
  "GF(2^80)": galoisField(2, 80),
  "GF((2^31-1)^3)": galoisField(2 ** 31 - 1, 3),
  "a generator that is not primitive": galoisFieldWithModulus(primeField(7), [1, 0, 1]),
};

for (const [name, K] of Object.entries(fields)) {
  test(`${name} obeys the field laws`, () =>
    forSeeds(20, (generator) => {
      const [a, b, c] = [0, 1, 2].map(() => K.div(K.random(generator), K.randomNonzero(generator)));
      assert.ok(K.equals(K.mul(a, K.sub(b, c)), K.add(K.mul(a, b), K.neg(K.mul(c, a)))));
      assert.ok(K.isZero(a) || K.isOne(K.mul(a, K.inverse(a))));
      assert.ok(K.size === undefined || K.equals(K.pow(a, K.size), a));
    }));
}

test("products modulo a 31-bit prime agree with big integers", () => {
  const p = 2 ** 31 - 1;
  forSeeds(500, (generator) => {
    const [a, b] = [0, 1].map(() => generator.pick([generator.below(p), p - 1 - generator.below(3)]));
    assert.equal(BigInt(primeField(p).mul(a, b)), (BigInt(a) * BigInt(b)) % BigInt(p));
  });
});

test("small fields use Conway polynomials", () => {
  assert.deepEqual(galoisField(3, 2).modulus, [2, 2, 1]);
  assert.deepEqual(galoisField(2, 8).modulus, [1, 0, 1, 1, 1, 0, 0, 0, 1]);
  assert.deepEqual(galoisField(3, 8).modulus, [2, 2, 2, 0, 1, 2, 0, 0, 1]);
  assert.deepEqual(galoisField(2, 6).modulus, [1, 1, 0, 1, 1, 0, 1]);
});

test("composite moduli and reducible polynomials are refused", () => {
  assert.throws(() => primeField(3215031751n), /not prime/);
  assert.throws(() => galoisFieldWithModulus(primeField(5), [1, 0, 1]), /irreducible/);
});

test("Lehmer's gcd agrees with Euclid's, and square roots bracket", () =>
  forSeeds(100, (generator) => {
    const [a, b, c] = [0, 1, 2].map(() => generator.bigBelow(2n ** BigInt(generator.below(500))));
    let [x, y] = [a * c, b * c];
    while (y !== 0n) [x, y] = [y, x % y];
    assert.equal(gcd(a * c, -b * c), x);
    assert.ok(isqrt(a) ** 2n <= a && (isqrt(a) + 1n) ** 2n > a);
  }));

test("integers are the products of their prime factors", () =>
  forSeeds(40, (generator) => {
    const n = (1n + generator.bigBelow(2n ** 22n)) ** 2n * (1n + generator.bigBelow(2n ** 34n));
    const factors = factorInteger(n, generator);
    assert.equal(
      factors.reduce((product, [p, k]) => product * p ** BigInt(k), 1n),
      n,
    );
    assert.ok(factors.every(([p]) => isPrimeNumber(p, generator)));
  }));

test("there are 1229 primes below 10000", () => {
  const generator = new Random(0);
  assert.equal(Array.from({ length: 10000 }).filter((_, n) => isPrimeNumber(BigInt(n), generator)).length, 1229);
});
