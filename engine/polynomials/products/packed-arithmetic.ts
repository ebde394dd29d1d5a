import type { Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";
import { Poly } from "../poly";
import type { Ring } from "../ring";
import { convolve, type Packed, type PackedPair } from "./convolution";
import type { Digits } from "./digits";
import type { MonomialPacking } from "./monomial-packing";

function trimmed(count: number, keys: Int32Array, planes: number, step: number, digits: Float64Array): Packed {
  for (let term = 0; planes > 1; planes--, term = 0) {
    while (term < count && digits[(planes - 1) * step + term] === 0) term++;
    if (term < count) break;
  }
  return { count, keys, planes, step, digits, hashes: undefined, runEnds: undefined };
}

/** Sums of products in a polynomial ring, whose results stay packed and may be multiplied again. */
export class PackedArithmetic {
  private last: { keys: Int32Array; count: number; highs: string; exponents: Int32Array } | undefined;

  constructor(
    private readonly ring: Ring,
    private readonly packing: MonomialPacking,
    private readonly codec: Digits,
  ) {}

  /** `keys` are those of `f` in this packing. Over ZZ, no coefficient is longer than `bits`. */
  pack({ coefficients, termCount: count }: Poly, keys: Int32Array, bits: number): Packed {
    const planes = this.codec.planesFor(bits);
    const digits = new Float64Array(planes * count);
    for (let term = 0; term < count; term++) {
      if ((term & 0xfff) === 0xfff) checkpoint();
      this.codec.write(coefficients[term], digits, term, count, planes);
    }
    return trimmed(count, keys, planes, count, digits);
  }

  sumOfProducts(pairs: readonly PackedPair[]): Packed {
    const { codec } = this;
    const { width } = this.packing;
    const raw = convolve(pairs, width);
    const { keys, places, count: step } = raw;
    const planes = codec.planesAfter(raw.planes);
    const [digits, sums] = [new Float64Array(planes * step), new Float64Array(raw.planes)];
    let count = 0;
    for (let term = 0; term < step; term++) {
      if ((term & 0xfff) === 0xfff) checkpoint();
      for (let plane = 0; plane < sums.length; plane++) sums[plane] = raw.digits[plane * raw.step + places[term]];
      if (!codec.settle(sums, digits, count, step)) continue;
      for (let word = 0; word < width; word++) keys[count * width + word] = keys[term * width + word];
      count++;
    }
    return trimmed(count, keys, planes, step, digits);
  }

  /** `highs` is the sum of those that the factors were packed with. */
  unpack({ count, keys, planes, step, digits }: Packed, highs: readonly number[]): Poly {
    const coefficients: Scalar[] = [];
    for (let term = 0; term < count; term++) {
      if ((term & 0xfff) === 0xfff) checkpoint();
      coefficients.push(this.codec.read(digits, term, step, planes));
    }
    return new Poly(this.ring, coefficients, this.exponentsOf(keys, count, highs));
  }

  /** Dense results of one degree have the same monomials, and then share them. */
  private exponentsOf(keys: Int32Array, count: number, highs: readonly number[]): Int32Array {
    const { last, packing } = this;
    if (last?.count === count && last.highs === highs.join()) {
      let left = count * packing.width;
      while (left > 0 && keys[left - 1] === last.keys[left - 1]) left--;
      if (left === 0) return last.exponents;
    }
    return (this.last = { keys, count, highs: highs.join(), exponents: packing.unpack(keys, count, highs) }).exponents;
  }
}
