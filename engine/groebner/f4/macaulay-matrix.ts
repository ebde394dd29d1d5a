import type { SparseMatrix, SparseRow } from "../../linear/sparse/row-reducer";
import { hashMonomial, hashMonomials, MonomialTable } from "../../polynomials/monomial-table";
import { checkpoint } from "../../runtime/interruption";
import { Element } from "./element";
import type { Packing } from "./packing";
import type { Reducers } from "./reducers";
import type { TermSpace } from "./term-space";

/** A monomial multiple of an element, whose values it shares. */
export interface MultipleRow extends SparseRow {
  readonly element: Element;
}

const LARGEST_CHUNK = 1 << 20;

/**
 * Multiples of elements as rows, with monomials as columns. Rows first hold the numbers of their monomials in a table;
 * `close` adds the pivots that they need and renumbers the columns in descending order.
 */
export class MacaulayMatrix implements SparseMatrix<MultipleRow> {
  readonly pivots: MultipleRow[] = [];
  readonly targets: MultipleRow[] = [];
  private readonly packing: Packing;
  private readonly table: MonomialTable;
  private readonly multiplier: Int32Array;
  private readonly hasPivot = new Set<number>();
  private readonly chunks: Int32Array[] = [];
  private chunk = new Int32Array(0);
  private used = 0;
  private monomialOfColumn: Int32Array = this.chunk;
  private hashes: Int32Array | undefined;

  constructor(private readonly space: TermSpace) {
    this.packing = space.packing;
    this.table = new MonomialTable(this.packing.width, 64);
    this.multiplier = new Int32Array(this.packing.width);
  }

  get columnCount(): number {
    return this.table.size;
  }

  addTarget(element: Element): void {
    this.multiplier.fill(0);
    this.targets.push(this.multiple(element));
  }

  /** The number of a monomial, by which S-pairs with one lcm are grouped. */
  monomial(exponents: Int32Array, component: number): number {
    this.packing.pack(exponents, 0, component, this.multiplier, 0);
    return this.table.intern(this.multiplier, 0);
  }

  /** Adds the multiples of the elements that lead with the monomial: the shortest as its pivot, the rest as targets. */
  addCriticalRows(monomial: number, elements: readonly Element[]): void {
    const shortest = elements.reduce((best, element) => (element.values.length < best.values.length ? element : best));
    this.hasPivot.add(monomial);
    for (const element of elements)
      (element === shortest ? this.pivots : this.targets).push(this.leadingWith(monomial, element));
  }

  /** Symbolic preprocessing: every monomial that a reducer divides gets a pivot row, whose monomials do in turn. */
  close(reducers: Reducers): this {
    const { table, packing } = this;
    const n = packing.variableCount;
    let [exponents, components] = [new Int32Array(0), new Int32Array(0)];
    const preset = table.size;
    for (let id = 0; id < table.size; id++) {
      if ((id & 255) === 0) checkpoint();
      if (id === components.length) {
        const capacity = Math.max(table.size, 2 * id);
        [exponents, components] = [enlarged(exponents, capacity * n), enlarged(components, capacity)];
      }
      components[id] = packing.unpack(table.words, id * packing.width, exponents, id * n);
      if (id < preset && this.hasPivot.has(id)) continue;
      const reducer = reducers.find(exponents, id * n, n, components[id]);
      if (reducer) this.pivots.push(this.leadingWith(id, reducer));
    }
    this.monomialOfColumn = this.space.sortDescending(exponents, components, table.size);
    const columnOf = new Int32Array(table.size);
    for (let column = 0; column < columnOf.length; column++) columnOf[this.monomialOfColumn[column]] = column;
    for (const chunk of [...this.chunks, this.chunk.subarray(0, this.used)]) renumber(chunk, columnOf);
    return this;
  }

  /** Reads a nonzero row of the closed matrix back. */
  element({ columns, values }: SparseRow): Element {
    const { packing, table, monomialOfColumn } = this;
    const { width } = packing;
    const known = (this.hashes ??= hashMonomials(table.words, table.size, width));
    const [words, hashes] = [new Int32Array(columns.length * width), new Int32Array(columns.length)];
    for (let term = 0; term < columns.length; term++) {
      const id = monomialOfColumn[columns[term]];
      hashes[term] = known[id];
      for (let k = 0; k < width; k++) words[term * width + k] = table.words[id * width + k];
    }
    return new Element(values, { packing, words, hashes }, packing.variableCount);
  }

  private leadingWith(monomial: number, element: Element): MultipleRow {
    const { width } = this.packing;
    const { words } = element.packed(this.packing);
    for (let k = 0; k < width; k++) this.multiplier[k] = this.table.words[monomial * width + k] - words[k];
    return this.multiple(element);
  }

  private multiple(element: Element): MultipleRow {
    const { words, hashes } = element.packed(this.packing);
    const { table, multiplier } = this;
    if (hashes.length > 64) checkpoint();
    const columns = this.allocate(hashes.length);
    table.internMultiples(multiplier, hashMonomial(multiplier, 0, table.width), words, hashes, columns);
    return { columns, values: element.values, element };
  }

  private allocate(length: number): Int32Array {
    if (this.used + length > this.chunk.length) {
      this.chunks.push(this.chunk.subarray(0, this.used));
      this.chunk = new Int32Array(Math.max(length, Math.min(LARGEST_CHUNK, 4 * this.chunk.length + 256)));
      this.used = 0;
    }
    return this.chunk.subarray(this.used, (this.used += length));
  }
}

function enlarged(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

function renumber(entries: Int32Array, numbers: Int32Array): void {
  checkpoint();
  for (let k = 0; k < entries.length; k++) entries[k] = numbers[entries[k]];
}
