import type { SparseMatrix, SparseRow } from "../../linear/sparse/row-reducer";
import { hashMonomial, MonomialTable } from "../../polynomials/monomial-table";
import { checkpoint } from "../../runtime/interruption";
import { Element } from "./element";
import type { KnownMonomials } from "./known-monomials";
import type { Reducers } from "./reducers";
import type { TermSpace } from "./term-space";

/** A monomial multiple of an element, whose values it shares. */
export interface MultipleRow extends SparseRow {
  readonly element: Element;
}

const LARGEST_CHUNK = 1 << 18;

/**
 * Multiples of elements as rows, with monomials as columns. `close` works the rows out, adds the pivots that they
 * need, and numbers the columns in descending order.
 *
 * Elements of a reduced basis have most of their monomials in common. So rows are worked out by multiplier, and all
 * but the first of a group find most of their products noted beside the known monomials, with no hashing.
 */
export class MacaulayMatrix implements SparseMatrix<MultipleRow> {
  readonly pivots: MultipleRow[] = [];
  readonly targets: MultipleRow[] = [];
  private readonly known: KnownMonomials;
  private readonly table: MonomialTable;
  private readonly multipliers: MonomialTable;
  private readonly scratch: Int32Array;
  /** The rows whose columns are still to be worked out, by the number of their multiplier. */
  private readonly unfilled = new Map<number, MultipleRow[]>();
  private readonly hasPivot = new Set<number>();
  private readonly chunks: Int32Array[] = [];
  private chunk: Int32Array = new Int32Array(0);
  private used = 0;
  private monomialOfColumn: Int32Array = this.chunk;
  private knownOfColumn: Int32Array | undefined;

  constructor(private readonly space: TermSpace) {
    this.known = space.known;
    const { width } = this.known.packing;
    this.table = new MonomialTable(width, 64);
    this.multipliers = new MonomialTable(width, 4);
    this.scratch = new Int32Array(width);
  }

  get columnCount(): number {
    return this.table.size;
  }

  addTarget(element: Element): void {
    this.scratch.fill(0);
    this.targets.push(this.multiple(element));
  }

  /** The number of a monomial, by which S-pairs with one lcm are grouped. */
  monomial(exponents: Int32Array, component: number): number {
    this.known.packing.pack(exponents, 0, component, this.scratch, 0);
    return this.table.intern(this.scratch, 0);
  }

  /** Adds the multiples of the elements that lead with the monomial: the shortest as its pivot, the rest as targets. */
  addCriticalRows(monomial: number, elements: readonly Element[]): void {
    const shortest = elements.reduce((best, element) => (element.values.length < best.values.length ? element : best));
    this.hasPivot.add(monomial);
    for (const element of elements)
      (element === shortest ? this.pivots : this.targets).push(this.leadingWith(monomial, element));
  }

  /** Symbolic preprocessing: every monomial that a reducer divides gets a pivot row, whose monomials do in turn. */
  close(reducers: Reducers<Element>): this {
    const { table } = this;
    const { packing } = this.known;
    const n = packing.variableCount;
    const exponents = new Int32Array(n);
    const preset = table.size;
    for (let id = 0; this.fillRows() > id;) {
      for (; id < table.size; id++) {
        if ((id & 255) === 0) checkpoint();
        const component = packing.unpack(table.words, id * packing.width, exponents, 0);
        if (id < preset && this.hasPivot.has(id)) continue;
        const reducer = reducers.find(exponents, 0, n, component);
        if (reducer) this.pivots.push(this.leadingWith(id, reducer));
      }
    }
    this.monomialOfColumn = this.space.sortPacked(table);
    const columnOf = new Int32Array(table.size);
    for (let column = 0; column < columnOf.length; column++) columnOf[this.monomialOfColumn[column]] = column;
    for (const chunk of [...this.chunks, this.chunk.subarray(0, this.used)]) {
      checkpoint();
      lookUp(chunk, columnOf, chunk);
    }
    return this;
  }

