import { divisibilityMask } from "../../polynomials/monomials";
import type { Lead } from "./lead";

/** In a matrix it pays to choose among many divisors for a short one. To rewrite a monomial, any will do. */
export type Aim = "short" | "any";

const LEAF_SIZE = { short: 48, any: 24 };

const hasSeveralBits = (bits: number): boolean => (bits & (bits - 1)) !== 0;

/**
 * Elements of one component, arranged for finding the divisors of a monomial. A full leaf splits on the exponent of
 * one variable, and a search enters the upper part only if its monomial reaches that exponent.
 */
export class LeadIndex<E extends Lead> {
  private elements: E[] = [];
  private masks: number[] = [];
  /** The bits that all masks below have in common. */
  private common = -1;
  private split: { variable: number; exponent: number; lower: LeadIndex<E>; upper: LeadIndex<E> } | undefined;

  constructor(private readonly aim: Aim) {}

  /** A leaf keeps the shortest first, since a search takes the first that fits. */
  add(element: E): void {
    const { split, elements, masks } = this;
    this.common &= element.mask;
    if (split) return (element.lead[split.variable] >= split.exponent ? split.upper : split.lower).add(element);
    let place = elements.length;
    while (place > 0 && elements[place - 1].termCount > element.termCount) place--;
    elements.splice(place, 0, element);
    masks.splice(place, 0, element.mask);
    if (elements.length % LEAF_SIZE[this.aim] === 0) this.divide();
  }

  remove(element: E): void {
    const { split } = this;
    if (split) return (element.lead[split.variable] >= split.exponent ? split.upper : split.lower).remove(element);
    const place = this.elements.indexOf(element);
    this.elements.splice(place, 1);
    this.masks.splice(place, 1);
  }

  /** An element whose leading monomial divides the one at `offset`, and that passes the test if there is one. */
  find(exponents: Int32Array, offset: number, test?: (element: E) => boolean, n = exponents.length): E | undefined {
    return this.search(exponents, offset, ~divisibilityMask(exponents, offset, n), test);
  }

  /** Adds to `found` all elements whose leading monomials divide `lead` times a variable, and a few others. */
  collectNear(lead: Lead, found: E[]): E[] {
    const { split, elements, masks } = this;
    const missing = ~lead.mask;
    if (hasSeveralBits(this.common & missing)) return found;
    for (let k = 0; k < masks.length; k++) if (!hasSeveralBits(masks[k] & missing)) found.push(elements[k]);
    split?.lower.collectNear(lead, found);
    if (split && lead.lead[split.variable] + 1 >= split.exponent) split.upper.collectNear(lead, found);
    return found;
  }

  private search(
    exponents: Int32Array,
    offset: number,
    missing: number,
    test?: (element: E) => boolean,
  ): E | undefined {
    if ((this.common & missing) !== 0) return undefined;
    const { split, elements, masks } = this;
    if (split) {
      const { lower, upper } = split;
      if (exponents[offset + split.variable] < split.exponent) return lower.search(exponents, offset, missing, test);
      // The upper part spends some of its degree where the monomial has room, so it is likelier to hold a divisor.
      const first = this.aim === "any" ? upper : lower;
      const second = this.aim === "any" ? lower : upper;
      return first.search(exponents, offset, missing, test) ?? second.search(exponents, offset, missing, test);
    }
    for (let k = 0; k < masks.length; k++) {
      if ((masks[k] & missing) !== 0 || !elements[k].divides(exponents, offset)) continue;
      if (!test || test(elements[k])) return elements[k];
    }
    return undefined;
  }

  /** Splits where the two parts come out most even. */
  private divide(): void {
    const { elements } = this;
    let best = { variable: 0, exponent: 0, smaller: 0 };
    const sorted = new Int32Array(elements.length);
    for (let variable = 0; variable < elements[0].lead.length; variable++) {
      for (let k = 0; k < sorted.length; k++) sorted[k] = elements[k].lead[variable];
      sorted.sort();
      for (let k = 1; k < sorted.length; k++) {
        const smaller = Math.min(k, sorted.length - k);
        if (sorted[k] > sorted[k - 1] && smaller > best.smaller) best = { variable, exponent: sorted[k], smaller };
      }
    }
    if (best.smaller < 4) return;
    this.split = {
      variable: best.variable,
      exponent: best.exponent,
      lower: new LeadIndex(this.aim),
      upper: new LeadIndex(this.aim),
    };
    [this.elements, this.masks] = [[], []];
    for (const element of elements) this.add(element);
  }
}
