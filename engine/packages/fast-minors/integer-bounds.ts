// A bound on dimension over ZZ, from the fibres over QQ and over each prime.
import { gcd } from "../../fields/integer-math";
import { monomialDimension } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";

/** The number without the primes of another. */
function coprimePart(number: bigint, other: bigint): bigint {
  let rest = number;
  for (let common = gcd(rest, other); common > 1n; common = gcd(rest, common)) rest /= common;
  return rest;
}

/** Numbers that share out the primes of the given ones, so that those of one part divide the same given ones. */
function partsOf(numbers: readonly bigint[]): bigint[] {
  return numbers.reduce<bigint[]>((parts, number) => {
    const split = parts.flatMap((part) => [gcd(part, number), coprimePart(part, number)]);
    return [...split, parts.reduce(coprimePart, gcd(number, 0n))].filter((part) => part > 1n);
  }, []);
}

/** For nonzero elements of an ideal. A leading monomial counts in each fibre where its coefficient is not zero. */
export function dimensionBoundOverIntegers(elements: readonly Poly[], variableCount: number): number {
  const leadOf = (f: Poly): bigint => f.leadCoefficient as bigint;
  const fibre = (part: bigint): number => {
    const leads = elements.filter((f) => gcd(leadOf(f), part) === 1n).map((f) => f.monomial(0));
    return monomialDimension(leads, variableCount);
  };
  const generic = fibre(1n);
  return partsOf(elements.map(leadOf)).reduce(
    (most, part) => Math.max(most, fibre(part)),
    generic < 0 ? -1 : generic + 1,
  );
}
