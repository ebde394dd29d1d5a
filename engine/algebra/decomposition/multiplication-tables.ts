// A finite algebra by the matrices of its variables. After the first Gröbner basis, everything is linear algebra.
import type { Domain, Scalar } from "../../fields/domain";
import { LinearSpan } from "../../fields/univariate/linear-span";
import { UnivariateRing } from "../../fields/univariate/univariate-ring";
import { MonomialTable } from "../../polynomials/monomial-table";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import type { Ideal } from "../ideal";
import { type Coordinates, type FiniteAlgebra, type LinearMap, StandardMonomials } from "./finite-algebra";

/** A number stands for that basis vector, as most columns are. */
type Column = number | Coordinates;

function mapWithColumns(field: Domain, columns: readonly Column[]): LinearMap {
  const { convolve } = UnivariateRing.over(field);
  const dense = [...columns.keys()].filter((j) => typeof columns[j] !== "number");
  const rows = columns.map((_, i) => dense.map((j) => (columns[j] as Coordinates)[i]).reverse());
  const last = dense.length - 1;
  return (vector) => {
    checkpoint();
    const gathered = dense.map((j) => vector[j]);
    const image = rows.map((row) => convolve(gathered, row, last, 0, last));
    columns.forEach((column, j) => {
      if (typeof column === "number") image[column] = field.add(image[column], vector[j]);
    });
    return image;
  };
}

/** The normal forms of a variable times a standard monomial, found on demand from those of smaller monomials. */
class Border {
  private readonly monomials: MonomialTable;
  private readonly normalForms: (Coordinates | undefined)[];
  private readonly scratch: Int32Array;

  constructor(private readonly standard: StandardMonomials) {
    const { domain, variableCount } = standard.ring;
    this.monomials = new MonomialTable(variableCount);
    this.scratch = new Int32Array(variableCount);
    this.normalForms = standard.basis.map((g) => {
      this.monomials.intern(g.exponents, 0);
      return standard.coordinatesOf(g, 1).map((c) => domain.neg(c));
    });
  }

  column(variable: number, index: number): Column {
    const place = this.locate(variable, index);
    if (place >= 0) return place;
    for (const pending = [~place]; pending.length > 0;) {
      const missing = this.tryReduce(pending[pending.length - 1]);
      if (missing.length === 0) pending.pop();
      for (const id of missing) pending.push(id);
    }
    return this.normalForms[~place] as Coordinates;
  }

  /** The number of the product among the standard monomials, or the complement of its number in the border. */
  private locate(variable: number, index: number): number {
    const { scratch } = this;
    const { table } = this.standard;
    for (let v = 0; v < scratch.length; v++) scratch[v] = table.words[index * scratch.length + v];
    scratch[variable]++;
    const found = table.find(scratch, 0);
    return found >= 0 ? found : ~this.monomials.intern(scratch, 0);
  }

  /** Finds one normal form, or returns the smaller border monomials that it waits for. */
  private tryReduce(id: number): number[] {
    if (this.normalForms[id]) return [];
    checkpoint();
    const { ring, table } = this.standard;
    const { domain, variableCount: n } = ring;
    // What is no leading monomial is a variable times another border monomial.
    const divisor = this.monomials.words.slice(id * n, (id + 1) * n);
    let variable = n - 1;
    for (; ; divisor[variable--]++) if (--divisor[variable] >= 0 && table.find(divisor, 0) < 0) break;
    const divisorId = this.monomials.intern(divisor, 0);
    const reduced = this.normalForms[divisorId];
    if (!reduced) return [divisorId];
    const places = reduced.map((c, j) => (domain.isZero(c) ? j : this.locate(variable, j)));
    const missing = places.filter((place) => place < 0 && !this.normalForms[~place]).map((place) => ~place);
    if (missing.length > 0) return missing;
    const sum = reduced.map(() => domain.zero);
    places.forEach((place, j) => {
      if (place >= 0) sum[place] = domain.add(sum[place], reduced[j]);
      else addMultiple(domain, sum, this.normalForms[~place] as Coordinates, reduced[j]);
    });
    this.normalForms[id] = sum;
    return [];
  }
}

function addMultiple(field: Domain, sum: Scalar[], vector: Coordinates, factor: Scalar): void {
  for (let i = 0; i < sum.length; i++) sum[i] = field.add(sum[i], field.mul(factor, vector[i]));
}

class TableAlgebra implements FiniteAlgebra {
  private readonly tables: (LinearMap | undefined)[] = [];

  constructor(
    readonly ring: Ring,
    readonly dimension: number,
    readonly classOf: (f: Poly) => Coordinates,
    private readonly column: (variable: number, index: number) => Column,
  ) {}

  multiplicationBy(f: Poly): LinearMap {
    const { domain } = this.ring;
    return (vector) => {
      const sum = vector.map(() => domain.zero);
      f.coefficients.forEach((c, term) => {
        let image = vector;
        f.monomial(term).forEach((exponent, v) => {
          for (let k = 0; k < exponent; k++) image = this.table(v)(image);
        });
        addMultiple(domain, sum, image, c);
      });
      return sum;
    };
  }

  modulo(element: Coordinates): FiniteAlgebra {
    const { domain, names } = this.ring;
    const ideal = new LinearSpan(domain, this.dimension);
    for (const pending = [element]; pending.length > 0;) {
      const vector = pending.pop() as Coordinates;
      if (ideal.add(vector)) names.forEach((_, v) => pending.push(this.table(v)(vector)));
    }
    const pivots = new Set(ideal.pivots);
    const kept = [...element.keys()].filter((j) => !pivots.has(j));
    const column = (variable: number, index: number): Column => {
      const old = this.column(variable, kept[index]);
      return ideal.project(
        typeof old === "number" ? element.map((_, i) => (i === old ? domain.one : domain.zero)) : old,
      );
    };
    return new TableAlgebra(this.ring, kept.length, (f) => ideal.project(this.classOf(f)), column);
  }

  private table(variable: number): LinearMap {
    return (this.tables[variable] ??= mapWithColumns(
      this.ring.domain,
      Array.from({ length: this.dimension }, (_, index) => this.column(variable, index)),
    ));
  }
}

export function tableAlgebra(ideal: Ideal): FiniteAlgebra {
  const standard = new StandardMonomials(ideal.ring.ambient, ideal.basis());
  const border = new Border(standard);
  const classOf = (f: Poly): Coordinates => standard.coordinatesOf(standard.divisors.remainder(f));
  return new TableAlgebra(standard.ring, standard.table.size, classOf, (variable, index) =>
    border.column(variable, index),
  );
}
