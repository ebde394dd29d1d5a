// A cover is a set of variables that meets every generator. The minimal covers generate the minimal primes, and the
// complement of a cover is an independent set.
import { checkpoint } from "../runtime/interruption";
import { independentGroups, type Masked, minimalMasked, supportOf } from "./monomial-ideal-generators";

type Support = readonly number[];

function radicalOf(monomials: readonly Int32Array[]): Masked[] {
  return minimalMasked(monomials.map((monomial) => monomial.map((exponent) => Math.min(1, exponent))));
}

const supportsOf = (monomials: readonly Masked[]): Support[] => monomials.map((m) => supportOf(m.exponents));

/** Branch and bound. `found` receives covers of at most `bound` variables, each once, and returns the next bound. */
function searchCovers(supports: Support[], n: number, bound: number, found: (cover: number[]) => number): void {
  const marks = new Uint8Array(n);
  const counts = new Int32Array(n);
  const disjointCount = (open: readonly Support[]): number => {
    marks.fill(0);
    let count = 0;
    for (const support of open) {
      if (support.some((v) => marks[v])) continue;
      for (const v of support) marks[v] = 1;
      count++;
    }
    return count;
  };
  const pending = [{ open: supports, cover: [] as number[] }];
  for (let state = pending.pop(); state; state = pending.pop()) {
    checkpoint();
    const forced = new Set(state.open.filter((support) => support.length === 1).map(([v]) => v));
    const open = forced.size > 0 ? state.open.filter((support) => !support.some((v) => forced.has(v))) : state.open;
    const cover = [...state.cover, ...forced];
    if (cover.length + disjointCount(open) > bound) continue;
    if (open.length === 0) {
      bound = found(cover.sort((v, w) => v - w));
      continue;
    }
    counts.fill(0);
    for (const support of open) for (const v of support) counts[v]++;
    const pivot = counts.indexOf(counts.reduce((a, b) => Math.max(a, b)));
    pending.push(
      { open: open.map((support) => (support.includes(pivot) ? support.filter((v) => v !== pivot) : support)), cover },
      { open: open.filter((support) => !support.includes(pivot)), cover: [...cover, pivot] },
    );
  }
}

function complement(variables: readonly number[], variableCount: number): number[] {
  const excluded = new Set(variables);
  return Array.from({ length: variableCount }, (_, v) => v).filter((v) => !excluded.has(v));
}

const hasOne = (monomials: readonly Int32Array[]): boolean => monomials.some((m) => m.every((e) => e === 0));

/** A largest set of variables in which no monomial of the ideal is written, ascending. The unit ideal has none. */
export function maximalIndependentSet(monomials: readonly Int32Array[], variableCount: number): number[] | undefined {
  if (hasOne(monomials)) return undefined;
  const cover = independentGroups(radicalOf(monomials)).flatMap((group) => {
    let best: number[] = [];
    searchCovers(supportsOf(group), variableCount, variableCount, (smaller) => (best = smaller).length - 1);
    return best;
  });
  return complement(cover, variableCount);
}

/** The Krull dimension of the quotient, which is -1 for the unit ideal. */
export function monomialDimension(monomials: readonly Int32Array[], variableCount: number): number {
  return maximalIndependentSet(monomials, variableCount)?.length ?? -1;
}

/** The independent sets of the largest size, or `limit` of them. */
export function largestIndependentSets(
  monomials: readonly Int32Array[],
  variableCount: number,
  limit = Infinity,
): number[][] {
  if (hasOne(monomials) || limit <= 0) return [];
  const codimension = variableCount - monomialDimension(monomials, variableCount);
  const sets: number[][] = [];
  searchCovers(supportsOf(radicalOf(monomials)), variableCount, codimension, (cover) =>
    sets.push(complement(cover, variableCount)) < limit ? codimension : -1,
  );
  return sets;
}

/** The variables of each minimal prime. */
export function monomialMinimalPrimes(monomials: readonly Int32Array[], variableCount: number): number[][] {
  if (hasOne(monomials)) return [];
  const supports = supportsOf(radicalOf(monomials));
  const primes: number[][] = [];
  searchCovers(supports, variableCount, variableCount, (cover) => {
    const members = new Set(cover);
    const meetings = supports.map((support) => support.filter((v) => members.has(v)));
    const needed = new Set(meetings.filter((meeting) => meeting.length === 1).map(([v]) => v));
    if (needed.size === cover.length) primes.push(cover);
    return variableCount;
  });
  return primes;
}
