// Kronecker substitution: a polynomial in one key becomes one long integer, and the runtime multiplies those by FFT.
import { checkpoint } from "../../runtime/interruption";

export interface KeyedIntegers {
  readonly keys: Int32Array;
  readonly integers: readonly bigint[];
}

/** One product of integers cannot be interrupted, so the factors are cut into blocks of this many bits. */
const BLOCK_BITS = 2 ** 21;

/** About the nanoseconds for factors that span these many keys. */
export function kroneckerCost(first: number, second: number, slotBits: number): number {
  const blocks = Math.ceil((Math.min(first, second) * slotBits) / BLOCK_BITS);
  return (first + second) * (400 + 8 * slotBits * blocks);
}

/** The value at 2^slotBits of the terms from `start` up to `end`, with the key `low` as the exponent 0. */
function joined(f: KeyedIntegers, start: number, end: number, low: number, slotBits: number): bigint {
  if (end - start === 1) return f.integers[start] << BigInt((f.keys[start] - low) * slotBits);
  if (end - start > 4096) checkpoint();
  const middle = (start + end) >> 1;
  const upper = joined(f, middle, end, f.keys[middle], slotBits) << BigInt((f.keys[middle] - low) * slotBits);
  return joined(f, start, middle, low, slotBits) + upper;
}

function blocksOf(f: KeyedIntegers, slots: number, slotBits: number): { low: number; value: bigint }[] {
  const blocks = [];
  for (let start = 0, end = 1; start < f.integers.length; start = end++) {
    checkpoint();
    const low = f.keys[start] - ((f.keys[start] - f.keys[0]) % slots);
    while (end < f.integers.length && f.keys[end] < low + slots) end++;
    blocks.push({ low, value: joined(f, start, end, low, slotBits) });
  }
  return blocks;
}

function addSlots(sums: bigint[], at: number, slots: number, value: bigint, slotBits: number): void {
  if (value === 0n) return;
  if (slots === 1) return void (sums[at] += value);
  if (slots > 1024) checkpoint();
  const half = slots >> 1;
  const lower = BigInt.asIntN(half * slotBits, value);
  addSlots(sums, at, half, lower, slotBits);
  addSlots(sums, at + half, slots - half, (value - lower) >> BigInt(half * slotBits), slotBits);
}

/** The coefficients of the sum of the products, for `range` keys from `low` on. Each must be below 2^(slotBits - 2). */
export function kroneckerSums(
  pairs: readonly (readonly KeyedIntegers[])[],
  low: number,
  range: number,
  slotBits: number,
): bigint[] {
  const slots = Math.ceil(BLOCK_BITS / slotBits);
  const products = new Map<number, bigint>();
  for (const [f, g] of pairs) {
    const right = blocksOf(g, slots, slotBits);
    for (const a of blocksOf(f, slots, slotBits)) {
      for (const b of right) {
        checkpoint();
        products.set(a.low + b.low, (products.get(a.low + b.low) ?? 0n) + a.value * b.value);
      }
    }
  }
  const sums = new Array<bigint>(range).fill(0n);
  for (const [key, value] of products)
    addSlots(sums, key - low, Math.min(2 * slots, low + range - key), value, slotBits);
  return sums;
}
