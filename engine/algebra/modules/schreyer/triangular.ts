// Reduction of sparse rows by a triangular system, which can record the multipliers as well as the remainder.
import type { Domain, Scalar } from "../../../fields/domain";
import { PrimeField } from "../../../fields/prime-field";
import { checkpoint } from "../../../runtime/interruption";
import { passing } from "./slab";

export interface Row {
  readonly columns: Int32Array;
  readonly coefficients: ArrayLike<Scalar>;
}

/** For each column, the tail of a row that has 1 there and is otherwise nonzero only in later columns. */
export type Pivots = readonly (Row | undefined)[];

/** Multipliers are the c for which the row plus the sum of c times each pivot row is the remainder. */
export type Wanted = "multipliers" | "remainders";

type Reducer = (rows: readonly Row[], wanted: Wanted) => Row[];

/** The rows that are reduced together, so that each pivot row is read once for all of them. */
const LANES = 8;

export function coefficientArray(
  field: Domain,
  length: number,
  slab = passing,
): ArrayLike<Scalar> & { [index: number]: Scalar } {
  return field instanceof PrimeField ? slab.take(length) : new Array<Scalar>(length).fill(field.zero);
}

function addToLanes(sums: Float64Array, touched: Int32Array, row: Row, factors: Float64Array): void {
  const [columns, values] = [row.columns, row.coefficients as Int32Array];
  const [a, b, c, d] = [factors[0], factors[1], factors[2], factors[3]];
  const [e, f, g, h] = [factors[4], factors[5], factors[6], factors[7]];
  for (let k = 0; k < columns.length; k++) {
    const column = columns[k];
    const at = column * LANES;
    const value = values[k];
    touched[column >> 5] |= 1 << column;
    sums[at] += a * value;
    sums[at + 1] += b * value;
    sums[at + 2] += c * value;
    sums[at + 3] += d * value;
    sums[at + 4] += e * value;
    sums[at + 5] += f * value;
    sums[at + 6] += g * value;
    sums[at + 7] += h * value;
  }
}

/** With a `field`, each product is reduced before it is added. */
function addToLane(
  sums: Float64Array,
  touched: Int32Array,
  row: Row,
  lane: number,
  factor: number,
  field?: PrimeField,
): void {
  const [columns, values] = [row.columns, row.coefficients as Int32Array];
  for (let k = 0; k < columns.length; k++) {
    const column = columns[k];
    touched[column >> 5] |= 1 << column;
    sums[column * LANES + lane] += field ? field.mul(factor, values[k]) : factor * values[k];
  }
}

/** Sums stay exact in doubles and are reduced once, when their column is reached. */
function primeReducer(field: PrimeField, pivots: Pivots): Reducer {
  const [p, width] = [field.p, pivots.length];
  const large = (width + 1) * p * p >= 2 ** 52 ? field : undefined;
  const [sums, touched] = [new Float64Array(width * LANES), new Int32Array((width + 31) >> 5)];
  const [foundColumns, foundValues] = [new Int32Array(width * LANES), new Int32Array(width * LANES)];
  const [factors, counts] = [new Float64Array(LANES), new Int32Array(LANES)];
  return (rows, wanted) => {
    const recording = wanted === "multipliers";
    rows.forEach((row, lane) => addToLane(sums, touched, row, lane, 1));
    counts.fill(0);
    for (let word = 0; word < touched.length; word++) {
      if (touched[word] !== 0) checkpoint();
      while (touched[word] !== 0) {
        const bit = 31 - Math.clz32(touched[word] & -touched[word]);
        touched[word] ^= 1 << bit;
        const column = 32 * word + bit;
        const pivot = pivots[column];
        let active = 0;
        for (let lane = 0; lane < LANES; lane++) {
          const sum = sums[column * LANES + lane];
          factors[lane] = 0;
          if (sum === 0) continue;
          sums[column * LANES + lane] = 0;
          const value = sum - Math.floor(sum / p) * p;
          if (value === 0) continue;
          factors[lane] = p - value;
          active++;
          if ((pivot !== undefined) !== recording) continue;
          foundColumns[lane * width + counts[lane]] = column;
          foundValues[lane * width + counts[lane]++] = recording ? p - value : value;
        }
        if (!pivot || active === 0) continue;
        if (active > 2 && !large) addToLanes(sums, touched, pivot, factors);
        else {
          for (let lane = 0; lane < LANES; lane++) {
            if (factors[lane] !== 0) addToLane(sums, touched, pivot, lane, factors[lane], large);
          }
        }
      }
    }
    return rows.map((_, lane) => ({
      columns: passing.copy(foundColumns, lane * width, counts[lane]),
      coefficients: passing.copy(foundValues, lane * width, counts[lane]),
    }));
  };
}

