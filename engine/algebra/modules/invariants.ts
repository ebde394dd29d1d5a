// What the initial module tells: Hilbert series, dimension, degree and bases over the field.
import { addDegrees, type Degree, sameDegree } from "../../polynomials/grading";
import { monomialDimension, multigradedHilbertNumerator, type SeriesTerm } from "../../polynomials/monomial-ideal";
import { dividesMonomial } from "../../polynomials/monomials";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { dimension, ringDimension } from "../ideals/dimension";
import { codimensionAndDegree, collectTerms } from "../ideals/series";
import { minors } from "../matrices/minors";
import { rank } from "../matrices/rank";
import { checkMatrixSize, Matrix } from "../matrix";
import { heftOf, initialIdeals } from "./column-basis";
import { underGRevLex } from "./graded-order";
import { Module } from "./module";
import { ModuleMap } from "./module-map";
import { presentation, prune } from "./presentation";
import { span } from "./submodules";

function cokernelNumerator(matrix: Matrix): SeriesTerm[] {
  const { degrees, degreeLength } = matrix.ring;
  return initialIdeals(underGRevLex(matrix)).flatMap((monomials, i) =>
    multigradedHilbertNumerator(monomials, degrees, degreeLength).map(({ degree, coefficient }) => ({
      degree: addDegrees(degree, matrix.targetDegrees[i]),
      coefficient,
    })),
  );
}

/** The numerator of the Hilbert series; for an inhomogeneous module, that of an initial module of its presentation. */
export function modulePoincare(module: Module): SeriesTerm[] {
  if (!module.generators || !module.isHomogeneous()) return collectTerms(cokernelNumerator(presentation(module)));
  const outside = cokernelNumerator(span(module)).map(({ degree, coefficient }) => ({
    degree,
    coefficient: -coefficient,
  }));
  return collectTerms(cokernelNumerator(module.relationMatrix()).concat(outside));
}

/** The order of vanishing at 1 of the numerator in the ring's weights, and the value that is left. */
function leadingData(module: Module): { codimension: number; degree: bigint } {
  const { ring } = module;
  if (ring.heft && module.isHomogeneous()) return codimensionAndDegree(ring.heft, modulePoincare(module));
  const weights = ring.weights.map((weight) => [weight]);
  const terms = initialIdeals(underGRevLex(presentation(module))).flatMap((monomials) =>
    multigradedHilbertNumerator(monomials, weights, 1),
  );
  return codimensionAndDegree([1], collectTerms(terms));
}

/** The Krull dimension, which is -1 for the zero module. */
export function moduleDimension(module: Module): number {
  const { ring } = module;
  if (module.isFree) return module.generatorCount === 0 ? -1 : ringDimension(ring);
  if (module.generators) return Math.max(-1, ring.variableCount - leadingData(module).codimension);
  const relations = module.relationMatrix();
  if (relations.rowCount === 1) return dimension(new Ideal(ring, relations.rows[0]));
  return initialIdeals(underGRevLex(relations)).reduce(
    (top, monomials) => Math.max(top, monomialDimension(monomials, ring.variableCount)),
    -1,
  );
}

export function moduleCodimension(module: Module): number {
  const own = moduleDimension(module);
  return own < 0 ? Infinity : ringDimension(module.ring) - own;
}

export function moduleDegree(module: Module): bigint {
  return leadingData(module).degree;
}

export function moduleRank(module: Module): number {
  const whole = module.generators ? rank(span(module)) : module.generatorCount;
  return module.relations ? whole - rank(module.relations) : whole;
}

/** The ideal of the minors of a presentation whose size is the number of generators less `index`. */
export function fittingIdeal(index: number, module: Module): Ideal {
  const relations = presentation(prune(module).module);
  const size = relations.rowCount - index;
  return new Ideal(module.ring, size <= 0 ? [module.ring.one] : minors(size, relations));
}

/** The degrees between two, entry by entry. Entries may be infinite. */
export interface DegreeRange {
  readonly low: Degree;
  readonly high: Degree;
}

/** The monomials outside the ideal whose weight is at most `most`, each before its multiples by later variables. */
function visitStandardMonomials(
  ideal: readonly Int32Array[],
  weights: readonly number[],
  most: number,
  visit: (monomial: Int32Array) => void,
): void {
  const n = weights.length;
  const current = new Int32Array(n);
  const isStandard = (): boolean => !ideal.some((generator) => dividesMonomial(generator, 0, current, 0, n));
  if (most < 0 || !isStandard()) return;
  // The variables of the current monomial, ascending, with repeats.
  const path: number[] = [];
  visit(current);
  for (let next = 0, left = most; next < n || path.length > 0;) {
    checkpoint();
    if (next === n) {
      const last = path.pop() as number;
      current[last]--;
      [next, left] = [last + 1, left + weights[last]];
      continue;
    }
    current[next]++;
    if (weights[next] <= left && isStandard()) {
      path.push(next);
      left -= weights[next];
      visit(current);
    } else current[next++]--;
  }
}

/** A basis over the field, of the whole module or of a range of degrees, as a map from a free module. */
export function moduleBasis(module: Module, range?: DegreeRange): ModuleMap {
  const { ring, degrees } = module;
  const isBounded = range?.high.every((bound) => bound < Infinity) ?? false;
  const isOneDegree = range !== undefined && sameDegree(range.low, range.high);
  if (range && !module.isHomogeneous()) throw new UserError("expected a homogeneous module");
  const ideals = initialIdeals(presentation(module));
  const canBound = range && isBounded && ring.heft && (isOneDegree || (ring.degreeLength === 1 && ring.heft[0] > 0));
  if (!canBound && ideals.some((monomials) => monomialDimension(monomials, ring.variableCount) > 0)) {
    throw new UserError("the module is not finite-dimensional over the field in these degrees");
  }
  const columns: Poly[][] = [];
  ideals.forEach((ideal, i) => {
    const most = canBound ? heftOf(ring, range.high) - heftOf(ring, degrees[i]) : Infinity;
    visitStandardMonomials(ideal, ring.weights, most, (monomial) => {
      const degree = addDegrees(degrees[i], ring.degreeOfMonomial(monomial));
      if (range && degree.some((d, k) => d < range.low[k] || d > range.high[k])) return;
      checkMatrixSize(degrees.length, columns.length + 1);
      columns.push(degrees.map((_, k) => (k === i ? ring.monomial(monomial) : ring.zero)));
    });
  });
  const matrix = Matrix.fromColumns(ring, columns, degrees);
  return new ModuleMap(module, Module.free(ring, matrix.sourceDegrees), matrix);
}
