import { determinantOf } from "../../algebra/matrices/determinant";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";

export type DetStrategy = "Bareiss" | "Cofactor" | "Recursive";

/** Expansion by cofactors always shares its subminors, so it is the recursive method too. */
export function determinantBy(ring: Ring, entries: readonly (readonly Poly[])[], strategy?: DetStrategy): Poly {
  return determinantOf(ring, entries, strategy && (strategy === "Bareiss" ? "bareiss" : "cofactor"));
}
