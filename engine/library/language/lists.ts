import { entry, position } from "../../language/indexing";
import { expectAllocation } from "../../runtime/allocation";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { everyPaced, filterPaced, generatePaced, joinPaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  appendAll,
  basicList,
  bool,
  builtin,
  charactersOf,
  checkedLength,
  classOf,
  either,
  extend,
  HashTable,
  int,
  integer,
  isSequence,
  list,
  List,
  listOf,
  natural,
  restricted,
  same,
  sequence,
  sequenceOf,
  splice,
  string,
  types,
  visibleList,
  visibleListOf,
  type Declaration,
  type Value,
} from "../declare";
import { like, plainList, sequenceList, setKind, values } from "./shared-kinds";

const bounds = restricted(listOf(int), "a list of two integers", (pair) => pair.length === 2);
const indexable = either(basicList, string);

export function concatenated(parts: readonly (readonly Value[])[]): Value[] {
  expectAllocation(8 * checkedLength(parts.reduce((total, part) => total + part.length, 0)));
  if (parts.length === 2) return parts[0].concat(parts[1]);
  const items: Value[] = [];
  for (const part of parts) {
    checkpoint();
    appendAll(items, part);
  }
  return items;
}

export function distinct(items: readonly Value[]): Value[] {
  const seen = new HashTable();
  return items.filter((item) => {
    checkpoint();
    const { size } = seen;
    seen.set(item, true);
    return seen.size > size;
  });
}

function chunks<T>(size: number, length: number, slice: (from: number, to: number) => T): T[] {
  if (size === 0 && length > 0) throw new UserError("cannot pack elements into lists of length 0");
  return generatePaced(size === 0 ? 0 : checkedLength(Math.ceil(length / size)), (i) =>
    slice(i * size, (i + 1) * size),
  );
}

const packed = (size: number, { items }: List): Value[] =>
  chunks(size, items.length, (from, to) => list(items.slice(from, to)));
const packedText = (size: number, text: string): Value[] =>
  chunks(size, text.length, (from, to) => text.slice(from, to));

function transposed(rows: readonly (readonly Value[])[]): Value[][] {
  if (!everyPaced(rows, (row) => row.length === rows[0].length))
    throw new UserError("expected rows of the same length");
  return mapPaced(rows[0] ?? [], (_, j) => mapPaced(rows, (row) => row[j]));
}

function mingled(rows: readonly (readonly Value[])[]): Value[] {
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return concatenated(generatePaced(longest, (j) => filterPaced(rows, (row) => j < row.length).map((row) => row[j])));
}

function dropBetween(source: List, [first, last]: readonly number[]): List {
  return like(
    source,
    filterPaced(source.items, (_, i) => i < first || i > last),
  );
}

function rotated(shift: number, source: List): List {
  const { items } = source;
  const at = items.length === 0 ? 0 : shift % items.length;
  return like(source, items.slice(at).concat(items.slice(0, at)));
}

const isPlain = (item: Value): item is List => item instanceof List && item.type.inherits(types.List);

function isTable(value: Value): boolean {
  if (!isPlain(value)) return false;
  const rows = value.items;
  return (
    rows.length > 0 && everyPaced(rows, (row) => isPlain(row) && row.items.length === (rows[0] as List).items.length)
  );
}

