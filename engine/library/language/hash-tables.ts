import { pairsIn, recast } from "../../language/construction";
import { position } from "../../language/indexing";
import { breakable, continuing } from "../../language/interpreter/signals";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { mapPaced } from "../../runtime/pacing";
import {
  anything,
  basicList,
  bool,
  builtin,
  classOf,
  extend,
  func,
  hashOf,
  hashTable,
  HashTable,
  inlineOf,
  int,
  integer,
  List,
  natural,
  nothing,
  sequence,
  types,
  visibleListOf,
  type Declaration,
  type Fn,
  type Type,
  type Value,
} from "../declare";
import { holds, holdsOfPair } from "./iteration";
import { mutableList, mutableTable, sequenceList, values } from "./shared-kinds";

type Pair = readonly [Value, Value];

/** A table of `pairs`, in which `collide` combines the values of a repeated key, or drops it. */
export function gathered(
  type: Type,
  pairs: Iterable<Pair>,
  collide?: (a: Value, b: Value) => Value | undefined,
): HashTable {
  const table = new HashTable(type);
  for (const [key, value] of pairs) {
    checkpoint();
    const old = table.get(key);
    if (old !== undefined && !collide) throw new UserError(`two keys became the same key ${inlineOf(key, 40)}`);
    const kept = old === undefined || !collide ? value : collide(old, value);
    if (kept === undefined) table.delete(key);
    else table.set(key, kept);
  }
  return table;
}

/** `continue` in the function drops the key. */
const binaryOf =
  (f: Fn) =>
  (a: Value, b: Value): Value | undefined => {
    try {
      return f.apply2(a, b);
    } catch (thrown) {
      if (thrown !== continuing) throw thrown;
      return continuing.take();
    }
  };
const withKeys = (table: HashTable, f: Fn): Pair[] => table.entries().map(([key, value]) => [f.apply(key), value]);

function filtered(table: HashTable, keeps: (key: Value, value: Value) => boolean, most = Infinity): HashTable {
  const kept = new HashTable(table.type);
  for (const [key, value] of table.entries()) if (kept.size < most && keeps(key, value)) kept.set(key, value);
  return kept;
}

function scanning(part: string, what: string, visit: (f: Fn, key: Value, value: Value) => Value): Declaration {
  const example = `scan${part}(hashTable {1 => 2}, print)`;
  return builtin(`scan${part}`, {
    summary: `Applies a function to each ${what} of a table, for its effect.`,
    example,
  }).on([hashTable, func], anything, "`break x` in the function ends it with the value x.", (table, f) =>
    breakable(() => (table.entries().forEach(([key, value]) => visit(f, key, value)), null)),
  );
}

function combined(first: HashTable, second: HashTable, onKeys: Fn, onValues: Fn, collide: Fn): HashTable {
  const pairs = first
    .entries()
    .flatMap(([k, v]) => second.entries().map(([l, w]): Pair => [onKeys.apply2(k, l), onValues.apply2(v, w)]));
  return gathered(first.type, pairs, binaryOf(collide));
}

const entries = visibleListOf(anything);

