import type { Degree } from "../polynomials/grading";
import type { Poly } from "../polynomials/poly";
import { expectSameRing, type Ring } from "../polynomials/ring";
import { evaluatorAt, type ScalarMap, substitution } from "../polynomials/substitution";
import { UserError } from "../runtime/errors";
import { Ideal } from "./ideal";
import { Matrix } from "./matrix";

/** As `substitution`, with a shorter way when all images are constants. */
export function homomorphismTo(target: Ring, images: readonly Poly[], convert?: ScalarMap): (f: Poly) => Poly {
  if (!images.every((image) => image.isConstant())) return substitution(target, images, convert);
  const evaluate = evaluatorAt(
    target.domain,
    images.map((image) => image.leadCoefficient),
    convert,
  );
  return (f) => target.constant(evaluate(f));
}

/** A homomorphism given by the images of the source's variables. */
export class RingMap {
  /** `onCoefficients` is needed exactly when the two rings have different domains, or the map moves the constants. */
  constructor(
    readonly target: Ring,
    readonly source: Ring,
    readonly images: readonly Poly[],
    readonly onCoefficients?: ScalarMap,
    /** What becomes of the degrees of a matrix. By default they are kept if their length fits, or else zero. */
    readonly degreeMap = (degree: Degree): Degree =>
      degree.length === target.degreeLength ? degree : target.zeroDegree,
  ) {
    if (images.length !== source.variableCount) {
      throw new UserError(`expected ${source.variableCount} images, one for each variable, but got ${images.length}`);
    }
    if (!onCoefficients && source.domain !== target.domain) throw new UserError("expected rings over the same field");
    for (const image of images) expectSameRing(image.ring, target);
  }

  /** Takes elements of the source or of its ambient ring. One call shares the powers of the images. */
  applyAll(polynomials: readonly Poly[]): Poly[] {
    for (const f of polynomials) expectSameRing(f.ring.ambient, this.source.ambient);
    return polynomials.map(homomorphismTo(this.target, this.images, this.onCoefficients));
  }

  apply(f: Poly): Poly {
    return this.applyAll([f])[0];
  }

  extend(ideal: Ideal): Ideal {
    return new Ideal(this.target, this.applyAll(ideal.generators));
  }

  applyToMatrix(matrix: Matrix): Matrix {
    const entries = this.applyAll(matrix.rows.flat());
    const [target, source] = [matrix.targetDegrees, matrix.sourceDegrees].map((all) =>
      all.map((d) => this.degreeMap(d)),
    );
    const entry = (i: number, j: number): Poly => entries[i * matrix.columnCount + j];
    return Matrix.generate(this.target, target, source, entry, this.degreeMap(matrix.degree));
  }

  /** The images, in one row. */
  matrix(): Matrix {
    return Matrix.fromRows(this.target, [this.images]);
  }

  /** Whether both rings are graded, and each variable goes to a form of the degree that `degreeMap` gives. */
  isHomogeneous(): boolean {
    const { source, target } = this;
    return (
      source.relations.concat(target.relations).every((relation) => relation.isHomogeneous()) &&
      this.images.every((image, v) => image.isHomogeneousOfDegree(this.degreeMap(source.degrees[v])))
    );
  }

  /** First `inner`, then this map. */
  after(inner: RingMap): RingMap {
    expectSameRing(inner.target, this.source);
    const [first, second] = [inner.onCoefficients, this.onCoefficients];
    const both: ScalarMap | undefined = first && second ? (c) => second(first(c)) : (first ?? second);
    const degreeMap = (degree: Degree): Degree => this.degreeMap(inner.degreeMap(degree));
    return new RingMap(this.target, inner.source, this.applyAll(inner.images), both, degreeMap);
  }
}
