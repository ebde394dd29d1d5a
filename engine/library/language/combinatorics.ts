import { UserError } from "../../runtime/errors";
import { checkpoint, smallStep } from "../../runtime/interruption";
import { generatePaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  builtin,
  checkedLength,
  either,
  HashTable,
  int,
  List,
  list,
  listOf,
  natural,
  types,
  visibleList,
  type Declaration,
  type Value,
} from "../declare";
import { setOf } from "./sets";
import { like, range, setKind, values } from "./shared-kinds";

/** Collects lists, and refuses once they hold more elements together than one list may. */
class Collector {
  readonly lists: Value[][] = [];
  private elements = 0;

  add(items: Value[]): void {
    checkpoint();
    checkedLength((this.elements += 1 + items.length / 4));
    this.lists.push(items);
  }
}

function choose(n: number, k: number): number {
  let count = 1;
  for (let i = 0; i < Math.min(k, n - k) && count < Infinity; i++) count = (count * (n - i)) / (i + 1);
  return Math.round(count);
}

/** In colexicographic order. */
function subsetsOfSize(items: readonly Value[], size: number): Value[][] {
  if (size < 0 || size > items.length) return [];
  checkedLength(choose(items.length, size));
  const found = new Collector();
  const chosen = generatePaced(size, (i) => i);
  for (;;) {
    found.add(mapPaced(chosen, (index) => items[index]));
    let i = 0;
    for (; i < size && chosen[i] + 1 === (chosen[i + 1] ?? items.length); i++) chosen[i] = i;
    if (i === size) return found.lists;
    chosen[i]++;
  }
}

function allSubsets(items: readonly Value[]): Value[][] {
  const found = new Collector();
  const count = checkedLength(2 ** items.length);
  for (let mask = 0; mask < count; mask++) found.add(items.filter((_, i) => (mask >> i) & 1));
  return found.lists;
}

/** The distinct rearrangements of `ranks`, which start in increasing order, in lexicographic order. */
function rearrangements(ranks: number[], items: readonly Value[]): Value[][] {
  const found = new Collector();
  for (;;) {
    found.add(ranks.map((rank) => items[rank]));
    const i = ranks.findLastIndex((rank, at) => rank < ranks[at + 1]);
    if (i < 0) return found.lists;
    const j = ranks.findLastIndex((rank) => rank > ranks[i]);
    [ranks[i], ranks[j]] = [ranks[j], ranks[i]];
    ranks = ranks.slice(0, i + 1).concat(ranks.slice(i + 1).reverse());
  }
}

function permutations(source: List): Value[] {
  const { items } = source;
  checkedLength(items.reduce<number>((count, _, i) => count * (i + 1), 1));
  return mapPaced(rearrangements([...items.keys()], items), (each) => like(source, each));
}

function uniquePermutations(source: List): Value[] {
  const firstIndex = new HashTable();
  source.items.forEach((item, i) => firstIndex.has(item) || firstIndex.set(item, i));
  const ranks = source.items.map((item) => firstIndex.get(item) as number).sort((a, b) => a - b);
  return mapPaced(rearrangements(ranks, source.items), (each) => like(source, each));
}

function partitions(n: number, largest: number): Value[] {
  // There are more partitions of 100 into parts up to 100 than a list may hold.
  if (Math.min(n, largest) >= 100) checkedLength(Infinity);
  const found = new Collector();
  const parts: number[] = [];
  let [left, bound] = [n, largest];
  if (n < 0 || (n > 0 && largest < 1)) return [];
  checkedLength(largest === 0 ? 0 : Math.ceil(n / largest));
  for (;;) {
    for (; left > 0; left -= bound) parts.push((bound = Math.min(bound, left)));
    found.add(mapPaced(parts, BigInt));
    for (; parts.at(-1) === 1; left++) parts.pop();
    const last = parts.pop();
    if (last === undefined) return mapPaced(found.lists, (each) => new List(types.Partition, each));
    [left, bound] = [left + last, last - 1];
  }
}

/** The lists of `length` natural numbers that add up to n, with the weight moving from the first to the last. */
function compositions(length: number, n: number): Value[][] {
  if (n < 0 || length === 0) return n === 0 ? [[]] : [];
  checkedLength(choose(n + length - 1, n));
  const found = new Collector();
  const parts = generatePaced(checkedLength(length), (i) => (i === 0 ? n : 0));
  for (;;) {
    found.add(mapPaced(parts, BigInt));
    const i = parts.findIndex((part) => part > 0);
    if (i < 0 || i === length - 1) return found.lists;
    const rest = parts[i] - 1;
    parts[i] = 0;
    parts[i + 1]++;
    parts[0] = rest;
  }
}

function inversePermutation(images: readonly number[]): number[] {
  const inverse = mapPaced(images, () => -1);
  images.forEach((image, i) => {
    smallStep();
    if (inverse[image] !== -1) throw new UserError("expected a permutation of 0, ..., n-1");
    inverse[image] = i;
  });
  return inverse;
}

const listOrRange = either(visibleList, range);

export const combinatorics: Declaration[] = [
  builtin("subsets", { summary: "The subsets of a list or a set.", example: "subsets({1, 2, 3}, 2)\nsubsets 2" })
    .on([listOrRange], values, "All of them; n stands for 0, ..., n-1.", ({ items }) =>
      mapPaced(allSubsets(items), list),
    )
    .on([listOrRange, int], values, "Those of one size.", ({ items }, size) =>
      mapPaced(subsetsOfSize(items, size), list),
    )
    .on([setKind], values, "All of them, as sets.", (set) => allSubsets(set.keys()).map(setOf))
    .on([setKind, int], values, "Those of one size, as sets.", (set, size) =>
      subsetsOfSize(set.keys(), size).map(setOf),
    ),
  builtin("permutations", { summary: "All orderings of a list.", example: "permutations 3" }).on(
    [listOrRange],
    values,
    "In lexicographic order of positions; n stands for 0, ..., n-1.",
    permutations,
  ),
  builtin("uniquePermutations", {
    summary: "The distinct orderings of a list.",
    example: "uniquePermutations {1, 1, 2}",
  }).on([listOrRange], values, "Elements are compared with `===`.", uniquePermutations),
  builtin("inversePermutation", {
    summary: "The inverse of a permutation.",
    example: "inversePermutation {1, 2, 0}",
  }).on([listOf(int)], listOf(int), "A permutation is the list of the images of 0, ..., n-1.", inversePermutation),
  builtin("partitions", { summary: "The partitions of an integer.", example: "partitions 4 / toList" })
    .on([int], values, "Each has decreasing parts.", (n) => partitions(n, n))
    .on([int, natural], values, "Those whose parts are at most the second number.", partitions),
  builtin("compositions", { summary: "The ways to write an integer as an ordered sum.", example: "compositions(3, 2)" })
    .on([natural, int], listOf(listOf(anything)), "`compositions(k, n)` has k parts, each at least 0.", compositions)
    .on([natural], listOf(listOf(anything)), "With n parts.", (n) => compositions(n, n)),
];
