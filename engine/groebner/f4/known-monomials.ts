import { hashMonomial, MonomialTable } from "../../polynomials/monomial-table";
import { Packing } from "./packing";

/** The monomials of the elements of one computation. Each keeps its number when the packing widens. */
export class KnownMonomials {
  packing: Packing;
  table: MonomialTable;
  /** Three words a monomial: its hash, a stamp, and the number in a matrix of its product with the multiplier so stamped. */
  notes = new Int32Array(48);
  private lastStamp = 0;
  private packed: Int32Array;

  constructor(variableCount: number, hasComponent: boolean) {
    this.packing = new Packing(variableCount, hasComponent);
    this.table = new MonomialTable(this.packing.width, 16);
    this.packed = new Int32Array(this.packing.width);
  }

  /** Marks products by one multiplier, so that those by earlier ones need no clearing. */
  newStamp(): number {
    return ++this.lastStamp;
  }

  intern(exponents: Int32Array, offset: number, component: number): number {
    this.packing.pack(exponents, offset, component, this.packed, 0);
    return this.internPacked(this.packed, 0);
  }

  internPacked(words: Int32Array, offset: number): number {
    const count = this.table.size;
    const id = this.table.intern(words, offset);
    if (id < count) return id;
    if (3 * id === this.notes.length) this.notes = enlarged(this.notes, 6 * id);
    this.notes[3 * id] = hashMonomial(words, offset, this.packing.width);
    return id;
  }

  /** Returns the component. */
  unpack(id: number, exponents: Int32Array, offset: number): number {
    return this.packing.unpack(this.table.words, id * this.packing.width, exponents, offset);
  }

  widen(): void {
    const { packing, table } = this;
    this.packing = packing.wider();
    this.table = new MonomialTable(this.packing.width, table.size);
    this.packed = new Int32Array(this.packing.width);
    const exponents = new Int32Array(packing.variableCount);
    for (let id = 0; id < table.size; id++)
      this.intern(exponents, 0, packing.unpack(table.words, id * packing.width, exponents, 0));
  }
}

function enlarged(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
