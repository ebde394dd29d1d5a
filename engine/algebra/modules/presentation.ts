import { compress } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { isGraded } from "./column-basis";
import { basisMatrix, trimmedGenerators } from "./generators";
import { cyclicDecomposition, isIntegerRing } from "./lattices";
import { Module } from "./module";
import { remembered } from "./remembered";
import { modulo, syzygies } from "./syzygies";
import { eliminateUnits } from "./unit-entries";
import { inEasierOrder, reordered } from "./graded-order";

/** The relations among the module's generators, as columns. */
export const presentation = remembered((module: Module): Matrix => {
  const { generators, relations } = module;
  if (!generators) return module.relationMatrix();
  return relations ? modulo(generators, relations) : syzygies(generators);
});

export interface Pruned {
  readonly module: Module;
  /** The isomorphism from `module` to the given one, on their generators. */
  readonly inclusion: Matrix;
}

function prunedOverIntegers(module: Module): Pruned {
  const { ring } = module;
  const { generators, orders } = cyclicDecomposition(presentation(module));
  const degrees = generators.sourceDegrees;
  const diagonal = Matrix.generate(ring, degrees, degrees, (i, j) => ring.integer(i === j ? orders[i] : 0));
  return { module: Module.cokernel(compress(diagonal)), inclusion: generators };
}

/** An isomorphic cokernel with few generators and relations. Both are minimal when the module is graded. */
export const prune = remembered((module: Module): Pruned => {
  const { ring, degrees } = module;
  if (isIntegerRing(ring)) return prunedOverIntegers(module);
  let relations = presentation(module);
  let kept = [...degrees.keys()];
  for (let candidate = relations, searched = false; ; searched = true) {
    const { matrix, keptRows } = eliminateUnits(candidate);
    if (searched && keptRows.length === kept.length) break;
    relations = matrix;
    kept = keptRows.map((i) => kept[i]);
    if (isGraded(relations) || relations.isZero()) break;
    // Without a grading, a combination of the relations may have a constant entry though none of them has.
    const known = relations;
    candidate = reordered(
      inEasierOrder(known, (move) => basisMatrix(move(known))),
      ring,
    );
  }
  const source = kept.map((i) => degrees[i]);
  return {
    module: Module.cokernel(trimmedGenerators(relations)),
    inclusion: Matrix.generate(ring, degrees, source, (i, j) => (i === kept[j] ? ring.one : ring.zero)),
  };
});

/** Few generators, inside the ambient module. They are minimal when the module is graded. */
export function moduleGenerators(module: Module): Matrix {
  return module.isFree ? module.generatorMatrix() : trimmedGenerators(module.generatorMatrix(), module.relations);
}

/** The same subquotient of the same free module, with few generators and relations. */
export function trim(module: Module): Module {
  if (module.isFree) return module;
  const generators = moduleGenerators(module);
  const relations = trimmedGenerators(module.relationMatrix());
  const isEverything =
    generators.columnCount === generators.rowCount &&
    generators
      .columns()
      .every((column) => column.filter((f) => !f.isZero()).length === 1 && column.some((f) => f.isOne()));
  return isEverything ? Module.cokernel(relations) : Module.subquotient(generators, relations);
}
