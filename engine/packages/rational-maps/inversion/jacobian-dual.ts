// The criterion of Doria, Hassanzadeh and Simis (2012, Theorem 2.18). A map from a variety in P^n is birational onto its
// image exactly when the Jacobian dual has rank n there, and the kernel is then the inverse. The linear equations of
// the source count among the rows, so the source may lie in a hyperplane.
import { minorFunction } from "../../../algebra/matrices/minors";
import { rank } from "../../../algebra/matrices/rank";
import { specialization } from "../../../algebra/matrices/specialization";
import { Matrix } from "../../../algebra/matrix";
import { minimalGenerators, sortedByDegree } from "../../../algebra/modules/generators";
import { syzygies } from "../../../algebra/modules/syzygies";
import { indices, rankProfile } from "../../../linear/dense";
import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { evaluatorAt } from "../../../polynomials/substitution";
import { random } from "../../../runtime/context";
import { checkpoint } from "../../../runtime/interruption";
import type { RationalMap } from "../rational-map";
import { inverts } from "./certificate";
import type { Log, Method, Verdict } from "./method";
import { type DualRows, ReesElimination, rowsBySaturation } from "./rees";

export type Strategy = "HybridStrategy" | "ReesStrategy" | "SimisStrategy" | "SaturationStrategy";

export interface DualOptions {
  /** The degree in the target's variables past which the hybrid strategy computes the whole Rees algebra. */
  readonly hybridLimit: number;
  /** The most submatrices to try for a nonzero minor. By default minors are used only where syzygies cost more. */
  readonly minorsLimit: number | undefined;
  /** Whether one nonzero minor may settle the rank. */
  readonly quickRank: boolean;
  /** If not, the rank of a complete Jacobian dual is not computed, and the result is checked by composing. */
  readonly checkBirational: boolean;
  readonly log: Log;
}

const DEFAULT_MINOR_ATTEMPTS = 10;
const LARGEST_DEFAULT_MINOR = 6;

const degreeOfRow = (row: readonly Poly[]): number => Math.max(...row.map((f) => f.leadTerm().totalDegree()));

/** Over the coordinate ring of the image, without zero rows, by ascending degree. */
function onImage(image: Ring, rows: DualRows): DualRows {
  return rows
    .map((row) => row.map((f) => image.normalize(f)))
    .filter((row) => row.some((f) => !f.isZero()))
    .sort((a, b) => degreeOfRow(a) - degreeOfRow(b));
}

function signedMinors(rows: DualRows, image: Ring): Poly[] {
  const size = rows.length;
  const minor = size === 0 ? (): Poly => image.one : minorFunction(image, rows, size);
  return indices(size + 1).map((skipped) => {
    const value = minor(
      indices(size),
      indices(size + 1).filter((v) => v !== skipped),
    );
    return skipped % 2 === 0 ? value : value.neg();
  });
}

/** n rows that are proved independent: at the image of a random point if the source is P^n, and else by their minors. */
function independentRows(map: RationalMap, image: Ring, rows: DualRows, attempts: number): DualRows | undefined {
  const { source, forms } = map;
  const size = source.variableCount - 1;
  for (let attempt = 0; attempt < attempts && rows.length >= size; attempt++) {
    checkpoint();
    if (source.relations.length > 0) {
      const chosen = (attempt === 0 ? rows : random().shuffled(rows)).slice(0, size);
      if (signedMinors(chosen, image).some((f) => !f.isZero())) return chosen;
      continue;
    }
    const { field, convert } = specialization(source.domain, forms.concat(rows.flat()), 4 ** Math.min(attempt + 2, 7));
    const point = source.names.map(() => field.random(random()));
    const valueOf = evaluatorAt(field, forms.map(evaluatorAt(field, point, convert)), convert);
    const { pivotRows } = rankProfile(
      field,
      rows.map((row) => row.map(valueOf)),
    );
    if (pivotRows.length >= size) return pivotRows.map((k) => rows[k]);
  }
  return undefined;
}

function matrixOf(image: Ring, rows: DualRows, columnCount: number): Matrix {
  const degrees = rows.map((row) => image.degrees[0].map((d) => -d * degreeOfRow(row)));
  return new Matrix(
    image,
    rows,
    degrees,
    indices(columnCount).map(() => image.zeroDegree),
  );
}

