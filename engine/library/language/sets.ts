import { checkpoint } from "../../runtime/interruption";
import { generatePaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  binary,
  bool,
  builtin,
  charactersOf,
  checkedLength,
  convert,
  either,
  extend,
  func,
  HashTable,
  hashTable,
  integer,
  mapped,
  natural,
  operator,
  ordering,
  restricted,
  same,
  sequence,
  string,
  types,
  visibleListOf,
  type Declaration,
  type Fn,
  type Type,
  type Value,
} from "../declare";
import { holds, productOf, total } from "./iteration";
import { concatenated } from "./lists";
import { setKind, tallyKind, values } from "./shared-kinds";

export function setOf(items: readonly Value[]): HashTable {
  const set = new HashTable(types.Set);
  for (const item of items) {
    checkpoint();
    set.set(item, 1n);
  }
  return set;
}

type Count = readonly [Value, bigint];

function counts(tally: HashTable): Count[] {
  return mapPaced(tally.entries(), ([key, count]) => [key, convert(integer, count)]);
}

/** Adds up the counts of each key. Only a virtual tally keeps negative ones. */
function tallied(type: Type, parts: Iterable<Count>): HashTable {
  const tally = new HashTable(type);
  for (const [key, count] of parts) {
    checkpoint();
    tally.set(key, ((tally.get(key) as bigint | undefined) ?? 0n) + count);
  }
  for (const [key, count] of tally.inserted()) {
    checkpoint();
    if (count === 0n || ((count as bigint) < 0n && type.inherits(types.Tally))) tally.delete(key);
  }
  return tally;
}

const tallyOf = (items: readonly Value[]): HashTable =>
  tallied(
    types.Tally,
    mapPaced(items, (item) => [item, 1n]),
  );

function tallySum(first: HashTable, second: HashTable, sign: bigint): HashTable {
  const type = first.type.inherits(types.Tally) && second.type.inherits(types.Tally) ? types.Tally : types.VirtualTally;
  return tallied(type, counts(first).concat(mapPaced(counts(second), ([key, count]): Count => [key, sign * count])));
}

function imageOf(tally: HashTable, f: Fn): HashTable {
  if (tally.type.inherits(types.Set)) return setOf(tally.keys().map((key) => f.apply(key)));
  return tallied(
    tally.type,
    mapPaced(counts(tally), ([key, count]) => [f.apply(key), count]),
  );
}

function elementsOf(tally: HashTable): Value[] {
  return concatenated(mapPaced(counts(tally), ([key, count]) => generatePaced(checkedLength(count), () => key)));
}

function commonest(tally: HashTable): Value[] {
  const most = counts(tally).reduce((best, [, count]) => (count > best ? count : best), 0n);
  return tally.keys().filter((key) => tally.get(key) === most);
}

/** By inclusion. */
function compareTallies(first: HashTable, second: HashTable): number {
  const within = (inner: HashTable, outer: HashTable): boolean =>
    counts(inner).every(([key, count]) => count <= convert(integer, outer.get(key) ?? 0n)) &&
    counts(outer).every(([key, count]) => count >= 0n || inner.has(key));
  const [below, above] = [within(first, second), within(second, first)];
  return below || above ? Number(above) - Number(below) : NaN;
}

function pairsOf(first: HashTable, second: HashTable): HashTable {
  checkedLength(first.size * second.size);
  const rights = counts(second);
  const product = new HashTable(first.type.inherits(second.type) ? second.type : first.type);
  for (const [a, m] of counts(first)) for (const [b, n] of rights) product.set(sequence([a, b]), m * n);
  return product;
}

function cartesianPower(set: HashTable, exponent: number): HashTable {
  if (exponent < 2) return setOf(exponent === 0 ? [sequence([])] : set.keys().map((key) => sequence([key])));
  let power = set;
  for (let i = 1; i < exponent && power.size > 0; i++) power = pairsOf(power, set);
  return power;
}

function partitioned(f: Fn, tally: HashTable): HashTable {
  const parts = new HashTable();
  for (const [key, count] of tally.entries()) {
    const label = f.apply(key);
    if (!parts.has(label)) parts.set(label, new HashTable(tally.type));
    (parts.get(label) as HashTable).set(key, count);
  }
  return parts;
}

