// Choosing a square submatrix by looking at its entries.
import { subsetCount } from "../../algebra/matrices/subsets";
import type { Matrix } from "../../algebra/matrix";
import { complement, indices } from "../../linear/dense";
import { MonomialOrder } from "../../polynomials/monomial-order";
import type { Poly } from "../../polynomials/poly";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Method } from "./strategies";

/** Rows and columns, in the order in which they were chosen. */
export interface Place {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly entry: Poly;
}

export type EntryMethod = Exclude<Method, "Points">;

/** After so many GRevLex choices the entries get their own degrees back. */
const CHOICES_BEFORE_RESET = 8;

export function keyOfPlace({ rows, columns }: Place): string {
  return [rows, columns].map((chosen) => chosen.toSorted((a, b) => a - b).join()).join(";");
}

export function placeCount(size: number, matrix: Matrix): number {
  return Math.round(subsetCount(matrix.rowCount, size) * subsetCount(matrix.columnCount, size));
}

/** A strategy may reach only some submatrices, so a search ends after this many choices in a row that are not new. */
export const mostRepeats = (different: number): number => 1000 + 20 * different;

export function hasPlaces(size: number, matrix: Matrix): boolean {
  return size >= 0 && size <= Math.min(matrix.rowCount, matrix.columnCount);
}

export function entriesAt<T>(rows: readonly (readonly T[])[], place: Place): T[][] {
  return place.rows.map((i) => place.columns.map((j) => rows[i][j]));
}

export function nonzeroCells(matrix: Matrix): Cell[] {
  return matrix.rows.flatMap((entries, row) => {
    checkpoint();
    return entries.flatMap((entry, column) => (entry.isZero() ? [] : [{ row, column, entry }]));
  });
}

/** Takes each cell in turn whose row and column are free. When the cells run out, the rest is chosen at random. */
function greedyPlace(size: number, matrix: Matrix, cells: readonly Cell[]): Place {
  if (!hasPlaces(size, matrix)) {
    throw new UserError(`a ${matrix.rowCount} by ${matrix.columnCount} matrix has no square submatrix of size ${size}`);
  }
  const [rows, columns] = [new Set<number>(), new Set<number>()];
  for (const { row, column } of cells) {
    if (rows.size === size) break;
    if (rows.has(row) || columns.has(column)) continue;
    rows.add(row);
    columns.add(column);
  }
  const filled = (chosen: Set<number>, count: number): number[] =>
    [...chosen].concat(chosen.size < size ? random().shuffled(complement([...chosen], count)) : []).slice(0, size);
  return { rows: filled(rows, matrix.rowCount), columns: filled(columns, matrix.columnCount) };
}

export function randomPlace(size: number, matrix: Matrix): Place {
  return greedyPlace(size, matrix, []);
}

/** Goes by the ring's own order on the leading monomials, and takes the first of equal entries. */
export function extremePlace(size: number, matrix: Matrix, end: "smallest" | "largest"): Place {
  const [{ order }, sign] = [matrix.ring, end === "smallest" ? 1 : -1];
  const cells = nonzeroCells(matrix).sort((a, b) => sign * order.compare(a.entry.exponents, 0, b.entry.exponents, 0));
  return greedyPlace(size, matrix, cells);
}

/** A run of choices in one matrix. */
export class EntryChooser {
  private readonly cells: readonly Cell[];
  /** How many general linear forms each entry counts as multiplied by, so that GRevLex does not repeat itself. */
  private readonly raised = new Map<Cell, number>();
  private choicesSinceReset = 0;

  constructor(
    private readonly size: number,
    private readonly matrix: Matrix,
  ) {
    this.cells = nonzeroCells(matrix);
  }

  /** `variables` lists them from the largest to the smallest. Ties are broken at random. */
  choose(method: EntryMethod, variables = random().shuffled(indices(this.matrix.ring.variableCount))): Place {
    const { size, matrix } = this;
    if (method === "Random") return randomPlace(size, matrix);
    const cells = random().shuffled(this.cells);
    if (method === "RandomNonzero") return greedyPlace(size, matrix, cells);
    const isGraded = method.startsWith("GRevLex");
    const order = isGraded
      ? MonomialOrder.grevlex(variables.map((v) => matrix.ring.weights[v]))
      : MonomialOrder.lex(variables.length);
    const [bySmallestTerm, sign] = [method.endsWith("Term"), method.endsWith("Largest") ? -1 : 1];
    const raises = isGraded && sign > 0;
    const keyed = cells.map((cell) => {
      const key = extremeMonomial(cell.entry, variables, order, bySmallestTerm ? -1 : 1);
      // The first term of a general linear form is the largest variable, and its last term the smallest.
      if (raises && key.length > 0) key[bySmallestTerm ? key.length - 1 : 0] += this.raised.get(cell) ?? 0;
      return { cell, key };
    });
    const sorted = keyed.sort((a, b) => sign * order.compare(a.key, 0, b.key, 0)).map(({ cell }) => cell);
    const place = greedyPlace(size, matrix, sorted);
    if (raises) this.raise(place);
    return place;
  }

  private raise({ rows, columns }: Place): void {
    if (++this.choicesSinceReset === CHOICES_BEFORE_RESET) {
      this.choicesSinceReset = 0;
      return this.raised.clear();
    }
    const columnOf = new Map(rows.map((row, k) => [row, columns[k]]));
    for (const cell of this.cells) {
      if (columnOf.get(cell.row) === cell.column && random().below(2) === 0) {
        this.raised.set(cell, (this.raised.get(cell) ?? 0) + 1);
      }
    }
  }
}

/** The largest monomial of a nonzero polynomial, or with sign -1 the smallest, in the reordered variables. */
function extremeMonomial(f: Poly, variables: readonly number[], order: MonomialOrder, sign: number): number[] {
  checkpoint();
  const monomial = (term: number): number[] => variables.map((v) => f.exponents[term * variables.length + v]);
  let best = monomial(0);
  for (let term = 1; term < f.termCount; term++) {
    const other = monomial(term);
    if (sign * order.compare(other, 0, best, 0) > 0) best = other;
  }
  return best;
}
