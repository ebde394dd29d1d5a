import { exponentOverflow, type Exponents } from "../../polynomials/monomials";

/** Thrown when an exponent outgrows its field; the work is then redone with `Packing.wider`. */
export const packingOverflow = { reason: "an exponent does not fit its packing" };

/**
 * Stores a module monomial in a few 32-bit words, so that multiplication is addition of words. The top bit of each
 * field stays clear, so a sum never carries into its neighbour and overflow shows in that bit.
 *
 *     8 bits:  | e3 e2 e1 e0 | e7 e6 e5 e4 | ... | component |     the last word only in a module
 */
export class Packing {
  readonly width: number;
  private readonly perWord: number;
  private readonly largest: number;

  constructor(
    readonly variableCount: number,
    private readonly hasComponent: boolean,
    private readonly bits: 8 | 16 | 32 = 8,
  ) {
    this.perWord = 32 / bits;
    this.largest = 2 ** Math.min(30, bits - 1) - 1;
    this.width = Math.ceil(variableCount / this.perWord) + (hasComponent ? 1 : 0);
  }

  wider(): Packing {
    if (this.bits === 32) throw exponentOverflow();
    return new Packing(this.variableCount, this.hasComponent, this.bits === 8 ? 16 : 32);
  }

  pack(exponents: Exponents, from: number, component: number, words: Int32Array, to: number): void {
    const { variableCount, bits } = this;
    let seen = 0;
    for (let v = 0, at = to; v < variableCount; at++) {
      let word = 0;
      for (let shift = 0; shift < 32 && v < variableCount; shift += bits, v++) {
        seen |= exponents[from + v];
        word |= exponents[from + v] << shift;
      }
      words[at] = word;
    }
    if (seen > this.largest) throw packingOverflow;
    if (this.hasComponent) words[to + this.width - 1] = component;
  }

  /** Returns the component. */
  unpack(words: Int32Array, from: number, exponents: Int32Array, to: number): number {
    const { variableCount, bits } = this;
    const field = bits === 32 ? -1 : (1 << bits) - 1;
    let seen = 0;
    for (let v = 0, at = from; v < variableCount; at++) {
      const word = words[at];
      for (let shift = 0; shift < 32 && v < variableCount; shift += bits, v++) {
        seen |= exponents[to + v] = (word >> shift) & field;
      }
    }
    if (seen > this.largest) throw packingOverflow;
    return this.hasComponent ? words[from + this.width - 1] : 0;
  }
}
