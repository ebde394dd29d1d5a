// Sorts the packed monomials of a matrix without comparing them, which matters most when there are many variables.
import type { MonomialOrder } from "../../polynomials/monomial-order";
import type { MonomialTable } from "../../polynomials/monomial-table";
import { checkpoint } from "../../runtime/interruption";
import type { Packing } from "./packing";

const KEY_BITS = 30;
const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;

/**
 * A key has a field for each row of the order, which counts down from the most that the row can be. So a key word is a
 * linear function of the exponents: `offset` less their sum with `factors`.
 */
interface KeyWord {
  offset: number;
  bits: number;
  readonly factors: Map<number, number>;
}

/** The least significant word comes first. Undefined if a row needs more than a word. */
function keyWords(order: MonomialOrder, largest: Int32Array): KeyWord[] | undefined {
  const words: KeyWord[] = [];
  for (const { start, weights } of order.rows.toReversed()) {
    const reach = (sign: number): number =>
      weights.reduce((sum, w, k) => sum + Math.max(0, sign * w) * largest[start + k], 0);
    const span = reach(1) + reach(-1);
    if (span >= 2 ** KEY_BITS) return undefined;
    const bits = 32 - Math.clz32(span);
    if (words.length === 0 || words[words.length - 1].bits + bits > KEY_BITS)
      words.push({ offset: 0, bits: 0, factors: new Map() });
    const word = words[words.length - 1];
    word.offset += reach(1) << word.bits;
    weights.forEach((weight, k) => {
      if (weight !== 0 && largest[start + k] > 0)
        word.factors.set(start + k, (word.factors.get(start + k) ?? 0) + weight * 2 ** word.bits);
    });
    word.bits += bits;
  }
  return words;
}

/** Key word w of monomial i lies at `w * size + i`. */
function keysOf({ words, width, size }: MonomialTable, packing: Packing, layout: readonly KeyWord[]): Int32Array {
  const variables = new Int32Array(layout.flatMap(({ factors }) => [...factors.keys()]));
  const factors = new Int32Array(layout.flatMap(({ factors }) => [...factors.values()]));
  const [keys, exponents] = [new Int32Array(layout.length * size), new Int32Array(packing.variableCount)];
  const [offsets, lengths] = [layout.map(({ offset }) => offset), layout.map(({ factors }) => factors.size)];
  for (let i = 0; i < size; i++) {
    if ((i & 0xfff) === 0xfff) checkpoint();
    packing.unpack(words, i * width, exponents, 0);
    for (let w = 0, k = 0; w < offsets.length; w++) {
      let key = offsets[w] | 0;
      for (const end = k + lengths[w]; k < end; k++) key = (key - Math.imul(factors[k], exponents[variables[k]])) | 0;
      keys[w * size + i] = key;
    }
  }
  return keys;
}

/** One stable pass of a counting sort, by a digit of the keys from `base` on. */
function sortByDigit(from: Int32Array, to: Int32Array, keys: Int32Array, base: number, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < from.length; i++) starts[((keys[base + i] >> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < from.length; i++) to[starts[(keys[base + from[i]] >> shift) & (DIGITS - 1)]++] = from[i];
}

/** The numbers of the monomials, from the largest to the smallest; undefined if their degrees are too large. */
export function descendingByRadix(
  table: MonomialTable,
  packing: Packing,
  order: MonomialOrder,
): Int32Array | undefined {
  const { words, width, size } = table;
  const [union, largest] = [new Int32Array(width), new Int32Array(packing.variableCount)];
  for (let at = 0; at < size * width; at += width) for (let k = 0; k < width; k++) union[k] |= words[at + k];
  packing.unpack(union, 0, largest, 0);
  const layout = keyWords(order, largest);
  if (!layout) return undefined;
  const keys = keysOf(table, packing, layout);
  let [sorted, spare] = [new Int32Array(size), new Int32Array(size)];
  for (let i = 0; i < size; i++) sorted[i] = i;
  layout.forEach(({ bits }, w) => {
    for (let shift = 0; shift < bits; shift += DIGIT_BITS) {
      checkpoint();
      sortByDigit(sorted, spare, keys, w * size, shift);
      [sorted, spare] = [spare, sorted];
    }
  });
  return sorted;
}
