import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { everyPaced, mapPaced } from "../runtime/pacing";
import { genericNamed, noOptions } from "./dispatch";
import { mismatch } from "./messages";
import { typeName } from "./printing/forms";
import { session } from "./session";
import { HashTable } from "./values/hash-table";
import { List } from "./values/list";
import { asType, classOf } from "./values/traits";
import { Type, types, type Value } from "./values/type";

export function requireType(value: Value, role = "a type"): Type {
  const type = asType(value);
  if (!type) throw mismatch(role, value);
  return type;
}

/** The key and the value in each `k => v`, `(k, v)` or `{k, v}`. Nulls are skipped. */
export function pairsIn(items: readonly Value[]): [Value, Value][] {
  const pairs: [Value, Value][] = [];
  for (const item of items) {
    checkpoint();
    if (item === null) continue;
    if (!(item instanceof List) || item.items.length !== 2) throw mismatch("a pair such as key => value", item);
    pairs.push([item.items[0], item.items[1]]);
  }
  return pairs;
}

function entriesFor(type: Type, contents: Value | undefined): Iterable<[Value, Value]> {
  if (contents === undefined) return [];
  if (contents instanceof HashTable) return contents.inserted();
  if (!(contents instanceof List)) throw mismatch("a list of pairs or a hash table", contents);
  const isPairs = everyPaced(
    contents.items,
    (item) => classOf(item) === types.Option && (item as List).items[1] === 1n,
  );
  return type.inherits(types.Set) && !isPairs
    ? mapPaced(contents.items, (item) => [item, 1n])
    : pairsIn(contents.items);
}

/** An instance of `type` with the contents of a list or a hash table. */
export function recast(type: Type, contents: Value | undefined, parent?: Type): Value {
  if (contents !== undefined && parent === undefined && !type.mutable && classOf(contents) === type) return contents;
  if (type.inherits(types.Type) && !type.inherits(types.Ring)) {
    const made = new Type(undefined, parent ?? (contents instanceof Type ? contents.parent : types.Thing), type);
    const keys = contents instanceof Type ? session().tableOf(contents) : contents;
    for (const [key, value] of entriesFor(type, keys)) session().tableOf(made).set(key, value);
    return made;
  }
  if (parent) throw new UserError(`'new ... of' makes a type, so it needs Type rather than ${typeName(type)}`);
  if (type.inherits(types.HashTable) && !type.inherits(types.Ring)) {
    const entries = entriesFor(type, contents);
    return type.newTable?.(entries) ?? new HashTable(type, entries);
  }
  if (!type.inherits(types.BasicList)) {
    throw new UserError(`'new' makes lists, hash tables and types, and ${typeName(type)} is none of these`);
  }
  if (contents !== undefined && !(contents instanceof List)) throw mismatch("a list", contents);
  return new List(type, contents?.items.slice() ?? []);
}

/** The name under which methods for this form of `new` are installed. */
export function constructorName(hasOf: boolean, hasFrom: boolean): string {
  return `New${hasOf ? "Of" : ""}${hasFrom ? "From" : ""}Method`;
}

/** `new type of parent from contents` */
export function construct(type: Type, parent: Type | undefined, contents: Value | undefined): Value {
  const signature = [type, ...(parent ? [parent] : []), ...(contents === undefined ? [] : [classOf(contents)])];
  const generic = genericNamed(constructorName(parent !== undefined, contents !== undefined));
  const [method] = generic.installedMethods().length > 0 ? generic.applicable(signature) : [];
  if (!method) return recast(type, contents, parent);
  const args = [type.value, ...(parent ? [parent.value] : []), ...(contents === undefined ? [] : [contents])];
  const made = method.invoke(args, noOptions);
  return classOf(made) === type ? made : recast(type, made, parent);
}
