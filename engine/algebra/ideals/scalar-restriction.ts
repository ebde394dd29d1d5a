import { GaloisField } from "../../fields/galois-field";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { NotImplementedError } from "../../runtime/errors";
import { Ideal } from "../ideal";
import type { RingMap } from "../ring-map";
import { eliminationRing } from "./elimination";
import { transfer } from "../../polynomials/substitution";
import { FractionField } from "../fields/fraction-field";
import type { Fraction } from "../fields/lowest-terms";

/** The fractions lie in the ring with one more variable, the inverse of the product of their denominators. */
function withInverse(field: FractionField, images: readonly Poly[], ideal: Ideal): { images: Poly[]; ideal: Ideal } {
  const { domain, weights, relations } = field.ring;
  const ring = eliminationRing(domain, [...weights, 1], 0);
  const move = (f: Poly): Poly => transfer(f, ring, [...weights.keys()]);
  const parts = images.map((f) => field.parts(f.leadCoefficient as Fraction));
  const denominators = parts
    .map(({ denominator }) => denominator)
    .filter((f, k, all) => all.findIndex((g) => g.equals(f)) === k);
  const over = (kept: readonly Poly[]): Poly => kept.reduce((f, g) => f.mul(move(g)), ring.variable(weights.length));
  return {
    images: parts.map(({ numerator, denominator }) =>
      over([numerator, ...denominators.filter((g) => !g.equals(denominator))]),
    ),
    ideal: new Ideal(ring, ideal.isZero() ? [over(denominators).sub(ring.one), ...relations.map(move)] : [ring.one]),
  };
}

/**
 * The images of a map and an ideal of its target, over the field of its source. From ZZ/p to GF(q), the generator of
 * GF(q) becomes a last variable, and its minimal polynomial joins the ideal.
 */
export function overSourceField(map: RingMap, ideal: Ideal): { images: readonly Poly[]; ideal: Ideal } {
  const { source, target, images, onCoefficients } = map;
  const field = target.domain;
  if (!onCoefficients) return { images, ideal };
  if (field instanceof FractionField && field.ring.domain === source.domain && target.variableCount === 0) {
    return withInverse(field, images, ideal);
  }
  if (!(field instanceof GaloisField) || source.domain !== field.prime) {
    throw new NotImplementedError(
      "kernels of maps that change the coefficients, other than into a fraction field or from ZZ/p to GF(q)",
    );
  }
  const ring = eliminationRing(source.domain, [...target.weights, 1], 0);
  const expand = (f: Poly): Poly => {
    const builder = new PolyBuilder(ring);
    f.coefficients.forEach((c, term) =>
      field.coordinates(c).forEach((residue, power) => builder.addTerm(residue, [...f.monomial(term), power])),
    );
    return builder.build();
  };
  const modulus = new PolyBuilder(ring);
  field.modulus.forEach((residue, power) => modulus.addTerm(residue, [...target.weights.map(() => 0), power]));
  return {
    images: images.map(expand),
    ideal: new Ideal(ring, [modulus.build(), ...ideal.lift().generators.map(expand)]),
  };
}
