import assert from "node:assert/strict";
import { test } from "node:test";
import {
  hilbertNumerator,
  largestIndependentSets,
  maximalIndependentSet,
  monomialDimension,
  monomialMinimalPrimes,
  multigradedHilbertNumerator,
} from "../../../engine/polynomials/monomial-ideal";
import { forSeeds } from "../../support/rings";

const draw = (random, n, count, top) =>
  Array.from({ length: count }, () => Int32Array.from({ length: n }, () => random.below(2) * random.below(top + 1)));

/** The alternating sum over all subsets of the generators. */
function taylorNumerator(monomials, degrees, length) {
  const terms = new Map();
  for (let subset = 0; subset < 1 << monomials.length; subset++) {
    const chosen = monomials.filter((_, k) => (subset >> k) & 1);
    const lcm = degrees.map((_, v) => Math.max(0, ...chosen.map((m) => m[v])));
    const key = Array.from({ length }, (_, k) => lcm.reduce((sum, e, v) => sum + e * degrees[v][k], 0)).join();
    terms.set(key, (terms.get(key) ?? 0n) + (chosen.length % 2 ? -1n : 1n));
  }
  return new Map([...terms].filter(([, c]) => c !== 0n));
}

test("Hilbert numerators agree with the Taylor complex", () => {
  forSeeds(100, (random) => {
    const n = random.below(8);
    const monomials = draw(random, n, random.below(10), 5).filter((m) => m.some((e) => e) || random.below(9) === 0);
    const weights = Array.from({ length: n }, () => [1 + random.below(3)]);
    const dense = hilbertNumerator(monomials, weights.flat()).map((c, degree) => [`${degree}`, c]);
    assert.deepEqual(new Map(dense.filter(([, c]) => c !== 0n)), taylorNumerator(monomials, weights, 1));
    const degrees = weights.map(([w]) => [random.below(5) - 2, w, -random.below(2)]);
    const huge = monomials.map((m) => m.map((e) => e * 100_000_007));
    const sparse = multigradedHilbertNumerator(huge, degrees, 3).map((term) => [term.degree.join(), term.coefficient]);
    assert.deepEqual(new Map(sparse), taylorNumerator(huge, degrees, 3));
  });
});

test("the 3003 generators of a power of the maximal ideal leave the monomials of lower degree", () => {
  const ofDegree = (n, d) =>
    n === 1 ? [[d]] : Array.from({ length: d + 1 }, (_, e) => ofDegree(n - 1, d - e).map((m) => [e, ...m])).flat();
  const series = hilbertNumerator(ofDegree(9, 6), Array(9).fill(1));
  for (let v = 0; v < 9; v++) for (let d = 1; d < series.length; d++) series[d] += series[d - 1];
  assert.deepEqual(series.slice(0, 8), [1n, 9n, 45n, 165n, 495n, 1287n, 0n, 0n]);
});

test("dimension, independent sets and minimal primes agree with a search of all subsets", () => {
  forSeeds(100, (random) => {
    const n = random.below(8);
    const monomials = draw(random, n, random.below(9), 4);
    const variables = (bits) => Array.from({ length: n }, (_, v) => v).filter((v) => (bits >> v) & 1);
    const isFree = (bits) => monomials.every((m) => m.some((e, v) => e > 0 && !((bits >> v) & 1)));
    const free = Array.from({ length: 1 << n }, (_, bits) => bits).filter(isFree);
    const dimension = Math.max(-1, ...free.map((bits) => variables(bits).length));
    const largest = free.map(variables).filter((set) => set.length === dimension);
    const maximal = free.filter((bits) => variables(~bits).every((v) => !isFree(bits | (1 << v))));
    assert.equal(monomialDimension(monomials, n), dimension);
    assert.deepEqual(largestIndependentSets(monomials, n).sort(), largest.sort());
    assert.deepEqual(monomialMinimalPrimes(monomials, n).sort(), maximal.map((bits) => variables(~bits)).sort());
    if (dimension >= 0) assert.ok(largest.map(String).includes(String(maximalIndependentSet(monomials, n))));
  });
});
