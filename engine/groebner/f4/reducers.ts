import { dividesMonomial, divisibilityMask } from "../../polynomials/monomials";
import type { Element } from "./element";

interface Shelf {
  elements: Element[];
  masks: number[];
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

  /** Keeps the shortest first, since `find` takes the first that fits. */
  add(element: Element): void {
    const { elements, masks } = (this.shelves[element.component] ??= { elements: [], masks: [] });
    let place = elements.length;
    while (place > 0 && elements[place - 1].values.length > element.values.length) place--;
    elements.splice(place, 0, element);
    masks.splice(place, 0, element.mask);
  }

  /** Drops the elements whose leading monomials are multiples of that of `divisor`. */
  dropMultiplesOf({ lead, mask, component }: Element): void {
    const shelf = this.shelves[component];
    const isMultiple = (other: Element): boolean =>
      (mask & ~other.mask) === 0 && dividesMonomial(lead, 0, other.lead, 0, lead.length);
    if (!shelf?.elements.some(isMultiple)) return;
    shelf.elements = shelf.elements.filter((other) => !isMultiple(other));
    shelf.masks = shelf.elements.map((other) => other.mask);
  }

  find(exponents: Int32Array, offset: number, n: number, component: number): Element | undefined {
    const shelf = this.shelves[component];
    if (!shelf) return undefined;
    const { elements, masks } = shelf;
    const missing = ~divisibilityMask(exponents, offset, n);
    for (let k = 0; k < masks.length; k++) {
      if ((masks[k] & missing) === 0 && dividesMonomial(elements[k].lead, 0, exponents, offset, n)) return elements[k];
    }
    return undefined;
  }
}
