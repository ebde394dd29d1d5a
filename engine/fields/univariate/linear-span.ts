import { checkpoint } from "../../runtime/interruption";
import type { Domain, Scalar } from "../domain";
import { type Univariate, UnivariateRing } from "./univariate-ring";

/**
 * The span of vectors that arrive one by one, as a growing LU decomposition. Vector k is the sum over j <= k of
 * lower[k][j] times row j, and row j is 1 at pivot j and 0 at earlier pivots. The rows are stored by columns and the
 * multipliers in reverse, so that all the work is convolution.
 */
export class LinearSpan<T extends Scalar = Scalar> {
  readonly pivots: number[] = [];
  private readonly ring: UnivariateRing<T>;
  private readonly columns: T[][];
  private readonly isPivot: Uint8Array;
  /** At j, the entries lower[k][j] for k > j. */
  private readonly below: T[][] = [];
  private readonly inverseDiagonal: T[] = [];

  constructor(
    private readonly field: Domain<T>,
    length: number,
  ) {
    this.ring = UnivariateRing.over(field);
    this.columns = Array.from({ length }, () => []);
    this.isPivot = new Uint8Array(length);
  }

  get dimension(): number {
    return this.pivots.length;
  }

  /** Keeps the vector if it is independent of those kept, and says whether it was. */
  add(vector: readonly T[]): boolean {
    const { field, dimension } = this;
    const multipliers = this.multipliers(vector);
    const rest = this.residue(vector, multipliers);
    const pivot = rest.findLastIndex((c) => !field.isZero(c));
    if (pivot < 0) return false;
    const scale = field.inverse(rest[pivot]);
    rest.forEach((c, i) => this.columns[i].push(field.mul(c, scale)));
    this.below.forEach((entries, j) => entries.push(multipliers[dimension - 1 - j]));
    this.below.push([]);
    this.inverseDiagonal.push(scale);
    this.pivots.push(pivot);
    this.isPivot[pivot] = 1;
    return true;
  }

  /** The class of a vector modulo the span: its entries off the pivots, once those at the pivots are cleared. */
  project(vector: readonly T[]): T[] {
    return this.residue(vector, this.multipliers(vector)).filter((_, i) => !this.isPivot[i]);
  }

  contains(vector: readonly T[]): boolean {
    return this.project(vector).every((c) => this.field.isZero(c));
  }

  /** The coefficients of a vector of the span, in terms of the kept ones. */
  express(vector: readonly T[]): T[] {
    const { field, ring } = this;
    const reversed = this.multipliers(vector);
    for (let at = 0, j = this.dimension - 1; j >= 0; at++, j--) {
      const known = ring.convolve(this.below[j], reversed, at - 1, 0, at - 1);
      reversed[at] = field.mul(field.sub(reversed[at], known), this.inverseDiagonal[j]);
    }
    return reversed.reverse();
  }

  private multipliers(vector: readonly T[]): T[] {
    checkpoint();
    const { field, ring, pivots } = this;
    const last = pivots.length - 1;
    const reversed = ring.zeros(pivots.length);
    for (let j = 0; j <= last; j++) {
      reversed[last - j] = field.sub(
        vector[pivots[j]],
        ring.convolve(this.columns[pivots[j]], reversed, last, 0, j - 1),
      );
    }
    return reversed;
  }

  private residue(vector: readonly T[], multipliers: readonly T[]): T[] {
    const { field, ring } = this;
    const last = this.dimension - 1;
    return vector.map((c, i) =>
      this.isPivot[i] ? field.zero : field.sub(c, ring.convolve(this.columns[i], multipliers, last, 0, last)),
    );
  }
}

/** The monic m of least degree with m(step) start = 0, and the span of the iterates of `start` below that degree. */
export function krylovSpan<T extends Scalar>(
  field: Domain<T>,
  start: readonly T[],
  step: (vector: readonly T[]) => readonly T[],
): { minimalPolynomial: Univariate<T>; span: LinearSpan<T> } {
  const span = new LinearSpan(field, start.length);
  let vector = start;
  while (span.add(vector)) vector = step(vector);
  return { minimalPolynomial: [...span.express(vector).map((c) => field.neg(c)), field.one], span };
}
