import type { Domain, Scalar } from "../../../fields/domain";
import { checkpoint } from "../../../runtime/interruption";
import type { MonomialPool } from "./monomial-pool";
import { ABSENT, PairTable } from "./pair-table";
import { lasting, passing } from "./slab";
import { coefficientArray, reduceRows, type Row, type Wanted } from "./triangular";

const none: Int32Array = new Int32Array(0);

/** Terms of a vector, in no order. Without `components` they are those of a polynomial. */
export interface Terms {
  readonly monomials: Int32Array;
  readonly components?: Int32Array;
  readonly coefficients: ArrayLike<Scalar>;
}

export interface VectorTerms extends Terms {
  readonly components: Int32Array;
}

/** Says that a term is congruent to minus `multiplier` times `tail`. `element` names the vector that says so, or is -1. */
export interface Rule {
  readonly multiplier: number;
  readonly tail: Terms;
  readonly element: number;
}

/** What becomes of a term: it is rewritten, it stays, or the caller knows that it does not matter. */
export type Fate = Rule | "kept" | "dropped";

/**
 * Vectors as rows whose columns are terms, with the rules that rewrite those terms as pivot rows. The rules must
 * terminate. Columns are then ordered by which is rewritten into which, and only those that stay are compared.
 */
export class TermMatrix {
  readonly monomials: number[] = [];
  readonly components: number[] = [];
  private readonly rules: (Rule | undefined)[] = [];
  private found = none;

  constructor(
    private readonly field: Domain,
    private readonly pool: MonomialPool,
    private readonly fateOf: (monomial: number, component: number) => Fate,
    /** An empty table. One that was used before is spared the growing. */
    private readonly columnOf = new PairTable(),
  ) {}

  get width(): number {
    return this.rules.length;
  }

  /** The column of a term, or -1 if it is dropped. */
  column(monomial: number, component: number): number {
    const known = this.columnOf.get(monomial, component);
    if (known !== ABSENT) return known;
    const fate = this.fateOf(monomial, component);
    const column = fate === "dropped" ? -1 : this.width;
    this.columnOf.add(monomial, component, column);
    if (fate === "dropped") return column;
    this.monomials.push(monomial);
    this.components.push(component);
    this.rules.push(fate === "kept" ? undefined : fate);
    return column;
  }

  /** The row of `multiplier` times `terms`, plus 1 in the column `lead` if there is one. */
  row(multiplier: number, terms: Terms, lead = -1, component = 0): Row {
    checkpoint();
    const { monomials, components } = terms;
    if (this.found.length < monomials.length) this.found = new Int32Array(2 * monomials.length);
    const all = this.found;
    let count = 0;
    for (let k = 0; k < monomials.length; k++) {
      all[k] = this.column(this.pool.product(multiplier, monomials[k]), components ? components[k] : component);
      if (all[k] >= 0) count++;
    }
    if (lead >= 0) count++;
    else if (count === monomials.length)
      return { columns: passing.copy(all, 0, count), coefficients: terms.coefficients };
    if (count === 0) return { columns: none, coefficients: none };
    const columns = passing.take(count);
    const coefficients = coefficientArray(this.field, count);
    if (lead >= 0) {
      columns[--count] = lead;
      coefficients[count] = this.field.one;
    }
    for (let k = 0; count > 0; k++) {
      if (all[k] < 0) continue;
      columns[--count] = all[k];
      coefficients[count] = terms.coefficients[k];
    }
    return { columns, coefficients };
  }

  termsOf({ columns, coefficients }: Row): VectorTerms {
    const [monomials, components] = [passing.take(columns.length), passing.take(columns.length)];
    for (let k = 0; k < columns.length; k++) {
      monomials[k] = this.monomials[columns[k]];
      components[k] = this.components[columns[k]];
    }
    return { monomials, components, coefficients };
  }

  /** What is left of each row when no rule applies, by component and then descending in GRevLex. The rows are used up. */
  remainders(rows: readonly Row[]): VectorTerms[] {
    return this.reduce(rows, "remainders").map((row) => this.termsOf(row));
  }

  /** For each row, the combination of the rules' elements that cancels it. The rows are used up. */
  multipliers(rows: readonly Row[]): VectorTerms[] {
    return this.reduce(rows, "multipliers").map((row) => this.combination(row));
  }

  /** Every column of the row must have a rule. */
  private combination({ columns, coefficients: factors }: Row): VectorTerms {
    checkpoint();
    const rules = this.rules as Rule[];
    let count = 0;
    for (let k = 0; k < columns.length; k++) if (rules[columns[k]].element >= 0) count++;
    const monomials = lasting.take(count);
    const components = lasting.take(count);
    const coefficients = coefficientArray(this.field, count, lasting);
    for (let k = 0, at = 0; at < count; k++) {
      const { multiplier, element } = rules[columns[k]];
      if (element < 0) continue;
      monomials[at] = multiplier;
      components[at] = element;
      coefficients[at++] = factors[k];
    }
    return { monomials, components, coefficients };
  }

  private reduce(rows: readonly Row[], wanted: Wanted): Row[] {
    const tails: (Row | undefined)[] = [];
    for (let column = 0; column < this.width; column++) {
      const rule = this.rules[column];
      tails.push(rule && this.row(rule.multiplier, rule.tail, -1, this.components[column]));
    }
    const order = topologicalOrder(tails);
    const { pool, monomials, components } = this;
    const byTerm = (a: number, b: number): number => {
      const [m, n] = [monomials[a], monomials[b]];
      return components[a] - components[b] || pool.weights[n] - pool.weights[m] || pool.compare(m, n);
    };
    const kept: number[] = [];
    let rewritten = 0;
    for (let k = 0; k < order.length; k++) {
      if (tails[order[k]]) order[rewritten++] = order[k];
      else kept.push(order[k]);
    }
    order.set(kept.sort(byTerm), rewritten);
    const places = new Int32Array(order.length);
    const pivots: (Row | undefined)[] = [];
    for (let place = 0; place < order.length; place++) {
      places[order[place]] = place;
      pivots.push(tails[order[place]]);
    }
    for (const row of tails.concat(rows)) if (row) renumber(row, places);
    const reduced = reduceRows(this.field, rows, pivots, wanted);
    for (const row of reduced) renumber(row, order);
    return reduced;
  }
}

function renumber({ columns }: Row, numbers: Int32Array): void {
  checkpoint();
  for (let k = 0; k < columns.length; k++) columns[k] = numbers[columns[k]];
}

/** The columns, each before all of those in its tail. */
function topologicalOrder(tails: readonly (Row | undefined)[]): Int32Array {
  const [waiting, order] = [new Int32Array(tails.length), new Int32Array(tails.length)];
  for (const tail of tails) {
    if (!tail) continue;
    checkpoint();
    for (let k = 0; k < tail.columns.length; k++) waiting[tail.columns[k]]++;
  }
  let count = 0;
  for (let column = 0; column < tails.length; column++) if (waiting[column] === 0) order[count++] = column;
  for (let next = 0; next < count; next++) {
    const columns = tails[order[next]]?.columns;
    if (!columns) continue;
    checkpoint();
    for (let k = 0; k < columns.length; k++) if (--waiting[columns[k]] === 0) order[count++] = columns[k];
  }
  if (count < tails.length) throw new Error("the rules of a term matrix do not terminate");
  return order;
}
