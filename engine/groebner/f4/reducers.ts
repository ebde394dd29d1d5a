import { dividesMonomial } from "../../polynomials/monomials";
import type { Element } from "./element";
import { LeadIndex } from "./lead-index";

interface Shelf {
  elements: Element[];
  readonly index: LeadIndex;
  largestDegree: number;
}

/** Monic elements by component, for finding one whose leading monomial divides a given one. */
export class Reducers {
  private readonly shelves: (Shelf | undefined)[] = [];

  inComponent(component: number): readonly Element[] {
    return this.shelves[component]?.elements ?? [];
  }

  all(): Element[] {
    return this.shelves.flatMap((shelf) => shelf?.elements ?? []);
  }

  add(element: Element): void {
    const shelf = (this.shelves[element.component] ??= { elements: [], index: new LeadIndex(), largestDegree: 0 });
    shelf.elements.push(element);
    shelf.index.add(element);
    shelf.largestDegree = Math.max(shelf.largestDegree, element.leadDegree);
  }

  /** Drops the elements whose leading monomials are proper multiples of that of `divisor`. */
  dropMultiplesOf({ lead, leadDegree, mask, component }: Element): void {
    const shelf = this.shelves[component];
    if (!shelf || leadDegree >= shelf.largestDegree) return;
    const isMultiple = (other: Element): boolean =>
      (mask & ~other.mask) === 0 && dividesMonomial(lead, 0, other.lead, 0, lead.length);
    const multiples = shelf.elements.filter(isMultiple);
    if (multiples.length === 0) return;
    for (const multiple of multiples) shelf.index.remove(multiple);
    shelf.elements = shelf.elements.filter((other) => !isMultiple(other));
  }

  find(exponents: Int32Array, offset: number, n: number, component: number): Element | undefined {
    return this.shelves[component]?.index.find(exponents, offset, undefined, n);
  }
}
