import assert from "node:assert/strict";
import { test } from "node:test";
import { galoisField, primeField } from "../../../engine/fields/finite-fields";
import { ZZ } from "../../../engine/fields/integers";
import { Rational } from "../../../engine/fields/rational";
import { QQ } from "../../../engine/fields/rationals";
import { fractionsOver } from "../../../engine/fields/smooth-denominators";
import { MonomialOrder } from "../../../engine/polynomials/monomial-order";
import { sumOfProducts } from "../../../engine/polynomials/multiplication";
import { PolyBuilder } from "../../../engine/polynomials/poly-builder";
import { kroneckerSums } from "../../../engine/polynomials/products/kronecker";
import { Ring } from "../../../engine/polynomials/ring";
import { evaluatorAt } from "../../../engine/polynomials/substitution";
import { Random } from "../../../engine/runtime/random";
import { forSeeds, poly, ringOf } from "../../support/rings";

const domains = [
  ...[ZZ, ZZ, QQ, ...[2, 32003, 8388617, 2 ** 31 - 1].map((p) => primeField(p)), primeField(2n ** 61n - 1n)],
  ...[galoisField(2, 4), galoisField(3, 7), galoisField(1009, 3), galoisField(2 ** 31 - 1, 2)],
];

function randomOrder(generator, n) {
  const weights = Array.from({ length: n }, () => 1 + generator.below(3));
  const blocks = [
    { kind: "grevlex", weights: weights.slice(1) },
    { kind: "weights", weights: [2] },
    { kind: "lex", size: 1 },
  ];
  const orders = [MonomialOrder.grevlex(n), MonomialOrder.grevlex(weights), MonomialOrder.lex(n)];
  return generator.pick([...orders, MonomialOrder.eliminate(1, n), new MonomialOrder(blocks)]);
}

function randomPoly(ring, generator, terms, top, bits) {
  const { domain } = ring;
  const builder = new PolyBuilder(ring);
  const integer = () => generator.bigBelow(2n ** bits + 1n) * generator.pick([1n, -1n]);
  for (let term = 0; term < terms; term++) {
    const c = domain.size
      ? domain.random(generator)
      : domain === ZZ
        ? integer()
        : Rational.of(integer(), 1n + generator.bigBelow(12n));
    builder.addTerm(
      c,
      ring.names.map(() => generator.below(top + 1)),
    );
  }
  return builder.build();
}

const termByTerm = (ring, pairs) => pairs.reduce((sum, [f, g]) => sum.addProduct(f, g), new PolyBuilder(ring)).build();

test("sums of products agree with multiplication term by term, in any order and over any domain", () =>
  forSeeds(200, (generator) => {
    const n = generator.pick([1, 1, 2, 2, 3, 5, 14]);
    const ring = Ring.scratch(generator.pick(domains), n, { order: randomOrder(generator, n) });
    const top = generator.pick([1, 4, 30, 100_000, 2 ** 28]);
    const draw = () =>
      randomPoly(
        ring,
        generator,
        generator.below(generator.pick([6, 30])),
        top,
        generator.pick([1n, 20n, 26n, 53n, 150n, 700n]),
      );
    const pairs = Array.from({ length: 1 + generator.below(3) }, () => [draw(), draw()]);
    if (generator.below(3) === 0) pairs.push([pairs[0][1], pairs[0][0].neg()]);
    assert.ok(sumOfProducts(ring, pairs).equals(termByTerm(ring, pairs)));
  }));

test("sums of digits stay exact when every coefficient is extreme", () => {
  const uniform = (ring, c, terms) => {
    const builder = new PolyBuilder(ring);
    for (let k = 0; k < terms; k++) builder.addTerm(c, [k]);
    return builder.build();
  };
  const check = (domain, a, b, terms) => {
    const ring = ringOf(domain, "x");
    const { coefficients } = uniform(ring, a, terms).mul(uniform(ring, b, terms));
    const expected = (k) => domain.mul(domain.mul(a, b), domain.fromInteger(Math.min(k + 1, 2 * terms - 1 - k)));
    assert.ok(coefficients.length === 2 * terms - 1 && coefficients.every((c, k) => domain.equals(c, expected(k))));
  };
  for (let bits = 10n; bits < 80n; bits++) {
    for (const b of [2n ** bits - 1n, -(2n ** (bits + 9n)) + 1n, 3n ** bits]) check(ZZ, 2n ** bits - 1n, b, 64);
  }
  for (const p of [2097143, 8388593, 16777213, 33554393, 2 ** 31 - 1])
    check(primeField(p), (p - 1) / 2, (p + 1) / 2, 128);
  const field = galoisField(8388593, 2);
  check(field, [4194296, 4194296], [4194296, 4194296], 60);
});

test("long dense products take the right value at a point", () => {
  const generator = new Random(1);
  const field = primeField(2 ** 31 - 1);
  const ring = ringOf(field, "x");
  const [f, g] = [0, 1].map(() => randomPoly(ring, generator, 9000, 6000, 0n));
  const valueOf = evaluatorAt(field, [12345]);
  assert.equal(valueOf(f.mul(g)), field.mul(valueOf(f), valueOf(g)));

  let binomial = 1n;
  poly(ringOf(ZZ, "x y"), "(x-y)^1200").coefficients.forEach((c, k) => {
    assert.equal(c, binomial);
    binomial = (-binomial * BigInt(1200 - k)) / BigInt(k + 1);
  });
});

test("Kronecker substitution is right across blocks and gaps", () => {
  const f = { keys: Int32Array.of(2, 3, 40, 41, 300), integers: [1n, -2n, 3n, -4n, 5n] };
  const expected = new Array(597).fill(0n);
  f.keys.forEach((i, s) => f.keys.forEach((j, t) => (expected[i + j - 4] += f.integers[s] * f.integers[t])));
  for (const slotBits of [8, 2 ** 19]) assert.deepEqual(kroneckerSums([[f, f]], 4, 597, slotBits), expected);
});

test("fractions over a smooth denominator come out in lowest terms", () =>
  forSeeds(60, (generator) => {
    const smooth = () =>
      [2n, 3n, 7n, 47n, generator.pick([1n, 1n, 53n])].reduce((n, p) => n * p ** generator.bigBelow(25n), 1n);
    const denominator = smooth();
    const numerators = Array.from({ length: 30 }, () => smooth() * (generator.bigBelow(99n) - 49n));
    assert.deepEqual(
      fractionsOver(numerators, denominator),
      numerators.map((n) => Rational.of(n, denominator)),
    );
  }));

test("a packed product refuses an exponent past the limit", () => {
  const ring = ringOf(primeField(101), "x y");
  const f = poly(ring, "x^600000000*(1+y)^20");
  assert.throws(() => f.mul(f), /exponent/);
});
