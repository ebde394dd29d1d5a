import { Ideal } from "../../algebra/ideal";
import { expectMonic } from "../../algebra/monic-basis";
import { restingOn } from "../../algebra/pending-proofs";
import { primeField } from "../../fields/finite-fields";
import { gcd } from "../../fields/integer-math";
import { Ring } from "../../polynomials/ring";
import { type Monoid, productGrading } from "./monoid";
import { withLeadingVariables } from "./promotion";
import { integerRing, remember, structureOf } from "./structure";

/** `base[monoid]`. It binds no variables. */
export function polynomialRing(base: Ring, monoid: Monoid): Ring {
  const count = monoid.names.length;
  const flat = new Ring(base.domain, monoid.names.concat(base.names), productGrading(monoid, base, monoid.joins));
  // Under a product order the relations of the coefficient ring stay a reduced basis.
  const ring = base.isQuotient ? flat.modulo(base.relations.map((f) => withLeadingVariables(f, flat, count))) : flat;
  return remember(restingOn(ring, base), { kind: "polynomial", parent: base, count, monoid });
}

export function integersModulo(n: bigint): Ring {
  return n === 0n ? integerRing : Ring.constants(primeField(n < 0n ? -n : n));
}

/** A quotient of `ZZ[monoid]` in which the prime p is zero is built over `ZZ/p`. */
function overResidues({ generators }: Ideal, monoid: Monoid, p: bigint): Ring {
  const ring = polynomialRing(integersModulo(p), monoid);
  const residues = generators.map((f) => f.mapCoefficients(ring, (c) => ring.domain.fromBigInt(c as bigint)));
  return quotientRing(Ideal.generatedBy(ring, residues));
}

/** `R/I`. It binds no variables. */
export function quotientRing(ideal: Ideal): Ring {
  const { ring, generators } = ideal;
  if (ideal.isZero()) return ring;
  if (ring === integerRing) return integersModulo(generators.reduce((n, f) => gcd(n, f.leadCoefficient as bigint), 0n));
  const structure = structureOf(ring);
  if (structure.kind === "polynomial" && structure.parent === integerRing && structure.monoid) {
    const [least] = ideal.basis();
    if (least.isConstant() && !least.isOne())
      return overResidues(ideal, structure.monoid, least.leadCoefficient as bigint);
  }
  const quotient = ring.domain.isField
    ? ideal.quotientRing()
    : ring.modulo(expectMonic(ideal.basis(), "quotient rings"));
  return remember(quotient, { kind: "quotient", parent: ring, ideal });
}
