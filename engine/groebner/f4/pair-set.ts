import { checkpoint } from "../../runtime/interruption";
import type { Lead } from "./lead";
import { LeadIndex } from "./lead-index";
import { partnersOf } from "./partners";

export interface Pair<E extends Lead> {
  readonly first: E;
  readonly second: E;
  readonly degree: number;
  /** The arrival number of its newer element. */
  readonly born: number;
}

export interface PairRules<E extends Lead> {
  degree(first: E, second: E, lcm: Int32Array): number;
  /** Whether a pair with this older element reduces to zero when the leading monomials are coprime. */
  skipsCoprime(older: E): boolean;
  /** Whether to try the chain criterion, which can cost more than the reductions that it saves. */
  readonly seeksChains: boolean;
}

/** Pairs are many, so they do not keep the lcm of their leading monomials. */
export function writeLcm({ lead: a }: Lead, { lead: b }: Lead, room: Int32Array): Int32Array {
  for (let v = 0; v < a.length; v++) room[v] = Math.max(a[v], b[v]);
  return room;
}

/** Whether lcm(a, b) is `multiple`, given that both divide it. */
function reaches(a: Int32Array, b: Int32Array, multiple: Int32Array): boolean {
  for (let v = 0; v < multiple.length; v++) if (a[v] !== multiple[v] && b[v] !== multiple[v]) return false;
  return true;
}

/** The S-pairs still to reduce, by degree, thinned by the criteria of Gebauer and Möller. */
export class PairSet<E extends Lead> {
  private readonly byDegree = new Map<number, Pair<E>[]>();
  /** The keys of `byDegree`, and perhaps former ones, descending. Large weights make them many. */
  private readonly degrees: number[] = [];
  /** For each component, every element that has arrived, and the number of each. */
  private readonly arrived: LeadIndex<E>[] = [];
  private readonly arrivalNumber = new Map<E, number>();
  private searches = 0;
  private lcm = new Int32Array(0);

  constructor(private readonly rules: PairRules<E>) {}

  /** Accounts for a new element; `older` are the elements of the basis in its component. */
  update(element: E, older: LeadIndex<E> | undefined): void {
    const { lead, component } = element;
    if (this.lcm.length !== lead.length) this.lcm = new Int32Array(lead.length);
    const born = this.arrivalNumber.size;
    this.arrivalNumber.set(element, born);
    if (this.rules.seeksChains) (this.arrived[component] ??= new LeadIndex("any")).add(element);
    for (const partner of older ? partnersOf(element, older, this.rules.skipsCoprime) : []) {
      const degree = this.rules.degree(partner, element, writeLcm(partner, element, this.lcm));
      const pair = { first: partner, second: element, degree, born };
      if (!this.byDegree.get(degree)?.push(pair)) this.open(degree, pair);
    }
  }

  /** The accepted pairs of the lowest degree that has any, up to `most`. They stay until they are removed. */
  lowest(most: number, accepts: (pair: Pair<E>) => boolean): Pair<E>[] {
    const { degrees } = this;
    while (degrees.length > 0 && !this.byDegree.has(degrees[degrees.length - 1])) degrees.pop();
    for (let k = degrees.length - 1; k >= 0 && degrees[k] <= most; k--) {
      const degree = degrees[k];
      const accepted = this.keepOnly(degree, (pair) => !accepts(pair) || !this.isChained(pair)).filter(accepts);
      if (accepted.length > 0) return accepted;
    }
    return [];
  }

  /** Takes pairs that `lowest` gave. */
  remove(pairs: readonly Pair<E>[]): void {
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

  private open(degree: number, pair: Pair<E>): void {
    const { degrees } = this;
    let [low, high] = [0, degrees.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (degrees[middle] > degree) low = middle + 1;
      else high = middle;
    }
    if (degrees[low] !== degree) degrees.splice(low, 0, degree);
    this.byDegree.set(degree, [pair]);
  }

  private keepOnly(degree: number, test: (pair: Pair<E>) => boolean): Pair<E>[] {
    const kept = (this.byDegree.get(degree) ?? []).filter(test);
    if (kept.length > 0) this.byDegree.set(degree, kept);
    else this.byDegree.delete(degree);
    return kept;
  }

  /** The chain criterion. It is put off until a pair is due, when one search takes in all the later elements. */
  private isChained({ first, second, born }: Pair<E>): boolean {
    if (!this.rules.seeksChains) return false;
    if ((++this.searches & 63) === 0) checkpoint();
    const lcm = writeLcm(first, second, this.lcm);
    const isLink = (link: E): boolean =>
      !reaches(link.lead, first.lead, lcm) &&
      !reaches(link.lead, second.lead, lcm) &&
      (this.arrivalNumber.get(link) as number) > born;
    return this.arrived[second.component].find(lcm, 0, isLink) !== undefined;
  }
}
