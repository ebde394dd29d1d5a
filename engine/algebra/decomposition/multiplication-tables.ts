// A finite algebra by the matrices of its variables. After the first Gröbner basis, everything is linear algebra.
import { LinearSpan } from "../../fields/univariate/linear-span";
import { type Column, type Coordinates, type LinearMap, mapWithColumns } from "../../groebner/multiplication-tables";
import { addMultiple } from "../../linear/dense/rows";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import type { Ideal } from "../ideal";
import { type FiniteAlgebra, quotientTables } from "./finite-algebra";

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
        addMultiple(domain, sum, c, image);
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
  const { tables, classOf } = quotientTables(ideal);
  return new TableAlgebra(tables.ring, tables.dimension, classOf, (variable, index) => tables.columns(variable)[index]);
}
