// Adding chosen minors until they cut a variety down to a dimension.
import type { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { CostlyStepGuard } from "./costly-steps";
import { type Degeneracy, Locus, type LocusOptions } from "./locus";
import { EntryChooser, hasPlaces, keyOfPlace, mostRepeats, type Place, placeCount } from "./selection";
import { drawMethod, type Method, namedStrategies, type Strategy } from "./strategies";
import { POINT_ATTEMPTS } from "./witnesses";

export interface MinorSearchOptions extends LocusOptions {
  /** By default points choose the submatrices, and `StrategyDefault` where none are found. */
  readonly strategy?: Strategy;
  /** The same matrix under the script's own grading, for the methods that compare entries. */
  readonly asWritten?: Matrix;
  readonly maxMinors: number;
  /** The number of submatrices before the first check of the dimension. */
  readonly firstCheck?: number;
  /** Later checks come when the number of submatrices reaches a value of this, at 1, 2, 3, ... */
  readonly checkAt?: (step: number) => number;
  readonly log?: (line: string) => void;
  readonly logChoice?: (method: Method) => void;
}

export interface SearchOutcome {
  /** True is a proof of the bound. */
  readonly isProved: boolean;
  readonly considered: number;
  readonly computed: number;
  /** An upper bound for the set where the chosen minors vanish. */
  readonly dimension: number;
}

/** How many times a linear section is drawn before the rank is taken to drop on too large a set. */
const SECTIONS = 3;
const MOST_IDLE_MINORS = 2;

/** As the Jacobian matrix of a dense complete intersection is: all its minors are alike, and few vanish. */
function isDenseAndThin({ matrix, size }: Degeneracy): boolean {
  const isDense = (f: Poly): boolean => 2 * f.termCount >= matrix.ring.variableCount;
  return size === matrix.columnCount && matrix.rows.every((row) => row.every(isDense));
}

export function searchMinors(problem: Degeneracy, bound: number, options: MinorSearchOptions): SearchOutcome {
  const { matrix, size } = problem;
  const { strategy, maxMinors, log, checkAt = (step): number => 1.3 ** step } = options;
  const possible = placeCount(size, matrix);
  const chooser = new EntryChooser(size, options.asWritten ?? matrix);
  const chosen = new Map<string, Place>();
  const guard = new CostlyStepGuard();
  let locus = new Locus(problem, bound, options);
  let waiting: Place[] = [];
  let [considered, step, nextCheck] = [0, 1, options.firstCheck ?? 1];
  let [pointless, rankDrops, sections, repeats] = [0, 0, 1, 0];

  const catchUp = (): void => {
    const hasAlternatives = !strategy && waiting.length === 1 && considered < maxMinors && chosen.size < possible;
    if (!hasAlternatives) locus.cut(waiting);
    else if (!guard.completes(() => locus.cut(waiting))) {
      log?.("that minor is unusually costly, so another is chosen");
      chosen.delete(keyOfPlace(waiting[0]));
    }
    waiting = [];
  };
  const check = (): void => {
    log?.(
      `Loop step, about to compute dimension. Submatrices considered: ${considered}, and computed = ${chosen.size}`,
    );
    catchUp();
    if (locus.isWithinBound) return log?.(`partial singular locus dimension is at most ${bound}`);
    if (options.onlyPartialBases) log?.("isCodimAtLeast failed.");
    else log?.(`partial singular locus dimension computed, = ${locus.dimension}`);
    while (step <= 2 * considered + 64 && checkAt(step) <= considered) step++;
    nextCheck = checkAt(step);
  };
  const atPoint = (): Place | undefined => {
    for (; rankDrops < POINT_ATTEMPTS; rankDrops++) {
      const witness = locus.witness(rankDrops + pointless);
      if (!witness) return void pointless++;
      const place = witness.invertiblePlace(size);
      if (!place) continue;
      [rankDrops, pointless] = [0, 0];
      return place;
    }
    if (!locus.isSection || sections++ === SECTIONS) return undefined;
    locus = new Locus(problem, bound, options);
    locus.cut([...chosen.values()]);
    rankDrops = 0;
    return locus.isWithinBound ? undefined : atPoint();
  };
  // Points cost the cube of the degree of what is left, so they wait until two random minors have not lowered it.
  let [lastDimension, idle] = [Infinity, isDenseAndThin(problem) ? 0 : MOST_IDLE_MINORS];
  const chanceSuffices = (): boolean => {
    if (idle === MOST_IDLE_MINORS) return false;
    catchUp();
    if (locus.dimension >= lastDimension) idle++;
    lastDimension = locus.dimension;
    return idle < MOST_IDLE_MINORS;
  };

  while (!locus.isWithinBound && hasPlaces(size, matrix) && considered < maxMinors && chosen.size < possible) {
    checkpoint();
    reportProgress(() => `${considered} minors tried; they vanish in dimension at most ${locus.dimension}`);
    const hasPoints = pointless < POINT_ATTEMPTS;
    const adapted = strategy ? undefined : chanceSuffices() ? "Random" : hasPoints ? "Points" : undefined;
    const method = adapted ?? drawMethod(strategy ?? namedStrategies.StrategyDefault);
    if (method === "Points") catchUp();
    if (locus.isWithinBound) break;
    options.logChoice?.(method);
    let place = method !== "Points" ? chooser.choose(method) : hasPoints ? atPoint() : undefined;
    if (rankDrops === POINT_ATTEMPTS) {
      log?.(`the rank is less than ${size} at ${rankDrops} points in a row, so more minors are unlikely to help`);
      break;
    }
    place ??= chooser.choose("RandomNonzero");
    considered++;
    repeats = chosen.has(keyOfPlace(place)) ? repeats + 1 : 0;
    if (repeats > mostRepeats(chosen.size)) break;
    if (repeats === 0) waiting.push(place);
    chosen.set(keyOfPlace(place), place);
    if (considered >= nextCheck) check();
  }
  catchUp();
  return { isProved: locus.isWithinBound, considered, computed: chosen.size, dimension: locus.dimension };
}
