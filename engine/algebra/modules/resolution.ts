import type { Degree } from "../../polynomials/grading";
import { UserError } from "../../runtime/errors";
import { tensorProduct } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { ChainComplex } from "./chain-complex";
import { containsColumns, heftOf, isGraded } from "./column-basis";
import { Module } from "./module";
import { homology, ModuleMap } from "./module-map";
import { presentation } from "./presentation";
import { remembered } from "./remembered";
import { Resolver } from "./schreyer/resolver";
import { isZeroModule } from "./submodules";
import { eliminateUnits } from "./unit-entries";

const resolverOf = remembered((matrix: Matrix) => new Resolver(matrix));
const unitFreePresentation = remembered((module: Module) => eliminateUnits(presentation(module)).matrix);
const complexesByLength = remembered((_: Module) => new Map<number, ChainComplex>());

export function isGradedModule(module: Module): boolean {
  return module.ring.heft !== undefined && module.isHomogeneous();
}

/** The degrees at the steps from `first` on, ending with the first empty step or after `lengthLimit` more. */
function degreesByStep(resolver: Resolver, first: number, lengthLimit: number): Degree[][] {
  const steps = [resolver.degrees(first)];
  while (steps.length <= lengthLimit && steps[steps.length - 1].length > 0)
    steps.push(resolver.degrees(first + steps.length));
  return steps;
}

function gradedResolution(relations: Matrix, lengthLimit: number): ChainComplex {
  const { ring } = relations;
  const resolver = resolverOf(relations);
  const steps = degreesByStep(resolver, 0, lengthLimit);
  return new ChainComplex(
    ring,
    0,
    steps.map((degrees) => Module.free(ring, degrees)),
    (step) => {
      const columns = resolver.columns(step);
      return Matrix.generate(ring, steps[step - 1], steps[step], (i, j) => columns[j][i]);
    },
  );
}

function ungradedResolution(relations: Matrix, lengthLimit: number): ChainComplex {
  const { ring } = relations;
  const resolver = resolverOf(relations);
  const maps: Matrix[] = [];
  let [first, target] = [relations.targetDegrees, relations.targetDegrees];
  let present: readonly number[] = [...first.keys()];
  // One step more than asked for, as its constant entries shrink the last module.
  for (let step = 1; step <= lengthLimit + 1 && target.length > 0; step++) {
    const columns = resolver.columns(step).map((column) => present.map((i) => column[i]));
    const { matrix, keptRows, keptColumns } = eliminateUnits(Matrix.fromColumns(ring, columns, target));
    if (step === 1) first = matrix.targetDegrees;
    else maps[step - 2] = maps[step - 2].submatrix(undefined, keptRows);
    if (matrix.rowCount === 0 && matrix.columnCount === 0) break;
    maps.push(Matrix.fromColumns(ring, matrix.columns(), matrix.targetDegrees));
    [target, present] = [maps[step - 1].sourceDegrees, keptColumns];
  }
  return ChainComplex.ofMatrices(ring, Module.free(ring, first), maps.slice(0, lengthLimit));
}

/**
 * A free resolution up to the step `lengthLimit`, minimal when the module is graded. The default reaches the end over
 * a polynomial ring. In the graded case each differential is made explicit only when it is first asked for.
 */
export function resolution(module: Module, lengthLimit = module.ring.variableCount + 1): ChainComplex {
  if (lengthLimit < 0) throw new UserError("expected a length limit of at least 0");
  const known = complexesByLength(module);
  const relations = unitFreePresentation(module);
  const complex =
    known.get(lengthLimit) ?? (isGraded(relations) ? gradedResolution : ungradedResolution)(relations, lengthLimit);
  known.set(lengthLimit, complex);
  return complex;
}

/** The degrees in the minimal resolution of a graded module. A submodule needs no presentation for them. */
function bettiDegrees(module: Module, lengthLimit: number): Degree[][] {
  if (module.generators && !module.relations) return degreesByStep(resolverOf(module.generators), 1, lengthLimit);
  return degreesByStep(resolverOf(unitFreePresentation(module)), 0, lengthLimit);
}

/** The cokernel of d is projective exactly when d s d = d has a solution s, which is a linear condition. */
function hasProjectiveCokernel(d: Matrix): boolean {
  const system = tensorProduct(d, d.transpose());
  return containsColumns(system, Matrix.fromColumns(d.ring, [d.rows.flat()], system.targetDegrees));
}

/** The least length of a projective resolution: 0 for the zero module, and perhaps Infinity over a quotient ring. */
export function projectiveDimension(module: Module): number {
  // A finite projective dimension is at most the dimension of the ring (Auslander and Buchsbaum).
  const bound = module.ring.variableCount - (module.ring.relations.length > 0 ? 1 : 0);
  if (isGradedModule(module)) {
    const steps = bettiDegrees(module, bound + 1);
    return steps[steps.length - 1].length > 0 ? Infinity : Math.max(0, steps.length - 2);
  }
  const complex = resolution(module, bound + 1);
  if (complex.length > bound && !hasProjectiveCokernel(complex.differential(bound + 1).matrix)) return Infinity;
  // When finite, it is the last i with Ext^i(M, R) nonzero.
  const dual = (step: number): ModuleMap => ModuleMap.ofFreeModules(complex.differential(step).matrix.transpose());
  let step = Math.min(bound, complex.length);
  while (step > 0 && isZeroModule(homology(dual(step + 1), dual(step)))) step--;
  return Math.max(0, step);
}

/** The Castelnuovo-Mumford regularity, read from the Betti table; -Infinity for the zero module. */
export function regularity(module: Module, weights?: Degree): number {
  const { ring } = module;
  if (!isGradedModule(module)) throw new UserError("expected a homogeneous module");
  const steps = bettiDegrees(module, ring.variableCount + 1);
  if (steps[steps.length - 1].length > 0)
    throw new UserError("the resolution is infinite, so it does not show the regularity");
  const weigh = (degree: Degree): number =>
    weights ? degree.reduce((sum, d, k) => sum + d * weights[k], 0) : heftOf(ring, degree);
  return steps.reduce(
    (top, degrees, step) => degrees.reduce((most, degree) => Math.max(most, weigh(degree) - step), top),
    -Infinity,
  );
}
