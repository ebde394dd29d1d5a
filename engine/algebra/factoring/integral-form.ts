// Rings over QQ, a fraction field or a finite extension, rewritten over a simpler domain.
import type { Scalar } from "../../fields/domain";
import { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { exactQuotient } from "../../polynomials/division";
import { clearDenominators } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { FractionField } from "../fields/fraction-field";
import type { Fraction } from "../fields/lowest-terms";
import { QuotientField } from "../fields/quotient-field";
import { projectMonomials } from "./terms";

/** The original polynomial ring is a localisation of `ring` modulo `relations`. */
export interface IntegralForm {
  readonly ring: Ring;
  readonly relations: readonly Poly[];
  /** A nonzero scalar multiple of `f`, in `ring`. */
  readonly clear: (f: Poly) => Poly;
  readonly restore: (f: Poly) => Poly;
}

function numeratorsOf(fractions: readonly Fraction[], ring: Ring): Poly[] {
  const denominators = fractions.map(({ denominator }) => denominator.lift());
  const common = denominators
    .toSorted((f, g) => g.totalDegree() - f.totalDegree())
    .reduce((multiple, f) => (exactQuotient(multiple, f) ? multiple : multiple.mul(f)), ring.ambient.one);
  return fractions.map(({ numerator }, k) => numerator.lift().mul(exactQuotient(common, denominators[k]) as Poly));
}

/** The variables of `inner`, in which the coefficients are written, follow those of `ring`. */
function withInnerVariables(
  ring: Ring,
  inner: Ring,
  toPolys: (coefficients: readonly Scalar[]) => readonly Poly[],
  toScalar: (f: Poly) => Scalar,
): IntegralForm {
  const [n, own] = [ring.variableCount, [...ring.names.keys()]];
  const flat = Ring.scratch(inner.domain, n + inner.variableCount);
  const innerPlaces = inner.names.map((_, v) => n + v);
  const clear = (f: Poly): Poly => {
    const builder = new PolyBuilder(flat);
    toPolys(f.coefficients).forEach((g, term) =>
      g.coefficients.forEach((c, k) => builder.addTerm(c, [...f.monomial(term), ...g.monomial(k)])),
    );
    return builder.build();
  };
  const restore = (f: Poly): Poly => {
    const { table, slots } = projectMonomials(f, own);
    const parts: PolyBuilder[] = [];
    slots.forEach((slot, term) =>
      (parts[slot] ??= new PolyBuilder(inner)).addTerm(f.coefficients[term], f.monomial(term), n),
    );
    const builder = new PolyBuilder(ring);
    parts.forEach((part, slot) => builder.addTerm(toScalar(part.build()), table.words, slot * table.width));
    return builder.build();
  };
  return { ring: flat, relations: inner.relations.map((f) => transfer(f, flat, innerPlaces)), clear, restore };
}

/** Defined when the coefficients are themselves made of polynomials. */
export function flattening(ring: Ring): IntegralForm | undefined {
  const { domain } = ring;
  if (domain instanceof QuotientField)
    return withInnerVariables(
      ring,
      domain.ring,
      (all) => all as Poly[],
      (f) => f,
    );
  if (!(domain instanceof FractionField)) return undefined;
  const inner = domain.numerators;
  return withInnerVariables(
    ring,
    inner,
    (all) => numeratorsOf(all as Fraction[], inner),
    (f) => domain.of(f),
  );
}

/** A form with no relations. By Gauss's lemma it has the same factors, and some more that become units. */
export function integralForm(ring: Ring): IntegralForm | undefined {
  if (ring.domain !== QQ) {
    const flat = flattening(ring);
    return flat?.relations.length === 0 ? flat : undefined;
  }
  return {
    ring: clearDenominators(ring.zero).numerator.ring,
    relations: [],
    clear: (f) => clearDenominators(f).numerator,
    restore: (f) => f.mapCoefficients(ring, (c) => Rational.of(c as bigint)),
  };
}
