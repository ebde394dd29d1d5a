import { LimitError, NotImplementedError, UserError } from "../runtime/errors";
import { Random } from "../runtime/random";
import { WeakCache } from "../runtime/weak-cache";
import { isIrreducibleModulus, primitivityTest, standardModulus } from "./field-moduli";
import { CoordinateField, type GaloisField, ZechField, type ZechTables, zechTables } from "./galois-field";
import { BigPrimeField, PrimeField } from "./prime-field";
import { isPrimeNumber } from "./primes";

/** The largest field that works by logarithm tables. */
export const ZECH_LIMIT = 2n ** 20n;
const DEGREE_LIMIT = 1000;

const primeFields = new WeakCache<bigint, PrimeField | BigPrimeField>(16);
const standardFields = new WeakCache<string, GaloisField>(8);
const tablesByModulus = new WeakCache<string, ZechTables>(8);

/** ZZ/p, the same object at each call. */
export function primeField(p: number): PrimeField;
export function primeField(p: bigint): PrimeField | BigPrimeField;
export function primeField(p: bigint | number): PrimeField | BigPrimeField {
  const modulus = BigInt(p);
  return primeFields.get(modulus, () => {
    // A generator of its own keeps the workspace's draws independent of what this cache holds.
    if (!isPrimeNumber(modulus, new Random(modulus))) {
      throw new UserError(`expected a prime modulus, but ${modulus} is not prime`);
    }
    return modulus < 2n ** 31n ? new PrimeField(Number(modulus)) : new BigPrimeField(modulus);
  });
}

function build(prime: PrimeField, modulus: readonly number[], generatorName: string): GaloisField {
  const field = new CoordinateField(prime, modulus, generatorName);
  if (field.size > ZECH_LIMIT) return field;
  const tables = tablesByModulus.get(`${prime.p}:${modulus.join()}`, () => {
    const [isPrimitive, generator] = [primitivityTest(field.size), new Random(0)];
    let primitive = field.generator;
    // Below the limit, more than one unit in six is primitive.
    while (!isPrimitive(field, primitive)) primitive = field.random(generator);
    return zechTables(field, primitive);
  });
  return new ZechField(prime, modulus, generatorName, tables);
}

/** A new field (ZZ/p)[a]/(modulus), for a monic modulus with its constant coefficient first. */
export function galoisFieldWithModulus(
  prime: PrimeField,
  modulus: readonly number[],
  generatorName = "a",
): GaloisField {
  if (modulus.length < 2 || !isIrreducibleModulus(prime, modulus)) {
    throw new UserError("expected an irreducible polynomial");
  }
  return build(prime, modulus, generatorName);
}

/** GF(p^degree) with the standard modulus. Without a name for its generator, it is the same object at each call. */
export function galoisField(p: bigint | number, degree: number, generatorName?: string): GaloisField {
  const prime = primeField(BigInt(p));
  if (!(prime instanceof PrimeField)) throw new NotImplementedError("extensions of ZZ/p for p above 2^31");
  if (degree < 1) throw new UserError(`expected a positive degree, but got ${degree}`);
  if (degree > DEGREE_LIMIT) throw new LimitError(`a finite field may have degree at most ${DEGREE_LIMIT}`);
  const make = (): GaloisField => build(prime, standardModulus(prime, degree), generatorName ?? "a");
  return generatorName === undefined ? standardFields.get(`${p}^${degree}`, make) : make();
}
