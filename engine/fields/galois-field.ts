import { checkpoint } from "../runtime/interruption";
import type { Random } from "../runtime/random";
import { divisionByZero, Domain, type Scalar } from "./domain";
import type { PrimeField } from "./prime-field";

/** GF(p^n) as (ZZ/p)[a]/(modulus). Make one with the functions of `finite-fields.ts`. */
export abstract class GaloisField<T extends Scalar = Scalar> extends Domain<T> {
  readonly degree: number;
  readonly characteristic: bigint;
  readonly size: bigint;

  /** `modulus` is monic and irreducible, with its constant coefficient first. */
  constructor(
    readonly prime: PrimeField,
    readonly modulus: readonly number[],
    readonly generatorName: string,
  ) {
    super();
    this.degree = modulus.length - 1;
    this.characteristic = prime.characteristic;
    this.size = prime.characteristic ** BigInt(this.degree);
  }

  /** The `degree` residues c with element = c[0] + c[1] a + ... */
  abstract coordinates(element: T): readonly number[];
  abstract fromCoordinates(coordinates: readonly number[]): T;

  /** The class of a. */
  get generator(): T {
    if (this.degree === 1) return this.fromResidue(this.prime.neg(this.modulus[0]));
    return this.fromCoordinates(Array.from({ length: this.degree }, (_, i) => (i === 1 ? 1 : 0)));
  }

  fromResidue(residue: number): T {
    const coordinates = new Array<number>(this.degree).fill(0);
    coordinates[0] = residue;
    return this.fromCoordinates(coordinates);
  }

  fromBigInt(n: bigint): T {
    return this.fromResidue(this.prime.fromBigInt(n));
  }

  key(a: T): string {
    return this.coordinates(a).join();
  }
}

type Coordinates = readonly number[];

/** An element is its list of coordinates. Ring operations also work for a reducible modulus, which is how one is tested. */
export class CoordinateField extends GaloisField<Coordinates> {
  readonly zero: Coordinates = this.fromResidue(0);
  readonly one: Coordinates = this.fromResidue(1);
  private readonly product = new Float64Array(2 * this.degree - 1);
  /** Whether 2n products of residues add up exactly in a double. */
  private readonly delays = 2 * this.degree * this.prime.p ** 2 < 2 ** 52;

  coordinates(element: Coordinates): Coordinates {
    return element;
  }

  fromCoordinates(coordinates: Coordinates): Coordinates {
    return coordinates;
  }

  add(a: Coordinates, b: Coordinates): Coordinates {
    const sum = a.slice();
    for (let i = 0; i < sum.length; i++) sum[i] = this.prime.add(a[i], b[i]);
    return sum;
  }

  override sub(a: Coordinates, b: Coordinates): Coordinates {
    const difference = a.slice();
    for (let i = 0; i < difference.length; i++) difference[i] = this.prime.sub(a[i], b[i]);
    return difference;
  }

  neg(a: Coordinates): Coordinates {
    return this.sub(this.zero, a);
  }

  mul(a: Coordinates, b: Coordinates): Coordinates {
    const { degree, product, prime, modulus, delays } = this;
    const p = prime.p;
    for (let k = 0; k < product.length; k++) product[k] = 0;
    for (let i = 0; i < degree; i++) {
      const factor = a[i];
      if (factor === 0) continue;
      for (let j = 0; j < degree; j++) product[i + j] += delays ? factor * b[j] : prime.mul(factor, b[j]);
    }
    for (let top = 2 * degree - 2; top >= degree; top--) {
      const lead = (product[top] - Math.floor(product[top] / p) * p) | 0;
      if (lead === 0) continue;
      for (let j = 0; j < degree; j++) {
        product[top - degree + j] -= delays ? lead * modulus[j] : prime.mul(lead, modulus[j]);
      }
    }
    const result = a.slice();
    for (let i = 0; i < degree; i++) result[i] = (product[i] - Math.floor(product[i] / p) * p) | 0;
    return result;
  }

