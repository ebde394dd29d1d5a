// A minor that is not zero at a point of a variety lies outside the radical of its ideal.
import type { Ideal } from "../../algebra/ideal";
import type { Matrix } from "../../algebra/matrix";
import type { Scalar } from "../../fields/domain";
import { QQ } from "../../fields/rationals";
import { indices, rankOfRows, rankProfile } from "../../linear/dense";
import { context, random } from "../../runtime/context";
import { hasExtensions, type Point, valuesAt } from "./point";
import { type SearchOptions, searchPoints } from "./search";

export interface MinorPlace {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** A polynomial of modest degree rarely vanishes by accident at a point over a field of this size. */
export const GENERAL_FIELD_SIZE = 2 ** 12;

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

function* pointsToTry(ideal: Ideal, count: number, options: SearchOptions): Generator<Point, void, undefined> {
  const { domain } = ideal.ring;
  // Every minor may vanish at every point over a small field, so the later points lie over a large one.
  const isSmall = hasExtensions(domain) && (domain.size as bigint) < GENERAL_FIELD_SIZE;
  const growsField = isSmall && options.extend === true && options.strategy !== "BruteForce";
  let left = count;
  for (const fieldSize of growsField && count > 1 ? [0, GENERAL_FIELD_SIZE] : [growsField ? GENERAL_FIELD_SIZE : 0]) {
    for (const point of searchPoints(ideal, count, { ...options, fieldSize })) {
      yield point;
      if (--left === 0) return;
      if (growsField && fieldSize === 0) break;
    }
  }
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
): (MinorPlace & { readonly point: Point }) | undefined {
  if (size > Math.min(matrix.rowCount, matrix.columnCount)) return undefined;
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