function generalReducer(field: Domain, pivots: Pivots): Reducer {
  const sums = new Array<Scalar>(pivots.length).fill(field.zero);
  const touched = new Int32Array((pivots.length + 31) >> 5);
  const add = ({ columns, coefficients }: Row, factor: Scalar): void => {
    checkpoint();
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      touched[column >> 5] |= 1 << column;
      sums[column] = field.add(sums[column], field.mul(factor, coefficients[k]));
    }
  };
  return (rows, wanted) =>
    rows.map((row) => {
      const columns: number[] = [];
      const coefficients: Scalar[] = [];
      add(row, field.one);
      for (let word = 0; word < touched.length; word++) {
        while (touched[word] !== 0) {
          const column = 32 * word + 31 - Math.clz32(touched[word] & -touched[word]);
          touched[word] ^= 1 << column;
          const [sum, pivot] = [sums[column], pivots[column]];
          sums[column] = field.zero;
          if (field.isZero(sum)) continue;
          const value = pivot ? field.neg(sum) : sum;
          if (pivot) add(pivot, value);
          if ((pivot !== undefined) !== (wanted === "multipliers")) continue;
          columns.push(column);
          coefficients.push(value);
        }
      }
      return {
        columns: Int32Array.from(columns),
        coefficients: field instanceof PrimeField ? Int32Array.from(coefficients as number[]) : coefficients,
      };
    });
}

function reducerFor(field: Domain, pivots: Pivots): Reducer {
  const staysExact = field instanceof PrimeField && (pivots.length + 1) * field.p < 2 ** 52;
  return staysExact ? primeReducer(field, pivots) : generalReducer(field, pivots);
}

export function reduceRows(field: Domain, rows: readonly Row[], pivots: Pivots, wanted: Wanted): Row[] {
  const reduce = reducerFor(field, pivots);
  const results: Row[] = [];
  for (let first = 0; first < rows.length; first += LANES)
    results.push(...reduce(rows.slice(first, first + LANES), wanted));
  return results;
}

export interface Echelon {
  readonly pivots: Pivots;
  /** The rows that gave pivots, in order. */
  readonly independent: readonly number[];
}

/** Takes the rows in order, and lets only the first `pivotable` of the `width` columns hold pivots. */
export function echelonize(field: Domain, rows: readonly Row[], width: number, pivotable: number): Echelon {
  const pivots = new Array<Row | undefined>(width).fill(undefined);
  const independent: number[] = [];
  const reduce = reducerFor(field, pivots);
  for (let first = 0; first < rows.length && independent.length < pivotable; first += LANES) {
    const before = independent.length;
    reduce(rows.slice(first, first + LANES), "remainders").forEach((partial, lane) => {
      const { columns, coefficients } = independent.length > before ? reduce([partial], "remainders")[0] : partial;
      if (columns.length === 0 || columns[0] >= pivotable) return;
      const [inverse, tail] = [field.inverse(coefficients[0]), coefficientArray(field, columns.length - 1)];
      for (let k = 0; k < tail.length; k++) tail[k] = field.mul(coefficients[k + 1], inverse);
      pivots[columns[0]] = { columns: columns.subarray(1), coefficients: tail };
      independent.push(first + lane);
    });
  }
  return { pivots, independent };
}
