import { UserError } from "../runtime/errors";
import { gcd } from "./integer-math";

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly zero = new Rational(0n, 1n);
  static readonly one = new Rational(1n, 1n);

  /** The caller vouches for lowest terms; `Rational.of` takes any pair. */
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new UserError("division by zero");
    const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new Rational(numerator / common, denominator / common);
  }

  add(other: Rational): Rational {
    const [b, d] = [this.denominator, other.denominator];
    if (b === d) return Rational.of(this.numerator + other.numerator, b);
    // Only a divisor of gcd(b, d) can cancel (Knuth, volume 2, section 4.5.1).
    const shared = gcd(b, d);
    const sum = this.numerator * (d / shared) + other.numerator * (b / shared);
    const common = shared === 1n ? 1n : gcd(sum, shared);
    return new Rational(sum / common, (b / shared) * (d / common));
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    if (this.denominator === 1n && other.denominator === 1n) return new Rational(this.numerator * other.numerator, 1n);
    const left = other.denominator === 1n ? 1n : gcd(this.numerator, other.denominator);
    const right = this.denominator === 1n ? 1n : gcd(other.numerator, this.denominator);
    return new Rational(
      (this.numerator / left) * (other.numerator / right),
      (this.denominator / right) * (other.denominator / left),
    );
  }

  inverse(): Rational {
    if (this.numerator === 0n) throw new UserError("division by zero");
    return this.numerator < 0n
      ? new Rational(-this.denominator, -this.numerator)
      : new Rational(this.denominator, this.numerator);
  }

  div(other: Rational): Rational {
    return this.mul(other.inverse());
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference < 0n ? -1 : difference > 0n ? 1 : 0;
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
