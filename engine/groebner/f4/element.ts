import type { Scalar } from "../../fields/domain";
import { hashMonomials } from "../../polynomials/monomial-table";
import { divisibilityMask } from "../../polynomials/monomials";
import type { Packing } from "./packing";

/** Module monomials in plain form. A single number stands for the component of them all. */
export interface PlainTerms {
  readonly exponents: Int32Array;
  readonly components: Int32Array | number;
}

export interface PackedTerms {
  readonly packing: Packing;
  readonly words: Int32Array;
  readonly hashes: Int32Array;
}

export function componentOf({ components }: PlainTerms, term: number): number {
  return typeof components === "number" ? components : components[term];
}

/** A nonzero vector inside F4, with its terms in descending order. It is packed when it first enters a matrix. */
export class Element {
  readonly lead: Int32Array;
  readonly component: number;
  readonly mask: number;
  readonly leadDegree: number = 0;
  /** The variables 0 to 31 and 32 to 63 of the leading monomial, as sets of bits. */
  readonly supportLow: number = 0;
  readonly supportHigh: number = 0;
  /** The degree that it would have if the input were homogenised. */
  sugar = 0;

  constructor(
    readonly values: readonly Scalar[],
    private terms: PlainTerms | PackedTerms,
    variableCount: number,
  ) {
    if ("packing" in terms) {
      this.lead = new Int32Array(variableCount);
      this.component = terms.packing.unpack(terms.words, 0, this.lead, 0);
    } else {
      this.lead = terms.exponents.slice(0, variableCount);
      this.component = componentOf(terms, 0);
    }
    this.mask = divisibilityMask(this.lead, 0, variableCount);
    for (let v = 0; v < variableCount; v++) {
      if (this.lead[v] === 0) continue;
      this.leadDegree += this.lead[v];
      if (v < 32) this.supportLow |= 1 << v;
      else if (v < 64) this.supportHigh |= 1 << v;
    }
  }

  plain(): PlainTerms {
    if (!("packing" in this.terms)) return this.terms;
    const { packing, words } = this.terms;
    const [count, n] = [this.values.length, this.lead.length];
    const [exponents, components] = [new Int32Array(count * n), new Int32Array(count)];
    for (let term = 0; term < count; term++)
      components[term] = packing.unpack(words, term * packing.width, exponents, term * n);
    return { exponents, components };
  }

  packed(packing: Packing): PackedTerms {
    if ("packing" in this.terms && this.terms.packing === packing) return this.terms;
    const plain = this.plain();
    const count = this.values.length;
    const words = new Int32Array(count * packing.width);
    for (let term = 0; term < count; term++) {
      packing.pack(plain.exponents, term * this.lead.length, componentOf(plain, term), words, term * packing.width);
    }
    return (this.terms = { packing, words, hashes: hashMonomials(words, count, packing.width) });
  }
}
