// Sorts the packed monomials of a matrix without comparing them, which matters most when there are many variables.
import type { MonomialOrder } from "../../polynomials/monomial-order";
import type { MonomialTable } from "../../polynomials/monomial-table";
import { checkpoint } from "../../runtime/interruption";
import { type KeyWord, keyWords } from "./order-keys";
import type { Packing } from "./packing";

const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;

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
