// The degree of a map whose source is reducible or not reduced.
import { minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { degree as degreeOf, dimension } from "../../algebra/ideals";
import { intersect } from "../../algebra/ideals/colon";
import { saturate } from "../../algebra/ideals/saturation";
import { transfer } from "../../polynomials/substitution";
import { UserError } from "../../runtime/errors";
import { imageIdeal, type RationalMap, varietyDimension } from "../rational-maps";
import type { BlowUpStrategy } from "./blow-up";
import { LinearSystem } from "./linear-system";
import { degreesOfSystem } from "./projective-degrees";

/** The degree of the push-forward of a subscheme of the source, in the dimension of the source. */
function degreeOfPushForward({ source, forms }: RationalMap, part: Ideal, strategy?: BlowUpStrategy): bigint {
  const ring = part.isZero() ? source : part.quotientRing();
  if (varietyDimension(ring) < varietyDimension(source)) return 0n;
  const restricted = forms.map((f) => transfer(f, ring));
  return degreesOfSystem(LinearSystem.of(ring, restricted), strategy, varietyDimension(ring))[0] ?? 0n;
}

/** The d for which the cycle of the source is pushed forward to d times that of the image. */
export function degreeOfCycle(map: RationalMap, strategy?: BlowUpStrategy): bigint {
  const whole = Ideal.zero(map.source);
  const total = varietyDimension(map.source) < 0 ? 0n : degreeOfPushForward(map, whole, strategy);
  if (total === 0n) return 0n;
  const image = imageIdeal(map);
  const primes = minimalPrimes(image).filter((prime) => dimension(prime) === dimension(image));
  const degree = total / degreeOf(image);
  const holdsOver = (prime: Ideal): boolean => {
    const others = intersect(primes.filter((other) => other !== prime));
    const above = degreeOfPushForward(map, saturate(whole, map.ringMap.extend(others)), strategy);
    return above === degree * degreeOf(saturate(image, others));
  };
  if (total === degree * degreeOf(image) && primes.slice(1).every(holdsOver)) return degree;
  throw new UserError(
    "the map has no one degree: its source is not a variety, and the fibres over its image differ in length\nrestrict it to a component",
  );
}

/** Whether every component of the source has the largest dimension, and keeps it under the map. */
export function contractsNoComponent(map: RationalMap, strategy?: BlowUpStrategy): boolean {
  const primes = minimalPrimes(Ideal.zero(map.source));
  if (primes.some((prime) => dimension(prime) !== dimension(primes[0]))) {
    throw new UserError("expected a source whose components all have one dimension");
  }
  return primes.every((prime) => degreeOfPushForward(map, prime, strategy) > 0n);
}
