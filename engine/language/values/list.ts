import { LimitError } from "../../runtime/errors";
import { smallStep } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { generatePaced } from "../../runtime/pacing";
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

export function appendAll(target: Value[], items: readonly Value[]): void {
  for (const item of items) {
    smallStep();
    target.push(item);
  }
}

/** By code point. */
export function charactersOf(text: string): string[] {
  if (text.length > limits.listLength && !/[\ud800-\udbff]/.test(text)) checkedLength(text.length);
  const characters: string[] = [];
  for (const character of text) {
    smallStep();
    checkedLength(characters.push(character));
  }
  return characters;
}

export function splitText(text: string, separator: string): string[] {
  if (text.length < 4096) return text.split(separator);
  if (separator === "") return generatePaced(checkedLength(text.length), (i) => text[i]);
  const pieces: string[] = [];
  for (let start = 0; ; smallStep()) {
    const end = text.indexOf(separator, start);
    checkedLength(pieces.push(text.slice(start, end < 0 ? undefined : end)));
    if (end < 0) return pieces;
    start = end + separator.length;
  }
}

/** Replaces each sequence among `items` by its elements, at every depth if `deep`. */
export function splice(items: readonly Value[], deep = false): Value[] {
  const result: Value[] = [];
  for (const item of items) {
    smallStep();
    if (!isSequence(item)) result.push(item);
    else {
      const inner = deep ? splice(item.items, true) : item.items;
      checkedLength(result.length + inner.length);
      appendAll(result, inner);
    }
  }
  return result;
}
