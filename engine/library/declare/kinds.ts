import { Rational } from "../../fields/rational";
import { Mismatch, mismatch } from "../../language/messages";
import { orderOf, orderSymbol } from "../../language/operations";
import { session } from "../../language/session";
import { Fn } from "../../language/values/function";
import { HashTable } from "../../language/values/hash-table";
import { List, splice } from "../../language/values/list";
import { Net } from "../../language/values/net";
import { Sym } from "../../language/values/symbol";
import { asType, classOf, type ClassOf } from "../../language/values/traits";
import { infinity, negativeInfinity, Type, types, type Value } from "../../language/values/type";
import { symbolNamed } from "../../language/variables";
import { mapPaced } from "../../runtime/pacing";

/** A parameter, an option or a result: its classes in the language, and the way to and from a TypeScript `T`. */
export interface Kind<T> {
  /** As signatures show it. */
  readonly name: string;
  /** The classes to dispatch on. */
  readonly types: readonly Type[];
  /** The symbols that are values of this kind. They are declared, and offered as completions, through this. */
  readonly symbols?: readonly string[];
  /** Given an instance of one of `types`. Throws a `mismatch` if it will not do after all. */
  from(value: Value): T;
  to(value: T): Value;
}

export type TypeOfKind<K> = K extends Kind<infer T> ? T : never;

export function fits(kind: Kind<unknown>, value: Value): boolean {
  const type = classOf(value);
  return kind.types.some((each) => type.inherits(each));
}

/** Checks the class of `value`, and converts it. */
export function convert<T>(kind: Kind<T>, value: Value): T {
  if (!fits(kind, value)) throw mismatch(kind.name, value);
  return kind.from(value);
}

function unchanged<T extends Value>(type: Type): Kind<T> {
  return { name: type.name ?? "Thing", types: [type], from: (value) => value as T, to: (value) => value };
}

/** The instances of `type`, which are instances of `jsClass`. */
export function kindOf<T extends object>(jsClass: ClassOf<T>, type: Type): Kind<T> {
  const name = type.name ?? "Thing";
  const from = (value: Value): T => {
    if (!jsClass[Symbol.hasInstance](value)) throw mismatch(name, value);
    return value as T;
  };
  return { name, types: [type], from, to: (value) => value };
}

/** A kind that dispatches as `base` does, and converts further. `to` may be left out if it is never a result. */
export function mapped<S, T>(base: Kind<S>, from: (value: S) => T, to?: (value: T) => S): Kind<T> {
  return {
    ...base,
    from: (value) => from(base.from(value)),
    to: (value) => (to ? base.to(to(value)) : plain(value, base)),
  };
}

/** `base`, less the values that fail `test`. `expected` completes the words "expected ...". */
export function restricted<T>(base: Kind<T>, expected: string, test: (value: T) => boolean): Kind<T> {
  const from = (value: Value): T => {
    const converted = base.from(value);
    if (!test(converted)) throw mismatch(expected, value);
    return converted;
  };
  return { ...base, from };
}

export const anything = unchanged<Value>(types.Thing);
export const integer = unchanged<bigint>(types.ZZ);
export const rational = unchanged<Rational>(types.QQ);
export const real = unchanged<number>(types.RR);
export const bool = unchanged<boolean>(types.Boolean);
export const string = unchanged<string>(types.String);
export const symbol = unchanged<Sym>(types.Symbol);
export const func = kindOf(Fn, types.Function);
/** As a result: the implementation returns nothing, and the script gets null. */
export const nothing: Kind<null | void> = { name: "Nothing", types: [types.Nothing], from: () => null, to: () => null };

/** A ZZ as a JavaScript number. */
export const int: Kind<number> = {
  ...integer,
  from(value) {
    const small = Number(value);
    if (!Number.isSafeInteger(small)) throw mismatch("an integer below 2^53 in size", value);
    return small;
  },
  to: (value) => BigInt(value),
};
export const natural = restricted(int, "an integer that is not negative", (n) => n >= 0);
export const positive = restricted(int, "a positive integer", (n) => n > 0);

/** A ZZ, `infinity` or `-infinity`, as a JavaScript number. */
export const intOrInfinity: Kind<number> = {
  name: "ZZ or infinity",
  types: [types.ZZ, types.InfiniteNumber],
  from: (value) => (value === infinity ? Infinity : value === negativeInfinity ? -Infinity : int.from(value)),
  to: (value) => (value === Infinity ? infinity : value === -Infinity ? negativeInfinity : BigInt(value)),
};

/** The result of `?`: negative, zero, positive, or NaN for incomparable. */
export const ordering: Kind<number> = { name: "Symbol", types: [types.Symbol], from: orderOf, to: orderSymbol };

/** A net or a string. */
export const net: Kind<Net> = {
  name: "Net",
  types: [types.Net],
  from: (value) => Net.of(value as Net | string),
  to: (value) => value,
};

/** A type, or a ring as the class of its elements. */
export const type: Kind<Type> = {
  name: "Type",
  types: [types.Type],
  from(value) {
    const found = asType(value);
    if (!found) throw mismatch("a type", value);
    return found;
  },
  to: (value) => value.value,
};

export const hashTable: Kind<HashTable> = {
  name: "HashTable",
  types: [types.HashTable],
  from: (value) => (value instanceof HashTable ? value : session().tableOf(value as object)),
  to: (value) => value,
};

