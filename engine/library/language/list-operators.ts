import { entry } from "../../language/indexing";
import { UserError } from "../../runtime/errors";
import { checkpoint, smallStep } from "../../runtime/interruption";
import { allocated, everyPaced, generatePaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  basicList,
  binary,
  bool,
  checkedLength,
  compare,
  either,
  equal,
  integer,
  kindOf,
  List,
  operator,
  ordering,
  sequence,
  splicedListOf,
  types,
  unary,
  visibleList,
  type Declaration,
  type Value,
} from "../declare";
import { concatenated } from "./lists";
import { instanceKind, like, plainList, sequenceList, values } from "./shared-kinds";

export function mapItems(source: List, f: (item: Value, index: number) => Value): List {
  const { items } = source;
  const results = allocated<Value>(items.length);
  for (let i = 0, { length } = items; i < length; i++) {
    checkpoint();
    results[i] = f(items[i], i);
  }
  return like(source, results);
}

export function requireSameLength(first: List, second: List): void {
  const [m, n] = [first.items.length, second.items.length];
  if (m !== n) throw new UserError(`expected lists of the same length, but got lengths ${m} and ${n}`);
}

function entrywise(name: string): (first: List, second: List) => List {
  return (first, second) => {
    requireSameLength(first, second);
    return mapItems(first, (item, i) => binary(name, item, second.items[i]));
  };
}

const byScalar = (name: string) => (source: List, scalar: Value) => mapItems(source, (x) => binary(name, x, scalar));
const joined = (first: List, second: List): List => like(first, concatenated([first.items, second.items]));

function equalItems({ items: first, type }: List, { items: second, type: other }: List): boolean {
  if ((type === types.Sequence) !== (other === types.Sequence)) {
    throw new UserError("cannot compare a sequence with a list; convert it with toList");
  }
  return type === other && first.length === second.length && everyPaced(first, (item, i) => equal(item, second[i]));
}

function lexicographic({ items: first }: List, { items: second }: List): number {
  for (let i = 0; i < first.length && i < second.length; i++) {
    smallStep();
    const order = compare(first[i], second[i]);
    if (order !== 0) return order;
  }
  return first.length - second.length;
}

const array = kindOf(List, types.Array);
const optionKind = kindOf(List, types.Option);
const number = instanceKind(types.Number);
const divisor = either(number, instanceKind(types.RingElement));

export const listOperators: Declaration[] = [
  operator("_", {
    summary: "Subscripts: elements, entries, generators and indexed variables.",
    example: "{5, 6, 7}_{0, 2}",
  })
    .on([visibleList, integer], anything, "The element at this index; -1 is the last.", entry)
    .on([visibleList, splicedListOf(integer)], values, "The elements at these indices.", (source, indices) =>
      mapPaced(indices, (index) => entry(source, index)),
    ),
  operator("|", {
    summary: "Joins lists, strings or nets, or matrices side by side.",
    example: '{1} | {2, 3}\n"a" | "b"',
  })
    .on([plainList, plainList], plainList, "The elements of both.", joined)
    .on([sequenceList, sequenceList], sequenceList, "The elements of both.", joined)
    .on([array, array], array, "The elements of both.", joined),
  operator(":", { summary: "Repetition, and the quotient of ideals.", example: "3:0" }).on(
    [integer, anything],
    sequenceList,
    "The sequence of n copies.",
    (count, item) => sequence(generatePaced(checkedLength(count), () => item)),
  ),
  operator("+").on([plainList, plainList], plainList, "Adds entry by entry.", entrywise("+")),
  operator("-")
    .on([plainList, plainList], plainList, "Subtracts entry by entry.", entrywise("-"))
    .on([plainList], plainList, "Negates each element.", (source) => mapItems(source, (x) => unary("-", x))),
  operator("*")
    .on([anything, plainList], plainList, "Multiplies each element.", (c, source) =>
      mapItems(source, (x) => binary("*", c, x)),
    )
    .on([plainList, number], plainList, "Multiplies each element.", byScalar("*")),
  operator("/").on([plainList, anything], plainList, "Divides each element.", byScalar("/")),
  operator("//").on([plainList, divisor], plainList, "The quotient of each element.", byScalar("//")),
  operator("%").on([plainList, divisor], plainList, "The remainder of each element.", byScalar("%")),
  operator("**", { summary: "Cartesian and tensor products.", example: "{1, 2} ** {a, b}" }).on(
    [values, values],
    values,
    "All pairs.",
    (first, second) => {
      checkedLength(first.length * second.length);
      return concatenated(mapPaced(first, (a) => mapPaced(second, (b) => sequence([a, b]))));
    },
  ),
  operator("==").on([visibleList, visibleList], bool, "Whether they have one class and equal elements.", equalItems),
  operator("?")
    .on([visibleList, visibleList], ordering, "The lexicographic order.", lexicographic)
    .on([optionKind, optionKind], ordering, "By key, and then by value.", lexicographic)
    .on([kindOf(List, types.Partition), basicList], ordering, "The lexicographic order.", lexicographic),
];
