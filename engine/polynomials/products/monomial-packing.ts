import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import type { MonomialOrder, OrderRow } from "../monomial-order";
import { exponentOverflow } from "../monomials";
import type { Poly } from "../poly";

/** The largest and the least value of each row of the order on some monomials. */
export interface Extent {
  readonly highs: number[];
  readonly lows: number[];
}

const WORD = 2 ** 31 - 1;
const TERMS_BETWEEN_CHECKPOINTS = 0xffff;

function valueOf({ start, weights }: OrderRow, exponents: Int32Array, offset: number): number {
  let value = 0;
  for (let k = 0; k < weights.length; k++) value += weights[k] * exponents[offset + start + k];
  return value;
}

/** Of all terms of the polynomials. With no term at all it is that of the monomial 1. */
export function extentOf(order: MonomialOrder, polynomials: readonly Poly[]): Extent {
  const extent: Extent = { highs: [], lows: [] };
  for (const row of order.rows) {
    let [high, low] = [-Infinity, Infinity];
    for (const { exponents } of polynomials) {
      if (exponents.length > TERMS_BETWEEN_CHECKPOINTS) checkpoint();
      for (let offset = 0; offset < exponents.length; offset += order.variableCount) {
        const value = valueOf(row, exponents, offset);
        if (value > high) high = value;
        if (value < low) low = value;
      }
    }
    extent.highs.push(high < low ? 0 : high);
    extent.lows.push(high < low ? 0 : low);
  }
  return extent;
}

/**
 * Monomials as keys of a few words. A key has a digit for each row of the order: how far the monomial lies below a
 * chosen high value. So keys add when monomials multiply, and ascend as monomials descend. A row that is constant, as
 * the degree of a form is, takes no room.
 */
export class MonomialPacking {
  readonly width: number;
  private readonly words: number[] = [];
  private readonly strides: number[] = [];

  private constructor(
    private readonly order: MonomialOrder,
    private readonly spans: readonly number[],
  ) {
    let [word, stride] = [0, 1];
    for (let r = spans.length - 1; r >= 0; r--) {
      if (stride * (spans[r] + 1) > WORD) [word, stride] = [word + 1, 1];
      this.words.push(word);
      this.strides.push(stride);
      stride *= spans[r] + 1;
    }
    this.width = word + 1;
    this.words = this.words.map((fromEnd) => word - fromEnd).reverse();
    this.strides.reverse();
  }

  /** `spans` bounds the digits of every key that will be formed. Undefined if one of them needs more than a word. */
  static of(order: MonomialOrder, spans: readonly number[], highs: readonly number[]): MonomialPacking | undefined {
    const fits = spans.every((span, r) => span < WORD && Math.abs(highs[r]) < 2 ** 52);
    return fits ? new MonomialPacking(order, spans) : undefined;
  }

  pack({ exponents, termCount }: Poly, highs: readonly number[]): Int32Array {
    const { order, width } = this;
    const keys = new Int32Array(termCount * width);
    order.rows.forEach((row, r) => {
      if (this.spans[r] === 0) return;
      if (termCount > TERMS_BETWEEN_CHECKPOINTS) checkpoint();
      const [high, stride, word] = [highs[r], this.strides[r], this.words[r]];
      for (let term = 0; term < termCount; term++) {
        keys[term * width + word] += (high - valueOf(row, exponents, term * order.variableCount)) * stride;
      }
    });
    return keys;
  }

  /** From the last row back, each row that is not a mere weight gives the first of its variables. */
  unpack(keys: Int32Array, count: number, highs: readonly number[]): Int32Array {
    const { order, width } = this;
    const n = order.variableCount;
    const exponents = new Int32Array(count * n);
    const solved: boolean[] = [];
    for (let r = order.rows.length - 1; r >= 0; r--) {
      const row = order.rows[r];
      if (solved[row.start]) continue;
      solved[row.start] = true;
      if (count > TERMS_BETWEEN_CHECKPOINTS) checkpoint();
      const [high, stride, word, radix] = [highs[r], this.strides[r], this.words[r], this.spans[r] + 1];
      for (let term = 0; term < count; term++) {
        const value = high - (((keys[term * width + word] / stride) | 0) % radix);
        const exponent = (value - valueOf(row, exponents, term * n)) / row.weights[0];
        if (exponent > limits.exponent) throw exponentOverflow();
        exponents[term * n + row.start] = exponent;
      }
    }
    return exponents;
  }
}
