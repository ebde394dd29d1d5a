import { generatePaced } from "../../runtime/pacing";
import {
  anything,
  checkedLength,
  hashTable,
  HashTable,
  kindOf,
  List,
  listOf,
  int,
  mapped,
  types,
  type Kind,
  type Type,
  type Value,
} from "../declare";

/** The raw elements of a list. */
export const values = listOf(anything);
export const plainList = kindOf(List, types.List);
export const sequenceList = kindOf(List, types.Sequence);
export const mutableList = kindOf(List, types.MutableList);
export const setKind = kindOf(HashTable, types.Set);
export const tallyKind = kindOf(HashTable, types.VirtualTally);
export const mutableTable: Kind<HashTable> = {
  ...hashTable,
  name: "MutableHashTable",
  types: [types.MutableHashTable],
};

/** A value of this class, unconverted. */
export function instanceKind(type: Type): Kind<Value> {
  return { ...anything, name: type.name ?? "Thing", types: [type] };
}

export function integersFrom(first: bigint, count: number | bigint): Value[] {
  let next = first;
  return generatePaced(checkedLength(count), () => next++);
}

/** An integer n, as the list 0, ..., n-1. */
export const range: Kind<List> = mapped(int, (n) => new List(types.List, integersFrom(0n, n)));

/** A list of the class of `model`, with other elements. */
export function like(model: List, items: Value[]): List {
  return new List(model.type, items);
}
