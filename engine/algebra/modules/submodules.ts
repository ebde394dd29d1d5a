// Operations on subquotients of one free module.
import { sameDegree } from "../../polynomials/grading";
import { expectSameRing } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { Ideal } from "../ideal";
import { compress, tensorProduct } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { containsColumns } from "./column-basis";
import { trimmedGenerators } from "./generators";
import { Module } from "./module";
import { trim } from "./presentation";
import { remembered } from "./remembered";
import { modulo } from "./syzygies";

/** The generators followed by the relations: their image is the module's preimage in the free module. */
export const span = remembered((module: Module): Matrix => {
  return module.relations ? module.generatorMatrix().concatColumns(module.relations) : module.generatorMatrix();
});

const rowOf = remembered((ideal: Ideal) => ideal.generatorMatrix());

export const idealAsModule = remembered((ideal: Ideal) => Module.image(rowOf(ideal)));

/** The ring modulo the ideal, as a module over the ring. */
export const cyclicModule = remembered((ideal: Ideal) => Module.cokernel(rowOf(ideal)));

function sameFreeModule(a: Module, b: Module): boolean {
  const [left, right] = [a.ambientDegrees, b.ambientDegrees];
  return a.ring === b.ring && left.length === right.length && left.every((degree, i) => sameDegree(degree, right[i]));
}

/** Whether the two lie in the same quotient of the same free module. */
export function sameAmbient(a: Module, b: Module): boolean {
  if (!sameFreeModule(a, b)) return false;
  const [left, right] = [a.relationMatrix(), b.relationMatrix()];
  return a.relations === b.relations || (containsColumns(left, right) && containsColumns(right, left));
}

function expectSameAmbient(a: Module, b: Module): void {
  expectSameRing(a.ring, b.ring);
  if (!sameAmbient(a, b)) throw new UserError("expected submodules of the same module");
}

function spans(outer: Module, inner: Module): boolean {
  return !outer.generators || containsColumns(span(outer), inner.generatorMatrix());
}

export function isSubmodule(inner: Module, outer: Module): boolean {
  expectSameRing(inner.ring, outer.ring);
  return sameAmbient(inner, outer) && spans(outer, inner);
}

export function sameModule(a: Module, b: Module): boolean {
  return a === b || (isSubmodule(a, b) && spans(a, b));
}

export function isZeroModule(module: Module): boolean {
  return containsColumns(module.relationMatrix(), module.generatorMatrix());
}

export function moduleSum(a: Module, b: Module): Module {
  expectSameAmbient(a, b);
  return Module.subquotient(a.generatorMatrix().concatColumns(b.generatorMatrix()), a.relations);
}

/** The quotient by the image of `columns`, which lie in the ambient free module. */
export function withRelations(module: Module, columns: Matrix): Module {
  const relations = module.relations ? columns.concatColumns(module.relations) : columns;
  return module.generators ? Module.subquotient(module.generators, relations) : Module.cokernel(relations);
}

/** (a + b) / b. */
export function quotientModule(a: Module, b: Module): Module {
  expectSameAmbient(a, b);
  return withRelations(a, b.generatorMatrix());
}

export function idealTimesModule(ideal: Ideal, module: Module): Module {
  expectSameRing(ideal.ring, module.ring);
  return Module.subquotient(tensorProduct(ideal.generatorMatrix(), module.generatorMatrix()), module.relations);
}

function intersectImages(a: Matrix, b: Matrix): Matrix {
  return compress(a.mul(modulo(a, b)));
}

export function intersectModules(a: Module, b: Module): Module {
  expectSameAmbient(a, b);
  return trim(Module.subquotient(intersectImages(a.generatorMatrix(), span(b)), a.relations));
}

/** The ring elements that carry each of `columns` into the image of `into`. */
function conductor(columns: Matrix, into: Matrix): Ideal {
  const { ring } = into;
  let found = Matrix.identity(ring, [ring.zeroDegree]);
  for (let j = 0; j < columns.columnCount && found.columnCount > 0; j++) {
    // Of the elements that serve the earlier columns, keep the combinations that serve this one.
    const multiples = Matrix.fromColumns(
      ring,
      columns.submatrix(undefined, [j]).mul(found).columns(),
      into.targetDegrees,
    );
    if (containsColumns(into, multiples)) continue;
    found = trimmedGenerators(Matrix.fromRows(ring, found.mul(modulo(multiples, into)).rows));
  }
  return new Ideal(ring, found.rows[0]);
}

export function annihilator(module: Module): Ideal {
  return conductor(module.generatorMatrix(), module.relationMatrix());
}

/** The ideal a : b. */
export function moduleColon(a: Module, b: Module): Ideal {
  expectSameAmbient(a, b);
  return conductor(b.generatorMatrix(), span(a));
}

/** The elements of the ambient quotient module that the ideal carries into `module`. */
export function colonByIdeal(module: Module, ideal: Ideal): Module {
  expectSameRing(module.ring, ideal.ring);
  const { ring, ambientDegrees } = module;
  let found = Matrix.identity(ring, ambientDegrees);
  for (const f of ideal.generators) {
    const multiples = Matrix.fromColumns(ring, found.map((entry) => entry.mul(f)).columns(), ambientDegrees);
    if (containsColumns(span(module), multiples)) continue;
    found = trimmedGenerators(
      Matrix.fromColumns(ring, found.mul(modulo(multiples, span(module))).columns(), ambientDegrees),
    );
  }
  return trim(Module.subquotient(found, module.relations));
}

export function saturateModule(module: Module, ideal: Ideal): Module {
  // The submodules ascend, so they stop.
  for (let current = module; ;) {
    const next = colonByIdeal(current, ideal);
    if (spans(current, next)) return next;
    current = next;
  }
}
