import { LimitError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import { divisionByZero, type Domain, type Scalar } from "../domain";
import { type Convolution, convolutionOver } from "./convolution";

/** Coefficients from the constant one up. The last is nonzero, so zero is the empty list. */
export type Univariate<T extends Scalar = Scalar> = readonly T[];

/** The largest degree that is stored densely. */
export const DENSE_DEGREE_LIMIT = 2 ** 22;
const KARATSUBA_LENGTH = 160;

const rings = new WeakMap<Domain, UnivariateRing>();

/** Dense polynomials in one variable. Over a domain that is no field, a divisor must have a unit as its lead. */
export class UnivariateRing<T extends Scalar = Scalar> {
  readonly one: Univariate<T>;
  readonly x: Univariate<T>;
  readonly convolve: Convolution<T>;

  private constructor(readonly domain: Domain<T>) {
    this.one = [domain.one];
    this.x = [domain.zero, domain.one];
    this.convolve = convolutionOver(domain);
  }

  static over<T extends Scalar>(domain: Domain<T>): UnivariateRing<T> {
    const ring = (rings.get(domain) as UnivariateRing<T> | undefined) ?? new UnivariateRing(domain);
    rings.set(domain, ring as unknown as UnivariateRing);
    return ring;
  }

  zeros(length: number): T[] {
    if (length > DENSE_DEGREE_LIMIT + 1) {
      throw new LimitError(`this computation is limited to degree ${DENSE_DEGREE_LIMIT} in each variable`);
    }
    const list: T[] = [];
    for (let i = 0; i < length; i++) list.push(this.domain.zero);
    return list;
  }

  /** Drops the trailing zeros, in place. */
  trim(coefficients: T[]): T[] {
    while (coefficients.length > 0 && this.domain.isZero(coefficients[coefficients.length - 1])) coefficients.pop();
    return coefficients;
  }

  /** Of degree below `length`. */
  random(length: number, generator: Random): Univariate<T> {
    return this.trim(Array.from({ length }, () => this.domain.random(generator)));
  }

  equals(f: Univariate<T>, g: Univariate<T>): boolean {
    return f.length === g.length && f.every((c, i) => this.domain.equals(c, g[i]));
  }

  add(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    if (f.length < g.length) return this.add(g, f);
    const sum = f.slice();
    for (let i = 0; i < g.length; i++) sum[i] = this.domain.add(f[i], g[i]);
    return this.trim(sum);
  }

  sub(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    const { domain } = this;
    const difference = f.slice();
    for (let i = 0; i < g.length; i++) difference[i] = i < f.length ? domain.sub(f[i], g[i]) : domain.neg(g[i]);
    return this.trim(difference);
  }

  scale(f: Univariate<T>, factor: T): Univariate<T> {
    return this.domain.isOne(factor) ? f : this.trim(f.map((c) => this.domain.mul(c, factor)));
  }

  monic(f: Univariate<T>): Univariate<T> {
    if (f.length === 0 || this.domain.isOne(f[f.length - 1])) return f;
    return this.scale(f, this.domain.inverse(f[f.length - 1]));
  }

  derivative(f: Univariate<T>): Univariate<T> {
    return this.trim(f.slice(1).map((c, i) => this.domain.mul(c, this.domain.fromInteger(i + 1))));
  }

  evaluate(f: Univariate<T>, point: T): T {
    const { domain } = this;
    let value = domain.zero;
    for (let i = f.length - 1; i >= 0; i--) value = domain.add(domain.mul(value, point), f[i]);
    return value;
  }

  mul(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    if (Math.min(f.length, g.length) >= KARATSUBA_LENGTH) return this.karatsuba(f, g);
    return this.mulTruncated(f, g, Infinity);
  }

  /** The product modulo x^length. */
  mulTruncated(f: Univariate<T>, g: Univariate<T>, length: number): Univariate<T> {
    if (f.length === 0 || g.length === 0) return [];
    const product: T[] = [];
    for (let k = 0, end = Math.min(length, f.length + g.length - 1); k < end; k++) {
      if ((k & 31) === 31) checkpoint();
      product.push(this.convolve(f, g, k, Math.max(0, k - g.length + 1), Math.min(k, f.length - 1)));
    }
    return this.trim(product);
  }

  product(factors: readonly Univariate<T>[]): Univariate<T> {
    if (factors.length <= 1) return factors[0] ?? this.one;
    const half = factors.length >> 1;
    return this.mul(this.product(factors.slice(0, half)), this.product(factors.slice(half)));
  }

  quotient(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    if (g.length === 0) throw divisionByZero();
    const { domain } = this;
    const degree = g.length - 1;
    const quotient = this.zeros(f.length - degree);
    const scale = domain.isOne(g[degree]) ? undefined : domain.inverse(g[degree]);
    for (let k = quotient.length - 1; k >= 0; k--) {
      if ((k & 31) === 31) checkpoint();
      const known = this.convolve(quotient, g, k + degree, k + 1, Math.min(quotient.length - 1, k + degree));
      const lead = domain.sub(f[k + degree], known);
      quotient[k] = scale === undefined ? lead : domain.mul(lead, scale);
    }
    return quotient;
  }

  divide(f: Univariate<T>, g: Univariate<T>): { quotient: Univariate<T>; remainder: Univariate<T> } {
    const quotient = this.quotient(f, g);
    if (quotient.length === 0) return { quotient, remainder: f };
    const remainder: T[] = [];
    for (let k = 0; k < g.length - 1; k++) {
      if ((k & 31) === 31) checkpoint();
      remainder.push(this.domain.sub(f[k], this.convolve(quotient, g, k, 0, Math.min(k, quotient.length - 1))));
    }
    return { quotient, remainder: this.trim(remainder) };
  }

  remainder(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    return f.length < g.length ? f : this.divide(f, g).remainder;
  }

  mulMod(f: Univariate<T>, g: Univariate<T>, modulus: Univariate<T>): Univariate<T> {
    return this.remainder(this.mul(f, g), modulus);
  }

  powMod(base: Univariate<T>, exponent: bigint, modulus: Univariate<T>): Univariate<T> {
    let result = this.remainder(this.one, modulus);
    for (const bit of exponent.toString(2)) {
      checkpoint();
      result = this.mulMod(result, result, modulus);
      if (bit === "1") result = this.mulMod(result, base, modulus);
    }
    return result;
  }

  /** Monic, or zero. */
  gcd(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    // Over an infinite field, monic remainders have far smaller coefficients.
    const grows = this.domain.size === undefined;
    while (g.length > 1) {
      checkpoint();
      if (grows) g = this.monic(g);
      [f, g] = [g, this.remainder(f, g)];
    }
    return g.length === 1 ? this.one : this.monic(f);
  }

  /** The monic gcd, and s and t of least degree with s f + t g = gcd. */
  extendedGcd(f: Univariate<T>, g: Univariate<T>): { gcd: Univariate<T>; s: Univariate<T>; t: Univariate<T> } {
    const { gcd, s } = this.halfExtendedGcd(f, g);
    return { gcd, s, t: g.length === 0 ? [] : this.quotient(this.sub(gcd, this.mul(s, f)), g) };
  }

  /** Undefined unless `f` is prime to the modulus. */
  inverseMod(f: Univariate<T>, modulus: Univariate<T>): Univariate<T> | undefined {
    const { gcd, s } = this.halfExtendedGcd(this.remainder(f, modulus), modulus);
    return gcd.length === 1 ? s : undefined;
  }

  private halfExtendedGcd(f: Univariate<T>, g: Univariate<T>): { gcd: Univariate<T>; s: Univariate<T> } {
    let [s, next]: Univariate<T>[] = [this.one, []];
    while (g.length > 0) {
      checkpoint();
      const { quotient, remainder } = this.divide(f, g);
      [f, g, s, next] = [g, remainder, next, this.sub(s, this.mul(quotient, next))];
    }
    if (f.length === 0) return { gcd: [], s: [] };
    return { gcd: this.monic(f), s: this.scale(s, this.domain.inverse(f[f.length - 1])) };
  }

  private karatsuba(f: Univariate<T>, g: Univariate<T>): Univariate<T> {
    const half = (Math.max(f.length, g.length) + 1) >> 1;
    const [f0, f1, g0, g1] = [this.trim(f.slice(0, half)), f.slice(half), this.trim(g.slice(0, half)), g.slice(half)];
    const [low, high] = [this.mul(f0, g0), this.mul(f1, g1)];
    const middle = this.sub(this.mul(this.add(f0, f1), this.add(g0, g1)), this.add(low, high));
    const product = this.zeros(f.length + g.length - 1);
    [low, middle, high].forEach((part, k) => {
      for (let i = 0; i < part.length; i++) product[k * half + i] = this.domain.add(product[k * half + i], part[i]);
    });
    return this.trim(product);
  }
}
