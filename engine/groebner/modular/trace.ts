import type { PrimeField } from "../../fields/prime-field";
import type { Rational } from "../../fields/rational";
import { echelonForm, tailRemainders } from "../../linear/sparse/elimination";
import type { SparseRow } from "../../linear/sparse/row-reducer";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import type { Element } from "../f4/element";
import type { Step } from "../f4/f4";
import type { MultipleRow } from "../f4/macaulay-matrix";

/** A row whose values are those of the element with this number. */
export interface TracedRow {
  readonly columns: Int32Array;
  readonly element: number;
}

/** A step of F4 as plain data without monomials: the same rows and columns serve every prime that is not unlucky. */
export interface TracedStep {
  readonly columnCount: number;
  readonly pivots: readonly TracedRow[];
  readonly neededPivots: readonly TracedRow[];
  readonly useful: readonly TracedRow[];
  readonly vanishing: readonly TracedRow[];
  readonly results: readonly TracedRow[];
  readonly reducesTails: boolean;
}

/** The values of each element, by number, modulo one prime. */
export type Residues = (readonly number[])[];

export function traceStep(
  { matrix, useful, rows, elements }: Step,
  numberOf: (element: Element) => number,
): TracedStep {
  const traced = ({ columns, element }: MultipleRow): TracedRow => ({ columns, element: numberOf(element) });
  const isUseful = new Set(useful ?? matrix.targets);
  const pivots = matrix.pivots.map(traced).sort((a, b) => a.columns[0] - b.columns[0]);
  const reached = new Uint8Array(matrix.columnCount);
  const reach = ({ columns }: TracedRow | SparseRow): boolean => {
    for (let k = 0; k < columns.length; k++) reached[columns[k]] = 1;
    return true;
  };
  isUseful.forEach(reach);
  return {
    columnCount: matrix.columnCount,
    pivots,
    neededPivots: pivots.filter((row) => reached[row.columns[0]] === 1 && reach(row)),
    useful: [...isUseful].map(traced),
    vanishing: matrix.targets.filter((row) => !isUseful.has(row)).map(traced),
    results: rows.map(({ columns }, k) => ({ columns, element: numberOf(elements[k]) })),
    reducesTails: useful === undefined,
  };
}

/**
 * Adds the residues of the step's results, or returns false if the prime takes another course. With an `auditor`,
 * the rows that vanished are checked to vanish again, which tests the prime that made the trace.
 */
export function replay(step: TracedStep, field: PrimeField, residues: Residues, auditor?: Random): boolean {
  const audited = auditor ? step.vanishing : [];
  if (step.useful.length + audited.length === 0) return true;
  const revalued = ({ columns, element }: TracedRow): SparseRow => ({ columns, values: residues[element] });
  const matrix = {
    columnCount: step.columnCount,
    pivots: (audited.length > 0 ? step.pivots : step.neededPivots).map(revalued),
    targets: [...step.useful, ...audited].map(revalued),
  };
  const rows = step.reducesTails
    ? tailRemainders(field, matrix)
    : echelonForm(field, matrix, { generator: auditor }).rows;
  return (
    rows.length === step.results.length &&
    step.results.every(({ columns, element }, k) => {
      const values = spread(rows[k], columns);
      if (values) residues[element] = values;
      return values !== undefined;
    })
  );
}

/** The values of the row on `support`, if it starts where that does and has no entry outside it. */
function spread({ columns, values }: SparseRow, support: Int32Array): readonly number[] | undefined {
  if (columns[0] !== support[0]) return undefined;
  let same = 0;
  while (same < support.length && same < columns.length && columns[same] === support[same]) same++;
  if (same === support.length && same === columns.length) return values as readonly number[];
  const spreadValues: number[] = [];
  let next = 0;
  for (let k = 0; k < support.length; k++)
    spreadValues.push(next < columns.length && columns[next] === support[k] ? (values[next++] as number) : 0);
  return next === columns.length ? spreadValues : undefined;
}

/** The values of the first elements of a run, which are its generators and relations. */
export type GivenValues = readonly (readonly Pick<Rational, "numerator" | "denominator">[])[];

/** Undefined if the prime divides a denominator. */
export function givenResidues(given: GivenValues, field: PrimeField): Residues | undefined {
  const residues = given.map((values) => {
    checkpoint();
    return values.map((value) => field.fromRational(value as Rational) ?? -1);
  });
  return residues.some((values) => values.includes(-1)) ? undefined : residues;
}
