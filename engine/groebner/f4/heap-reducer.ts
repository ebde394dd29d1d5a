import type { Domain, Scalar } from "../../fields/domain";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { Element } from "./element";
import type { KeyWord } from "./order-keys";
import { type Pair, writeLcm } from "./pair-set";
import type { Reducers } from "./reducers";

const MOST_MULTIPLES = 256;

/** The terms of an element. Their keys add under multiplication, and have the most significant word first. */
interface Terms {
  readonly values: readonly Scalar[];
  readonly exponents: Int32Array;
  readonly keys: Int32Array;
}

/** An S-polynomial under reduction, as a sum of multiples of elements that is read from the top through a heap (Johnson). */
export class HeapReducer {
  /** The number of terms that were taken up. */
  work = 0;
  private readonly n: number;
  private readonly width: number;
  private readonly field: Domain;
  private readonly factorsOfKey: Int32Array;
  private readonly termsOf = new Map<Element, Terms>();
  /** For each multiple: its element, its factor, its multiplier, and the number and the key of its next term. */
  private readonly terms: Terms[] = [];
  private readonly factors: Scalar[] = [];
  private readonly multipliers: Int32Array;
  private readonly next = new Int32Array(MOST_MULTIPLES);
  private readonly keys: Int32Array;
  /** Sifted in place, since a heap shared with long division slows the innermost loop. */
  private readonly heap = new Int32Array(MOST_MULTIPLES);
  private count = 0;
  private live = 0;
  /** The monomial being read. Its key lies after those of the multiples. */
  private readonly monomial: Int32Array;

  /** The layout must have room for every monomial that is met. */
  constructor(
    ring: Ring,
    layout: readonly KeyWord[],
    private readonly reducers: Reducers<Element>,
  ) {
    const [n, width] = [ring.variableCount, layout.length];
    [this.n, this.width, this.field] = [n, width, ring.domain];
    this.factorsOfKey = new Int32Array(n * width);
    layout.toReversed().forEach(({ factors }, word) => {
      for (const [v, factor] of factors) this.factorsOfKey[v * width + word] = factor;
    });
    this.multipliers = new Int32Array(MOST_MULTIPLES * n);
    this.keys = new Int32Array((MOST_MULTIPLES + 1) * width);
    this.monomial = new Int32Array(n);
  }

  /** Whether the S-polynomial of the monic elements reduces to zero within the given work. */
  vanishes({ first, second }: Pair<Element>, mostWork: number): boolean {
    const end = this.work + mostWork;
    const { field, keys, monomial, n, width } = this;
    this.count = this.live = 0;
    this.writeKey(writeLcm(first, second, monomial), 0, keys, MOST_MULTIPLES * width);
    this.addTail(first, field.one);
    this.addTail(second, field.neg(field.one));
    for (let value; (value = this.takeLeadingTerm()) !== undefined;) {
      const reducer = this.count < MOST_MULTIPLES && this.work < end && this.reducers.find(monomial, 0, n, 0);
      if (!reducer) return false;
      this.addTail(reducer, field.neg(value));
    }
    return true;
  }

  private writeKey(exponents: Int32Array, from: number, keys: Int32Array, to: number): void {
    const { n, width, factorsOfKey } = this;
    for (let word = 0; word < width; word++) keys[to + word] = 0;
    for (let v = 0; v < n; v++) {
      const exponent = exponents[from + v];
      if (exponent === 0) continue;
      for (let word = 0; word < width; word++) keys[to + word] += Math.imul(exponent, factorsOfKey[v * width + word]);
    }
  }

  private keyed(element: Element): Terms {
    const { values } = element;
    const { exponents } = element.plain();
    const keys = new Int32Array(values.length * this.width);
    for (let term = 0; term < values.length; term++) this.writeKey(exponents, term * this.n, keys, term * this.width);
    const terms = { values, exponents, keys };
    this.termsOf.set(element, terms);
    return terms;
  }

  /** Adds all but the first term of the multiple of an element that leads with the current monomial. */
  private addTail(element: Element, factor: Scalar): void {
    this.work += element.termCount;
    if (element.termCount === 1) return;
    const { keys, heap, monomial, multipliers, n, width } = this;
    const terms = this.termsOf.get(element) ?? this.keyed(element);
    const multiple = this.count++;
    this.terms[multiple] = terms;
    this.factors[multiple] = factor;
    this.next[multiple] = 1;
    for (let v = 0; v < n; v++) multipliers[multiple * n + v] = monomial[v] - element.lead[v];
    for (let word = 0; word < width; word++)
      keys[multiple * width + word] = keys[MOST_MULTIPLES * width + word] - terms.keys[word] + terms.keys[width + word];
    let place = this.live++;
    for (; place > 0 && this.compare(heap[(place - 1) >> 1], multiple) < 0; place = (place - 1) >> 1)
      heap[place] = heap[(place - 1) >> 1];
    heap[place] = multiple;
  }

  /** Removes the largest term and returns its coefficient, unless the sum is zero. */
  private takeLeadingTerm(): Scalar | undefined {
    const { field, heap, keys, next, n, width } = this;
    for (let read = 1; this.live > 0; read++) {
      if ((read & 1023) === 0) checkpoint();
      const multiple = heap[0];
      const term = next[multiple];
      for (let word = 0; word < width; word++) keys[MOST_MULTIPLES * width + word] = keys[multiple * width + word];
      let value = this.takeTop();
      while (this.live > 0 && this.compare(heap[0], MOST_MULTIPLES) === 0) value = field.add(value, this.takeTop());
      if (field.isZero(value)) continue;
      const { exponents } = this.terms[multiple];
      for (let v = 0; v < n; v++) this.monomial[v] = this.multipliers[multiple * n + v] + exponents[term * n + v];
      return value;
    }
    return undefined;
  }

  private takeTop(): Scalar {
    const { heap, keys, width } = this;
    let multiple = heap[0];
    const { values, keys: own } = this.terms[multiple];
    const term = this.next[multiple]++;
    const value = this.field.mul(this.factors[multiple], values[term]);
    if (term + 1 === values.length) multiple = heap[--this.live];
    else
      for (let word = 0, at = term * width; word < width; word++, at++)
        keys[multiple * width + word] += own[at + width] - own[at];
    let place = 0;
    for (let child = 1; child < this.live; place = child, child = 2 * child + 1) {
      if (child + 1 < this.live && this.compare(heap[child + 1], heap[child]) > 0) child++;
      if (this.compare(heap[child], multiple) <= 0) break;
      heap[place] = heap[child];
    }
    heap[place] = multiple;
    return value;
  }

  private compare(a: number, b: number): number {
    const { keys, width } = this;
    for (let word = 0; word < width; word++) {
      const difference = (keys[a * width + word] - keys[b * width + word]) | 0;
      if (difference !== 0) return difference;
    }
    return 0;
  }
}
