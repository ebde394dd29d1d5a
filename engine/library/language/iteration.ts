import { breakable } from "../../language/interpreter/signals";
import { productOver } from "../../language/integers";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { everyPaced, filterPaced } from "../../runtime/pacing";
import {
  anything,
  basicList,
  binary,
  bool,
  builtin,
  charactersOf,
  either,
  func,
  HashTable,
  hashTable,
  int,
  isInstance,
  List,
  listOf,
  mapped,
  natural,
  operator,
  option,
  orNull,
  sequence,
  string,
  sumOf,
  truth,
  type,
  types,
  visibleList,
  visibleListOf,
  type Declaration,
  type Fn,
  type Value,
} from "../declare";
import { mapItems, requireSameLength } from "./list-operators";
import { instanceKind, like, plainList, range, values } from "./shared-kinds";

const characters = mapped(string, (text) => sequence(charactersOf(text)));
/** A list, a string as its characters, or n for 0, ..., n-1. */
const iterable = either(basicList, range, characters);

export function holds(test: Fn, item: Value): boolean {
  return truth(test.apply(item), "the function's value");
}

export function holdsOfPair(test: Fn, first: Value, second: Value): boolean {
  return truth(test.apply2(first, second), "the function's value");
}

const applied = (source: List, f: Fn): List => mapItems(source, (item) => f.apply(item));
const apply = (source: List, f: Fn): Value => breakable(() => applied(source, f));

function zipped(first: List, second: List, f: Fn): Value[] {
  requireSameLength(first, second);
  return first.items.map((item, i) => f.apply2(item, second.items[i]));
}

function applyToPairs(first: List, second: List, f: Fn): Value {
  const resultType = first.type === second.type ? first.type : types.List;
  return breakable(() => new List(resultType, zipped(first, second, f)));
}

/** The first index below `count` that passes, or -1. An integer range is never built, so it may be of any size. */
function firstBelow(count: number, passes: (index: number) => boolean): number {
  for (let i = 0; i < count; i++) if (passes(i)) return i;
  return -1;
}

function firstPair(first: List, second: List, passes: (a: Value, b: Value) => boolean): number {
  requireSameLength(first, second);
  return first.items.findIndex((item, i) => passes(item, second.items[i]));
}

function scanned(count: number, visit: (index: number) => void): Value {
  return breakable(() => {
    for (let i = 0; i < count; i++) visit(i);
    return null;
  });
}

function selected(most: number, source: List, test: Fn): List {
  const kept: Value[] = [];
  for (const item of source.items) {
    if (kept.length >= most) break;
    if (holds(test, item)) kept.push(item);
  }
  return like(source, kept);
}

/** The partial results of folding from the left or from the right, in the order of the elements. */
function partials(items: readonly Value[], f: Fn, fromRight: boolean): Value[] {
  const ordered = fromRight ? items.toReversed() : items;
  let total = ordered[0];
  const results = ordered.slice(1).map((item) => (total = fromRight ? f.apply2(item, total) : f.apply2(total, item)));
  return fromRight ? results.reverse() : results;
}

function nonEmpty(items: readonly Value[]): readonly Value[] {
  if (items.length === 0) throw new UserError("expected a list that is not empty");
  return items;
}

export function total(terms: readonly Value[]): Value {
  return terms.length === 0 ? 0n : sumOf(terms);
}

export function productOf(factors: readonly Value[]): Value {
  if (everyPaced(factors, (factor) => typeof factor === "bigint"))
    return productOver(0, factors.length, (i) => factors[i] as bigint);
  return factors.reduce((product, factor) => (checkpoint(), binary("*", product, factor)));
}

function aggregate(name: string, example: string, combine: (items: readonly Value[]) => Value): Declaration {
  return builtin(name, {
    summary: `The ${name} of the elements of a list, or of a function's values on them.`,
    example,
  })
    .on([visibleListOf(anything)], anything, `For an empty list it is ${name === "sum" ? 0 : 1}.`, combine)
    .on([iterable, func], anything, "Of the values on a list, or on 0, ..., n-1.", (source, f) =>
      combine(applied(source, f).items),
    )
    .on([basicList, basicList, func], anything, "Of the values on corresponding pairs.", (first, second, f) =>
      combine(zipped(first, second, f)),
    );
}