const elements = visibleListOf(anything);
const asSet = either(setKind, mapped(elements, setOf));
const without = (items: readonly Value[], unwanted: HashTable): Value[] => items.filter((item) => !unwanted.has(item));

export const sets: Declaration[] = [
  builtin("set", { summary: "Makes a set.", example: "S = set {1, 2, 2}\nS + set {3}" }).on(
    [asSet],
    setKind,
    "Of the elements of a list, compared with `===`.",
    (set) => set,
  ),
  builtin("tally", { summary: "Counts how often each element occurs.", example: "tally {a, b, a}" })
    .on([elements], tallyKind, "A table from elements to their counts.", tallyOf)
    .on([string], tallyKind, "Counts characters.", (text) => tallyOf(charactersOf(text))),
  builtin("elements", { summary: "The elements of a set or a tally.", example: "elements tally {1, 1, 2}" }).on(
    [tallyKind],
    values,
    "Each as often as it is counted.",
    elementsOf,
  ),
  builtin("commonest", { summary: "The elements that occur most often.", example: "commonest {1, 2, 1}" }).on(
    [either(tallyKind, mapped(elements, tallyOf))],
    values,
    "Of a list or a tally.",
    commonest,
  ),
  builtin("isSubset", {
    summary: "Whether the first is contained in the second.",
    example: "isSubset({1}, set {1, 2})",
  }).on([asSet, asSet], bool, "For sets and lists.", (first, second) => first.keys().every((key) => second.has(key))),
  operator("+")
    .on([setKind, setKind], setKind, "The union.", (first, second) =>
      setOf(concatenated([first.keys(), second.keys()])),
    )
    .on([tallyKind, tallyKind], tallyKind, "Adds the counts.", (first, second) => tallySum(first, second, 1n)),
  operator("-")
    .on([setKind, asSet], setKind, "The difference.", (first, second) => setOf(without(first.keys(), second)))
    .on([values, setKind], values, "The elements that are not in the set.", without)
    .on([tallyKind, tallyKind], tallyKind, "Subtracts the counts.", (first, second) => tallySum(first, second, -1n))
    .on([tallyKind], tallyKind, "Negates the counts. Only a virtual tally keeps any.", (tally) =>
      tallySum(new HashTable(types.Tally), tally, -1n),
    ),
  operator("*").on([setKind, setKind], setKind, "The intersection.", (first, second) =>
    setOf(first.keys().filter((key) => second.has(key))),
  ),
  operator("**").on([tallyKind, tallyKind], tallyKind, "All pairs. Their counts multiply.", pairsOf),
  operator("==")
    .on([tallyKind, tallyKind], bool, "Whether two sets or tallies have the same elements.", same)
    .on(
      [tallyKind, restricted(integer, "0", (n) => n === 0n)],
      bool,
      "Whether it is empty.",
      (tally) => tally.size === 0,
    ),
  operator("?").on([tallyKind, tallyKind], ordering, "By inclusion.", compareTallies),
  operator("^**").on([setKind, natural], setKind, "The Cartesian power, grouped to the left.", cartesianPower),
  extend("partition").on([func, tallyKind], hashTable, "A table from values to sets or tallies.", partitioned),
  operator("_").on(
    [tallyKind, anything],
    anything,
    "The count of an element, or 0.",
    (tally, key) => tally.get(key) ?? 0n,
  ),
  operator("/").on([tallyKind, func], tallyKind, "The image of a set or a tally.", imageOf),
  operator("\\").on([func, tallyKind], tallyKind, "The image of a set or a tally.", (f, tally) => imageOf(tally, f)),
  extend("select").on([setKind, func], setKind, "The elements of a set that pass.", (set, test) =>
    setOf(set.keys().filter((key) => holds(test, key))),
  ),
  extend("sum").on([tallyKind], anything, "Of a set or a tally.", (tally) =>
    total(mapPaced(counts(tally), ([key, count]) => (count === 1n ? key : binary("*", count, key)))),
  ),
  extend("product").on([tallyKind], anything, "Of a set or a tally.", (tally) =>
    productOf(mapPaced(counts(tally), ([key, count]) => (count === 1n ? key : binary("^", key, count)))),
  ),
];
