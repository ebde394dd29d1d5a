import { primeField } from "../../../fields/finite-fields";
import { QQ } from "../../../fields/rationals";
import type { Scalar } from "../../../fields/domain";
import { addDegrees, type Degree } from "../../../polynomials/grading";
import { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { isCertifying } from "../../../runtime/context";
import { checkpoint } from "../../../runtime/interruption";
import { checkMatrixSize, type Matrix } from "../../matrix";
import { underGRevLex } from "../graded-order";
import { Cancellation } from "./cancellation";
import type { Frame } from "./frame";
import { RationalImages } from "./rational-images";
import type { SchreyerMaps } from "./schreyer-maps";
import { StartingBasis } from "./starting-basis";
import type { VectorTerms } from "./term-matrix";

/** Small enough for delayed reduction. An unlucky prime costs time, never truth. */
const TRIAL_PRIME = 32749;

/**
 * Resolves a cokernel by Schreyer's method, as far as it is asked. From step 1 on the result is minimal for a graded
 * matrix; for any other it is the minimal resolution of the homogenization, with the new variable set to 1.
 */
export class Resolver {
  private readonly ring: Ring;
  private readonly work: Ring;
  private readonly frame: Frame;
  private readonly maps: SchreyerMaps;
  private readonly cancellation: Cancellation;
  private readonly lifter: RationalImages | undefined;
  private readonly frameDegrees: (readonly Degree[])[];

  /** For a graded matrix, `window` leaves out the rows of the Betti table after `lastRow`, and the work for them. */
  constructor(
    matrix: Matrix,
    private readonly window?: { readonly lastRow: number; readonly lastStep: number },
  ) {
    const graded = underGRevLex(matrix);
    const basis = new StartingBasis(graded, window ? window.lastRow + window.lastStep : Infinity);
    const idle = basis.idleVariables;
    const isRational = matrix.ring.domain === QQ;
    const modular = isRational ? basis.mapsModulo(primeField(TRIAL_PRIME), idle) : undefined;
    this.ring = matrix.ring;
    this.work = graded.ring;
    this.frame = basis.frame;
    this.frameDegrees = [matrix.targetDegrees];
    this.maps = basis.maps([]);
    this.cancellation = new Cancellation(
      idle.length > 0 ? basis.maps(idle) : this.maps,
      modular && new Cancellation(modular),
    );
    this.lifter = isRational && !isCertifying() && !basis.hasOnlySigns() ? new RationalImages(basis) : undefined;
  }

  /** The degrees of the basis at one step, ascending. Meaningful for a graded matrix. */
  degrees(step: number): Degree[] {
    const all = this.degreesOfLevel(step);
    return this.survivors(step).map((k) => all[k]);
  }

  /** The columns of the differential out of a step from 1 on, in the order of `degrees`. */
  columns(step: number): Poly[][] {
    const [targets, sources] = [this.survivors(step - 1), this.survivors(step)];
    checkMatrixSize(targets.length, sources.length);
    if (sources.length === 0) return [];
    const rows = new Map(targets.map((element, row) => [element, row]));
    const imagesOf = (maps: SchreyerMaps): VectorTerms[] | undefined =>
      this.cancellation.minimalImages(maps, step, sources);
    const images = this.lifter?.lift(imagesOf) ?? (imagesOf(this.maps) as VectorTerms[]);
    return images.map((image) => this.toColumn(image, rows));
  }

  private survivors(step: number): number[] {
    const survivors = this.cancellation.survivors(step, (this.window?.lastRow ?? Infinity) + step);
    if (step === 0) return survivors;
    const [{ weights }, degrees] = [this.frame.level(step), this.degreesOfLevel(step)];
    const byEntries = (a: Degree, b: Degree): number => (a === b ? 0 : (a.map((d, k) => d - b[k]).find(Boolean) ?? 0));
    return survivors.sort((i, j) => weights[i] - weights[j] || byEntries(degrees[i], degrees[j]));
  }

  /** Equal degrees are one object. */
  private degreesOfLevel(step: number): readonly Degree[] {
    while (this.frameDegrees.length <= step) {
      const below = this.frameDegrees[this.frameDegrees.length - 1];
      const { leads, parents } = this.frame.level(this.frameDegrees.length);
      const shared = new Map<string | number, Degree>();
      const degrees = leads.map((lead, k) => {
        checkpoint();
        const degree = addDegrees(below[parents[k]], this.ring.degreeOfMonomial(this.frame.pool.exponents(lead)));
        const key = degree.length === 1 ? degree[0] : String(degree);
        if (!shared.has(key)) shared.set(key, degree);
        return shared.get(key) ?? degree;
      });
      this.frameDegrees.push(degrees);
    }
    return this.frameDegrees[step];
  }

  private toColumn({ monomials, components, coefficients }: VectorTerms, rows: ReadonlyMap<number, number>): Poly[] {
    const { ring, work, frame } = this;
    const n = ring.variableCount;
    const column = new Array<Poly>(rows.size).fill(ring.zero);
    checkpoint();
    for (let start = 0, end = 1; start < monomials.length; start = end++) {
      while (end < monomials.length && components[end] === components[start]) end++;
      const exponents = new Int32Array((end - start) * n);
      const values: Scalar[] = [];
      for (let k = start; k < end; k++) {
        frame.pool.copy(monomials[k], exponents, (k - start) * n);
        values.push(coefficients[k]);
      }
      const entry = new Poly(work, values, exponents);
      column[rows.get(components[start]) as number] = work === ring ? entry : transfer(entry, ring);
    }
    return column;
  }
}
