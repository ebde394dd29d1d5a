import type { Ideal } from "../../algebra/ideal";
import { monicBasisOverIntegers } from "../../algebra/monic-basis";
import { primeField } from "../../fields/finite-fields";
import { gcd } from "../../fields/integer-math";
import { Ring } from "../../polynomials/ring";
import { type Monoid, productGrading } from "./monoid";
import { withLeadingVariables } from "./promotion";
import { integerRing, remember } from "./structure";

/** `base[monoid]`. It binds no variables. */
export function polynomialRing(base: Ring, monoid: Monoid): Ring {
  const count = monoid.names.length;
  const flat = new Ring(base.domain, monoid.names.concat(base.names), productGrading(monoid, base, monoid.joins));
  // Under a product order the relations of the coefficient ring stay a reduced basis.
  const ring = base.isQuotient ? flat.modulo(base.relations.map((f) => withLeadingVariables(f, flat, count))) : flat;
  return remember(ring, { kind: "polynomial", parent: base, count, monoid });
}

export function integersModulo(n: bigint): Ring {
  return n === 0n ? integerRing : Ring.constants(primeField(n < 0n ? -n : n));
}

/** `R/I`. It binds no variables. */
export function quotientRing(ideal: Ideal): Ring {
  const { ring, generators } = ideal;
  if (ideal.isZero()) return ring;
  if (ring === integerRing) return integersModulo(generators.reduce((n, f) => gcd(n, f.leadCoefficient as bigint), 0n));
  const quotient = ring.domain.isField ? ideal.quotientRing() : ring.modulo(monicBasisOverIntegers(ideal.lift()));
  return remember(quotient, { kind: "quotient", parent: ring, ideal });
}
