import { MonomialTable } from "../../../polynomials/monomial-table";
import {
  divisibilityMask,
  dividesMonomial,
  exponentOverflow,
  type Exponents,
  weightOf,
} from "../../../polynomials/monomials";
import { limits } from "../../../runtime/limits";
import { ABSENT, PairTable } from "./pair-table";

/** The number of the monomial 1. */
export const ONE = 0;

/** Numbered monomials. A resolution has many terms but few distinct monomials, so products are looked up. */
export class MonomialPool {
  readonly weights: number[] = [];
  private readonly masks: number[] = [];
  private readonly table: MonomialTable;
  private readonly products = new PairTable();
  private readonly scratch: Int32Array;
  private readonly n: number;

  constructor(private readonly variableWeights: readonly number[]) {
    this.n = variableWeights.length;
    this.table = new MonomialTable(this.n);
    this.scratch = new Int32Array(this.n);
    this.intern(this.scratch, 0);
  }

  intern(exponents: Exponents, offset: number): number {
    const id = this.table.intern(exponents, offset);
    if (id === this.weights.length) {
      this.weights.push(weightOf(exponents, offset, this.variableWeights));
      this.masks.push(divisibilityMask(exponents, offset, this.n));
    }
    return id;
  }

  exponents(id: number): Int32Array {
    return this.table.words.subarray(id * this.n, (id + 1) * this.n);
  }

  copy(id: number, target: Int32Array, offset: number): void {
    const { words } = this.table;
    for (let v = 0; v < this.n; v++) target[offset + v] = words[id * this.n + v];
  }

  product(a: number, b: number): number {
    if (a === ONE) return b;
    const known = this.products.get(a, b);
    if (known !== ABSENT) return known;
    const { n, scratch } = this;
    const { words } = this.table;
    for (let v = 0; v < n; v++) {
      scratch[v] = words[a * n + v] + words[b * n + v];
      if (scratch[v] > limits.exponent) throw exponentOverflow();
    }
    const id = this.intern(scratch, 0);
    this.products.add(a, b, id);
    return id;
  }

  /** The least monomial whose product with `b` is a multiple of `a`: the quotient a / b when b divides a. */
  colon(a: number, b: number): number {
    const { n, scratch } = this;
    const { words } = this.table;
    for (let v = 0; v < n; v++) scratch[v] = Math.max(0, words[a * n + v] - words[b * n + v]);
    return this.intern(scratch, 0);
  }

  divides(a: number, b: number): boolean {
    const { words } = this.table;
    return (this.masks[a] & ~this.masks[b]) === 0 && dividesMonomial(words, a * this.n, words, b * this.n, this.n);
  }

  /** By ascending weight, then by descending reverse lexicographic order, which makes the frame of a stable ideal minimal. */
  readonly compare = (a: number, b: number): number => {
    const { words } = this.table;
    let difference = this.weights[a] - this.weights[b];
    for (let v = this.n - 1; difference === 0 && v >= 0; v--)
      difference = words[a * this.n + v] - words[b * this.n + v];
    return difference;
  };
}
