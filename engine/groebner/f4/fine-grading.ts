// Determinantal ideals, graphs and the like are homogeneous for many gradings. Pairs of different multidegrees have no
// column in common, so they can go into separate matrices, which are small enough for the processor's cache.
import { PrimeField } from "../../fields/prime-field";
import { kernelBasis } from "../../linear/dense";
import { checkpoint } from "../../runtime/interruption";
import { Random } from "../../runtime/random";
import type { Element } from "./element";
import { type Pair, writeLcm } from "./pair-set";

/** Small enough for sums of products to stay exact. */
const PRIME = 32749;
const field = new PrimeField(PRIME);
const MOST_VARIABLES = 400;
export const PAIRS_PER_MATRIX = 64;

function degreeOf(exponents: Int32Array, offset: number, weights: readonly number[]): number {
  let degree = 0;
  for (let v = 0; v < weights.length; v++) degree += weights[v] * (exponents[offset + v] % PRIME);
  return degree % PRIME;
}

/**
 * Weights modulo a prime for which the elements are homogeneous, and which tell most multidegrees apart. They are
 * guessed from a few sums of the differences of exponents, and then checked. Undefined if there is only one grading.
 */
export function fineGrading(elements: readonly Element[], n: number): number[] | undefined {
  if (n > MOST_VARIABLES) return undefined;
  const generator = new Random(0);
  const sums = Array.from({ length: 3 * n }, () => new Array<number>(n).fill(0));
  const supports = elements.map((element) => element.plain().exponents);
  let next = 0;
  for (const exponents of supports) {
    checkpoint();
    for (let at = n; at < exponents.length; at += n) {
      const [sum, factor] = [sums[next++ % sums.length], 1 + generator.below(100)];
      for (let v = 0; v < n; v++) sum[v] += factor * (exponents[at + v] - exponents[v]);
    }
  }
  const gradings = kernelBasis(
    field,
    sums.map((sum) => sum.map((entry) => field.fromInteger(entry))),
    n,
  );
  if (gradings.length <= 1) return undefined;
  const weights = gradings.reduce((total, grading) => {
    const factor = field.random(generator);
    return total.map((weight, v) => field.add(weight, field.mul(factor, grading[v])));
  });
  const isHomogeneous = (exponents: Int32Array): boolean => {
    checkpoint();
    const degree = degreeOf(exponents, 0, weights);
    for (let at = n; at < exponents.length; at += n) if (degreeOf(exponents, at, weights) !== degree) return false;
    return true;
  };
  return supports.every(isHomogeneous) ? weights : undefined;
}

/** The pairs in batches, each of which holds all the pairs of its degrees. */
export function batchesOf(pairs: readonly Pair<Element>[], weights: readonly number[]): Pair<Element>[][] {
  const byDegree = new Map<number, Pair<Element>[]>();
  const lcm = new Int32Array(weights.length);
  for (const pair of pairs) {
    const degree = degreeOf(writeLcm(pair.first, pair.second, lcm), 0, weights);
    if (!byDegree.get(degree)?.push(pair)) byDegree.set(degree, [pair]);
  }
  const batches: Pair<Element>[][] = [];
  for (const group of byDegree.values()) {
    const last = batches.at(-1);
    if (last && last.length < PAIRS_PER_MATRIX) for (const pair of group) last.push(pair);
    else batches.push(group);
  }
  return batches;
}