/** `break x` in the function gives any value. */
const breakableBool = instanceKind(types.Boolean);

function quantifier(name: "any" | "all", example: string): Declaration {
  const sought = name === "any";
  const summary = `Whether a function is true for ${sought ? "some" : "every"} element. It stops once the answer is known.`;
  const verdict = (found: number): boolean => found >= 0 === sought;
  return builtin(name, { summary, example })
    .on([basicList, func], breakableBool, "Of a list.", ({ items }, test) =>
      breakable(() => verdict(items.findIndex((x) => holds(test, x) === sought))),
    )
    .on([int, func], breakableBool, "Of 0, ..., n-1.", (n, test) =>
      breakable(() => verdict(firstBelow(n, (i) => holds(test, BigInt(i)) === sought))),
    )
    .on([basicList, basicList, func], bool, "Of the corresponding pairs of two lists.", (first, second, test) =>
      verdict(firstPair(first, second, (a, b) => holdsOfPair(test, a, b) === sought)),
    )
    .on([hashTable, func], bool, "Of the pairs of a key and its value.", (table, test) =>
      verdict(table.entries().findIndex(([key, value]) => holdsOfPair(test, key, value) === sought)),
    );
}

function partitioned(f: Fn, source: List, expected: readonly Value[]): HashTable {
  const table = new HashTable(
    types.HashTable,
    expected.map((key) => [key, like(source, [])]),
  );
  for (const item of source.items) {
    const key = f.apply(item);
    const part = table.get(key) as List | undefined;
    if (part) part.items.push(item);
    else table.set(key, like(source, [item]));
  }
  return table;
}

const elements = visibleListOf(anything);
const found = (index: number): number | null => (index < 0 ? null : index);

