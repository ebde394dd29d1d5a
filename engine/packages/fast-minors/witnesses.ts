// A submatrix that is invertible at a point of a variety has a determinant that does not vanish on it.
import type { Ideal } from "../../algebra/ideal";
import type { Matrix } from "../../algebra/matrix";
import type { Domain, Scalar } from "../../fields/domain";
import { rankOfRows } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { canSampleOver, matrixAt, type Point, PointSampler, randomPoints, type SearchOptions } from "../random-points";
import { hasExtensions } from "../random-points/point";
import { fibrePoint } from "./fibre-points";
import { entriesAt, nonzeroCells, type Place } from "./selection";

/** The first points are sought where arithmetic is cheapest, and later ones where they are more surely general. */
const FIELD_SIZES = [50, 50, 2 ** 12];
/** So many points at which the rank is too small suggest that it is so on a whole component. */
export const POINT_ATTEMPTS = 5;

/** A point on a largest component. Over QQ it lies modulo a prime at which the given polynomials are defined. */
export function pointOn(
  ideal: Ideal,
  alsoDefined: readonly Poly[],
  attempt: number,
  given?: SearchOptions,
): Point | undefined {
  const { domain } = ideal.ring;
  if (!canSampleOver(domain)) return undefined;
  const extend = given?.extend ?? (domain.size === undefined || hasExtensions(domain));
  const fieldSize = extend ? FIELD_SIZES[Math.min(attempt, FIELD_SIZES.length - 1)] : 0;
  if (!given && extend && ideal.hasBasis) return fibrePoint(ideal, alsoDefined, fieldSize);
  const options = { ...given, extend, fieldSize, alsoDefined, reach: "largest" as const };
  return given ? randomPoints(ideal, 1, options)[0] : new PointSampler(ideal, options).next();
}

/** A matrix with its values at one point. */
export class Witness {
  private readonly field: Domain;
  private readonly values: Scalar[][];

  constructor(
    private readonly matrix: Matrix,
    point: Point,
  ) {
    [this.field, this.values] = [point.field, matrixAt(matrix, point)];
  }

  isInvertible(place: Place): boolean {
    return rankOfRows(this.field, entriesAt(this.values, place)) === place.rows.length;
  }

  /** Gaussian elimination that pivots on the simplest entries first, so that the minor is cheap and of low degree. */
  invertiblePlace(size: number): Place | undefined {
    const { field, matrix } = this;
    const cells = random()
      .shuffled(nonzeroCells(matrix))
      .map((cell) => ({ ...cell, degree: cell.entry.totalDegree() }))
      .sort((a, b) => a.degree - b.degree || a.entry.termCount - b.entry.termCount);
    const values = this.values.map((row) => [...row]);
    const [rows, columns]: number[][] = [[], []];
    const isNonzero = (value: Scalar): boolean => !field.isZero(value);
    while (rows.length < size) {
      const cell = cells.find(({ row, column }) => isNonzero(values[row][column]));
      const i = cell?.row ?? values.findIndex((row) => row.some(isNonzero));
      if (i < 0) return undefined;
      const [pivotRow, j] = [[...values[i]], cell?.column ?? values[i].findIndex(isNonzero)];
      const inverse = field.inverse(pivotRow[j]);
      const support = [...pivotRow.keys()].filter((k) => isNonzero(pivotRow[k]));
      for (const row of values) {
        if (!isNonzero(row[j])) continue;
        checkpoint();
        const factor = field.mul(row[j], inverse);
        for (const k of support) row[k] = field.sub(row[k], field.mul(factor, pivotRow[k]));
      }
      rows.push(i);
      columns.push(j);
    }
    return { rows, columns };
  }
}

export function witnessOn(ideal: Ideal, matrix: Matrix, attempt: number, given?: SearchOptions): Witness | undefined {
  const point = pointOn(ideal, matrix.rows.flat(), attempt, given);
  return point && new Witness(matrix, point);
}
