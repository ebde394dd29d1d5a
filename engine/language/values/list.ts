import { LimitError } from "../../runtime/errors";
import { limits } from "../../runtime/limits";
import { Thing, Type, types, type Value } from "./type";

/** Every kind of BasicList. `items` is shared freely, and changes only if the type is mutable. */
export class List extends Thing {
  declare readonly items: Value[];

  constructor(type: Type, items: Value[]) {
    super(type);
    this.items = items;
  }
}

export function list(items: Value[]): List {
  return new List(types.List, items);
}

export function sequence(items: Value[]): List {
  return new List(types.Sequence, items);
}

/** `key => value` */
export function optionPair(key: Value, value: Value): List {
  return new List(types.Option, [key, value]);
}

export const emptySequence = sequence([]);

export function isSequence(value: Value): value is List & { readonly sequence: true } {
  return value instanceof List && value.type === types.Sequence;
}

export function isOption(value: Value): value is List & { readonly option: true } {
  return value instanceof List && value.type === types.Option && value.items.length === 2;
}

export function isVisibleList(value: Value): value is List & { readonly visible: true } {
  return value instanceof List && value.type.inherits(types.VisibleList);
}

/** The arguments that `value` stands for when a function is applied to it. */
export function argumentsOf(value: Value): Value[] {
  return isSequence(value) ? value.items : [value];
}

export function checkedLength(length: number | bigint): number {
  if (length > limits.listLength) {
    const size = length < 1e21 ? BigInt(length) : "so many";
    throw new LimitError(`a list of ${size} elements is past the limit of ${limits.listLength}`);
  }
  return Math.max(0, Number(length));
}

/** Replaces each sequence among `items` by its elements, at every depth if `deep`. */
export function splice(items: readonly Value[], deep = false): Value[] {
  const result: Value[] = [];
  for (const item of items) {
    if (!isSequence(item)) result.push(item);
    else {
      const inner = deep ? splice(item.items, true) : item.items;
      checkedLength(result.length + inner.length);
      for (const element of inner) result.push(element);
    }
  }
  return result;
}
