import { checkpoint } from "../../runtime/interruption";
import type { Element } from "./element";
import { LeadIndex } from "./lead-index";
import { partnersOf } from "./partners";

export interface Pair {
  readonly first: Element;
  readonly second: Element;
  readonly lcm: Int32Array;
  readonly degree: number;
  /** The arrival number of its newer element. */
  readonly born: number;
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

/** The S-pairs still to reduce, by degree, thinned by the criteria of Gebauer and Möller. */
export class PairSet {
  private readonly byDegree = new Map<number, Pair[]>();
  /** For each component, every element that has arrived, and the number of each. */
  private readonly arrived: LeadIndex[] = [];
  private readonly arrivalNumber = new Map<Element, number>();
  private searches = 0;

  constructor(private readonly rules: PairRules) {}

  /** Accounts for a new element; `older` are the elements of the basis in its component. */
  update(element: Element, older: readonly Element[]): void {
    const { lead, component } = element;
    const born = this.arrivalNumber.size;
    this.arrivalNumber.set(element, born);
    (this.arrived[component] ??= new LeadIndex()).add(element);
    for (const partner of partnersOf(element, older, this.rules.skipsCoprime)) {
      const lcm = lead.slice();
      for (let v = 0; v < lcm.length; v++) lcm[v] = Math.max(lcm[v], partner.lead[v]);
      const degree = this.rules.degree(partner, element, lcm);
      const pair = { first: partner, second: element, lcm, degree, born };
      if (!this.byDegree.get(degree)?.push(pair)) this.byDegree.set(degree, [pair]);
    }
  }

  /** The accepted pairs of the lowest degree that has any, up to `most`. They stay until they are removed. */
  lowest(most: number, accepts: (pair: Pair) => boolean): Pair[] {
    for (const degree of [...this.byDegree.keys()].sort((a, b) => a - b)) {
      if (degree > most) break;
      const accepted = this.keepOnly(degree, (pair) => !accepts(pair) || !this.isChained(pair)).filter(accepts);
      if (accepted.length > 0) return accepted;
    }
    return [];
  }

  /** Takes pairs that `lowest` gave. */
  remove(pairs: readonly Pair[]): void {
    if (pairs.length === 0) return;
    const { degree } = pairs[0];
    if (pairs.length === this.byDegree.get(degree)?.length) return void this.byDegree.delete(degree);
    const gone = new Set(pairs);
    this.keepOnly(degree, (pair) => !gone.has(pair));
  }

  clear(): void {
    this.byDegree.clear();
  }

  /** Whether every pair that is left is known to be needless. */
  isExhausted(): boolean {
    return [...this.byDegree.values()].every((pairs) => pairs.every((pair) => this.isChained(pair)));
  }

  private keepOnly(degree: number, test: (pair: Pair) => boolean): Pair[] {
    const kept = (this.byDegree.get(degree) ?? []).filter(test);
    if (kept.length > 0) this.byDegree.set(degree, kept);
    else this.byDegree.delete(degree);
    return kept;
  }

  /** The chain criterion. It is put off until a pair is due, when one search takes in all the later elements. */
  private isChained({ first, second, lcm, born }: Pair): boolean {
    if ((++this.searches & 63) === 0) checkpoint();
    const isLink = (link: Element): boolean =>
      !reaches(link.lead, first.lead, lcm) &&
      !reaches(link.lead, second.lead, lcm) &&
      (this.arrivalNumber.get(link) as number) > born;
    return this.arrived[second.component].find(lcm, 0, isLink) !== undefined;
  }
}
