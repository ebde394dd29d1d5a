import { UserError } from "../runtime/errors";
import { noOptions } from "./dispatch";
import { nearestName } from "./spelling";
import { Fn } from "./values/function";
import { HashTable } from "./values/hash-table";
import { isOption, optionPair } from "./values/list";
import { Sym } from "./values/symbol";
import { Type, types, type Value } from "./values/type";

/** A builtin type or function can be a key too, since an option may share its name with one. */
export function isNamedOption(value: Value): boolean {
  if (!isOption(value)) return false;
  const [key] = value.items;
  return key instanceof Sym || ((key instanceof Type || key instanceof Fn) && key.name !== undefined);
}

function isOptionTable(value: Value): value is HashTable {
  return value instanceof HashTable && value.type === types.OptionTable;
}

/**
 * Parts the arguments of a call from its `Name => value` pairs, among which are the contents of option tables. A
 * string names an option only if it is a key of `defaults`.
 */
export function splitOptions(items: Value[], defaults?: HashTable | true): { args: Value[]; pairs: readonly Value[] } {
  const isQuoted = (key: Value): boolean =>
    typeof key === "string" && defaults instanceof HashTable && defaults.has(key);
  const isPair = (item: Value): boolean => isNamedOption(item) || (isOption(item) && isQuoted(item.items[0]));
  if (!items.some((item) => isPair(item) || isOptionTable(item))) return { args: items, pairs: noOptions };
  const args: Value[] = [];
  const pairs: Value[] = [];
  for (const item of items) {
    if (!isOptionTable(item)) (isPair(item) ? pairs : args).push(item);
    else
      for (const [key, value] of item.inserted())
        if (key instanceof Sym || isQuoted(key)) pairs.push(optionPair(key, value));
  }
  return { args, pairs };
}

export function unknownOption(owner: string, given: string, known: readonly string[]): UserError {
  if (known.length === 0) return new UserError(`${owner} takes no options here, but got ${given}`);
  const near = nearestName(given, known);
  const hint = near === undefined ? "" : `; did you mean ${near}?`;
  return new UserError(`${owner} has no option ${given}${hint}\nits options are ${known.join(", ")}`);
}
