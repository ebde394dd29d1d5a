import type { Scalar } from "../../fields/domain";
import { sortByKeys } from "../../polynomials/monomial-order";
import type { MonomialTable } from "../../polynomials/monomial-table";
import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { NotImplementedError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { FreeModule, Vector } from "../task";
import { componentOf, Element } from "./element";
import { KnownMonomials } from "./known-monomials";
import { packingOverflow } from "./packing";
import { descendingByRadix } from "./radix-order";

const FEWEST_FOR_RADIX = 400;

/** The terms of a free module: their order, their packing, and the way between vectors and elements. */
export class TermSpace {
  readonly ring: Ring;
  readonly known: KnownMonomials;
  readonly spareChunks: Int32Array[] = [];

  constructor(readonly module: FreeModule) {
    this.ring = module.ring.ambient;
    if (!this.ring.domain.isField) throw new NotImplementedError("Gröbner bases over ZZ; work over QQ or ZZ/p");
    this.known = new KnownMonomials(this.ring.variableCount, module.rank > 1);
  }

  /** Runs `action`, which must change nothing before it is done packing, as often as the packing has to widen. */
  widening<T>(action: () => T): T {
    for (;;) {
      try {
        return action();
      } catch (thrown) {
        if (thrown !== packingOverflow) throw thrown;
        this.known.widen();
      }
    }
  }

  sortDescending(exponents: Int32Array, components: Int32Array, count: number): Int32Array {
    const { order, variableCount: n } = this.ring;
    const { rank, blocks, schreyer, shifts, shiftsInOrder } = this.module;
    if (rank === 1) return order.sortDescending(exponents, count);
    const shifted = schreyer ? exponents.slice(0, count * n) : exponents;
    for (let i = 0; schreyer && i < count; i++)
      for (let v = 0; v < n; v++) shifted[i * n + v] += schreyer[components[i]][v];
    const [block, top] = [new Float64Array(count), new Float64Array(count)];
    if (blocks) for (let i = 0; i < count; i++) block[i] = -blocks[components[i]];
    if (n > 0) order.fillKey(0, shifted, top);
    if (shifts && shiftsInOrder && order.gradingWeights)
      for (let i = 0; i < count; i++) top[i] += shifts[components[i]];
    const last = Math.max(2, order.rows.length + 1);
    return sortByKeys(
      count,
      last + 1,
      (key, values) => {
        if (key < 2) values.set(key === 0 ? block : top);
        else if (key < last) order.fillKey(key - 1, shifted, values);
        else values.set(components.subarray(0, count));
      },
      (i, j) =>
        block[i] - block[j] ||
        top[i] - top[j] ||
        order.compareFromRow(1, shifted, i * n, shifted, j * n) ||
        components[i] - components[j],
    );
  }

  /** `sortDescending` for monomials in the current packing. */
  sortPacked(table: MonomialTable): Int32Array {
    const { packing } = this.known;
    const { size, words, width } = table;
    const sorted =
      this.module.rank === 1 && size >= FEWEST_FOR_RADIX && descendingByRadix(table, packing, this.ring.order);
    if (sorted) return sorted;
    const n = packing.variableCount;
    const [exponents, components] = [new Int32Array(size * n), new Int32Array(size)];
    for (let id = 0; id < size; id++) {
      if ((id & 0xfff) === 0xfff) checkpoint();
      components[id] = packing.unpack(words, id * width, exponents, id * n);
    }
    return this.sortDescending(exponents, components, size);
  }

  ascending(elements: readonly Element[]): Element[] {
    const n = this.ring.variableCount;
    const exponents = new Int32Array(elements.length * n);
    elements.forEach((element, k) => exponents.set(element.lead, k * n));
    const components = Int32Array.from(elements, (element) => element.component);
    return Array.from(this.sortDescending(exponents, components, elements.length).reverse(), (k) => elements[k]);
  }

  /** The polynomial times one basis vector. */
  placed(f: Poly, component: number): Element {
    return new Element(f.coefficients, { exponents: f.exponents, components: component }, this.known);
  }

  /** Undefined for the zero vector. */
  element(vector: Vector): Element | undefined {
    const n = this.ring.variableCount;
    const occupied: number[] = [];
    for (let c = 0; c < vector.length; c++) if (!vector[c].isZero()) occupied.push(c);
    if (occupied.length <= 1) return occupied.length === 0 ? undefined : this.placed(vector[occupied[0]], occupied[0]);
    const values: Scalar[] = occupied.flatMap((c) => vector[c].coefficients);
    const [exponents, components] = [new Int32Array(values.length * n), new Int32Array(values.length)];
    let at = 0;
    for (const c of occupied) {
      exponents.set(vector[c].exponents, at * n);
      components.fill(c, at, (at += vector[c].termCount));
    }
    const sorted = this.sortDescending(exponents, components, values.length);
    const terms = { exponents: new Int32Array(exponents.length), components: sorted.map((k) => components[k]) };
    sorted.forEach((k, term) => {
      for (let v = 0; v < n; v++) terms.exponents[term * n + v] = exponents[k * n + v];
    });
    return new Element(
      Array.from(sorted, (k) => values[k]),
      terms,
      this.known,
    );
  }

  /** The vector over `ring` with the monomials of the element, and its values or others. */
  vector(element: Element | undefined, ring = this.ring, values = element?.values ?? []): Poly[] {
    const entries = new Array<Poly>(this.module.rank).fill(ring.zero);
    if (!element) return entries;
    const plain = element.plain();
    if (entries.length === 1) return [new Poly(ring, values, plain.exponents)];
    const n = ring.variableCount;
    const byComponent = new Map<number, number[]>();
    for (let term = 0; term < values.length; term++) {
      const terms = byComponent.get(componentOf(plain, term));
      if (terms) terms.push(term);
      else byComponent.set(componentOf(plain, term), [term]);
    }
    for (const [component, terms] of byComponent) {
      const exponents = new Int32Array(terms.length * n);
      terms.forEach((term, k) => {
        for (let v = 0; v < n; v++) exponents[k * n + v] = plain.exponents[term * n + v];
      });
      entries[component] = new Poly(
        ring,
        terms.map((term) => values[term]),
        exponents,
      );
    }
    return entries;
  }

  /** The relations of the ring times each basis vector. */
  relations(): Element[] {
    const { rank, ring } = this.module;
    return Array.from({ length: rank }, (_, c) => ring.relations.map((relation) => this.placed(relation, c))).flat();
  }
}
