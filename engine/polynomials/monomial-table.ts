import { limits } from "../runtime/limits";
import { type Exponents, tooManyTerms } from "./monomials";

function multiplier(word: number): number {
  let mixed = Math.imul(word + 1, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) | 1;
}

const multipliers = Int32Array.from({ length: 64 }, (_, word) => multiplier(word));

/** Additive: the hash of a product is the sum of the hashes, modulo 2^32. */
export function hashMonomial(words: Exponents, offset: number, width: number): number {
  let hash = 0;
  for (let k = 0; k < width; k++)
    hash = (hash + Math.imul(words[offset + k], k < 64 ? multipliers[k] : multiplier(k))) | 0;
  return hash;
}

export function hashMonomials(words: Int32Array, count: number, width: number): Int32Array {
  const hashes = new Int32Array(count);
  for (let i = 0; i < count; i++) hashes[i] = hashMonomial(words, i * width, width);
  return hashes;
}

/**
 * Numbers distinct monomials 0, 1, 2, ... A monomial is `width` words that add under multiplication: one exponent
 * each, or several packed together.
 *
 *     slots: | hash, id + 1 | 0, 0 | hash, id + 1 | ...   open addressing, at most half full
 *     words: | monomial 0 | monomial 1 | ...
 */
export class MonomialTable {
  size = 0;
  words: Int32Array;
  private slots: Int32Array;
  private shift: number;
  private capacity: number;

  constructor(
    readonly width: number,
    expected = 4,
  ) {
    const bits = 32 - Math.clz32(Math.max(4, expected) - 1);
    this.capacity = 1 << bits;
    this.shift = 31 - bits;
    this.slots = new Int32Array(4 * this.capacity);
    this.words = new Int32Array(this.capacity * width);
  }

  intern(source: Exponents, offset: number): number {
    const slot = this.slotOf(source, offset);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    for (let k = 0; k < this.width; k++) this.words[this.size * this.width + k] = source[offset + k];
    return this.commit(slot, hashMonomial(source, offset, this.width));
  }

  /** The monomial's number, or -1. */
  find(source: Exponents, offset: number): number {
    return this.slots[this.slotOf(source, offset) + 1] - 1;
  }

  /** Interns the product of two monomials, given its hash. */
  internProduct(a: Int32Array, i: number, b: Int32Array, j: number, hash: number): number {
    const { slots, words, width } = this;
    const last = slots.length - 1;
    let slot = this.home(hash);
    for (let entry = slots[slot + 1]; entry !== 0; slot = (slot + 2) & last, entry = slots[slot + 1]) {
      if (slots[slot] !== hash) continue;
      const at = (entry - 1) * width;
      let k = 0;
      while (k < width && words[at + k] === ((a[i + k] + b[j + k]) | 0)) k++;
      if (k === width) return entry - 1;
    }
    for (let k = 0; k < width; k++) words[this.size * width + k] = a[i + k] + b[j + k];
    return this.commit(slot, hash);
  }

  private home(hash: number): number {
    return (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> this.shift) << 1;
  }

  private slotOf(source: Exponents, offset: number): number {
    const { slots, words, width } = this;
    const hash = hashMonomial(source, offset, width);
    let slot = this.home(hash);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      const at = (slots[slot + 1] - 1) * width;
      let k = 0;
      while (k < width && words[at + k] === source[offset + k]) k++;
      if (k === width) break;
    }
    return slot;
  }

  private commit(slot: number, hash: number): number {
    this.slots[slot] = hash;
    this.slots[slot + 1] = ++this.size;
    if (this.size === this.capacity) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    if (this.capacity * Math.max(4, this.width) >= limits.polynomialWords) throw tooManyTerms();
    const old = this.slots;
    const words = new Int32Array(2 * this.words.length);
    const slots = new Int32Array(2 * old.length);
    words.set(this.words);
    this.words = words;
    this.slots = slots;
    this.capacity *= 2;
    this.shift--;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = this.home(old[from]);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
