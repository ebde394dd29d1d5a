import type { Scalar } from "../../fields/domain";
import { divisibilityMask } from "../../polynomials/monomials";
import { checkpoint } from "../../runtime/interruption";
import type { KnownMonomials } from "./known-monomials";

/** Module monomials in plain form. A single number stands for the component of them all. */
export interface PlainTerms {
  readonly exponents: Int32Array;
  readonly components: Int32Array | number;
}

export function componentOf({ components }: PlainTerms, term: number): number {
  return typeof components === "number" ? components : components[term];
}

/** A nonzero vector inside F4, with its terms in descending order. Its monomials are numbered when it first enters a matrix. */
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
    private terms: PlainTerms | Int32Array,
    private readonly known: KnownMonomials,
  ) {
    const { variableCount } = known.packing;
    if (terms instanceof Int32Array) {
      this.lead = new Int32Array(variableCount);
      this.component = known.unpack(terms[0], this.lead, 0);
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
    const { terms, known } = this;
    if (!(terms instanceof Int32Array)) return terms;
    const n = this.lead.length;
    const [exponents, components] = [new Int32Array(terms.length * n), new Int32Array(terms.length)];
    for (let term = 0; term < terms.length; term++) components[term] = known.unpack(terms[term], exponents, term * n);
    return { exponents, components };
  }

  /** The numbers of its monomials among the known ones. */
  monomials(): Int32Array {
    const { terms, known } = this;
    if (terms instanceof Int32Array) return terms;
    const ids = new Int32Array(this.values.length);
    for (let term = 0; term < ids.length; term++) {
      if ((term & 0xfff) === 0xfff) checkpoint();
      ids[term] = known.intern(terms.exponents, term * this.lead.length, componentOf(terms, term));
    }
    return (this.terms = ids);
  }
}
