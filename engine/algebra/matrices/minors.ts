import { indices } from "../../linear/dense";
import { addDegrees, type Degree } from "../../polynomials/grading";
import { Poly } from "../../polynomials/poly";
import {
  isPortable,
  type PolyData,
  polyData,
  polyFrom,
  type RingData,
  ringData,
  ringFrom,
} from "../../polynomials/portable";
import type { Ring } from "../../polynomials/ring";
import { reportProgress } from "../../runtime/context";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { inParallel, type ThreadJob, threadsAvailable } from "../../runtime/threads";
import { Matrix } from "../matrix";
import { cofactorMinors, type MinorFunction } from "./cofactor-expansion";
import type { PolyRows } from "./constant-matrices";
import { determinantOf, type DeterminantStrategy, expansionLimit } from "./determinant";
import { allSubsets, nextSubset, subsetAt, subsetCount } from "./subsets";

/** Ascending lists of rows and of columns. */
export type MinorPlace = readonly [rows: readonly number[], columns: readonly number[]];

export interface MinorOptions {
  readonly strategy?: DeterminantStrategy;
  /** How many minors to compute, the zero ones included. */
  readonly limit?: number;
  /** The minor to start from. */
  readonly first?: MinorPlace;
  /** The most threads to use; by default as many as the context allows. */
  readonly threads?: number;
}

/** The minors of one positive size, by the method that suits the entries. See `cofactorMinors` for the best order. */
export function minorFunction(
  ring: Ring,
  entries: PolyRows,
  size: number,
  strategy?: DeterminantStrategy,
): MinorFunction {
  const expands = strategy ? strategy === "cofactor" : size <= 4 || 2 ** size <= 4 * expansionLimit(ring, entries);
  if (expands) return cofactorMinors(ring, entries, size);
  return (rows, columns) => {
    const block = rows.map((i) => columns.map((j) => entries[i][j]));
    return determinantOf(ring, block, strategy);
  };
}

/** Goes on from the minor at `start`, the sets of columns changing fastest. */
function* minorsFrom(minorAt: MinorFunction, entries: PolyRows, start: MinorPlace): Generator<Poly> {
  let columns: readonly number[] | undefined = start[1];
  for (let rows: readonly number[] | undefined = start[0]; rows; rows = nextSubset(rows, entries.length)) {
    for (; columns; columns = nextSubset(columns, entries[0].length)) {
      checkpoint();
      yield minorAt(rows, columns);
    }
    columns = indices(rows.length);
  }
}

/** The minors one at a time, zeros included, in Macaulay2's order: the sets of rows change fastest. */
export function* eachMinor(size: number, matrix: Matrix, { strategy, first }: MinorOptions = {}): Generator<Poly> {
  if (first) checkPlace(first, size, matrix);
  if (size > Math.min(matrix.rowCount, matrix.columnCount)) return;
  if (size <= 0) return yield matrix.ring.one;
  const columns = matrix.columns();
  const start: MinorPlace = first ? [first[1], first[0]] : [indices(size), indices(size)];
  yield* minorsFrom(minorFunction(matrix.ring, columns, size, strategy), columns, start);
}

function checkPlace(place: MinorPlace, size: number, matrix: Matrix): void {
  const fits = (chosen: readonly number[], count: number): boolean =>
    chosen.length === size && chosen.every((index, k) => index > (chosen[k - 1] ?? -1) && index < count);
  if (!fits(place[0], matrix.rowCount) || !fits(place[1], matrix.columnCount)) {
    throw new UserError(`expected the first minor to have ${size} different rows and columns of the matrix`);
  }
}

function take(source: Iterable<Poly>, count: number, skipped = 0, total = count): Poly[] {
  const taken: Poly[] = [];
  const describe = (): string => `${skipped + taken.length} of ${total} minors`;
  if (count <= 0) return taken;
  for (const minor of source) {
    if (taken.push(minor) >= count) break;
    reportProgress(describe);
  }
  return taken;
}

/** All minors of a size in consecutive parts, the sets of columns changing fastest. */
interface Plan {
  readonly size: number;
  readonly strategy: DeterminantStrategy | undefined;
  /** The number of the first minor of each part, and then the number of minors. */
  readonly starts: readonly number[];
}

function partFunction(ring: Ring, entries: PolyRows, { size, strategy, starts }: Plan): (part: number) => Poly[] {
  const minorAt = minorFunction(ring, entries, size, strategy);
  const width = subsetCount(entries[0].length, size);
  return (part) => {
    const [start, end, count] = [starts[part], starts[part + 1], starts[starts.length - 1]];
    const place: MinorPlace = [subsetAt(Math.floor(start / width), size), subsetAt(start % width, size)];
    return take(minorsFrom(minorAt, entries, place), end - start, start, count);
  };
}

