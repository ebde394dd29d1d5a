import type { Domain, Scalar } from "../domain";
import { type Univariate, UnivariateRing } from "./univariate-ring";

/** The shortest linear recurrence of a growing sequence, by the algorithm of Berlekamp and Massey. */
export class Recurrence<T extends Scalar = Scalar> {
  order = 0;
  private readonly ring: UnivariateRing<T>;
  private readonly sequence: T[] = [];
  /** Its convolution with the sequence vanishes from `order` on. */
  private connection: Univariate<T>;
  /** An earlier connection polynomial, shifted and scaled so that its discrepancy at the next place is 1. */
  private correction: Univariate<T>;

  constructor(private readonly field: Domain<T>) {
    this.ring = UnivariateRing.over(field);
    this.connection = this.ring.one;
    this.correction = this.ring.x;
  }

  push(value: T): void {
    const { field, ring, connection } = this;
    const place = this.sequence.push(value) - 1;
    const discrepancy = ring.convolve(connection, this.sequence, place, 0, Math.min(place, connection.length - 1));
    if (!field.isZero(discrepancy)) {
      this.connection = ring.sub(connection, ring.scale(this.correction, discrepancy));
      if (2 * this.order <= place) {
        this.order = place + 1 - this.order;
        this.correction = ring.scale(connection, field.inverse(discrepancy));
      }
    }
    this.correction = [field.zero, ...this.correction];
  }

  /** Monic. For a sum of geometric sequences, its roots are their ratios. */
  characteristicPolynomial(): Univariate<T> {
    return Array.from({ length: this.order + 1 }, (_, k) => this.connection[this.order - k] ?? this.field.zero);
  }
}
