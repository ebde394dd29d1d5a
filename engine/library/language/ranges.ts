import { compareText } from "../../language/collation";
import { checkpoint } from "../../runtime/interruption";
import { UserError } from "../../runtime/errors";
import { mapPaced } from "../../runtime/pacing";
import {
  anything,
  asIndexedVariable,
  assign,
  binary,
  builtin,
  callBuiltin,
  checkedLength,
  classOf,
  compare,
  HashTable,
  isInstance,
  symbol,
  indexedVariable,
  IndexedVariableTable,
  integer,
  kindOf,
  List,
  mismatch,
  nameOf,
  operator,
  ordering,
  same,
  sequence,
  string,
  Sym,
  symbolNamed,
  types,
  type Declaration,
  type Kind,
  type Value,
} from "../declare";
import { requireSameLength } from "./list-operators";
import { instanceKind, integersFrom, like, plainList, sequenceList } from "./shared-kinds";

/** Anything that has a name: ring variables count, as the names that they were made from. */
const named: Kind<Value> = {
  ...anything,
  name: "Symbol or variable",
  types: [types.Symbol, types.IndexedVariable, types.IndexedVariableTable, types.RingElement],
};
const table = kindOf(IndexedVariableTable, types.IndexedVariableTable);
const variableKind = instanceKind(types.IndexedVariable);

function baseOf(value: Value): Sym {
  const base = value instanceof Sym ? value : value instanceof IndexedVariableTable ? value.symbol : undefined;
  if (!base || base.type === types.Keyword) throw mismatch("a name to subscript", value);
  return base;
}

function itemsBetween(name: string, first: Value, last: Value): Value[] {
  const result = binary(name, first, last);
  if (!(result instanceof List)) throw mismatch("a range to be a sequence", result);
  return result.items;
}

/** All lists between two corners, with the last entry changing fastest. */
function box(name: string, first: List, last: List): List {
  requireSameLength(first, last);
  const sides = first.items.map((item, i) => itemsBetween(name, item, last.items[i]));
  checkedLength(sides.reduce((count, side) => count * side.length, 1));
  const points = sides.reduce<Value[][]>(
    (heads, side) => heads.flatMap((head) => side.map((item) => (checkpoint(), [...head, item]))),
    [[]],
  );
  return sequence(mapPaced(points, (point) => like(first, point)));
}

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The names from one to the other: single letters, or one stem with a number, as in `x1..x5`. */
function namesBetween(first: string, last: string, closed: number): string[] {
  if (first.length === 1 && last.length === 1 && LETTERS.includes(first) && LETTERS.includes(last)) {
    return Array.from(LETTERS.slice(LETTERS.indexOf(first), LETTERS.indexOf(last) + closed));
  }
  const [from, to] = [first, last].map((name) => /^(\D+)(0|[1-9]\d{0,5})$/.exec(name));
  if (!from || !to || from[1] !== to[1]) throw new UserError(`there is no range of names from ${first} to ${last}`);
  return integersFrom(BigInt(from[2]), Number(to[2]) - Number(from[2]) + closed).map((n) => `${from[1]}${n}`);
}

/** A range of symbols or indexed variables gives their names, and one of ring variables gives their values. */
function variablesBetween(name: string, first: Value, last: Value): List {
  const [from, to] = [first, last].map((end) => callBuiltin("baseName", end));
  const [low, high] = [from, to].map(asIndexedVariable);
  let variables: Value[];
  if (from instanceof Sym && to instanceof Sym) {
    variables = namesBetween(from.name, to.name, name === ".." ? 1 : 0).map(symbolNamed);
  } else if (low && high) {
    const bases = same(low[0], high[0]) ? [low[0]] : namesBetween(low[0].name, high[0].name, 1).map(symbolNamed);
    const indices = itemsBetween(name, low[1], high[1]);
    checkedLength(bases.length * indices.length);
    variables = bases.flatMap((base) => mapPaced(indices, (index) => indexedVariable(base, index)));
  } else throw new UserError("either both ends of a range of variables have a subscript, or neither");
  const inOneRing = isInstance(first, types.RingElement) && classOf(first) === classOf(last);
  if (!inOneRing) return sequence(variables);
  const generators = new HashTable(
    types.HashTable,
    (callBuiltin("gens", classOf(first).value) as List).items.map((x) => [callBuiltin("baseName", x), x]),
  );
  // A range that leaves the ring is on its way to making a new one.
  return sequence(variables.every((x) => generators.has(x)) ? variables.map((x) => generators.get(x) ?? x) : variables);
}

