import type { Domain } from "../../fields/domain";
import { extensionOfSize } from "../../fields/extension";
import { ZZ } from "../../fields/integers";
import { randomPrimeField } from "../../fields/primes";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import type { ScalarMap } from "../../polynomials/substitution";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { QuotientField } from "../fields/quotient-field";

/**
 * A field of at least `size` elements, in which arithmetic is cheap, and a homomorphism to it from the coefficients of
 * the polynomials: a reduction modulo a random prime for ZZ and QQ, and otherwise an extension. A field made by
 * `toField` has none, and stays as it is.
 */
export function specialization(
  domain: Domain,
  polynomials: readonly Poly[],
  size: number,
): { field: Domain; convert: ScalarMap } {
  if (domain instanceof QuotientField) return { field: domain, convert: (c) => c };
  if (domain !== ZZ && domain !== QQ) {
    const { field, embed } = extensionOfSize(domain, size);
    return { field, convert: embed };
  }
  // A draw fails only for a prime that divides a denominator: few among 5 * 10^7.
  for (;;) {
    checkpoint();
    const field = randomPrimeField(random());
    if (domain === ZZ) return { field, convert: (c) => field.fromBigInt(c as bigint) };
    const isDefined = (f: Poly): boolean =>
      f.coefficients.every((c) => (c as Rational).denominator % field.size !== 0n);
    if (polynomials.every(isDefined)) return { field, convert: (c) => field.fromRational(c as Rational) as number };
  }
}
