// An ideal of binomials has a basis of binomials, and reducing one rewrites each of its terms alone. That needs no matrix.
import type { Scalar } from "../../fields/domain";
import { exponentOverflow } from "../../polynomials/monomials";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { Element } from "./element";
import { type Pair, writeLcm } from "./pair-set";
import type { Reducers } from "./reducers";
import type { TermSpace } from "./term-space";

export class BinomialRewriter {
  /** The two monomials being rewritten. */
  private readonly work: Int32Array;
  private readonly n: number;
  private steps = 0;

  constructor(
    private readonly space: TermSpace,
    private readonly reducers: Reducers<Element>,
  ) {
    this.n = space.ring.variableCount;
    this.work = new Int32Array(2 * this.n);
  }

  /** The monic remainder of the S-polynomial, unless it is zero. */
  reducePair({ first, second }: Pair<Element>): Element | undefined {
    const { domain } = this.space.ring;
    const { work, n } = this;
    writeLcm(first, second, work);
    for (let v = 0; v < n; v++) work[n + v] = work[v];
    return this.remainder(this.rewrite(0, domain.one, first), this.rewrite(n, domain.neg(domain.one), second));
  }

  reduce(element: Element): Element | undefined {
    this.work.set(element.plain().exponents);
    return this.remainder(element.values[0], element.values[1] ?? this.space.ring.domain.zero);
  }

  /** Replaces the leading monomial of `rule` by minus its tail, and returns the new coefficient. */
  private rewrite(at: number, coefficient: Scalar, rule: Element): Scalar {
    const { work, n } = this;
    const { domain } = this.space.ring;
    if (rule.values.length === 1) return domain.zero;
    const { exponents } = rule.plain();
    let seen = 0;
    for (let v = 0; v < n; v++) seen |= work[at + v] += exponents[n + v] - exponents[v];
    if (seen > limits.exponent) throw exponentOverflow();
    return domain.neg(domain.mul(coefficient, rule.values[1]));
  }

  /** One step on the term at `at`, whose coefficient is nonzero; undefined if nothing divides it. */
  private step(at: number, coefficient: Scalar): Scalar | undefined {
    if ((++this.steps & 63) === 0) checkpoint();
    const rule = this.reducers.find(this.work, at, this.n, 0);
    return rule && this.rewrite(at, coefficient, rule);
  }

  private normalize(at: number, start: Scalar): Scalar {
    let coefficient = start;
    while (!this.space.ring.domain.isZero(coefficient)) {
      const next = this.step(at, coefficient);
      if (next === undefined) break;
      coefficient = next;
    }
    return coefficient;
  }

  /** Always rewrites the larger term, so that two which cancel meet early, and before any search has failed. */
  private remainder(left: Scalar, right: Scalar): Element | undefined {
    const { work, n } = this;
    const { domain, order } = this.space.ring;
    for (;;) {
      const sign = domain.isZero(right) ? 1 : domain.isZero(left) ? -1 : order.compare(work, 0, work, n);
      if (sign === 0) [left, right] = [domain.add(left, right), domain.zero];
      const at = sign < 0 ? n : 0;
      const lead = sign < 0 ? right : left;
      if (domain.isZero(lead)) return undefined;
      const next = this.step(at, lead);
      if (next === undefined) return this.binomial(at, lead, this.normalize(n - at, sign < 0 ? left : right));
      if (sign < 0) right = next;
      else left = next;
    }
  }

  private binomial(leadAt: number, lead: Scalar, tail: Scalar): Element {
    const { work, n } = this;
    const { domain } = this.space.ring;
    const values = domain.isZero(tail) ? [domain.one] : [domain.one, domain.div(tail, lead)];
    const exponents = new Int32Array(values.length * n);
    for (let k = 0; k < exponents.length; k++) exponents[k] = work[(leadAt + k) % (2 * n)];
    return new Element(values, { exponents, components: 0 }, this.space.known);
  }
}
