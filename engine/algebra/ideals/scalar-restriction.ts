import { GaloisField } from "../../fields/galois-field";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { NotImplementedError } from "../../runtime/errors";
import { Ideal } from "../ideal";
import type { RingMap } from "../ring-map";
import { eliminationRing } from "./elimination";

/**
 * The images of a map and an ideal of its target, over the field of its source. From ZZ/p to GF(q), the generator of
 * GF(q) becomes a last variable, and its minimal polynomial joins the ideal.
 */
export function overSourceField(map: RingMap, ideal: Ideal): { images: readonly Poly[]; ideal: Ideal } {
  const { source, target, images, onCoefficients } = map;
  const field = target.domain;
  if (!onCoefficients) return { images, ideal };
  if (!(field instanceof GaloisField) || source.domain !== field.prime) {
    throw new NotImplementedError("kernels of maps that change the coefficients, other than from ZZ/p to GF(q)");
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
