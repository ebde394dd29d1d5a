import type { Lead } from "./lead";
import { type Aim, LeadIndex } from "./lead-index";

interface Shelf<E extends Lead> {
  elements: E[];
  readonly index: LeadIndex<E>;
  largestDegree: number;
}

/** Monic elements by component, for finding one whose leading monomial divides a given one. */
export class Reducers<E extends Lead> {
  private readonly shelves: (Shelf<E> | undefined)[] = [];

  constructor(private readonly aim: Aim = "short") {}

  inComponent(component: number): LeadIndex<E> | undefined {
    return this.shelves[component]?.index;
  }

  all(): E[] {
    return this.shelves.flatMap((shelf) => shelf?.elements ?? []);
  }

  add(element: E): void {
    const shelf = (this.shelves[element.component] ??= {
      elements: [],
      index: new LeadIndex(this.aim),
      largestDegree: 0,
    });
    shelf.elements.push(element);
    shelf.index.add(element);
    shelf.largestDegree = Math.max(shelf.largestDegree, element.leadDegree);
  }

  /** Drops the elements whose leading monomials are proper multiples of that of `divisor`. */
  dropMultiplesOf(divisor: E): void {
    const { leadDegree, mask, component } = divisor;
    const shelf = this.shelves[component];
    if (!shelf || leadDegree >= shelf.largestDegree) return;
    const isMultiple = (other: E): boolean => (mask & ~other.mask) === 0 && divisor.divides(other.lead, 0);
    const multiples = shelf.elements.filter(isMultiple);
    if (multiples.length === 0) return;
    for (const multiple of multiples) shelf.index.remove(multiple);
    shelf.elements = shelf.elements.filter((other) => !isMultiple(other));
  }

  find(exponents: Int32Array, offset: number, n: number, component: number): E | undefined {
    return this.shelves[component]?.index.find(exponents, offset, undefined, n);
  }
}