function stringsBetween(name: string, first: string, last: string): List {
  const codes = (text: string): List => sequence(Array.from(text, (letter) => BigInt(letter.codePointAt(0) ?? 0)));
  const spelt = (point: Value): string => (point as List).items.map((n) => String.fromCodePoint(Number(n))).join("");
  return sequence(mapPaced(box(name, codes(first), codes(last)).items, spelt));
}

function rangeOperator(name: ".." | "..<", summary: string): Declaration {
  const closed = name === ".." ? 1n : 0n;
  return operator(name, { summary, example: `1${name}5\nx_0${name}x_3\na${name}d` })
    .on([integer, integer], sequenceList, "Consecutive integers.", (a, b) => sequence(integersFrom(a, b - a + closed)))
    .on([named, named], sequenceList, "Names or variables, as in `a..d`, `x_0..x_3` and `x1..x5`.", (a, b) =>
      variablesBetween(name, a, b),
    )
    .on([sequenceList, sequenceList], sequenceList, "The points of a box.", (a, b) => box(name, a, b))
    .on([plainList, plainList], sequenceList, "The points of a box.", (a, b) => box(name, a, b))
    .on([string, string], sequenceList, "Strings of one length.", (a, b) => stringsBetween(name, a, b));
}

function compareVariables(first: Value, second: Value): number {
  const [[a, i], [b, j]] = [first, second].map((x) => asIndexedVariable(x) ?? [baseOf(x), undefined]);
  if (a.name !== b.name) return compareText(a.name, b.name);
  return i === undefined || j === undefined ? Number(j === undefined) - Number(i === undefined) : compare(i, j);
}

const name: Kind<Value> = { ...named, name: "Symbol", types: [types.Symbol, types.IndexedVariableTable] };
const symbolic: Kind<Value> = {
  ...named,
  name: "Symbol or IndexedVariable",
  types: [types.Symbol, types.IndexedVariable],
};

function assignIndexed(base: Value, index: Value, value: Value): Value {
  assign(indexedVariable(baseOf(base), index), value);
  return value;
}

export const ranges: Declaration[] = [
  rangeOperator("..", "The sequence from one value to another, both included."),
  rangeOperator("..<", "The sequence from one value up to another, which is left out."),
  operator("_")
    .on([symbol, anything], variableKind, "An indexed variable.", (base, index) => indexedVariable(baseOf(base), index))
    .on(
      [table, anything],
      anything,
      "The value of an indexed variable, or the variable if it has none.",
      (base, index) => {
        const value = base.get(index);
        return value === undefined ? indexedVariable(base.symbol, index) : value;
      },
    ),
  operator("_ =", { summary: "Assigns to an indexed variable.", example: "x_1 = 5\nx_1 + 1" }).on(
    [name, anything, anything],
    anything,
    "The name then holds a table of its indexed variables.",
    assignIndexed,
  ),
  operator("?").on([symbolic, symbolic], ordering, "By name, and then by index.", compareVariables),
  builtin("baseName", { summary: "The name from which a variable was made.", example: "baseName x_1" })
    .on([symbolic], anything, "The name itself.", (x) => x)
    .on([table], symbol, "The symbol that holds the table.", (x) => x.symbol)
    .on([anything], symbol, "The global that gave a ring, a type or a function its name.", (x) => {
      const taken = nameOf(x);
      if (taken === undefined) throw mismatch("something that has a name", x);
      return symbolNamed(taken);
    }),
];
