import type { Degree } from "../../polynomials/grading";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkMatrixSize, Matrix } from "../matrix";

/**
 * An immutable subquotient (image of `generators` + image of `relations`) / (image of `relations`) of a graded free
 * module. Without `generators` it is a quotient of the whole free module, and without `relations` a submodule.
 */
export class Module {
  private identity: Matrix | undefined;

  constructor(
    readonly ring: Ring,
    /** The degrees of the basis of the ambient free module. */
    readonly ambientDegrees: readonly Degree[],
    readonly generators?: Matrix,
    readonly relations?: Matrix,
  ) {
    for (const matrix of [generators, relations]) {
      if (!matrix) continue;
      expectSameRing(matrix.ring, ring);
      if (matrix.rowCount !== ambientDegrees.length) throw new UserError("expected matrices with the same target");
    }
  }

  /** The free module of this rank, or with generators of these degrees. */
  static free(ring: Ring, rankOrDegrees: number | readonly Degree[]): Module {
    if (typeof rankOrDegrees !== "number") return new Module(ring, rankOrDegrees);
    if (rankOrDegrees < 0) throw new UserError("expected a rank of at least 0");
    checkMatrixSize(rankOrDegrees, 1);
    return new Module(ring, new Array<Degree>(rankOrDegrees).fill(ring.zeroDegree));
  }

  static image(matrix: Matrix): Module {
    return Module.subquotient(matrix, undefined);
  }

  static cokernel(matrix: Matrix): Module {
    return new Module(matrix.ring, matrix.targetDegrees, undefined, matrix.isZero() ? undefined : ofDegreeZero(matrix));
  }

  static subquotient(generators: Matrix, relations: Matrix | undefined): Module {
    const kept = relations && !relations.isZero() ? ofDegreeZero(relations) : undefined;
    return new Module(generators.ring, generators.targetDegrees, ofDegreeZero(generators), kept);
  }

  /** Whether it is given as a free module, which says nothing of a subquotient that happens to be one. */
  get isFree(): boolean {
    return !this.generators && !this.relations;
  }

  /** The degrees of the generators. */
  get degrees(): readonly Degree[] {
    return this.generators?.sourceDegrees ?? this.ambientDegrees;
  }

  get generatorCount(): number {
    return this.degrees.length;
  }

  ambient(): Module {
    return this.isFree ? this : new Module(this.ring, this.ambientDegrees);
  }

  /** The free module with one basis vector for each generator. */
  cover(): Module {
    return this.isFree ? this : new Module(this.ring, this.degrees);
  }

  generatorMatrix(): Matrix {
    return this.generators ?? (this.identity ??= Matrix.identity(this.ring, this.ambientDegrees));
  }

  relationMatrix(): Matrix {
    return this.relations ?? Matrix.generate(this.ring, this.ambientDegrees, [], () => this.ring.zero);
  }

  isHomogeneous(): boolean {
    return this.relationMatrix().isHomogeneous() && (this.generators?.isHomogeneous() ?? true);
  }
}

/** The same entries, with the degree of the map moved into its source. */
export function ofDegreeZero(matrix: Matrix): Matrix {
  if (matrix.degree.every((d) => d === 0)) return matrix;
  const source = matrix.sourceDegrees.map((degree) => degree.map((d, k) => d + matrix.degree[k]));
  return new Matrix(matrix.ring, matrix.rows, matrix.targetDegrees, source);
}
