import { startGroebner, type Vector } from "../../groebner";
import { Matrix } from "../matrix";
import { expectSameTarget, isZeroVector, trackingTask } from "./column-basis";
import { minimalGenerators, sortedByDegree, withIntegerCoefficients } from "./generators";
import { ofDegreeZero } from "./module";
import { remembered } from "./remembered";

export interface SyzygyOptions {
  /** Only syzygies up to this degree, under the ring's heft vector, are sought. */
  readonly degreeLimit?: number;
  /** Whether redundant generators may stay, which saves a second Gröbner basis. */
  readonly allowRedundant?: boolean;
}

function lastPosition(vector: Vector): number {
  let position = vector.length - 1;
  while (vector[position].isZero()) position--;
  return position;
}

/** Scales and sorts nonzero vectors by their last entries, so that the result does not show how they were found. */
function tidied(vectors: readonly Vector[]): Vector[] {
  return vectors
    .map((vector) => {
      const position = lastPosition(vector);
      return { vector, position, last: vector[position] };
    })
    .sort((a, b) => a.position - b.position || a.last.ring.order.compare(a.last.exponents, 0, b.last.exponents, 0))
    .map(({ vector, last }) => {
      const factor = last.ring.domain.inverse(last.leadCoefficient);
      return withIntegerCoefficients(vector.map((f) => f.scale(factor)));
    });
}

/** Generators of the vectors that `matrix` sends into the image of `relations`. They are minimal when all is graded. */
export function modulo(matrix: Matrix, relations: Matrix | undefined, options: SyzygyOptions = {}): Matrix {
  if (relations) expectSameTarget(matrix, relations);
  const { ring, sourceDegrees } = matrix;
  if (matrix.isZero() && options.degreeLimit === undefined) return Matrix.identity(ring, sourceDegrees);
  const computation = startGroebner({ ...trackingTask(ofDegreeZero(matrix), relations), shiftsInOrder: true });
  computation.run({ degree: options.degreeLimit });
  const found = computation.syzygies().map((vector) => vector.map((f) => ring.normalize(f)));
  const columns = tidied(found.filter((vector) => !isZeroVector(vector)));
  const all = sortedByDegree(Matrix.fromColumns(ring, columns, sourceDegrees));
  return options.allowRedundant ? all : minimalGenerators(all);
}

const allSyzygies = remembered((matrix: Matrix) => modulo(matrix, undefined));

/** Generators of the kernel, as columns. They are minimal when the matrix is graded. */
export function syzygies(matrix: Matrix, options?: SyzygyOptions): Matrix {
  return options ? modulo(matrix, undefined, options) : allSyzygies(matrix);
}
