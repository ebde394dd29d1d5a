import { WeakCache } from "../runtime/weak-cache";
import { checkpoint } from "../runtime/interruption";
import { Random } from "../runtime/random";
import { CoordinateField } from "./galois-field";
import { lcm } from "./integer-math";
import type { PrimeField } from "./prime-field";
import { factorInteger } from "./primes";

/** Past this size q - 1 may be hard to factor, so the generator is not promised to be primitive. */
const PRIMITIVE_LIMIT = 2n ** 72n;
/** About the number of candidates that the search for a Conway polynomial may try. */
const CONWAY_EFFORT = 6000n;

/** The seed is fixed because a field's modulus must not depend on the workspace. */
function primeDivisors(n: bigint): bigint[] {
  return factorInteger(n, new Random(0)).map(([p]) => p);
}

/** A test of whether an element generates the units of a field with `size` elements. */
export function primitivityTest(size: bigint): (field: CoordinateField, element: readonly number[]) => boolean {
  const cofactors = primeDivisors(size - 1n).map((p) => (size - 1n) / p);
  return (field, element) =>
    field.isOne(field.pow(element, size - 1n)) && cofactors.every((power) => !field.isOne(field.pow(element, power)));
}

/** Rabin's test: a^(p^n) = a, and a^(p^d) - a is a unit for each maximal divisor d of n. */
export function isIrreducibleModulus(prime: PrimeField, modulus: readonly number[]): boolean {
  const ring = new CoordinateField(prime, modulus, "a");
  const moved = (d: bigint): readonly number[] => ring.sub(ring.pow(ring.generator, prime.size ** d), ring.generator);
  const n = BigInt(ring.degree);
  return ring.isZero(moved(n)) && primeDivisors(n).every((r) => ring.isOne(ring.pow(moved(n / r), ring.size - 1n)));
}

/** The candidate with the given rank in Conway's order, in which the signs of the coefficients alternate. */
function candidate(prime: PrimeField, degree: number, rank: number, norm: number): number[] {
  const modulus = [norm];
  for (let rest = rank; modulus.length < degree; rest = Math.floor(rest / prime.p)) modulus.push(rest % prime.p);
  return [...modulus.map((c, i) => ((degree - i) % 2 === 1 ? prime.neg(c) : c)), 1];
}

function vanishesAt(field: CoordinateField, polynomial: readonly number[], point: readonly number[]): boolean {
  return field.isZero(
    polynomial.reduceRight((sum, c) => field.add(field.mul(sum, point), field.fromResidue(c)), field.zero),
  );
}

function search(prime: PrimeField, degree: number): number[] {
  const size = prime.size ** BigInt(degree);
  if (size > PRIMITIVE_LIMIT) {
    // Lists of coefficients in their natural order can start with p reducible ones, so draw them instead.
    // About one in `degree` is irreducible.
    const generator = new Random(degree);
    for (;;) {
      const modulus = [...Array.from({ length: degree }, () => prime.random(generator)), 1];
      if (isIrreducibleModulus(prime, modulus)) return modulus;
    }
  }
  const subdegrees = primeDivisors(BigInt(degree)).map((r) => degree / Number(r));
  const units = (d: number): bigint => prime.size ** BigInt(d) - 1n;
  const isCheap = subdegrees.map(units).reduce(lcm, 1n) / units(1) <= CONWAY_EFFORT;
  const subfields = (isCheap ? subdegrees.filter((d) => d > 1) : []).map((d) => ({
    modulus: standardModulus(prime, d),
    index: (size - 1n) / units(d),
  }));
  const isPrimitive = primitivityTest(size);
  // The Conway polynomial exists, and is among the candidates.
  for (let rank = degree > 1 ? 1 : 0; ; rank++) {
    checkpoint();
    const modulus =
      degree === 1
        ? candidate(prime, 1, 0, rank + 1)
        : candidate(prime, degree, rank, prime.neg(standardModulus(prime, 1)[0]));
    const field = new CoordinateField(prime, modulus, "a");
    const a = field.generator;
    if (subfields.every((sub) => vanishesAt(field, sub.modulus, field.pow(a, sub.index))) && isPrimitive(field, a)) {
      return modulus;
    }
  }
}

const known = new WeakCache<string, readonly number[]>(256);

/** The Conway polynomial where a search finds it quickly, as for every q up to 2^20; otherwise another fixed choice. */
export function standardModulus(prime: PrimeField, degree: number): readonly number[] {
  return known.get(`${prime.p}^${degree}`, () => search(prime, degree));
}
