// Subsets of 0, ..., count - 1 are ascending lists, in Macaulay2's order: the largest elements compare first.
import { indices } from "../../linear/dense";
import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";

/** Exact up to 2^40 or so, and approximate beyond. */
export function subsetCount(count: number, size: number): number {
  if (size < 0 || size > count) return 0;
  let total = 1;
  for (let k = 1; k <= Math.min(size, count - size); k++) total = (total * (count - k + 1)) / k;
  return total;
}

/** Undefined after the last. */
export function nextSubset(subset: readonly number[], count: number): number[] | undefined {
  const moved = subset.findIndex((element, k) => element + 1 < (subset[k + 1] ?? count));
  return moved < 0 ? undefined : subset.map((element, k) => (k < moved ? k : k === moved ? element + 1 : element));
}

/** How many subsets of its size come before this one. */
export function subsetIndex(subset: readonly number[]): number {
  return subset.reduce((index, element, k) => index + subsetCount(element, k + 1), 0);
}

export function subsetAt(index: number, size: number): number[] {
  const subset = indices(size);
  for (let k = size - 1; k >= 0; k--) {
    while (subsetCount(subset[k] + 1, k + 1) <= index) subset[k]++;
    index -= subsetCount(subset[k], k + 1);
  }
  return subset;
}

export function allSubsets(count: number, size: number): number[][] {
  if (subsetCount(count, size) * size > limits.listLength) {
    throw new LimitError(`there are too many ways to choose ${size} of ${count} rows or columns`);
  }
  const subsets: number[][] = [];
  let subset = size >= 0 && size <= count ? indices(size) : undefined;
  for (; subset; subset = nextSubset(subset, count)) {
    checkpoint();
    subsets.push(subset);
  }
  return subsets;
}