/** Undefined if the rows are too few, as far as can be told. A complete set of rows always gets a verdict. */
function verdictOn(
  map: RationalMap,
  image: Ring,
  given: DualRows,
  isComplete: boolean,
  options: DualOptions,
): Verdict | undefined {
  const { minorsLimit, quickRank, log } = options;
  const rows = onImage(image, given);
  const size = map.source.variableCount - 1;
  const insufficient = isComplete ? null : undefined;
  log(2, `the Jacobian dual has ${rows.length} rows so far, and needs rank ${size}`);
  if (rows.length < size) return insufficient;
  const matrix = matrixOf(image, rows, size + 1);
  const kernelVector = (): Poly[] => {
    const prefersMinors = image.relations.length === 0 && size <= LARGEST_DEFAULT_MINOR;
    const chosen = independentRows(map, image, rows, minorsLimit ?? (prefersMinors ? DEFAULT_MINOR_ATTEMPTS : 0));
    log(2, `the inverse comes from ${chosen ? "minors" : "a syzygy"} of the Jacobian dual`);
    return (chosen ? signedMinors(chosen, image) : syzygies(matrix).column(0)).map((f) => f.lift());
  };
  if (isComplete && !options.checkBirational) {
    const forms = kernelVector();
    if (inverts(map, forms)) return () => ({ forms });
  }
  const attempts = quickRank ? (minorsLimit ?? (map.source.relations.length > 0 ? 0 : 4)) : 0;
  const isFull = independentRows(map, image, rows, attempts) || rank(matrix) === size;
  return isFull ? () => ({ forms: kernelVector() }) : insufficient;
}

/** `image` gives the coordinate ring of the image. Each method goes on where a budget stopped it. */
export function jacobianDualMethod(
  map: RationalMap,
  strategy: Strategy,
  image: () => Ring,
  options: DualOptions,
): Method {
  const limit = strategy === "SimisStrategy" ? Infinity : strategy === "HybridStrategy" ? options.hybridLimit : 0;
  let elimination: ReesElimination | undefined;
  let [degree, step, rowCount] = [1, 1, -1];
  return {
    name: strategy,
    attempt() {
      if (strategy === "SaturationStrategy")
        return verdictOn(map, image(), rowsBySaturation(map), true, options) ?? null;
      elimination ??= new ReesElimination(map);
      while (degree <= limit) {
        checkpoint();
        options.log(2, `computing the Rees equations up to bidegree (1, ${degree})`);
        const { rows, isComplete } = elimination.upTo(degree);
        const verdict =
          rows.length > rowCount || isComplete ? verdictOn(map, image(), rows, isComplete, options) : undefined;
        if (verdict !== undefined) return verdict;
        [degree, step, rowCount] = [degree < limit ? Math.min(degree + step, limit) : limit + 1, step + 1, rows.length];
      }
      options.log(
        2,
        limit > 0 ? "HybridLimit is reached: completing the partial basis" : "computing the whole Rees algebra",
      );
      return verdictOn(map, image(), elimination.upTo(Infinity).rows, true, options) ?? null;
    },
  };
}

/**
 * The weak Jacobian dual over `image`, with one column for each of a minimal set of equations. A variable that a linear
 * equation of the source eliminates has no row.
 */
export function jacobianDual(map: RationalMap, image: Ring, strategy: "ReesStrategy" | "SaturationStrategy"): Matrix {
  const all = strategy === "ReesStrategy" ? new ReesElimination(map).upTo(Infinity).rows : rowsBySaturation(map);
  const rows = onImage(image, all);
  // In a reduced basis, the leading variable of a linear equation occurs in no other.
  const linear = rows.filter((row) => degreeOfRow(row) === 0);
  const eliminated = new Set(linear.map((row) => row.findIndex((f) => !f.isZero())));
  const kept = indices(map.source.variableCount).filter((v) => !eliminated.has(v));
  const columns = rows.slice(linear.length).map((row) => kept.map((v) => row[v]));
  return minimalGenerators(
    sortedByDegree(
      Matrix.fromColumns(
        image,
        columns,
        kept.map(() => image.zeroDegree),
      ),
    ),
  );
}
