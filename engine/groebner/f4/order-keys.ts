// Keys of a few words that compare as their monomials do, for monomials with bounded exponents.
import type { MonomialOrder } from "../../polynomials/monomial-order";

const KEY_BITS = 30;

/**
 * A key has a field for each row of the order, which counts down from the most that the row can be. So a key word is a
 * linear function of the exponents: `offset` less their sum with `factors`.
 */
export interface KeyWord {
  offset: number;
  bits: number;
  readonly factors: Map<number, number>;
}

/** The least significant word comes first. Undefined if a row needs more than a word. */
export function keyWords(order: MonomialOrder, largest: Int32Array): KeyWord[] | undefined {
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
