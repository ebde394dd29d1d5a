// An ideal of binomials has a basis of binomials, and reducing one rewrites each of its terms alone. That needs no matrix.
import type { Scalar } from "../../fields/domain";
import { exponentOverflow } from "../../polynomials/monomials";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { Element } from "./element";
import type { Pair } from "./pair-set";
import type { Reducers } from "./reducers";
import type { TermSpace } from "./term-space";

export class BinomialRewriter {
  /** The two monomials being rewritten. */
  private readonly work: Int32Array;
  private readonly n: number;
  private steps = 0;

  constructor(
    private readonly space: TermSpace,
    private readonly reducers: Reducers,
  ) {
    this.n = space.ring.variableCount;
    this.work = new Int32Array(2 * this.n);
  }

  /** The monic remainder of the S-polynomial, unless it is zero. */
  reducePair({ first, second, lcm }: Pair): Element | undefined {
    const { domain } = this.space.ring;
    this.work.set(lcm, 0);
    this.work.set(lcm, this.n);
    return this.remainder(this.rewrite(0, domain.one, first), this.rewrite(this.n, domain.neg(domain.one), second));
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

  private normalize(at: number, start: Scalar): Scalar {
    let coefficient = start;
    while (!this.space.ring.domain.isZero(coefficient)) {
      if ((++this.steps & 15) === 0) checkpoint();
      const rule = this.reducers.find(this.work, at, this.n, 0);
      if (!rule) break;
      coefficient = this.rewrite(at, coefficient, rule);
    }
    return coefficient;
  }

  private remainder(left: Scalar, right: Scalar): Element | undefined {
    const { work, n } = this;
    const { domain, order } = this.space.ring;
    let [a, b] = [this.normalize(0, left), this.normalize(n, right)];
    const sign = domain.isZero(b) ? 1 : domain.isZero(a) ? -1 : order.compare(work, 0, work, n);
    if (sign === 0) [a, b] = [domain.add(a, b), domain.zero];
    if (sign < 0) [a, b] = [b, a];
    if (domain.isZero(a)) return undefined;
    const values = domain.isZero(b) ? [domain.one] : [domain.one, domain.div(b, a)];
    const exponents = Int32Array.from({ length: values.length * n }, (_, k) => work[sign < 0 ? (k + n) % (2 * n) : k]);
    return new Element(values, { exponents, components: 0 }, this.space.known);
  }
}