export const iteration: Declaration[] = [
  builtin("apply", {
    summary: "Applies a function to each element, and collects the values.",
    example: "apply({1, 2, 3}, i -> i^2)\napply(4, i -> 2*i)\napply({1, 2}, {10, 20}, plus)",
  })
    .on([iterable, func], anything, "On a list, on 0, ..., n-1, or on the characters of a string.", apply)
    .on(
      [either(basicList, characters), either(basicList, characters), func],
      anything,
      "On corresponding pairs.",
      applyToPairs,
    ),
  operator("/").on([either(visibleList, characters), func], anything, "The same as `apply`.", apply),
  // Without this one, List / Thing would be nearer than VisibleList / Function.
  operator("/").on([plainList, func], anything, "The same as `apply`.", apply),
  operator("\\", {
    summary: "Applies the function on its left to each element.",
    example: "(i -> i^2) \\ {1, 2, 3}",
  }).on([func, either(visibleList, characters)], anything, "The same as `apply`.", (f, source) => apply(source, f)),
  builtin("scan", { summary: "Applies a function to each element, for its effect.", example: "scan(3, print)" })
    .on(
      [either(basicList, characters), func],
      anything,
      "`break x` in the function ends it with the value x.",
      ({ items }, f) => scanned(items.length, (i) => f.apply(items[i])),
    )
    .on([int, func], anything, "On 0, ..., n-1.", (n, f) => scanned(n, (i) => f.apply(BigInt(i))))
    .on([basicList, basicList, func], anything, "On corresponding pairs.", (first, second, f) => {
      requireSameLength(first, second);
      return scanned(first.items.length, (i) => f.apply2(first.items[i], second.items[i]));
    }),
  builtin("select", {
    summary: "The elements that pass a test.",
    example: "select({1, 2, 3, 4}, even)\nselect(10, isPrime)",
  })
    .on(
      [either(basicList, range), func],
      instanceKind(types.BasicList),
      "Of a list, or of 0, ..., n-1.",
      (source, test) => breakable(() => selected(Infinity, source, test)),
    )
    .on([natural, basicList, func], basicList, "At most n of them.", selected)
    .on([basicList, type], basicList, "The instances of a type.", (source, wanted) =>
      like(
        source,
        filterPaced(source.items, (item) => isInstance(item, wanted)),
      ),
    ),
  quantifier("any", "any({1, 2, 3}, even)"),
  quantifier("all", "all({1, 2, 3}, i -> i > 0)"),
  builtin("number", { summary: "How many elements pass a test.", example: "number(1..100, isPrime)" }).on(
    [either(basicList, range), func],
    int,
    "Of a list, or of 0, ..., n-1.",
    (source, test) => selected(Infinity, source, test).items.length,
  ),
  builtin("position", {
    summary: "The index of the first element that passes a test, or null.",
    example: "position({4, 5, 7}, odd)",
    options: { Reverse: option(bool, false, "Whether to find the last such element instead.") },
  })
    .on([visibleList, func], orNull(int), "In a list.", ({ items }, test, { Reverse }) =>
      found(items[Reverse ? "findLastIndex" : "findIndex"]((item) => holds(test, item))),
    )
    .on(
      [visibleList, visibleList, func],
      orNull(int),
      "Among corresponding pairs.",
      (first, second, test, { Reverse }) => {
        requireSameLength(first, second);
        return found(
          first.items[Reverse ? "findLastIndex" : "findIndex"]((x, i) => holdsOfPair(test, x, second.items[i])),
        );
      },
    ),
  builtin("positions", {
    summary: "The indices of the elements that pass a test.",
    example: "positions({4, 5, 7}, odd)",
  }).on([basicList, func], listOf(int), "In increasing order.", ({ items }, test) =>
    items.flatMap((item, i) => (holds(test, item) ? [i] : [])),
  ),
  builtin("fold", { summary: "Combines the elements of a list, two at a time.", example: "fold(plus, {1, 2, 3})" })
    .on([func, elements], anything, "From the left.", (f, items) => nonEmpty(items).reduce((a, b) => f.apply2(a, b)))
    .on([func, anything, elements], anything, "From the left, starting with the given value.", (f, start, items) =>
      items.reduce((a, b) => f.apply2(a, b), start),
    )
    .on([elements, func], anything, "From the right.", (items, f) =>
      nonEmpty(items).reduceRight((b, a) => f.apply2(a, b)),
    )
    .on([elements, anything, func], anything, "From the right, starting with the given value.", (items, start, f) =>
      items.reduceRight((b, a) => f.apply2(a, b), start),
    ),
  builtin("accumulate", { summary: "The partial results of `fold`.", example: "accumulate(plus, 0, {1, 2, 3})" })
    .on([func, visibleList], visibleList, "From the left.", (f, source) =>
      like(source, partials(nonEmpty(source.items), f, false)),
    )
    .on(
      [func, anything, visibleList],
      visibleList,
      "From the left, starting with the given value.",
      (f, start, source) => like(source, partials([start].concat(source.items), f, false)),
    )
    .on([visibleList, func], visibleList, "From the right.", (source, f) =>
      like(source, partials(nonEmpty(source.items), f, true)),
    )
    .on(
      [visibleList, anything, func],
      visibleList,
      "From the right, starting with the given value.",
      (source, start, f) => like(source, partials(source.items.concat([start]), f, true)),
    ),
  aggregate("sum", "sum {1, 2, 3}\nsum(10, i -> i^2)", total),
  aggregate("product", "product {1, 2, 3}\nproduct(1..5, i -> 2*i)", productOf),
  builtin("table", { summary: "The values of a function on all pairs, row by row.", example: "table(2, 3, plus)" }).on(
    [iterable, iterable, func],
    basicList,
    "Of two lists, where n stands for 0, ..., n-1.",
    (rows, columns, f) => mapItems(rows, (a) => mapItems(columns, (b) => f.apply2(a, b))),
  ),
  builtin("applyTable", {
    summary: "Applies a function to each entry of a table.",
    example: "applyTable({{1, 2}}, odd)",
  }).on([listOf(basicList), func], values, "A table is a list of lists.", (rows, f) =>
    rows.map((row) => applied(row, f)),
  ),
  builtin("partition", { summary: "Groups elements by the value of a function.", example: "partition(odd, {1, 2, 3})" })
    .on([func, visibleList], hashTable, "A table from values to lists.", (f, source) => partitioned(f, source, []))
    .on([func, visibleList, elements], hashTable, "The given values are keys even if they do not occur.", partitioned),
];
