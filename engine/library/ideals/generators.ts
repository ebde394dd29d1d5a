// Generators as scripts see them.
import { Ideal } from "../../algebra/ideal";
import { minimalGenerators } from "../../algebra/ideals";
import { Matrix } from "../../algebra/matrix";
import { QQ } from "../../fields/rationals";
import { clearDenominators } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { either, type Kind, List, mapped, mismatch, type Value } from "../declare";
import { asPoly, commonRing, elementKind, promote, promoteIdeal, ringKind } from "../rings/api";
import { idealKind, MonomialIdeal } from "./values";

/** Over QQ, Macaulay2 shows a monic element as its primitive multiple with integer coefficients. */
export function asShown(monic: Poly): Poly {
  if (monic.ring.domain !== QQ) return monic;
  checkpoint();
  return clearDenominators(monic).numerator.mapCoefficients(monic.ring, (c) => QQ.fromBigInt(c as bigint));
}

export const rowOf = (ring: Ring, entries: readonly Poly[]): Matrix => Matrix.fromRows(ring, [entries]);

export function asMonomialIdeal(ideal: Ideal): MonomialIdeal {
  const monomials = ideal.generators.filter((f) => !f.isZero()).map((f) => f.monomial(0));
  return new MonomialIdeal(ideal.ring, monomials);
}

/** The result of an operation, on minimal generators. It is a MonomialIdeal if the operands were. */
export function trimmed(result: Ideal, operands: readonly Ideal[] = []): Ideal {
  if (operands.length > 0 && operands.every((ideal) => ideal instanceof MonomialIdeal)) return asMonomialIdeal(result);
  return new Ideal(result.ring, minimalGenerators(result).map(asShown)).sharing(result);
}

/** The ideal that elements, matrices, ideals and lists of them generate, in the ring to which all promote. */
export function generatedBy(values: readonly Value[]): Ideal {
  const parts: { ring: Ring; elements: readonly Poly[] }[] = [];
  const collect = (value: Value): void => {
    checkpoint();
    const element = asPoly(value);
    if (element) parts.push({ ring: element.ring, elements: [element] });
    else if (value instanceof Ideal) parts.push({ ring: value.ring, elements: value.generators });
    else if (value instanceof Matrix) parts.push({ ring: value.ring, elements: value.columns().flat() });
    else if (value instanceof List && !value.type.mutable) value.items.forEach(collect);
    else throw mismatch("ring elements, matrices or ideals", value);
  };
  values.forEach(collect);
  const ring = commonRing(parts.map((part) => part.ring));
  return new Ideal(
    ring,
    parts.flatMap(({ elements }) => elements.map((f) => promote(f, ring))),
  );
}

export const principalKind: Kind<Ideal> = mapped(elementKind, (f) => new Ideal(f.ring, [f]));
export const idealOrElementKind: Kind<Ideal> = either(idealKind, principalKind);

const zeroIdeals = new WeakMap<Ring, Ideal>();

/** An ideal I for its quotient ring, or a ring as the quotient by zero. */
export const quotientKind: Kind<Ideal> = either(
  idealKind,
  mapped(ringKind, (ring) => {
    if (!zeroIdeals.has(ring)) zeroIdeals.set(ring, Ideal.zero(ring));
    return zeroIdeals.get(ring) as Ideal;
  }),
);

/** Promotes whichever has the smaller ring. */
export function inOneRing(a: Ideal, b: Ideal): [Ideal, Ideal] {
  const ring = a.ring === b.ring ? a.ring : commonRing([a.ring, b.ring]);
  return [promoteIdeal(a, ring), promoteIdeal(b, ring)];
}
