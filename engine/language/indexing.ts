import { UserError } from "../runtime/errors";
import { smallStep } from "../runtime/interruption";
import { genericNamed, noOptions } from "./dispatch";
import { described, mismatch } from "./messages";
import { inlineOf } from "./printing/forms";
import { session } from "./session";
import { nearestName } from "./spelling";
import { HashTable } from "./values/hash-table";
import { checkedLength, List } from "./values/list";
import { Net } from "./values/net";
import { Sym } from "./values/symbol";
import { isInstance, traitsOf } from "./values/traits";
import { types, type Value } from "./values/type";

// `#`, `#?` and `.`, on which scripts cannot install methods.

/** The library declares these for mathematical objects that are hash tables in Macaulay2. */
const lookups = genericNamed("#");

/** The position that `index` names among `length` elements, counting from the end if it is negative. */
export function position(index: bigint, length: number): number {
  const at = Number(index);
  if (at >= 0 ? at < length : -at <= length) return at >= 0 ? at : length + at;
  const range = length === 0 ? "there are no elements" : `the indices are 0 to ${length - 1}`;
  throw new UserError(`index ${inlineOf(index, 30)} is out of bounds: ${range}`);
}

function elementsOf(value: Value): ArrayLike<Value> | undefined {
  if (value instanceof List) return value.items;
  return typeof value === "string" ? value : value instanceof Net ? value.rows : undefined;
}

/** Types, rings and other mathematical objects keep the keys that scripts give them beside themselves. */
function keepsKeys(value: Value): value is object {
  return traitsOf(value) !== undefined || isInstance(value, types.HashTable);
}

function storedIn(owner: object, key: Value): Value | undefined {
  const table = session().tableOf(owner);
  const stored = table.get(key);
  if (stored !== undefined || !(key instanceof Sym)) return stored;
  if (key.name !== "cache") return traitsOf(owner)?.field?.(owner, key.name);
  const cache = new HashTable(types.CacheTable);
  table.set(key, cache);
  return cache;
}

function missingKey(container: Value, key: Value): UserError {
  const keys = container instanceof HashTable && container.size < 1000 ? container.keys() : [];
  const names = keys.flatMap((each) => (each instanceof Sym ? [each.name] : []));
  const near = key instanceof Sym ? nearestName(key.name, names) : undefined;
  const hint = near === undefined ? "" : `; did you mean ${near}?`;
  return new UserError(`key not found: ${inlineOf(key, 60)} is not in ${described(container)}${hint}`);
}

export function entry(container: Value, key: Value): Value {
  if (container instanceof List && typeof key === "bigint") {
    return container.items[position(key, container.items.length)];
  }
  const method = container instanceof HashTable ? undefined : lookups.select([container, key]);
  if (method) return method.invoke([container, key], noOptions);
  if (container instanceof HashTable || keepsKeys(container)) {
    const value = container instanceof HashTable ? container.get(key) : storedIn(container, key);
    if (value === undefined) throw missingKey(container, key);
    return value;
  }
  const elements = elementsOf(container);
  if (!elements) throw mismatch("a list, a string or a hash table", container);
  if (typeof key !== "bigint") throw mismatch("an integer as the index", key);
  return elements[position(key, elements.length)];
}

export function hasEntry(container: Value, key: Value): boolean {
  if (container instanceof HashTable) return container.has(key);
  const elements = elementsOf(container);
  if (elements !== undefined) return typeof key === "bigint" && key < elements.length && key >= -elements.length;
  return keepsKeys(container) && storedIn(container, key) !== undefined;
}

export function setEntry(container: Value, key: Value, value: Value): void {
  if (container instanceof HashTable) {
    if (!container.type.mutable) throw mismatch("a mutable hash table", container);
    container.set(key, value);
  } else if (container instanceof List) {
    if (!container.type.mutable) throw mismatch("a mutable list", container);
    if (typeof key !== "bigint") throw mismatch("an integer as the index", key);
    const { items } = container;
    const at = key < 0n ? position(key, items.length) : checkedLength(key + 1n) - 1;
    for (; items.length < at; smallStep()) items.push(null);
    items[at] = value;
  } else if (isInstance(container, types.MutableHashTable))
    session()
      .tableOf(container as object)
      .set(key, value);
  else throw mismatch("a mutable list or hash table", container);
}

export function sizeOf(value: Value): bigint {
  if (value instanceof HashTable) return BigInt(value.size);
  const elements = elementsOf(value);
  if (elements !== undefined) return BigInt(elements.length);
  if (isInstance(value, types.HashTable)) return BigInt(session().tableOf(value as object).size);
  throw mismatch("a list, a string or a hash table", value);
}
