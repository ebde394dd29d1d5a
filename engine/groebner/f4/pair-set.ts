import { dividesMonomial, divisibilityMask } from "../../polynomials/monomials";
import type { Element } from "./element";

export interface Pair {
  readonly first: Element;
  readonly second: Element;
  readonly lcm: Int32Array;
  readonly mask: number;
  readonly degree: number;
}

export interface PairRules {
  degree(first: Element, second: Element, lcm: Int32Array): number;
  /** Whether a pair with this older element reduces to zero when the leading monomials are coprime. */
  skipsCoprime(older: Element): boolean;
}

/** Whether lcm(a, b) is `multiple`, given that both divide it. */
function reaches(a: Int32Array, b: Int32Array, multiple: Int32Array): boolean {
  for (let v = 0; v < multiple.length; v++) if (a[v] !== multiple[v] && b[v] !== multiple[v]) return false;
  return true;
}

/** The S-pairs still to reduce, thinned by the criteria of Gebauer and Möller. */
export class PairSet {
  private readonly byComponent = new Map<number, Pair[]>();
  private quotients = new Int32Array(0);

  constructor(private readonly rules: PairRules) {}

  all(): Pair[] {
    return [...this.byComponent.values()].flat();
  }

  remove(pairs: readonly Pair[]): void {
    const gone = new Set(pairs);
    for (const [component, own] of this.byComponent)
      this.byComponent.set(
        component,
        own.filter((pair) => !gone.has(pair)),
      );
  }

  /** Accounts for a new element; `older` are the elements of the basis in its component. */
  update(element: Element, older: readonly Element[]): void {
    const { lead, mask, component } = element;
    const pairs = this.byComponent.get(component) ?? [];
    let kept = 0;
    for (const pair of pairs) {
      const isChained =
        (mask & ~pair.mask) === 0 &&
        dividesMonomial(lead, 0, pair.lcm, 0, lead.length) &&
        !reaches(lead, pair.first.lead, pair.lcm) &&
        !reaches(lead, pair.second.lead, pair.lcm);
      if (!isChained) pairs[kept++] = pair;
    }
    pairs.length = kept;
    for (const partner of this.partners(element, older)) {
      const lcm = lead.slice();
      for (let v = 0; v < lcm.length; v++) lcm[v] = Math.max(lcm[v], partner.lead[v]);
      const degree = this.rules.degree(partner, element, lcm);
      pairs.push({ first: partner, second: element, lcm, mask: mask | partner.mask, degree });
    }
    this.byComponent.set(component, pairs);
  }

  /** One older element for each minimal generator of (older leading monomials) : (the new one), unless one is coprime. */
  private partners({ lead }: Element, older: readonly Element[]): Element[] {
    const n = lead.length;
    const count = older.length;
    if (this.quotients.length < count * n) this.quotients = new Int32Array(2 * count * n);
    const { quotients } = this;
    // Sorting by degree puts divisors first, and among equals a coprime one.
    const keys = new Float64Array(count);
    for (let k = 0; k < count; k++) {
      const other = older[k].lead;
      let degree = 0;
      let shared = 0;
      for (let v = 0; v < n; v++) {
        const excess = other[v] - lead[v];
        const quotient = excess & ~(excess >> 31);
        quotients[k * n + v] = quotient;
        degree += quotient;
        shared |= other[v] - quotient;
      }
      const isNeeded = shared !== 0 || !this.rules.skipsCoprime(older[k]);
      keys[k] = (2 * Math.min(degree, 2 ** 26) + (isNeeded ? 1 : 0)) * 2 ** 24 + k;
    }
    const [minimal, masks, partners]: [number[], number[], Element[]] = [[], [], []];
    for (const key of keys.sort()) {
      const rank = Math.floor(key / 2 ** 24);
      const k = key - rank * 2 ** 24;
      const mask = divisibilityMask(quotients, k * n, n);
      let m = 0;
      while (
        m < minimal.length &&
        ((masks[m] & ~mask) !== 0 || !dividesMonomial(quotients, minimal[m] * n, quotients, k * n, n))
      )
        m++;
      if (m < minimal.length) continue;
      minimal.push(k);
      masks.push(mask);
      if (rank & 1) partners.push(older[k]);
    }
    return partners;
  }
}