export const hashTables: Declaration[] = [
  builtin("hashTable", { summary: "Makes a hash table.", example: 'H = hashTable {a => 1, "b" => 2}\nH#a' })
    .on([entries], hashTable, "From pairs. A later one replaces an earlier with the same key.", (items) => {
      return new HashTable(types.HashTable, pairsIn(items));
    })
    .on([func, entries], hashTable, "The function combines the values of a repeated key.", (f, items) =>
      gathered(types.HashTable, pairsIn(items), binaryOf(f)),
    ),
  builtin("keys", { summary: "The keys of a hash table.", example: "keys hashTable {1 => a, 2 => b}" }).on(
    [hashTable],
    values,
    "In the same order as `values` and `pairs`.",
    (table) => table.keys(),
  ),
  builtin("values", { summary: "The values of a hash table.", example: "values hashTable {1 => a, 2 => b}" }).on(
    [hashTable],
    values,
    "In the same order as `keys`.",
    (table) => table.values(),
  ),
  builtin("pairs", { summary: "The pairs of a key or an index and its value.", example: "pairs hashTable {1 => a}" })
    .on([hashTable], values, "Each is a sequence (key, value).", (table) => mapPaced(table.entries(), sequence))
    .on([basicList], sequenceList, "Each is a sequence (index, element).", ({ items }) =>
      sequence(mapPaced(items, (item, i) => sequence([BigInt(i), item]))),
    ),
  builtin("applyKeys", { summary: "Changes each key of a table.", example: "applyKeys(hashTable {1 => a}, k -> k+1)" })
    .on([hashTable, func], hashTable, "The new keys must differ.", (table, f) =>
      gathered(table.type, withKeys(table, f)),
    )
    .on([hashTable, func, func], hashTable, "The second function combines values whose keys collide.", (table, f, g) =>
      gathered(table.type, withKeys(table, f), binaryOf(g)),
    ),
  builtin("applyValues", {
    summary: "Changes each value of a table.",
    example: "applyValues(hashTable {a => 1}, v -> 2*v)",
  }).on([hashTable, func], hashTable, "The keys stay.", (table, f) => {
    return new HashTable(
      table.type,
      table.entries().map(([key, value]) => [key, f.apply(value)]),
    );
  }),
  builtin("applyPairs", {
    summary: "Changes each pair of a table.",
    example: "applyPairs(hashTable {a => 1}, (k, v) -> (v, k))",
  }).on([hashTable, func], hashTable, "The function gives a new pair, or null to leave one out.", (table, f) =>
    gathered(table.type, pairsIn(table.entries().map(([key, value]) => f.apply2(key, value)))),
  ),
  scanning("Keys", "key", (f, key) => f.apply(key)),
  scanning("Values", "value", (f, _, value) => f.apply(value)),
  scanning("Pairs", "pair", (f, key, value) => f.apply2(key, value)),
  extend("select")
    .on([hashTable, func], hashTable, "The pairs whose value passes.", (table, test) =>
      filtered(table, (_, value) => holds(test, value)),
    )
    .on([natural, hashTable, func], hashTable, "At most n pairs whose value passes.", (most, table, test) =>
      filtered(table, (_, value) => holds(test, value), most),
    ),
  builtin("merge", {
    summary: "The union of two tables.",
    example: "merge(hashTable {a => 1}, hashTable {a => 2, b => 3}, plus)",
  }).on(
    [hashTable, hashTable, func],
    hashTable,
    "The function combines the values of a shared key, or drops it with `continue`.",
    (first, second, f) =>
      gathered(
        first.type === second.type ? first.type : types.HashTable,
        first.entries().concat(second.entries()),
        binaryOf(f),
      ),
  ),
  builtin("combine", {
    summary: "Combines every pair of one table with every pair of another, as in multiplying polynomials.",
    example: "p = hashTable {0 => 1, 1 => 1}\ncombine(p, p, plus, times, plus)",
  }).on(
    [hashTable, hashTable, func, func, func],
    hashTable,
    "The functions act on keys, values and collisions.",
    combined,
  ),
  builtin("remove", {
    summary: "Removes an entry from a mutable table or list.",
    example: "H = new MutableHashTable from {a => 1}\nremove(H, a)\n#H",
  })
    .on([mutableTable, anything], nothing, "Nothing happens if the key is absent.", (table, key) => table.delete(key))
    .on([mutableList, integer], anything, "Later elements move up. Gives the element.", ({ items }, index) => {
      return items.splice(position(index, items.length), 1)[0];
    }),
  builtin("copy", { summary: "A shallow copy of a list or a table.", example: "copy new MutableList from {1}" }).on(
    [anything],
    anything,
    "What cannot change is its own copy.",
    (value) => (value instanceof List || value instanceof HashTable ? recast(value.type, value) : value),
  ),
  builtin("mutable", {
    summary: "Whether a list or a table can be changed.",
    example: "mutable new MutableList",
    aliases: ["isMutable"],
  }).on([anything], bool, "This depends on its class alone.", (value) => classOf(value).mutable),
  builtin("hash", { summary: "An integer that is equal for values that are `===`.", example: "hash {1, 2}" }).on(
    [anything],
    int,
    "It differs from Macaulay2's, and from one run to another.",
    hashOf,
  ),
];

/** Names of later versions of Macaulay2. */
export const laterTableFunctions: Declaration[] = (["Keys", "Values", "Pairs"] as const).map((part) =>
  builtin(`select${part}`, {
    summary: `The part of a table whose ${part.toLowerCase()} pass a test.`,
    example: `select${part}(hashTable {1 => 2, 2 => 3}, ${part === "Pairs" ? "(k, v) -> k + v > 3" : "odd"})`,
  }).on([hashTable, func], hashTable, "The result has the class of the table.", (table, test) =>
    filtered(table, (key, value) =>
      part === "Pairs" ? holdsOfPair(test, key, value) : holds(test, part === "Keys" ? key : value),
    ),
  ),
);
