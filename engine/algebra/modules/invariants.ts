// What the initial module tells: Hilbert series, dimension, degree and bases over the field.
import { checkpoint } from "../../runtime/interruption";
import { addDegrees, subtractDegrees } from "../../polynomials/grading";
import { monomialDimension, multigradedHilbertNumerator, type SeriesTerm } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import { Ideal } from "../ideal";
import { dimension, ringDimension } from "../ideals/dimension";
import { codimensionAndDegree, collectTerms } from "../ideals/series";
import { type DegreeBounds, standardMonomials } from "../ideals/standard-monomials";
import { minors } from "../matrices/minors";
import { rank } from "../matrices/rank";
import { checkMatrixSize, Matrix } from "../matrix";
import { initialIdeals } from "./column-basis";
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

/** Standard monomials in some variables times the generators, as a map from a free module. Over a field it is a basis. */
export function moduleBasis(
  module: Module,
  bounds: DegreeBounds,
  variables: readonly number[],
  limit = Infinity,
): ModuleMap {
  const { ring, degrees } = module;
  if (bounds.low.length > 0 && !module.isHomogeneous()) throw new UserError("expected a homogeneous module");
  const columns: Poly[][] = [];
  initialIdeals(presentation(module)).forEach((leads, i) => {
    const initial = ring.modulo(leads.map((lead) => ring.ambient.monomial(lead)));
    const shifted = { low: subtractDegrees(bounds.low, degrees[i]), high: subtractDegrees(bounds.high, degrees[i]) };
    const monomials = standardMonomials(initial, variables, shifted, limit - columns.length);
    checkMatrixSize(degrees.length, columns.length + monomials.length);
    for (const f of monomials) {
      checkpoint();
      columns.push(degrees.map((_, k) => (k === i ? ring.normalize(f) : ring.zero)));
    }
  });
  const matrix = Matrix.fromColumns(ring, columns, degrees);
  return new ModuleMap(module, Module.free(ring, matrix.sourceDegrees), matrix);
}
