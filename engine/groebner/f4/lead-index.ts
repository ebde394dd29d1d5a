import { dividesMonomial, divisibilityMask } from "../../polynomials/monomials";
import type { Element } from "./element";

const LEAF_SIZE = 48;

/**
 * Elements of one component, arranged for finding the divisors of a monomial. A full leaf splits on the exponent of
 * one variable, and a search enters the upper part only if its monomial reaches that exponent.
 */
export class LeadIndex {
  private elements: Element[] = [];
  private masks: number[] = [];
  /** The bits that all masks below have in common. */
  private common = -1;
  private split: { variable: number; exponent: number; lower: LeadIndex; upper: LeadIndex } | undefined;

  /** A leaf keeps the shortest first, since a search takes the first that fits. */
  add(element: Element): void {
    const { split, elements, masks } = this;
    this.common &= element.mask;
    if (split) return (element.lead[split.variable] >= split.exponent ? split.upper : split.lower).add(element);
    let place = elements.length;
    while (place > 0 && elements[place - 1].values.length > element.values.length) place--;
    elements.splice(place, 0, element);
    masks.splice(place, 0, element.mask);
    if (elements.length % LEAF_SIZE === 0) this.divide();
  }

  remove(element: Element): void {
    const { split } = this;
    if (split) return (element.lead[split.variable] >= split.exponent ? split.upper : split.lower).remove(element);
    const place = this.elements.indexOf(element);
    this.elements.splice(place, 1);
    this.masks.splice(place, 1);
  }

  /** An element whose leading monomial divides the one at `offset`, and that passes the test if there is one. */
  find(
    exponents: Int32Array,
    offset: number,
    test?: (element: Element) => boolean,
    n = exponents.length,
  ): Element | undefined {
    return this.search(exponents, offset, n, ~divisibilityMask(exponents, offset, n), test);
  }

  private search(
    exponents: Int32Array,
    offset: number,
    n: number,
    missing: number,
    test?: (element: Element) => boolean,
  ): Element | undefined {
    if ((this.common & missing) !== 0) return undefined;
    const { split, elements, masks } = this;
    if (split) {
      const lower = split.lower.search(exponents, offset, n, missing, test);
      if (lower || exponents[offset + split.variable] < split.exponent) return lower;
      return split.upper.search(exponents, offset, n, missing, test);
    }
    for (let k = 0; k < masks.length; k++) {
      if ((masks[k] & missing) !== 0 || !dividesMonomial(elements[k].lead, 0, exponents, offset, n)) continue;
      if (!test || test(elements[k])) return elements[k];
    }
    return undefined;
  }

  /** Splits where the two parts come out most even. */
  private divide(): void {
    const { elements } = this;
    let best = { variable: 0, exponent: 0, smaller: 0 };
    for (let variable = 0; variable < elements[0].lead.length; variable++) {
      const sorted = Int32Array.from(elements, ({ lead }) => lead[variable]).sort();
      for (let k = 1; k < sorted.length; k++) {
        const smaller = Math.min(k, sorted.length - k);
        if (sorted[k] > sorted[k - 1] && smaller > best.smaller) best = { variable, exponent: sorted[k], smaller };
      }
    }
    if (best.smaller < 4) return;
    this.split = { variable: best.variable, exponent: best.exponent, lower: new LeadIndex(), upper: new LeadIndex() };
    [this.elements, this.masks] = [[], []];
    for (const element of elements) this.add(element);
  }
}
