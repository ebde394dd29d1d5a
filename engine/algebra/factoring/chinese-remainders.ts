import { abs, bitLength } from "../../fields/integer-math";
import type { PrimeField } from "../../fields/prime-field";
import { randomPrimeField } from "../../fields/primes";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { ringOver } from "./images";
import { degreesOf } from "./terms";

/** Coefficients are taken as complete once they are this many bits shorter than the modulus. */
const SPARE_BITS = 12;

export function reduceModulo(f: Poly, field: PrimeField): Poly {
  return f.mapCoefficients(ringOver(f.ring, field), (c) => field.fromBigInt(c as bigint));
}

function heightBits(f: Poly): number {
  return bitLength((f.coefficients as bigint[]).reduce((most, c) => (abs(c) > most ? abs(c) : most), 0n));
}

/** A bound on the bits of a coefficient of a product of one divisor of `f` and another (after Mignotte). */
export function divisorProductBits(f: Poly): number {
  return 2 * (heightBits(f) + degreesOf(f).reduce((a, b) => a + b, 0) + Math.ceil(Math.log2(f.termCount)));
}

/**
 * Integer polynomials from their images modulo random primes; the caller checks them. Undefined when an image is, or
 * when the coefficients pass `maxBits`. Later attempts are slower to take the coefficients as complete.
 */
export function fromPrimeImages(
  ring: Ring,
  { maxBits, attempt }: { maxBits: number; attempt: number },
  imagesModulo: (field: PrimeField) => readonly Poly[] | undefined,
): Poly[] | undefined {
  const spare = SPARE_BITS * (attempt + 1);
  let lifted: Poly[] = [];
  for (let modulus = 1n; bitLength(modulus) <= maxBits + spare + 2;) {
    checkpoint();
    const field = randomPrimeField(random());
    if (modulus % field.size === 0n) continue;
    const images = imagesModulo(field);
    if (!images) return undefined;
    const scale = field.inverse(field.fromBigInt(modulus));
    lifted = images.map((image, k) => {
      const known = lifted[k] ?? ring.zero;
      const digits = image.sub(reduceModulo(known, field));
      return known.add(digits.mapCoefficients(ring, (c) => modulus * field.lift(field.mul(c as number, scale))));
    });
    modulus *= field.size;
    if (lifted.every((f) => heightBits(f) + spare < bitLength(modulus))) return lifted;
  }
  return undefined;
}
