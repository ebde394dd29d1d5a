import type { PrimeField } from "../../fields/prime-field";
import { echelonForm, tailRemainders } from "../../linear/sparse/elimination";
import type { SparseRow } from "../../linear/sparse/row-reducer";
import type { Random } from "../../runtime/random";
import type { Element } from "../f4/element";
import type { Step } from "../f4/f4";
import type { MultipleRow } from "../f4/macaulay-matrix";

/** The values, modulo one prime, of the elements of a run that was made modulo another. */
export type Residues = Map<Element, readonly number[]>;

/** A step of F4 without its monomials: the same rows and columns serve every prime that is not unlucky. */
export class TracedStep {
  private readonly columnCount: number;
  private readonly pivots: readonly MultipleRow[];
  private readonly neededPivots: readonly MultipleRow[];
  private readonly useful: readonly MultipleRow[];
  private readonly vanishing: readonly MultipleRow[];
  private readonly supports: readonly Int32Array[];
  private readonly elements: readonly Element[];
  private readonly reducesTails: boolean;

  constructor({ matrix, useful, rows, elements }: Step) {
    this.columnCount = matrix.columnCount;
    this.pivots = matrix.pivots.slice().sort((a, b) => a.columns[0] - b.columns[0]);
    this.reducesTails = useful === undefined;
    this.useful = useful ?? matrix.targets;
    const isUseful = new Set(this.useful);
    this.vanishing = matrix.targets.filter((row) => !isUseful.has(row));
    this.supports = rows.map(({ columns }) => columns);
    this.elements = elements;
    const reached = new Uint8Array(this.columnCount);
    const reach = ({ columns }: SparseRow): boolean => {
      for (let k = 0; k < columns.length; k++) reached[columns[k]] = 1;
      return true;
    };
    this.useful.forEach(reach);
    this.neededPivots = this.pivots.filter((row) => reached[row.columns[0]] === 1 && reach(row));
  }

  /**
   * Adds the residues of this step's elements, or returns false if the prime takes another course. With an
   * `auditor`, the rows that vanished are checked to vanish again, which tests the prime that made the trace.
   */
  replay(field: PrimeField, residues: Residues, auditor?: Random): boolean {
    const audited = auditor ? this.vanishing : [];
    if (this.useful.length + audited.length === 0) return true;
    const revalued = ({ columns, element }: MultipleRow): SparseRow => ({
      columns,
      values: residues.get(element) as number[],
    });
    const matrix = {
      columnCount: this.columnCount,
      pivots: (audited.length > 0 ? this.pivots : this.neededPivots).map(revalued),
      targets: [...this.useful, ...audited].map(revalued),
    };
    const rows = this.reducesTails
      ? tailRemainders(field, matrix)
      : echelonForm(field, matrix, { generator: auditor }).rows;
    return (
      rows.length === this.supports.length &&
      rows.every((row, k) => {
        const values = spread(row, this.supports[k]);
        if (values) residues.set(this.elements[k], values);
        return values !== undefined;
      })
    );
  }
}

/** The values of the row on `support`, if it starts where that does and has no entry outside it. */
function spread({ columns, values }: SparseRow, support: Int32Array): number[] | undefined {
  if (columns[0] !== support[0]) return undefined;
  const spreadValues: number[] = [];
  let next = 0;
  for (let k = 0; k < support.length; k++)
    spreadValues.push(next < columns.length && columns[next] === support[k] ? (values[next++] as number) : 0);
  return next === columns.length ? spreadValues : undefined;
}
