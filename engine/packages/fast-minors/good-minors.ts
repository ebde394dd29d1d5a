import { Ideal } from "../../algebra/ideal";
import type { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { report, reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import type { SearchOptions } from "../random-points";
import { determinantBy, type DetStrategy } from "./determinants";
import { entriesAt, EntryChooser, hasPlaces, keyOfPlace, placeCount } from "./selection";
import { drawMethod, namedStrategies, type Strategy } from "./strategies";
import { POINT_ATTEMPTS, witnessOn } from "./witnesses";

export interface GoodMinorsOptions {
  readonly strategy?: Strategy;
  readonly detStrategy?: DetStrategy;
  readonly pointOptions?: SearchOptions;
  /** Asked at growing intervals with the ideal so far; true ends the search. */
  readonly suffices?: (ideal: Ideal) => boolean;
  readonly verbose?: boolean;
}

/** The minors of `count` chosen submatrices, each once. Points lie where `start` and the minors so far vanish. */
export function goodMinors(
  count: number,
  size: number,
  matrix: Matrix,
  start: Ideal,
  options: GoodMinorsOptions = {},
): Ideal {
  const { ring } = matrix;
  expectSameRing(ring, start.ring);
  if (size <= 0) return Ideal.unit(ring);
  if (!hasPlaces(size, matrix)) return Ideal.zero(ring);
  const log = (line: string): void => void (options.verbose && report(`chooseGoodMinors: ${line}`));
  const chooser = new EntryChooser(size, matrix);
  const [seen, possible] = [new Set<string>(), placeCount(size, matrix)];
  const generators: Poly[] = [];
  const soFar = (): Ideal => new Ideal(ring, [...generators]);
  for (let considered = 1, nextCheck = 1, misses = 0; considered <= count && seen.size < possible; considered++) {
    checkpoint();
    reportProgress(() => `${considered} of ${count} minors`);
    const method = drawMethod(options.strategy ?? namedStrategies.StrategyDefault);
    log(`choosing by ${method}`);
    let place = method === "Points" ? undefined : chooser.choose(method);
    for (; !place && misses < POINT_ATTEMPTS; misses = place ? 0 : misses + 1) {
      place = witnessOn(start.add(soFar()), matrix, misses, options.pointOptions)?.invertiblePlace(size);
    }
    place ??= chooser.choose("RandomNonzero");
    if (!seen.has(keyOfPlace(place))) {
      seen.add(keyOfPlace(place));
      const ascending = {
        rows: place.rows.toSorted((a, b) => a - b),
        columns: place.columns.toSorted((a, b) => a - b),
      };
      const minor = determinantBy(ring, entriesAt(matrix.rows, ascending), options.detStrategy);
      if (!minor.isZero()) generators.push(minor);
    }
    if (considered < nextCheck) continue;
    if (options.suffices?.(soFar())) break;
    nextCheck = considered * 1.3;
  }
  log(`computed ${seen.size} different minors`);
  return soFar();
}
