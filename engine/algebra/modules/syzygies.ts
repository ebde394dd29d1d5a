import type { Vector } from "../../groebner";
import { Matrix } from "../matrix";
import { expectSameTarget, isZeroVector, startComputation, trackingTask } from "./column-basis";
import { minimalGenerators, sortedByDegree, withIntegerCoefficients } from "./generators";
import { ofDegreeZero } from "./module";
import { remembered } from "./remembered";
import { inEasierOrder, reordered } from "./graded-order";

export interface SyzygyOptions {
  /** Only syzygies up to this degree, under the ring's heft vector, are sought. */
  readonly degreeLimit?: number;
  /** Whether redundant generators may stay, which saves a second Gröbner basis. */
  readonly allowRedundant?: boolean;
}

/** The multiple of a nonzero vector whose leading term is monic, or over QQ and ZZ positive. */
function normalized(vector: Vector): Vector {
  const { domain, order } = vector[0].ring;
  const lead = vector
    .filter((f) => !f.isZero())
    .reduce((top, f) => (order.compare(f.exponents, 0, top.exponents, 0) >= 0 ? f : top));
  if (!domain.isField) return (lead.leadCoefficient as bigint) > 0n ? vector : vector.map((f) => f.neg());
  const factor = domain.inverse(lead.leadCoefficient);
  return withIntegerCoefficients(vector.map((f) => f.scale(factor)));
}

/** Scales nonzero vectors, and sorts them by their last entries, so that they do not show how they were found. */
function tidied(vectors: readonly Vector[]): Vector[] {
  return vectors
    .map((vector) => {
      const position = vector.findLastIndex((f) => !f.isZero());
      return { vector, position, last: vector[position] };
    })
    .sort((a, b) => a.position - b.position || a.last.ring.order.compare(a.last.exponents, 0, b.last.exponents, 0))
    .map(({ vector }) => normalized(vector));
}

/** Generators of the vectors that `matrix` sends into the image of `relations`. They are minimal when all is graded. */
export function modulo(matrix: Matrix, relations: Matrix | undefined, options: SyzygyOptions = {}): Matrix {
  if (relations) expectSameTarget(matrix, relations);
  const span = relations ? matrix.concatColumns(relations) : matrix;
  const found = inEasierOrder(span, (move) => moduloInOwnOrder(move(matrix), relations && move(relations), options));
  return reordered(found, matrix.ring);
}

function moduloInOwnOrder(matrix: Matrix, relations: Matrix | undefined, options: SyzygyOptions): Matrix {
  const { ring, sourceDegrees } = matrix;
  if (matrix.isZero() && options.degreeLimit === undefined) return Matrix.identity(ring, sourceDegrees);
  const computation = startComputation({ ...trackingTask(ofDegreeZero(matrix), relations), shiftsInOrder: true });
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
