// The quotient by an ideal with finitely many solutions, as a vector space on its staircase.
import type { Domain, Scalar } from "../fields/domain";
import { UnivariateRing } from "../fields/univariate/univariate-ring";
import { addMultiple } from "../linear/dense/rows";
import { Divisors } from "../polynomials/division";
import { MonomialTable } from "../polynomials/monomial-table";
import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { checkpoint } from "../runtime/interruption";
import { normalForms } from "./normal-forms";

export type Coordinates = readonly Scalar[];
export type LinearMap = (vector: Coordinates) => Scalar[];
/** A number stands for that basis vector, as most columns are. */
export type Column = number | Coordinates;

export function timesVariable(monomial: Int32Array, variable: number): Int32Array {
  return monomial.with(variable, monomial[variable] + 1);
}

/** The monomials outside the initial ideal, with 1 first, or undefined if there are more than `most`. */
export function staircase(ring: Ring, basis: readonly Poly[], most: number): MonomialTable | undefined {
  const n = ring.variableCount;
  const [table, leads, monomial] = [new MonomialTable(n), new Divisors(basis), new Int32Array(n)];
  if (!leads.divideMonomial(monomial, 0)) table.intern(monomial, 0);
  for (let id = 0; id < table.size; id++) {
    checkpoint();
    if (table.size > most) return undefined;
    for (let v = 0; v < n; v++) monomial[v] = table.words[id * n + v];
    for (let v = 0; v < n; monomial[v++]--) {
      monomial[v]++;
      if (!leads.divideMonomial(monomial, 0)) table.intern(monomial, 0);
    }
  }
  return table;
}

export function mapWithColumns(field: Domain, columns: readonly Column[]): LinearMap {
  const univariate = UnivariateRing.over(field);
  const dense = [...columns.keys()].filter((j) => typeof columns[j] !== "number");
  const last = dense.length - 1;
  let rows: Scalar[][] | undefined;
  // Sums along rows put off reduction, but only sums of columns can skip the zeros of the vector.
  const byRows = (vector: Coordinates): Scalar[] => {
    rows ??= columns.map((_, i) => (checkpoint(), dense.map((j) => (columns[j] as Coordinates)[i]).reverse()));
    const gathered = dense.map((j) => vector[j]);
    return rows.map((row) => univariate.convolve(gathered, row, last, 0, last));
  };
  return (vector) => {
    checkpoint();
    const used = dense.filter((j) => !field.isZero(vector[j]));
    const isSparse = 4 * used.length <= dense.length;
    const image = isSparse ? univariate.zeros(columns.length) : byRows(vector);
    if (isSparse) for (const j of used) addMultiple(field, image, vector[j], columns[j] as Coordinates);
    columns.forEach((column, j) => {
      if (typeof column === "number") image[column] = field.add(image[column], vector[j]);
    });
    return image;
  };
}

/** Multiplication by each variable is worked out on demand. */
export class MultiplicationTables {
  private readonly leads: MonomialTable;
  private readonly tables: (readonly Column[])[] = [];
  private readonly maps: LinearMap[] = [];

  /** The basis is reduced and monic. */
  constructor(
    readonly ring: Ring,
    readonly basis: readonly Poly[],
    readonly stairs: MonomialTable,
  ) {
    this.leads = new MonomialTable(ring.variableCount);
    for (const f of basis) this.leads.intern(f.exponents, 0);
  }

  get dimension(): number {
    return this.stairs.size;
  }

  /** The coefficients of the terms of `f` from `firstTerm` on, which lie on the staircase. */
  coordinatesOf(f: Poly, firstTerm = 0): Scalar[] {
    const vector = UnivariateRing.over(this.ring.domain).zeros(this.dimension);
    for (let term = firstTerm; term < f.termCount; term++)
      vector[this.stairs.find(f.exponents, term * this.stairs.width)] = f.coefficients[term];
    return vector;
  }

  /** A leading monomial is read off its basis element, and the others are reduced together. */
  classesOf(monomials: readonly Int32Array[]): Scalar[][] {
    const { ring, basis } = this;
    const places = monomials.map((monomial) => this.leads.find(monomial, 0));
    const others = monomials.filter((_, k) => places[k] < 0).map((monomial) => ring.monomial(monomial));
    const reduced = others.length > 0 ? normalForms(ring, basis, others).reverse() : [];
    return places.map((place) => {
      checkpoint();
      return place < 0 ? this.coordinatesOf(reduced.pop() as Poly) : this.coordinatesOf(basis[place].neg(), 1);
    });
  }

  /** The products of the variable with the monomials of the staircase. */
  columns(variable: number): readonly Column[] {
    return (this.tables[variable] ??= this.productsBy(variable));
  }

  multiply(vector: Coordinates, variable: number): Scalar[] {
    return (this.maps[variable] ??= mapWithColumns(this.ring.domain, this.columns(variable)))(vector);
  }

  private productsBy(variable: number): Column[] {
    const { words, width, size } = this.stairs;
    const monomials = Array.from({ length: size }, (_, id) =>
      timesVariable(words.subarray(id * width, (id + 1) * width), variable),
    );
    const places = monomials.map((monomial) => this.stairs.find(monomial, 0));
    const outside = this.classesOf(monomials.filter((_, id) => places[id] < 0)).reverse();
    return places.map((place) => (place >= 0 ? place : (outside.pop() as Scalar[])));
  }
}
