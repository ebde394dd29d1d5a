// Rings and polynomials as plain data, to be copied to another thread.
import type { Domain, Scalar } from "../fields/domain";
import { galoisFieldWithModulus, primeField } from "../fields/finite-fields";
import { CoordinateField, GaloisField } from "../fields/galois-field";
import { ZZ } from "../fields/integers";
import { BigPrimeField, PrimeField } from "../fields/prime-field";
import { Rational } from "../fields/rational";
import { QQ } from "../fields/rationals";
import { checkpoint } from "../runtime/interruption";
import { MonomialOrder, type OrderBlock } from "./monomial-order";
import { Poly } from "./poly";
import { Ring, type RingOptions } from "./ring";

export type DomainData =
  | { readonly kind: "integers" }
  | { readonly kind: "rationals" }
  | { readonly kind: "prime"; readonly p: bigint }
  | { readonly kind: "coordinates" | "logarithms"; readonly p: number; readonly modulus: readonly number[] };

/**
 * Over QQ the coefficients are the numerators. Copying an integer is slow and terms mostly share their denominators,
 * so those are listed once, and each term has the place of its own.
 */
export interface PolyData {
  readonly coefficients: readonly Scalar[] | Int32Array;
  readonly exponents: Int32Array;
  readonly denominators?: { readonly values: readonly bigint[]; readonly places: Int32Array };
}

export interface RingData {
  readonly domain: DomainData;
  readonly names: readonly string[];
  readonly grading: RingOptions;
  readonly blocks: readonly OrderBlock[];
  readonly relations: readonly PolyData[];
}

/** Fraction fields and fields made by `toField` are not. */
export function isPortable(domain: Domain): boolean {
  return (
    domain === ZZ || domain === QQ || [PrimeField, BigPrimeField, GaloisField].some((kind) => domain instanceof kind)
  );
}

export function domainData(domain: Domain): DomainData {
  if (!isPortable(domain)) throw new TypeError("this domain cannot be sent to another thread");
  if (domain === ZZ || domain === QQ) return { kind: domain === ZZ ? "integers" : "rationals" };
  if (!(domain instanceof GaloisField)) return { kind: "prime", p: domain.characteristic };
  const kind = domain instanceof CoordinateField ? "coordinates" : "logarithms";
  return { kind, p: domain.prime.p, modulus: domain.modulus };
}

/** Its elements are stored as those of the original are. */
export function domainFrom(data: DomainData): Domain {
  if (data.kind === "integers") return ZZ;
  if (data.kind === "rationals") return QQ;
  if (data.kind === "prime") return primeField(data.p);
  const prime = primeField(data.p);
  return data.kind === "coordinates"
    ? new CoordinateField(prime, data.modulus, "a")
    : galoisFieldWithModulus(prime, data.modulus);
}

export function polyData(f: Poly): PolyData {
  // A view would take the whole of its buffer along.
  const exponents = f.exponents.byteLength === f.exponents.buffer.byteLength ? f.exponents : f.exponents.slice();
  if (f.ring.domain instanceof PrimeField)
    return { coefficients: new Int32Array(f.coefficients as number[]), exponents };
  if (f.ring.domain !== QQ) return { coefficients: f.coefficients, exponents };
  const [placeOf, places] = [new Map<bigint, number>(), new Int32Array(f.termCount)];
  const coefficients = (f.coefficients as readonly Rational[]).map(({ numerator, denominator }, term) => {
    let place = placeOf.get(denominator);
    if (place === undefined) placeOf.set(denominator, (place = placeOf.size));
    places[term] = place;
    return numerator;
  });
  return { coefficients, exponents, denominators: { values: [...placeOf.keys()], places } };
}

export function polyFrom(ring: Ring, { coefficients: stored, exponents, denominators }: PolyData): Poly {
  checkpoint();
  const coefficients: Scalar[] = [];
  for (let term = 0; term < stored.length; term++) {
    coefficients.push(
      denominators
        ? new Rational(stored[term] as bigint, denominators.values[denominators.places[term]])
        : stored[term],
    );
  }
  return new Poly(ring, coefficients, exponents);
}

export function ringData(ring: Ring): RingData {
  const { names, degrees, degreeLength, heft, order } = ring;
  const [domain, relations] = [domainData(ring.domain), ring.relations.map(polyData)];
  return { domain, names, grading: { degrees, degreeLength, heft }, blocks: order.blocks, relations };
}

export function ringFrom({ domain, names, grading, blocks, relations }: RingData): Ring {
  const ambient = new Ring(domainFrom(domain), names, { ...grading, order: new MonomialOrder(blocks) });
  return relations.length === 0 ? ambient : ambient.modulo(relations.map((data) => polyFrom(ambient, data)));
}