  /** Reads a nonzero row of the closed matrix back. */
  element({ columns, values }: SparseRow): Element {
    const { known, table, monomialOfColumn } = this;
    const knownOfColumn = (this.knownOfColumn ??= new Int32Array(table.size).fill(-1));
    const ids = new Int32Array(columns.length);
    for (let term = 0; term < ids.length; term++) {
      const column = columns[term];
      if (knownOfColumn[column] < 0)
        knownOfColumn[column] = known.internPacked(table.words, monomialOfColumn[column] * table.width);
      ids[term] = knownOfColumn[column];
    }
    return new Element(values, ids, known);
  }

  /** Hands the rows' memory on to the next matrix, since fresh pages cost more than filling them. The rows are void. */
  recycle(): void {
    for (const { buffer } of [this.chunk, ...this.chunks.toReversed()]) {
      if (buffer.byteLength > 0) this.space.spareChunks.push(new Int32Array(buffer));
    }
  }

  private leadingWith(monomial: number, element: Element): MultipleRow {
    const { width, words } = this.table;
    const lead = element.monomials()[0] * width;
    for (let k = 0; k < width; k++) this.scratch[k] = words[monomial * width + k] - this.known.table.words[lead + k];
    return this.multiple(element);
  }

  /** A row for the element times the monomial in `scratch`. */
  private multiple(element: Element): MultipleRow {
    const row = { columns: this.allocate(element.monomials().length), values: element.values, element };
    const multiplier = this.multipliers.intern(this.scratch, 0);
    if (!this.unfilled.get(multiplier)?.push(row)) this.unfilled.set(multiplier, [row]);
    return row;
  }

  /** Returns the number of monomials met so far. */
  private fillRows(): number {
    const { words, width } = this.multipliers;
    let sinceCheckpoint = 0;
    for (const [multiplier, rows] of this.unfilled) {
      const hash = hashMonomial(words, multiplier * width, width);
      this.known.forgetProducts();
      for (const { element, columns } of rows) {
        this.fill(columns, element.monomials(), multiplier * width, hash);
        sinceCheckpoint += columns.length;
        if (sinceCheckpoint < 1000) continue;
        sinceCheckpoint = 0;
        checkpoint();
      }
    }
    this.unfilled.clear();
    return this.table.size;
  }

  private fill(columns: Int32Array, monomials: Int32Array, multiplierAt: number, hash: number): void {
    const { table, known } = this;
    const { hashes, products } = known;
    const [factors, words] = [this.multipliers.words, known.table.words];
    const complete = lookUp(monomials, products, columns);
    for (let term = 0; !complete && term < columns.length; term++) {
      if (columns[term] >= 0) continue;
      const id = monomials[term];
      const product = table.internProduct(factors, multiplierAt, words, id * table.width, (hash + hashes[id]) | 0);
      columns[term] = known.noteProduct(id, product);
    }
  }

  private allocate(length: number): Int32Array {
    if (this.used + length > this.chunk.length) {
      checkpoint();
      this.chunks.push(this.chunk.subarray(0, this.used));
      const size = Math.max(length, Math.min(LARGEST_CHUNK, 4 * this.chunk.length + 256));
      const { spareChunks } = this.space;
      this.chunk =
        (spareChunks.at(-1)?.length ?? 0) >= length ? (spareChunks.pop() as Int32Array) : new Int32Array(size);
      this.used = 0;
    }
    return this.chunk.subarray(this.used, (this.used += length));
  }
}

/** Returns whether no value was negative. Reading four before writing any lets the processor overlap the reads. */
function lookUp(keys: Int32Array, table: Int32Array, values: Int32Array): boolean {
  let k = 0;
  let signs = 0;
  for (const end = keys.length - 3; k < end; k += 4) {
    const a = table[keys[k]], b = table[keys[k + 1]], c = table[keys[k + 2]], d = table[keys[k + 3]]; // prettier-ignore
    signs |= a | b | c | d;
    values[k] = a;
    values[k + 1] = b;
    values[k + 2] = c;
    values[k + 3] = d;
  }
  for (; k < keys.length; k++) signs |= values[k] = table[keys[k]];
  return signs >= 0;
}
