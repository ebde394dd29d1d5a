// Intersections and quotients of ideals over ZZ, by eliminating one new variable.
import { exactQuotient } from "../../polynomials/division";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { Ideal } from "../ideal";
import { range } from "./arithmetic";
import { eliminationBasis, eliminationRing } from "./elimination";

/** The elements without t in the ideal of all t f and (1 - t) g. */
function commonMultiples(ring: Ring, first: readonly Poly[], second: readonly Poly[]): Poly[] {
  const places = range(ring.variableCount);
  const work = eliminationRing(ring.domain, [1, ...ring.weights], 1);
  const shifted = places.map((v) => v + 1);
  const t = work.variable(0);
  const generators = [
    ...first.map((f) => transfer(f, work, shifted).mul(t)),
    ...second.map((g) => transfer(g, work, shifted).mul(work.one.sub(t))),
  ];
  return eliminationBasis(work, 1, generators).map((f) => transfer(f, ring.ambient, [-1, ...places]));
}

/** The elements k of `within` with k f in `ideal`, for an f that is not zero. */
export function integerMultipliers(ideal: Ideal, within: Ideal, f: Poly): Ideal {
  const factor = f.lift();
  const multiples = within.lift().generators.map((k) => k.mul(factor));
  const common = commonMultiples(ideal.ring, ideal.lift().generators, multiples);
  return Ideal.generatedBy(
    ideal.ring,
    common.map((g) => exactQuotient(g, factor) as Poly),
  );
}
