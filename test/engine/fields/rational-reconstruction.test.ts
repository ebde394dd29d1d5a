import assert from "node:assert/strict";
import { test } from "node:test";
import { bitLength, smallGcd } from "../../../engine/fields/integer-math";
import { randomPrimeField } from "../../../engine/fields/primes";
import { Rational } from "../../../engine/fields/rational";
import { reconstructRational, Remaindering, SLACK_BITS } from "../../../engine/fields/rational-reconstruction";
import { forSeeds } from "../../support/rings";

const ofBits = (generator, bits) => 1n + generator.bigBelow(1n << BigInt(bits));

test("a fraction comes back from its residues, however unevenly its parts share the modulus", () =>
  forSeeds(200, (generator) => {
    const fields = Array.from({ length: 3 + generator.below(40) }, () => randomPrimeField(generator));
    const remaindering = new Remaindering(fields);
    const room = bitLength(remaindering.modulus) - SLACK_BITS - 4;
    const denominatorBits = generator.below(room >> 1);
    const numerator = generator.pick([-1n, 0n, 1n, 1n]) * ofBits(generator, room - denominatorBits);
    const value = Rational.of(numerator, ofBits(generator, denominatorBits));
    const combined = (scale) => remaindering.combine((k) => fields[k].fromRational(value), remaindering.factors(scale));
    assert.ok(reconstructRational(combined(1n), remaindering.modulus).equals(value));
    assert.equal(combined(-value.denominator), -value.numerator);
  }));

test("a random residue is no fraction", () =>
  forSeeds(50, (generator) => {
    const { modulus } = new Remaindering(Array.from({ length: 20 }, () => randomPrimeField(generator)));
    assert.equal(reconstructRational(generator.bigBelow(modulus), modulus), undefined);
  }));

test("the gcd of doubles is exact up to 2^53", () =>
  forSeeds(500, (generator) => {
    const common = ofBits(generator, generator.below(40));
    const [a, b] = [0, 1].map(() => common * generator.bigBelow(2n ** 53n / common));
    const euclid = (x, y) => (y === 0n ? x : euclid(y, x % y));
    assert.equal(BigInt(smallGcd(Number(a), -Number(b))), euclid(a, b));
  }));
