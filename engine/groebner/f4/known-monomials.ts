import { hashMonomial, MonomialTable } from "../../polynomials/monomial-table";
import { Packing } from "./packing";

/** The monomials of the elements of one computation. Each keeps its number when the packing widens. */
export class KnownMonomials {
  packing: Packing;
  table: MonomialTable;
  hashes = new Int32Array(16);
  /** For each monomial, the number in a matrix of its product with the current multiplier; -1 until that is noted. */
  products = new Int32Array(16);
  private noted = new Int32Array(16);
  private notedCount = 0;
  private packed: Int32Array;

  constructor(variableCount: number, hasComponent: boolean) {
    this.packing = new Packing(variableCount, hasComponent);
    this.table = new MonomialTable(this.packing.width, 16);
    this.packed = new Int32Array(this.packing.width);
  }

  noteProduct(id: number, product: number): number {
    this.noted[this.notedCount++] = id;
    return (this.products[id] = product);
  }

  forgetProducts(): void {
    const { products, noted, notedCount } = this;
    for (let k = 0; k < notedCount; k++) products[noted[k]] = -1;
    this.notedCount = 0;
  }

  intern(exponents: Int32Array, offset: number, component: number): number {
    this.packing.pack(exponents, offset, component, this.packed, 0);
    return this.internPacked(this.packed, 0);
  }

  internPacked(words: Int32Array, offset: number): number {
    const count = this.table.size;
    const id = this.table.intern(words, offset);
    if (id < count) return id;
    if (id === this.hashes.length) {
      [this.hashes, this.products, this.noted] = [this.hashes, this.products, this.noted].map(doubled);
    }
    this.hashes[id] = hashMonomial(words, offset, this.packing.width);
    this.products[id] = -1;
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

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
