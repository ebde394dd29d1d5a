// A minor that is not zero at a point of a variety lies outside the radical of its ideal.
import { Ideal } from "../../algebra/ideal";
import { Matrix } from "../../algebra/matrix";
import type { Scalar } from "../../fields/domain";
import { QQ } from "../../fields/rationals";
import { complement, indices, rankOfRows, rankProfile } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import { context, random } from "../../runtime/context";
import { workingField } from "../working-field";
import { type Point, valuesAt } from "./point";
import { canSampleOver } from "./sampler";
import { type SearchOptions, searchPoints } from "./search";

export interface MinorPlace {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** A polynomial of modest degree rarely vanishes by accident at a point over a field of this size. */
export const GENERAL_FIELD_SIZE = 2 ** 12;
const POINTS_PER_VALUE = 10;

export function matrixAt(matrix: Matrix, point: Point): Scalar[][] {
  const valueOf = valuesAt(point);
  return matrix.rows.map((row) => row.map(valueOf));
}

/** The first independent rows and columns in the given orders, which by default are random. The result ascends. */
export function nonzeroMinorAt(
  size: number,
  matrix: Matrix,
  point: Point,
  order: MinorPlace = {
    rows: random().shuffled(indices(matrix.rowCount)),
    columns: random().shuffled(indices(matrix.columnCount)),
  },
): MinorPlace | undefined {
  if (size === 0) return { rows: [], columns: [] };
  const values = matrixAt(matrix.submatrix(order.rows, order.columns), point);
  const { rank, pivotColumns } = rankProfile(point.field, values);
  if (rank < size) return undefined;
  const columns = pivotColumns.slice(0, size);
  const narrow = values.map((row) => columns.map((j) => row[j]));
  const { pivotRows } = rankProfile(point.field, narrow);
  const ascending = (chosen: readonly number[], all: readonly number[]): number[] =>
    chosen.map((k) => all[k]).sort((a, b) => a - b);
  return { rows: ascending(pivotRows, order.rows), columns: ascending(columns, order.columns) };
}

/**
 * The first points lie on the largest components, where a minor does most to lower the dimension. Every minor may
 * vanish at every point over a small field, so from the second point on the field is large, if it may be.
 */
function* pointsToTry(ideal: Ideal, count: number, options: SearchOptions): Generator<Point, void, undefined> {
  const growsField = options.extend === true && options.strategy !== "BruteForce";
  const fieldSize = growsField ? GENERAL_FIELD_SIZE : 0;
  const stages: [until: number, changes: SearchOptions][] = [
    [count > 1 ? 1 : 0, { reach: "largest" }],
    [Math.min(3, Math.ceil(count / 2)), { reach: "largest", fieldSize }],
    [count, { fieldSize }],
  ];
  let tried = 0;
  for (const [until, changes] of stages) {
    if (tried >= until) continue;
    for (const point of searchPoints(ideal, until - tried, { ...options, ...changes })) {
      yield point;
      if (++tried === until) break;
    }
  }
}

/** A largest submatrix that is invertible at the point, and holds one that is known to be. */
export function completedMinorAt(matrix: Matrix, point: Point, { rows, columns }: MinorPlace): MinorPlace {
  const order = {
    rows: rows.concat(complement(rows, matrix.rowCount)),
    columns: columns.concat(complement(columns, matrix.columnCount)),
  };
  return nonzeroMinorAt(rankOfRows(point.field, matrixAt(matrix, point)), matrix, point, order) as MinorPlace;
}

type FoundMinor = MinorPlace & { readonly point: Point };

/**
 * Random values for the generators of the field. A monic Gröbner basis that is defined at them reduces there as it does
 * before, so a minor in the radical would vanish on the special variety too.
 */
function atSpecialValues(
  size: number,
  matrix: Matrix,
  ideal: Ideal,
  attempts: number,
  options: SearchOptions,
): FoundMinor | undefined {
  const basis = ideal.lift().basis();
  for (let left = attempts; left > 0; left -= POINTS_PER_VALUE) {
    const { field, convert } = workingField(ideal.ring.domain, basis.concat(matrix.rows.flat()));
    const ring = ideal.ring.ambient.with({ domain: field });
    const move = (f: Poly): Poly => f.mapCoefficients(ring, convert);
    const rows = matrix.rows.map((row) => row.map(move));
    const [special, variety] = [Matrix.fromRows(ring, rows, matrix.columnCount), new Ideal(ring, basis.map(move))];
    const found = findNonzeroMinor(size, special, variety, Math.min(left, POINTS_PER_VALUE), options);
    if (found) return { ...found, point: { ...found.point, convert: (c) => found.point.convert(convert(c)) } };
  }
  return undefined;
}

/**
 * Tries at most `attempts` points of the variety. Over QQ they lie modulo a prime, where the variety may be larger,
 * so the minor is confirmed modulo a second one.
 */
export function findNonzeroMinor(
  size: number,
  matrix: Matrix,
  ideal: Ideal,
  attempts: number,
  options: SearchOptions = { extend: true },
): FoundMinor | undefined {
  if (size > Math.min(matrix.rowCount, matrix.columnCount)) return undefined;
  if (!canSampleOver(ideal.ring.domain)) return atSpecialValues(size, matrix, ideal, attempts, options);
  const search = { ...options, alsoDefined: matrix.rows.flat() };
  const isConfirmed = ({ rows, columns }: MinorPlace): boolean => {
    if (ideal.ring.domain !== QQ || size === 0) return true;
    context().probabilistic("findANonZeroMinor");
    const submatrix = matrix.submatrix(rows, columns);
    for (const point of pointsToTry(ideal, 8 * attempts, search)) {
      if (rankOfRows(point.field, matrixAt(submatrix, point)) === size) return true;
    }
    return false;
  };
  for (const point of pointsToTry(ideal, attempts, search)) {
    const place = nonzeroMinorAt(size, matrix, point);
    options.log?.(`the rank at this point is ${place ? "at least" : "less than"} ${size}`);
    if (place && isConfirmed(place)) return { ...place, point };
  }
  return undefined;
}