/** The list itself, with its class. */
export const basicList = kindOf(List, types.BasicList);
export const visibleList = kindOf(List, types.VisibleList);

function elementsOf<T>(container: Type, made: Type, element: Kind<T>, spliced: boolean): Kind<readonly T[]> {
  const raw = (element as Kind<unknown>) === anything;
  const convertElement = (item: Value, index: number): T => {
    try {
      return convert(element, item);
    } catch (error) {
      throw error instanceof Mismatch ? new Mismatch(`element ${index}: ${error.message}`) : error;
    }
  };
  return {
    name: raw ? `${container.name}` : `${container.name} of ${element.name}`,
    types: [container],
    symbols: element.symbols,
    from(value) {
      if (!(value instanceof List)) throw mismatch("a list", value);
      const items = spliced ? splice(value.items) : value.items;
      return raw ? (items as T[]) : mapPaced(items, convertElement);
    },
    to: (items) =>
      new List(made, raw ? (items as readonly unknown[] as Value[]) : mapPaced(items, (item) => element.to(item))),
  };
}

/** `{a, b}` */
export function listOf<T>(element: Kind<T>): Kind<readonly T[]> {
  return elementsOf(types.List, types.List, element, false);
}

/** `{a, b}`, in which sequences such as `3:1` and `0..2` stand for their elements. */
export function splicedListOf<T>(element: Kind<T>): Kind<readonly T[]> {
  return elementsOf(types.List, types.List, element, true);
}

/** `(a, b)`. As a function's only parameter, it takes any number of arguments but one. */
export function sequenceOf<T>(element: Kind<T>): Kind<readonly T[]> {
  return elementsOf(types.Sequence, types.Sequence, element, false);
}

/** `[a, b]` */
export function arrayOf<T>(element: Kind<T>): Kind<readonly T[]> {
  return elementsOf(types.Array, types.Array, element, false);
}

/** A list, a sequence or an array; as a result, a list. */
export function visibleListOf<T>(element: Kind<T>): Kind<readonly T[]> {
  return elementsOf(types.VisibleList, types.List, element, false);
}

export type TypesOfKinds<K extends readonly Kind<unknown>[]> = { -readonly [I in keyof K]: TypeOfKind<K[I]> };

/** A sequence with one element of each kind. */
export function tuple<const K extends readonly Kind<unknown>[]>(...kinds: K): Kind<Readonly<TypesOfKinds<K>>> {
  const name = `(${kinds.map((kind) => kind.name).join(", ")})`;
  return {
    name,
    types: [types.Sequence],
    from(value) {
      const { items } = value as List;
      if (items.length !== kinds.length) throw mismatch(name, value);
      return kinds.map((kind, i) => convert(kind, items[i])) as TypesOfKinds<K>;
    },
    to: (items) =>
      new List(
        types.Sequence,
        kinds.map((kind, i) => kind.to(items[i])),
      ),
  };
}

/** One of these symbols, as its name. The name as a string is accepted too. */
export function choice<const N extends readonly string[]>(...names: N): Kind<N[number]> {
  return {
    name: names.join(" or "),
    types: [types.Symbol, types.String, types.Function, types.Type],
    symbols: names,
    from(value) {
      // A choice may share its name with a type or a function, as Monomial does.
      const named = value instanceof Sym || value instanceof Fn || value instanceof Type;
      const found = names.find((name) => name === (named ? value.name : value));
      if (found === undefined) throw mismatch(`one of ${names.join(", ")}`, value);
      return found;
    },
    to: symbolNamed,
  };
}

/** One of these strings. */
export function stringChoice<const N extends readonly string[]>(...names: N): Kind<N[number]> {
  const name = names.map((each) => `"${each}"`).join(" or ");
  return { ...restricted(string, name, (value) => names.includes(value)), name };
}

/** The value that a TypeScript value of some `kind` most plainly stands for. */
function plain(value: unknown, kind: Kind<unknown>): Value {
  if (typeof value === "number" && !kind.types.includes(types.RR)) return intOrInfinity.to(value);
  if (typeof value === "string" && kind.symbols?.includes(value)) return symbolNamed(value);
  if (!Array.isArray(value)) return (value ?? null) as Value;
  return new List(
    types.List,
    value.map((item) => plain(item, kind)),
  );
}

/** The first of `kinds` that accepts the value. */
export function either<const K extends readonly Kind<unknown>[]>(...kinds: K): Kind<TypeOfKind<K[number]>> {
  const union: Kind<TypeOfKind<K[number]>> = {
    name: kinds.map((kind) => kind.name).join(" or "),
    types: [...new Set(kinds.flatMap((kind) => kind.types))],
    symbols: kinds.flatMap((kind) => kind.symbols ?? []),
    from(value) {
      const fitting = kinds.filter((kind) => fits(kind, value));
      for (const kind of fitting) {
        try {
          return kind.from(value) as TypeOfKind<K[number]>;
        } catch (error) {
          if (!(error instanceof Mismatch) || fitting.length === 1) throw error;
        }
      }
      throw mismatch(union.name, value);
    },
    to: (value) => plain(value, union),
  };
  return union;
}

/** `kind`, or null. */
export function orNull<T>(kind: Kind<T>): Kind<T | null> {
  return {
    name: `${kind.name} or null`,
    types: [...kind.types, types.Nothing],
    symbols: kind.symbols,
    from: (value) => (value === null ? null : kind.from(value)),
    to: (value) => (value === null ? null : kind.to(value)),
  };
}
