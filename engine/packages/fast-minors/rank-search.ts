// Lower bounds on rank, each proved by one nonzero minor.
import { Ideal } from "../../algebra/ideal";
import { rank } from "../../algebra/matrices/rank";
import { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import {
  isPortable,
  type PolyData,
  polyData,
  polyFrom,
  type RingData,
  ringData,
  ringFrom,
} from "../../polynomials/portable";
import { context, random, report, reportProgress, withContext } from "../../runtime/context";
import { checkpoint, observingCheckpoints, withinBudget } from "../../runtime/interruption";
import { inParallel, type ThreadJob, threadsAvailable } from "../../runtime/threads";
import type { SearchOptions } from "../random-points";
import { determinantBy, type DetStrategy } from "./determinants";
import { race } from "./race";
import { entriesAt, EntryChooser, hasPlaces, keyOfPlace, mostRepeats, type Place, placeCount } from "./selection";
import { drawMethod, namedStrategies, type Strategy } from "./strategies";
import { POINT_ATTEMPTS, type Witness, witnessOn } from "./witnesses";

export interface RankSearchOptions {
  /** By default points choose the submatrices, and after them `StrategyDefaultNonRandom`. */
  readonly strategy?: Strategy;
  readonly maxMinors?: number;
  /** By default the rank at a point decides, where the ring has points. */
  readonly detStrategy?: DetStrategy;
  readonly pointOptions?: SearchOptions;
  readonly threads?: number;
  readonly verbose?: boolean;
}

interface MatrixData {
  readonly ring: RingData;
  readonly rows: PolyData[][];
}

/** The checkpoints given to a determinant that a point has already shown to be zero on a component. */
const QUICK_DETERMINANT = 300;
const BATCH = 16;

const matrixData = ({ ring, rows }: Matrix): MatrixData => ({
  ring: ringData(ring),
  rows: rows.map((row) => row.map(polyData)),
});

function matrixFrom(data: MatrixData): Matrix {
  const ring = ringFrom(data.ring);
  const rows = data.rows.map((row) => row.map((entry): Poly => polyFrom(ring, entry)));
  return Matrix.fromRows(ring, rows);
}

const threadsFor = (matrix: Matrix, { threads = 1 }: RankSearchOptions): number =>
  isPortable(matrix.ring.domain) ? threadsAvailable(threads) : 1;

function hasNonzeroDeterminant(matrix: Matrix, place: Place, strategy?: DetStrategy): boolean {
  return !determinantBy(matrix.ring, entriesAt(matrix.rows, place), strategy).isZero();
}

export const determinantsJob: ThreadJob<{ matrix: MatrixData; places: Place[]; strategy?: DetStrategy }, boolean> = {
  name: "nonzero determinants",
  prepare({ matrix: data, places, strategy }) {
    const matrix = matrixFrom(data);
    return (task) => hasNonzeroDeterminant(matrix, places[task], strategy);
  },
};

function firstWithNonzeroDeterminant(matrix: Matrix, places: Place[], options: RankSearchOptions): Place | undefined {
  const { detStrategy: strategy } = options;
  const verdicts = inParallel(determinantsJob, {
    count: places.length,
    threads: threadsFor(matrix, options),
    shared: () => ({ matrix: matrixData(matrix), places, strategy }),
    here: (task) => hasNonzeroDeterminant(matrix, places[task], strategy),
  });
  let task = 0;
  for (const isNonzero of verdicts) {
    if (isNonzero) return places[task];
    task++;
  }
  return undefined;
}

/** Rows and columns whose minor is not zero in the ring. Undefined proves nothing. */
export function submatrixOfRank(size: number, matrix: Matrix, options: RankSearchOptions = {}): Place | undefined {
  if (!hasPlaces(size, matrix)) return undefined;
  if (size === 0) return { rows: [], columns: [] };
  const { strategy, detStrategy, pointOptions } = options;
  const log = (line: string): void => void (options.verbose && report(`getSubmatrixOfRank: ${line}`));
  const possible = placeCount(size, matrix);
  const limit = options.maxMinors ?? 10 + Math.ceil(size + 2 * Math.log2(Math.min(possible, 2 ** 200)));
  log(`there are ${possible} submatrices of size ${size}; up to ${limit} will be considered`);
  const chooser = new EntryChooser(size, matrix);
  const seen = new Set<string>();
  let witness: Witness | undefined;
  let waiting: Place[] = [];
  let points = 0;
  const drawWitness = (): Witness | undefined =>
    (witness = witnessOn(Ideal.zero(matrix.ring), matrix, points++, pointOptions));

  for (let considered = 0, lastNew = 0; considered < limit && seen.size < possible; considered++) {
    if (considered - lastNew > mostRepeats(seen.size)) break;
    checkpoint();
    reportProgress(() => `${considered} submatrices tried`);
    const isPointsTurn = !strategy && points < POINT_ATTEMPTS;
    const method = isPointsTurn ? "Points" : drawMethod(strategy ?? namedStrategies.StrategyDefaultNonRandom);
    log(`choosing by ${method}`);
    const place = method === "Points" ? drawWitness()?.invertiblePlace(size) : chooser.choose(method);
    if (place && method === "Points") {
      if (!detStrategy || hasNonzeroDeterminant(matrix, place, detStrategy)) return place;
    }
    const candidate = place ?? (strategy ? chooser.choose("RandomNonzero") : undefined);
    if (!candidate || seen.has(keyOfPlace(candidate))) continue;
    seen.add(keyOfPlace(candidate));
    lastNew = considered;
    if (!detStrategy && points < POINT_ATTEMPTS) drawWitness();
    if (detStrategy || !witness) waiting.push(candidate);
    else if (witness.isInvertible(candidate)) return candidate;
    else if (withinBudget(QUICK_DETERMINANT, () => hasNonzeroDeterminant(matrix, candidate))) return candidate;
    if (waiting.length < Math.min(BATCH, seen.size / 2)) continue;
    const found = firstWithNonzeroDeterminant(matrix, waiting, options);
    if (found) return found;
    waiting = [];
  }
  const found = firstWithNonzeroDeterminant(matrix, waiting, options);
  if (!found) log(`none of ${seen.size} different submatrices has rank ${size}`);
  return found;
}

const bySearch = (size: number, matrix: Matrix, options: RankSearchOptions): true | null =>
  submatrixOfRank(size, matrix, options) ? true : null;

interface RankRace {
  readonly matrix: MatrixData;
  readonly size: number;
  readonly options: RankSearchOptions;
  /** Nonzero once either side has the answer. */
  readonly isDecided: Int32Array;
}

function runner(
  size: number,
  matrix: Matrix,
  options: RankSearchOptions,
  isDecided: Int32Array,
): (task: number) => boolean | null {
  const lost = new Error("the other side has won");
  const stopIfLost = (): void => {
    if (Atomics.load(isDecided, 0) !== 0) throw lost;
  };
  return (task: number): boolean | null => {
    try {
      const answer = observingCheckpoints(stopIfLost, () =>
        task === 0 ? bySearch(size, matrix, options) : rank(matrix) >= size,
      );
      if (answer !== null) Atomics.store(isDecided, 0, 1);
      return answer;
    } catch (thrown) {
      if (thrown === lost) return null;
      throw thrown;
    }
  };
}

export const rankRaceJob: ThreadJob<RankRace, boolean | null> = {
  name: "rank race",
  prepare: ({ matrix, size, options, isDecided }) => runner(size, matrixFrom(matrix), options, isDecided),
};

/** Exact over a domain. The search races against the exact rank, and the loser is stopped. */
export function isRankAtLeast(size: number, matrix: Matrix, options: RankSearchOptions = {}): boolean {
  if (size <= 0) return true;
  if (!hasPlaces(size, matrix)) return false;
  // However the race goes, later draws are the same.
  const own = { ...context(), random: random().fork() };
  // Reports and the functions in point options stay on this thread.
  if (threadsFor(matrix, options) > 1 && !options.verbose && !options.pointOptions) {
    const isDecided = new Int32Array(new SharedArrayBuffer(4));
    const answers = inParallel(rankRaceJob, {
      count: 2,
      shared: () => ({ matrix: matrixData(matrix), size, options, isDecided }),
      here: runner(size, matrix, options, isDecided),
    });
    for (const answer of answers) if (answer !== null) return answer;
    return rank(matrix) >= size;
  }
  const search = (): boolean | null => bySearch(size, matrix, options);
  return withContext(own, () => race(search, () => rank(matrix) >= size)) === true;
}
