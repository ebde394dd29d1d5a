import { Ideal } from "../../algebra/ideal";
import { ringDimension } from "../../algebra/ideals";
import { Matrix } from "../../algebra/matrix";
import type { Module } from "../../algebra/modules/module";
import { projectiveDimension } from "../../algebra/modules/projective-dimension";
import { isGradedModule, resolution } from "../../algebra/modules/resolution";
import { report } from "../../runtime/context";
import { degeneracyDimension } from "./degeneracy";
import { type MinorSearchOptions, searchMinors } from "./minor-search";
import { placeCount } from "./selection";

export interface ProjectiveDimensionOptions extends Pick<
  MinorSearchOptions,
  "strategy" | "detStrategy" | "pointOptions"
> {
  /** Of the dimension of the ring, the number of minors, and the number of maps already shown to split. */
  readonly maxMinors?: (dimension: number, possible: number, step: number) => number;
  readonly least?: number;
  readonly verbose?: boolean;
}

export const defaultMinorsForSplitting = (dimension: number, possible: number): number =>
  5 * dimension + (2 * Math.log(Math.min(Math.max(1, possible), Number.MAX_VALUE))) / Math.log(1.3);

/**
 * An upper bound, which is exact when no option limits the search. The last map of a resolution splits exactly when
 * its minors of the expected size have no common zero, and then the same question goes to the map before it.
 */
export function projectiveDimensionBound(module: Module, options: ProjectiveDimensionOptions = {}): number {
  const { ring } = module;
  const { least = 0, maxMinors = defaultMinorsForSplitting } = options;
  const log = (line: string): void => void (options.verbose && report(`projDim: ${line}`));
  const isGraded = isGradedModule(module);
  const complex = isGraded ? undefined : resolution(module, ring.variableCount + 1);
  if (!complex || complex.length > ring.variableCount) {
    log(isGraded ? "the module is graded, so its resolution is minimal" : "the resolution is too long to use minors");
    return projectiveDimension(module);
  }
  const isExact = !(options.strategy ?? options.maxMinors ?? options.detStrategy ?? options.pointOptions);
  let length = Math.max(0, complex.length);
  log(`the resolution has length ${length}`);
  for (let size = 0; length > least; length--) {
    const map = complex.differential(length).matrix;
    size = map.columnCount - size;
    const rows = map.rows.map((row) => row.map((entry) => entry.lift()));
    const matrix = Matrix.fromRows(ring.ambient, rows, map.columnCount);
    const problem = { ideal: Ideal.defining(ring), matrix, size, isCone: false };
    const limit = (): number => maxMinors(ringDimension(ring), placeCount(size, matrix), complex.length - length);
    const splits = isExact
      ? degeneracyDimension(problem) < 0
      : searchMinors(problem, -1, { ...options, maxMinors: limit() }).isProved;
    log(
      `the minors of size ${size} of map ${length} ${splits ? "generate" : "were not found to generate"} the unit ideal`,
    );
    if (!splits) break;
  }
  return length;
}