export const minorsJob: ThreadJob<{ ring: RingData; entries: PolyData[][]; plan: Plan }, PolyData[]> = {
  name: "minors",
  prepare(shared) {
    const ring = ringFrom(shared.ring);
    const entries = shared.entries.map((row) => row.map((data) => polyFrom(ring, data)));
    const minorsOfPart = partFunction(ring, entries, shared.plan);
    return (part) => minorsOfPart(part).map(polyData);
  },
};

const PARTS_PER_THREAD = 12;

/**
 * Threads repeat the subminors that their parts have in common. So, as long as that leaves enough parts, they start
 * only where a set of rows shares no more than its last `size - 2` rows with the one before.
 */
function partStarts(rowCount: number, size: number, count: number, threads: number): number[] {
  const rowSets = subsetCount(rowCount, size);
  const isFew = threads === 1 || rowSets < 2 * threads;
  const parts = Math.min(count, isFew ? threads : PARTS_PER_THREAD * threads);
  const even = indices(parts).map((k) => Math.floor((count * k) / parts));
  if (isFew) return [...even, count];
  const [width, keepsGroups] = [count / rowSets, subsetCount(rowCount - 1, size - 1) >= 4 * threads];
  const aligned = even.map((start) => {
    const rowSet = Math.floor(start / width);
    return width * (keepsGroups ? rowSet - subsetAt(rowSet, size)[0] : rowSet);
  });
  // Short parts at the end keep the threads from waiting for one another.
  const closing = indices(2 * threads).map((k) => width * (rowSets - 2 * threads + k));
  return [...new Set([...aligned.filter((start) => start < closing[0]), ...closing]), count];
}

function minorsOnThreads(ring: Ring, entries: PolyRows, size: number, count: number, options: MinorOptions): Poly[] {
  const threads = isPortable(ring.domain) ? threadsAvailable(options.threads) : 1;
  const plan = { size, strategy: options.strategy, starts: partStarts(entries.length, size, count, threads) };
  const parts = inParallel(minorsJob, {
    count: plan.starts.length - 1,
    threads,
    shared: () => ({ ring: ringData(ring), entries: entries.map((row) => row.map(polyData)), plan }),
    here: partFunction(ring, entries, plan),
  });
  const found: Poly[] = [];
  for (const part of parts) for (const minor of part) found.push(minor instanceof Poly ? minor : polyFrom(ring, minor));
  return found;
}

function minorCount(size: number, matrix: Matrix, limit = Infinity): number {
  const [height, width] = [subsetCount(matrix.rowCount, size), subsetCount(matrix.columnCount, size)];
  const count = Math.min(limit, height === 0 || width === 0 ? 0 : height * width);
  if (count > limits.matrixEntries) {
    throw new LimitError(`there are more than ${limits.matrixEntries} minors of size ${size}`);
  }
  return count;
}

/** Every minor of a size from 0 on, zeros included, in Macaulay2's order. */
function allMinors(size: number, matrix: Matrix, options: MinorOptions): Poly[] {
  const count = minorCount(size, matrix);
  if (size === 0 || count === 0) return count === 0 ? [] : [matrix.ring.one];
  // Fewer subminors arise when the sets that change fastest are those of the longer side.
  const isWide = matrix.columnCount > matrix.rowCount;
  const entries = isWide ? matrix.rows : matrix.columns();
  const found = minorsOnThreads(matrix.ring, entries, size, count, options);
  if (!isWide) return found;
  const height = subsetCount(matrix.rowCount, size);
  return found.map((_, k) => found[(k % height) * (count / height) + Math.floor(k / height)]);
}

/** The nonzero minors, in Macaulay2's order. The one minor of size 0 or less is 1. */
export function minors(size: number, matrix: Matrix, options: MinorOptions = {}): Poly[] {
  size = Math.max(0, size);
  const found =
    options.first || (options.limit ?? Infinity) < Infinity
      ? take(eachMinor(size, matrix, options), minorCount(size, matrix, options.limit))
      : allMinors(size, matrix, options);
  return found.filter((minor) => !minor.isZero());
}

/** The degrees of the generators of an exterior power of a free module. */
export function exteriorDegrees(ring: Ring, degrees: readonly Degree[], size: number): Degree[] {
  const total = (subset: number[]): Degree => subset.reduce((sum, k) => addDegrees(sum, degrees[k]), ring.zeroDegree);
  return allSubsets(degrees.length, size).map(total);
}

export function exteriorPower(size: number, matrix: Matrix, strategy?: DeterminantStrategy): Matrix {
  const { ring, targetDegrees, sourceDegrees } = matrix;
  const found = allMinors(size, matrix, { strategy });
  const [target, source] = [targetDegrees, sourceDegrees].map((degrees) => exteriorDegrees(ring, degrees, size));
  const degree = matrix.degree.map((d) => d * size + 0);
  return Matrix.generate(ring, target, source, (i, j) => found[j * target.length + i], degree);
}
