import { sameDegree } from "../../polynomials/grading";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { compress } from "../matrices/constructions";
import { Matrix } from "../matrix";
import { containsColumns, remainder } from "./column-basis";
import { divideModulo } from "./division";
import { Module, ofDegreeZero } from "./module";
import { presentation } from "./presentation";
import { isZeroModule, sameModule, withRelations } from "./submodules";
import { modulo, syzygies } from "./syzygies";

/** A homomorphism of modules. Column j of `matrix` gives the image of generator j in the target's generators. */
export class ModuleMap {
  readonly ring: Ring;
  readonly matrix: Matrix;

  constructor(
    readonly target: Module,
    readonly source: Module,
    matrix: Matrix,
  ) {
    expectSameRing(target.ring, matrix.ring);
    expectSameRing(source.ring, matrix.ring);
    if (matrix.rowCount !== target.generatorCount || matrix.columnCount !== source.generatorCount) {
      throw new UserError(`expected a matrix with ${target.generatorCount} rows and ${source.generatorCount} columns`);
    }
    this.ring = matrix.ring;
    const fits =
      matrix.targetDegrees.every((degree, i) => sameDegree(degree, target.degrees[i])) &&
      matrix.sourceDegrees.every((degree, j) => sameDegree(degree, source.degrees[j]));
    this.matrix = fits ? matrix : new Matrix(this.ring, matrix.rows, target.degrees, source.degrees, matrix.degree);
  }

  static ofFreeModules(matrix: Matrix): ModuleMap {
    const { ring, targetDegrees, sourceDegrees } = matrix;
    return new ModuleMap(Module.free(ring, targetDegrees), Module.free(ring, sourceDegrees), matrix);
  }

  /** The map that sends each generator of the source to a column of `images`, in the target's ambient module. */
  static induced(target: Module, source: Module, images: Matrix = source.generatorMatrix()): ModuleMap {
    if (images.rowCount !== target.ambientDegrees.length)
      throw new UserError("expected subquotients of the same free module");
    const division = target.generators && divideModulo(images, target.generators, target.relations);
    if (division && !division.remainder.isZero()) throw new UserError("the images do not lie in the target module");
    return new ModuleMap(target, source, division?.quotient ?? images).reduced();
  }

  /** The images of the source's generators, in the target's ambient free module. */
  images(): Matrix {
    return this.target.generators?.mul(this.matrix) ?? this.matrix;
  }

  /** The same map, with its matrix in normal form when the target is a cokernel. */
  reduced(): ModuleMap {
    const { generators, relations } = this.target;
    return generators || !relations ? this : this.with(remainder(this.matrix, relations));
  }

  with(matrix: Matrix): ModuleMap {
    return new ModuleMap(this.target, this.source, matrix);
  }

  /** First `inner`, then this map. */
  after(inner: ModuleMap): ModuleMap {
    const areFree = this.source.isFree && inner.target.isFree;
    if (!areFree && !sameGenerators(this.source, inner.target)) throw new UserError("maps not composable");
    return new ModuleMap(this.target, inner.source, this.matrix.mul(inner.matrix)).reduced();
  }

  isZero(): boolean {
    return containsColumns(this.target.relationMatrix(), this.images());
  }

  isWellDefined(): boolean {
    return containsColumns(this.target.relationMatrix(), this.images().mul(presentation(this.source)));
  }

  isHomogeneous(): boolean {
    return this.matrix.isHomogeneous() && this.target.isHomogeneous() && this.source.isHomogeneous();
  }

  image(): Module {
    return Module.subquotient(this.images(), this.target.relations);
  }

  cokernel(): Module {
    return withRelations(this.target, ofDegreeZero(this.images()));
  }

  kernel(): Module {
    const { source, target } = this;
    if (this.matrix.isZero()) return source;
    const combinations = target.relations ? modulo(this.images(), target.relations) : syzygies(this.images());
    return Module.subquotient(compress(source.generators?.mul(combinations) ?? combinations), source.relations);
  }

  isInjective(): boolean {
    return isZeroModule(this.kernel());
  }

  isSurjective(): boolean {
    return isZeroModule(this.cokernel());
  }
}

/** Whether the modules are equal generator by generator, so that a matrix means the same for both. */
export function sameGenerators(a: Module, b: Module): boolean {
  if (a === b) return true;
  if (a.generatorCount !== b.generatorCount || !sameModule(a, b)) return false;
  return containsColumns(a.relationMatrix(), a.generatorMatrix().sub(b.generatorMatrix()));
}

/** The kernel of `outgoing` modulo the image of `incoming`, whose composite the caller knows to be zero. */
export function homology(outgoing: ModuleMap, incoming: ModuleMap): Module {
  return withRelations(outgoing.kernel(), ofDegreeZero(incoming.images()));
}