  /** Extended Euclid against the modulus, one leading term at a time. */
  inverse(a: Coordinates): Coordinates {
    if (this.isZero(a)) throw divisionByZero();
    const { prime, degree } = this;
    let [r, s, nextR, nextS] = [[...this.modulus], [...this.zero], [...a], [...this.one]];
    for (;;) {
      while (nextR[nextR.length - 1] === 0) nextR.pop();
      const scale = prime.inverse(nextR[nextR.length - 1] ?? 0);
      if (nextR.length === 1) return nextS.map((c) => prime.mul(c, scale));
      while (r.length >= nextR.length) {
        const shift = r.length - nextR.length;
        const factor = prime.mul(r[r.length - 1], scale);
        for (let i = 0; i < nextR.length; i++) r[i + shift] = prime.sub(r[i + shift], prime.mul(factor, nextR[i]));
        for (let i = shift; i < degree; i++) s[i] = prime.sub(s[i], prime.mul(factor, nextS[i - shift]));
        r.pop();
      }
      [r, s, nextR, nextS] = [nextR, nextS, r, s];
    }
  }

  equals(a: Coordinates, b: Coordinates): boolean {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
    return true;
  }

  random(generator: Random): Coordinates {
    return this.zero.map(() => this.prime.random(generator));
  }
}

export interface ZechTables {
  /** From an element to its coordinates, read as a number in base p; `elementOf` is the inverse. */
  readonly digitsOf: Int32Array;
  readonly elementOf: Int32Array;
  /** At k, the element 1 + g^k. */
  readonly successor: Int32Array;
}

export function zechTables(field: CoordinateField, primitive: Coordinates): ZechTables {
  const { degree, prime, modulus } = field;
  const [p, size] = [prime.p, Number(field.size)];
  const [digitsOf, elementOf, successor] = [new Int32Array(size), new Int32Array(size), new Int32Array(size - 1)];
  const isShift = degree > 1 && field.equals(primitive, field.generator);
  let power = [...field.one];
  for (let element = 1; element < size; element++) {
    if ((element & 0x3fff) === 0) checkpoint();
    let digits = 0;
    for (let i = degree - 1; i >= 0; i--) digits = digits * p + power[i];
    digitsOf[element] = digits;
    elementOf[digits] = element;
    if (!isShift) {
      power = field.mul(power, primitive) as number[];
      continue;
    }
    const lead = power[degree - 1];
    for (let i = degree - 1; i >= 0; i--) {
      const below = i > 0 ? power[i - 1] : 0;
      power[i] = lead === 0 || modulus[i] === 0 ? below : prime.sub(below, prime.mul(lead, modulus[i]));
    }
  }
  for (let k = 0; k < size - 1; k++) {
    const digits = digitsOf[k + 1];
    successor[k] = elementOf[digits % p === p - 1 ? digits - (p - 1) : digits + 1];
  }
  return { digitsOf, elementOf, successor };
}

/** A small field by Zech logarithms: zero is 0, and the power g^k of a primitive element is k + 1. */
export class ZechField extends GaloisField<number> {
  readonly zero = 0;
  readonly one = 1;
  /** The order of the multiplicative group. */
  readonly units = Number(this.size) - 1;
  readonly successor: Int32Array;
  private readonly minusOne = this.prime.p === 2 ? 1 : this.units / 2 + 1;

  constructor(
    prime: PrimeField,
    modulus: readonly number[],
    generatorName: string,
    private readonly tables: ZechTables,
  ) {
    super(prime, modulus, generatorName);
    this.successor = tables.successor;
  }

  coordinates(element: number): Coordinates {
    const p = this.prime.p;
    const coordinates: number[] = [];
    for (let digits = this.tables.digitsOf[element]; coordinates.length < this.degree; digits = (digits / p) | 0) {
      coordinates.push(digits % p);
    }
    return coordinates;
  }

  fromCoordinates(coordinates: Coordinates): number {
    let digits = 0;
    for (let i = this.degree - 1; i >= 0; i--) digits = digits * this.prime.p + coordinates[i];
    return this.tables.elementOf[digits];
  }

  override fromResidue(residue: number): number {
    return this.tables.elementOf[residue];
  }

  add(a: number, b: number): number {
    if (a === 0) return b;
    if (b === 0) return a;
    const gap = b - a;
    return this.mul(a, this.successor[gap + ((gap >> 31) & this.units)]);
  }

  neg(a: number): number {
    return this.mul(a, this.minusOne);
  }

  mul(a: number, b: number): number {
    if (a === 0 || b === 0) return 0;
    const log = a + b - 2 - this.units;
    return log + ((log >> 31) & this.units) + 1;
  }

  inverse(a: number): number {
    if (a === 0) throw divisionByZero();
    return a === 1 ? 1 : this.units + 2 - a;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  override isZero(a: number): boolean {
    return a === 0;
  }

  random(generator: Random): number {
    return generator.below(this.units + 1) | 0;
  }
}
