import type { Degree } from "../../polynomials/grading";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { Matrix } from "../matrix";
import { ChainComplex } from "./chain-complex";
import { isGraded } from "./column-basis";
import { Module } from "./module";
import { presentation } from "./presentation";
import { remembered } from "./remembered";
import { Resolver } from "./schreyer/resolver";
import { eliminateUnits } from "./unit-entries";
import { trimmedGenerators } from "./generators";
import { syzygies } from "./syzygies";

const resolverOf = remembered((matrix: Matrix) => new Resolver(matrix));
const unitFreePresentation = remembered((module: Module) => eliminateUnits(presentation(module)).matrix);
const complexesByLength = remembered((_: Module) => new Map<number, ChainComplex>());

export function isGradedModule(module: Module): boolean {
  return module.ring.heft !== undefined && module.isHomogeneous();
}

export function expectField({ ring }: Module): void {
  if (!ring.domain.isField) throw new NotImplementedError("minimal resolutions over ZZ; work over QQ or ZZ/p");
}

/** The degrees at the steps from `first` on, ending with the first empty step or after `lengthLimit` more. */
function degreesByStep(resolver: Resolver, first: number, lengthLimit: number): Degree[][] {
  const steps = [resolver.degrees(first)];
  while (steps.length <= lengthLimit && steps[steps.length - 1].length > 0)
    steps.push(resolver.degrees(first + steps.length));
  return steps;
}

function gradedResolution(relations: Matrix, lengthLimit: number, resolver = resolverOf(relations)): ChainComplex {
  const { ring } = relations;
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

/** Over ZZ, where Nakayama's lemma gives no minimal choice. */
function bySyzygies(relations: Matrix, lengthLimit: number): ChainComplex {
  const maps: Matrix[] = [];
  for (let next = trimmedGenerators(relations); maps.length < lengthLimit; next = syzygies(next)) {
    maps.push(next);
    if (next.columnCount === 0) break;
  }
  return ChainComplex.ofMatrices(relations.ring, Module.free(relations.ring, relations.targetDegrees), maps);
}

/**
 * A free resolution up to the step `lengthLimit`, minimal when the module is graded. The default reaches the end over
 * a polynomial ring with a field of coefficients. In the graded case each differential is made explicit only when it is first asked for, and
 * the rows of the Betti table up to `lastRow` are a subcomplex, which can be found alone.
 */
export function resolution(
  module: Module,
  lengthLimit = module.ring.variableCount + (module.ring.domain.isField ? 1 : 2),
  lastRow = Infinity,
): ChainComplex {
  if (lengthLimit < 0) throw new UserError("expected a length limit of at least 0");
  const known = complexesByLength(module);
  const relations = unitFreePresentation(module);
  if (lastRow < Infinity) {
    expectField(module);
    if (!isGradedModule(module)) throw new UserError("a DegreeLimit needs a homogeneous ideal or module");
    return gradedResolution(relations, lengthLimit, new Resolver(relations, { lastRow, lastStep: lengthLimit }));
  }
  const overField = isGraded(relations) ? gradedResolution : ungradedResolution;
  const complex =
    known.get(lengthLimit) ?? (module.ring.domain.isField ? overField : bySyzygies)(relations, lengthLimit);
  known.set(lengthLimit, complex);
  return complex;
}

/** The degrees in the minimal resolution of a graded module. A submodule needs no presentation for them. */
export function bettiDegrees(module: Module, lengthLimit: number): Degree[][] {
  expectField(module);
  if (module.generators && !module.relations) return degreesByStep(resolverOf(module.generators), 1, lengthLimit);
  return degreesByStep(resolverOf(unitFreePresentation(module)), 0, lengthLimit);
}
