import { Rational } from "../../fields/rational";
import { smallStep } from "../../runtime/interruption";
import { List } from "./list";
import { Net } from "./net";
import { LocalSym } from "./symbol";
import { classOf, traitsOf } from "./traits";
import { Thing, type Type, type Value } from "./type";

/** A thing that defines its own `===`. */
export abstract class Structured extends Thing {
  abstract sameContents(other: this): boolean;
  abstract hashContents(): number;
}

/** `===` */
export function same(first: Value, second: Value): boolean {
  if (first === second) return true;
  if (typeof first !== "object" || typeof second !== "object" || first === null || second === null) return false;
  if (first instanceof List) {
    return second instanceof List && first.type === second.type && !first.type.mutable && sameItems(first, second);
  }
  if (first instanceof Rational) return second instanceof Rational && first.equals(second);
  if (first instanceof LocalSym) {
    return second instanceof LocalSym && first.frame === second.frame && first.slot === second.slot;
  }
  if (first.constructor !== second.constructor || classOf(first) !== classOf(second)) return false;
  if (first instanceof Net) return first.equals(second as Net);
  if (first instanceof Structured) return !first.type.mutable && first.sameContents(second as Structured);
  return traitsOf(first)?.same?.(first, second) ?? false;
}

function sameItems({ items: first }: List, { items: second }: List): boolean {
  if (first.length !== second.length) return false;
  for (let i = 0; i < first.length; i++) {
    smallStep();
    if (!same(first[i], second[i])) return false;
  }
  return true;
}

/** Whether `===` on this value is JavaScript's. */
export function hasIdentity(value: Value): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (value instanceof List || value instanceof Structured) return value.type.mutable;
  if (value instanceof Rational || value instanceof LocalSym || value instanceof Net) return false;
  return traitsOf(value)?.same === undefined;
}

export function mixHash(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    smallStep();
    hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return hash;
}

/** Not 2^31 - 1, modulo which the powers of two take only 31 values. */
const HASH_PRIME = 2147483629n;

function hashInteger(n: bigint): number {
  const small = Number(n);
  return (small | 0) === small ? small : Number(n % HASH_PRIME);
}

const serialNumbers = new WeakMap<object, number>();
let serialCount = 0;

function serialNumber(value: object): number {
  let serial = serialNumbers.get(value);
  if (serial === undefined) serialNumbers.set(value, (serial = ++serialCount));
  return serial;
}

function hashItems(type: Type, items: readonly Value[]): number {
  let hash = type.id;
  for (const item of items) {
    smallStep();
    hash = mixHash(hash + 1, hashOf(item));
  }
  return hash;
}

/** A 32-bit integer that is equal for values that are the `same`. */
export function hashOf(value: Value): number {
  if (typeof value === "bigint") return hashInteger(value);
  if (typeof value === "string") return hashText(value);
  if (typeof value !== "object" || value === null) return hashText(String(value));
  if (hasIdentity(value)) return serialNumber(value);
  if (value instanceof List) return hashItems(value.type, value.items);
  if (value instanceof Rational) return mixHash(31 * hashInteger(value.numerator), hashInteger(value.denominator));
  if (value instanceof LocalSym) return mixHash(serialNumber(value.frame), value.slot);
  if (value instanceof Net) return hashText(value.toString());
  if (value instanceof Structured) return value.hashContents();
  return traitsOf(value)?.hash?.(value) ?? 0;
}
