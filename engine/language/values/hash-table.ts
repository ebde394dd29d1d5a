import { LimitError } from "../../runtime/errors";
import { smallStep } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { everyPaced, mapPaced } from "../../runtime/pacing";
import { hashOf, hasIdentity, mixHash, same, Structured } from "./equality";
import { Type, types, type Value } from "./type";

const [LOWEST, HIGHEST] = [-(2n ** 64n), 2n ** 64n];

/** `Map` hashes only the lowest 64 bits of an integer, so a longer one is stored in this. */
class WideKey extends Structured {
  constructor(readonly integer: bigint) {
    super(types.ZZ);
  }

  sameContents(other: this): boolean {
    return this.integer === other.integer;
  }

  hashContents(): number {
    return hashOf(this.integer);
  }
}

const stored = (key: Value): Value =>
  typeof key === "bigint" && (key >= HIGHEST || key <= LOWEST) ? new WideKey(key) : key;

/** Every kind of hash table, set and tally. Keys are compared with `===`. */
export class HashTable extends Structured {
  private readonly map = new Map<Value, Value>();
  /** For keys without identity: by hash, the one copy of each that `map` knows. */
  private copies: Map<number, Value[]> | undefined;

  constructor(type: Type = types.HashTable, entries: Iterable<readonly [Value, Value]> = []) {
    super(type);
    for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.map.size;
  }

  get(given: Value): Value | undefined {
    smallStep();
    const key = stored(given);
    if (hasIdentity(key)) return this.map.get(key);
    const bucket = this.copies?.get(hashOf(key));
    if (bucket) for (const copy of bucket) if (same(copy, key)) return this.map.get(copy);
    return undefined;
  }

  has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  /** Immutable tables too are filled this way, before a script sees them. */
  set(given: Value, value: Value): void {
    smallStep();
    if (this.size >= limits.tableEntries && !this.has(given)) {
      throw new LimitError(`a hash table, a set or a tally may have at most ${limits.tableEntries} entries`);
    }
    const key = stored(given);
    this.map.set(hasIdentity(key) ? key : this.intern(key), value);
  }

  delete(given: Value): void {
    const key = stored(given);
    if (hasIdentity(key)) return void this.map.delete(key);
    const hash = hashOf(key);
    const bucket = this.copies?.get(hash) ?? [];
    const index = bucket.findIndex((copy) => same(copy, key));
    if (index < 0) return;
    this.map.delete(bucket.splice(index, 1)[0]);
    if (bucket.length === 0) this.copies?.delete(hash);
  }

  /** Integer keys come in increasing order, as small ones do in Macaulay2; others in the order of insertion. */
  entries(): [Value, Value][] {
    const entries: [Value, Value][] = [];
    for (const entry of this.inserted()) {
      smallStep();
      entries.push(entry);
    }
    if (everyPaced(entries, ([key]) => typeof key === "bigint")) {
      entries.sort((a, b) => (smallStep(), (a[0] as bigint) < (b[0] as bigint) ? -1 : 1));
    }
    return entries;
  }

  /** The entries in the order of insertion, without a copy. */
  inserted(): Iterable<[Value, Value]> {
    return this.copies ? this.unwrapped() : this.map;
  }

  keys(): Value[] {
    return mapPaced(this.entries(), ([key]) => key);
  }

  values(): Value[] {
    return mapPaced(this.entries(), ([, value]) => value);
  }

  sameContents(other: this): boolean {
    if (this.size !== other.size) return false;
    for (const [key, value] of this.map) {
      const theirs = other.get(key);
      if (theirs === undefined || !same(value, theirs)) return false;
    }
    return true;
  }

  hashContents(): number {
    let hash = this.type.id;
    for (const [key, value] of this.map) {
      smallStep();
      hash = (hash + mixHash(31 * hashOf(key), hashOf(value))) | 0;
    }
    return hash;
  }

  private *unwrapped(): Iterable<[Value, Value]> {
    for (const [key, value] of this.map) yield [key instanceof WideKey ? key.integer : key, value];
  }

  private intern(key: Value): Value {
    this.copies ??= new Map();
    const hash = hashOf(key);
    const bucket = this.copies.get(hash);
    if (!bucket) this.copies.set(hash, [key]);
    else {
      for (const copy of bucket) if (same(copy, key)) return copy;
      bucket.push(key);
    }
    return key;
  }
}
