import type { Scalar } from "../../fields/domain";
import { checkpoint } from "../../runtime/interruption";
import type { KnownMonomials } from "./known-monomials";
import { Lead } from "./lead";

/** Module monomials in plain form. A single number stands for the component of them all. */
export interface PlainTerms {
  readonly exponents: Int32Array;
  readonly components: Int32Array | number;
}

export function componentOf({ components }: PlainTerms, term: number): number {
  return typeof components === "number" ? components : components[term];
}

/** A nonzero vector inside F4, with its terms in descending order. Its monomials are numbered when it first enters a matrix. */
export class Element extends Lead {
  /** The degree that it would have if the input were homogenised. */
  sugar = 0;

  constructor(
    readonly values: readonly Scalar[],
    private terms: PlainTerms | Int32Array,
    private readonly known: KnownMonomials,
  ) {
    const lead = new Int32Array(known.packing.variableCount);
    if (!(terms instanceof Int32Array)) for (let v = 0; v < lead.length; v++) lead[v] = terms.exponents[v];
    super(lead, terms instanceof Int32Array ? known.unpack(terms[0], lead, 0) : componentOf(terms, 0), values.length);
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