export const lists: Declaration[] = [
  builtin("first", { summary: "The first element.", example: "first {5, 6, 7}" }).on(
    [indexable],
    anything,
    "The same as `L#0`.",
    (source) => entry(source, 0n),
  ),
  builtin("last", { summary: "The last element.", example: "last {5, 6, 7}" }).on(
    [indexable],
    anything,
    "The same as `L#-1`.",
    (source) => entry(source, -1n),
  ),
  builtin("length", { summary: "The length of a list, a string or a complex.", example: "length {5, 6, 7}" })
    .on([visibleList], int, "The number of elements, as `#L` gives it.", ({ items }) => items.length)
    .on([string], int, "The number of characters.", (text) => text.length),
  builtin("append", { summary: "A copy of a list with one more element at the end.", example: "append({1, 2}, 3)" }).on(
    [basicList, anything],
    basicList,
    "The result has the class of the list.",
    (source, item) => like(source, concatenated([source.items, [item]])),
  ),
  builtin("prepend", { summary: "A copy of a list with one more element in front.", example: "prepend(0, {1, 2})" }).on(
    [anything, basicList],
    basicList,
    "The result has the class of the list.",
    (item, source) => like(source, concatenated([[item], source.items])),
  ),
  builtin("join", { summary: "Joins lists end to end.", example: "join({1}, {2, 3}, (4, 5))" })
    .on([sequenceOf(basicList)], basicList, "The result has the class of the first.", (parts) =>
      parts.length === 0 ? sequence([]) : like(parts[0], concatenated(parts.map(({ items }) => items))),
    )
    .on([basicList], basicList, "One list is its own join.", (source) => source),
  builtin("take", { summary: "Part of a list.", example: "take({5, 6, 7, 8}, 2)\ntake({5, 6, 7, 8}, {1, 2})" })
    .on([basicList, int], basicList, "The first n elements, or the last -n.", (source, n) =>
      like(source, n >= 0 ? source.items.slice(0, n) : source.items.slice(n)),
    )
    .on([string, natural], values, "The first n characters, as a list.", (text, n) =>
      charactersOf(text.slice(0, 2 * n)).slice(0, n),
    )
    .on([basicList, bounds], basicList, "The elements from one index to another, both included.", (source, [a, b]) =>
      like(source, source.items.slice(Math.max(0, a), Math.max(0, b + 1))),
    ),
  builtin("drop", { summary: "A list without some elements.", example: "drop({5, 6, 7}, 1)\ndrop({5, 6, 7}, {1, 1})" })
    .on([basicList, int], basicList, "Without the first n elements, or the last -n.", (source, n) =>
      like(source, n >= 0 ? source.items.slice(n) : source.items.slice(0, n)),
    )
    .on([basicList, bounds], basicList, "Without those from one index to another, both included.", dropBetween),
  builtin("delete", { summary: "A list without every occurrence of a value.", example: "delete(1, {1, 2, 1})" }).on(
    [anything, basicList],
    basicList,
    "Elements are compared with `===`.",
    (unwanted, source) =>
      like(
        source,
        filterPaced(source.items, (item) => !same(item, unwanted)),
      ),
  ),
  builtin("insert", { summary: "A copy of a list with one more element.", example: "insert(1, x, {5, 6})" }).on(
    [integer, anything, visibleList],
    visibleList,
    "The new element has the given index in the result.",
    (index, item, source) => like(source, source.items.toSpliced(position(index, source.items.length + 1), 0, item)),
  ),
  extend("replace").on(
    [integer, anything, visibleList],
    visibleList,
    "A copy of the list with another element at the index.",
    (index, item, source) => like(source, source.items.with(position(index, source.items.length), item)),
  ),
  builtin("switch", {
    summary: "A copy of a list with two elements exchanged.",
    example: "switch(0, 2, {5, 6, 7})",
  }).on(
    [integer, integer, visibleList],
    visibleList,
    "Exchanges those at the two indices.",
    (first, second, source) => {
      const { items } = source;
      const [i, j] = [position(first, items.length), position(second, items.length)];
      return like(source, items.with(i, items[j]).with(j, items[i]));
    },
  ),
  builtin("rotate", { summary: "Moves the first elements of a list to its end.", example: "rotate(1, {5, 6, 7})" }).on(
    [int, visibleList],
    visibleList,
    "Moves n of them; a negative n turns the other way.",
    rotated,
  ),
  builtin("reverse", { summary: "A list or a string backwards.", example: "reverse {1, 2, 3}" })
    .on([basicList], basicList, "The elements in reverse order.", (source) => like(source, source.items.toReversed()))
    .on([string], string, "The characters in reverse order.", (text) => joinPaced(charactersOf(text).reverse())),
  builtin("flatten", { summary: "Removes one level of nesting.", example: "flatten {{1, 2}, {3}, 4}" }).on(
    [visibleList],
    visibleList,
    "Replaces each element that is a list by its elements.",
    (source) => like(source, concatenated(mapPaced(source.items, (item) => (isPlain(item) ? item.items : [item])))),
  ),
  builtin("splice", {
    summary: "Replaces the sequences in a list by their elements.",
    example: "splice {3:0, 1..2}",
  }).on([anything], anything, "One level deep. Anything but a list is left as it is.", (source) =>
    source instanceof List ? like(source, splice(source.items)) : source,
  ),
  builtin("deepSplice", { summary: "Splices sequences at every depth.", example: "deepSplice {(1, (2, 3)), 4}" }).on(
    [basicList],
    basicList,
    "Lists inside are left as they are.",
    (source) => like(source, splice(source.items, true)),
  ),
  builtin("pack", {
    summary: "Cuts a list or a string into pieces of one length.",
    example: "pack(2, {1, 2, 3, 4, 5})",
  })
    .on([natural, basicList], values, "The last piece may be shorter.", packed)
    .on([basicList, natural], values, "The same, with the length last.", (source, size) => packed(size, source))
    .on([natural, string], values, "A list of strings.", packedText)
    .on([string, natural], values, "The same, with the length last.", (text, size) => packedText(size, text)),
  builtin("mingle", { summary: "Interleaves lists.", example: "mingle {{1, 2, 3}, {a, b}}" }).on(
    [visibleListOf(visibleListOf(anything))],
    values,
    "The first elements of all, then the second, and so on.",
    mingled,
  ),
  builtin("transpose", { summary: "Exchanges rows and columns.", example: "transpose {{1, 2}, {3, 4}}" }).on(
    [listOf(visibleListOf(anything))],
    listOf(values),
    "Of a table: a list of lists of one length.",
    transposed,
  ),
  builtin("unique", { summary: "A list without repetitions.", example: "unique {3, 1, 3, 2, 1}" }).on(
    [visibleList],
    visibleList,
    "Keeps first occurrences. Elements are compared with `===`.",
    (source) => (isSequence(source) ? list(distinct(source.items)) : like(source, distinct(source.items))),
  ),
  builtin("toList", { summary: "Converts to a list.", example: "toList(1..5)\ntoList set {2, 1}" })
    .on([basicList], plainList, "The same elements.", ({ items, type }) => list(type.mutable ? items.slice() : items))
    .on([setKind], values, "The elements of the set.", (set) => set.keys())
    .on([string], values, "The characters.", charactersOf),
  builtin("toSequence", { summary: "Converts to a sequence.", example: "toSequence {1, 2}" })
    .on([basicList], sequenceList, "The same elements.", ({ items }) => sequence(items.slice()))
    .on([string], sequenceList, "The characters.", (text) => sequence(charactersOf(text))),
  builtin("sequence", { summary: "Makes a sequence of its arguments.", example: "sequence 5" }).on(
    [anything],
    sequenceList,
    "A sequence itself, or else a sequence of length 1.",
    (value) => (isSequence(value) ? value : sequence([value])),
  ),
  builtin("unsequence", { summary: "Unwraps a sequence of length 1.", example: "unsequence(1:5)" }).on(
    [anything],
    anything,
    "Anything else is left as it is.",
    (value) => (isSequence(value) && value.items.length === 1 ? value.items[0] : value),
  ),
  builtin("member", { summary: "Whether a value is an element.", example: "member(2, {1, 2})", aliases: ["isMember"] })
    .on(
      [anything, visibleList],
      bool,
      "Elements are compared with `===`.",
      (x, { items }) => !everyPaced(items, (y) => !same(x, y)),
    )
    .on([anything, setKind], bool, "The same as `S#?x`.", (x, set) => set.has(x)),
  builtin("same", { summary: "Whether all elements of a list are the same.", example: "same {1, 1, 1}" }).on(
    [basicList],
    bool,
    "Elements are compared with `===`.",
    ({ items }) => everyPaced(items, (item) => same(item, items[0])),
  ),
  builtin("uniform", { summary: "Whether all elements of a list have one class.", example: "uniform {1, 1/2}" }).on(
    [basicList],
    bool,
    "True for the empty list.",
    ({ items }) => everyPaced(items, (item) => classOf(item) === classOf(items[0])),
  ),
  builtin("between", { summary: "Puts a value between the elements of a list.", example: "between(0, {1, 2, 3})" }).on(
    [anything, visibleList],
    values,
    "The value comes first.",
    (filler, { items }) =>
      generatePaced(checkedLength(2 * items.length - 1), (i) => (i % 2 === 0 ? items[i / 2] : filler)),
  ),
  builtin("isTable", {
    summary: "Whether a value is a list of lists of one length.",
    example: "isTable {{1, 2}, {3, 4}}",
  }).on([anything], bool, "It must have at least one row.", isTable),
  builtin("subtable", {
    summary: "Some rows and columns of a table.",
    example: "subtable({0}, {1, 0}, {{1, 2}, {3, 4}})",
  }).on(
    [listOf(integer), listOf(integer), basicList],
    listOf(values),
    "Row indices, column indices, and the table.",
    (rows, columns, table) => mapPaced(rows, (i) => mapPaced(columns, (j) => entry(entry(table, i), j))),
  ),
];
