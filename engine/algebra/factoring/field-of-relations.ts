// A quotient such as QQ[a, x]/(a^2 + 1) is a polynomial ring over a field, and so has gcds and unique factors.
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { UserError } from "../../runtime/errors";
import { isPrimeIdeal } from "../decomposition";
import { hasFiniteDimension, QuotientField } from "../fields/quotient-field";
import { Ideal } from "../ideal";
import { remembered } from "../modules/remembered";
import { flattening, type IntegralForm } from "./integral-form";

/** Inverse isomorphisms between a ring and a polynomial ring. */
export interface PolynomialForm {
  readonly there: (f: Poly) => Poly;
  readonly back: (f: Poly) => Poly;
}

/** The variables that occur in the relations become the coefficients. */
export const polynomialForm = remembered((ring: Ring): PolynomialForm => {
  if (ring.relations.length === 0) return { there: (f) => f, back: (f) => f };
  const bound = new Set(ring.relations.flatMap((f) => f.support()));
  const free = [...ring.names.keys()].filter((v) => !bound.has(v));
  const sequence = [...free, ...bound];
  const positions = ring.names.map((_, v) => sequence.indexOf(v));
  const inner = Ring.scratch(ring.domain, bound.size);
  const innerPlaces = positions.map((place) => Math.max(-1, place - free.length));
  const relations = new Ideal(
    inner,
    ring.relations.map((f) => transfer(f, inner, innerPlaces)),
  );
  const field = ring.domain.isField ? relations.quotientRing() : undefined;
  if (!field || !hasFiniteDimension(field) || !isPrimeIdeal(relations)) {
    throw new UserError(
      "expected an element of a polynomial ring, or of a quotient ring whose relations define a field",
    );
  }
  const flat = flattening(Ring.scratch(new QuotientField(field), free.length)) as IntegralForm;
  return {
    there: (f) => flat.restore(transfer(f, flat.ring, positions)),
    back: (f) => transfer(flat.clear(f), ring, sequence),
  };
});
