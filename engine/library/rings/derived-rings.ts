// Rings made from the variables and relations of other rings. None of them binds variables.
import { Ideal } from "../../algebra/ideal";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { polynomialRing, quotientRing } from "./construction";
import { completedImages, homomorphism } from "./homomorphisms";
import { Monoid, productGrading } from "./monoid";
import { shapeOf } from "./printing/rings";
import { ringName, twoRings } from "./promotion";
import { coefficientRingOf, coverOf, ownVariableCount, structureOf, towerOf } from "./structure";
import { generatorsOf, variablesOf } from "./variables";

export function monoidOfRing(ring: Ring): Monoid {
  const cover = coverOf(ring);
  const structure = structureOf(cover);
  if (structure.kind !== "polynomial") throw new UserError("expected a polynomial ring, or a quotient of one");
  const shape = shapeOf(cover);
  return structure.monoid ?? new Monoid(variablesOf(cover), { ...shape, order: () => shape.order });
}

export function productMonoid(first: Monoid, second: Monoid, joins: boolean): Monoid {
  const grading = productGrading(first, second, joins);
  return new Monoid(first.variables.concat(second.variables), {
    ...grading,
    order: () => grading.order,
    joins: second.joins,
  });
}

/** The levels of the tower above `base`, from the top. */
function levelsAbove(ring: Ring, base: Ring): Ring[] {
  const tower = towerOf(ring);
  if (!tower.includes(base)) throw new UserError(`${ringName(base)} is not a coefficient ring of ${ringName(ring)}`);
  return tower.slice(0, tower.indexOf(base));
}

/** What was divided out above `base`, moved to `target` with the variable at v going to `positions[v]`. */
export function relationsAbove(ring: Ring, base: Ring, target: Ring, positions: readonly number[]): Poly[] {
  return levelsAbove(ring, base).flatMap((level) => {
    const structure = structureOf(level);
    const own = positions.slice(ring.variableCount - level.variableCount);
    return structure.kind === "quotient" ? structure.ideal.generators.map((f) => transfer(f, target, own)) : [];
  });
}

/** A polynomial ring over `base`, or a quotient of one, whose variables are those of `ring` in the same order. */
export function flattenedRing(ring: Ring, base: Ring): Ring {
  const levels = levelsAbove(ring, base);
  if (ring.domain !== base.domain) throw new NotImplementedError("flattening a ring below its coefficient field");
  const covers = levels.filter((level) => structureOf(level).kind === "polynomial");
  if (covers.length === 0 || (covers.length === 1 && covers[0] === levels.at(-1) && levels.length <= 2)) return ring;
  const monoid = covers.map(monoidOfRing).reduceRight((inner, outer) => productMonoid(outer, inner, outer.joins));
  const flat = covers[0] === levels.at(-1) ? covers[0] : polynomialRing(base, monoid);
  return quotientRing(new Ideal(flat, relationsAbove(ring, base, flat, [...ring.names.keys()])));
}

/** `ring` with another monoid. */
export function rebuiltRing(ring: Ring, monoid: Monoid): Ring {
  const base = coefficientRingOf(ring);
  const cover = polynomialRing(base, monoid);
  if (ring === coverOf(ring)) return cover;
  if (cover.variableCount !== ring.variableCount) throw new UserError("expected as many variables as the quotient has");
  return quotientRing(new Ideal(cover, relationsAbove(ring, base, cover, [...ring.names.keys()])));
}

/** `ring` with its coefficient ring replaced by one that was built from it. */
function extendedScalars(ring: Ring, scalars: Ring): Ring {
  const [old, cover] = [coverOf(ring), polynomialRing(scalars, monoidOfRing(ring))];
  const image = homomorphism(cover, old, completedImages(cover, old, generatorsOf(cover)));
  return quotientRing(
    new Ideal(
      cover,
      relationsAbove(ring, old, old, [...old.names.keys()]).map((f) => image(f)),
    ),
  );
}

/** The tensor product over the common coefficient ring. `adjust` may change the product of the two monoids. */
export function tensorProduct(first: Ring, second: Ring, adjust: (first: Monoid, second: Monoid) => Monoid): Ring {
  const isPolynomial = (ring: Ring): boolean => structureOf(coverOf(ring)).kind === "polynomial";
  const base = isPolynomial(first) ? coefficientRingOf(first) : undefined;
  if (!base || !isPolynomial(second) || coefficientRingOf(second) !== base) {
    const [small, large] = towerOf(first).includes(second) ? [second, first] : [first, second];
    if (towerOf(large).includes(small)) return large;
    const [ring, scalars] = base ? [first, second] : [second, first];
    if (isPolynomial(ring) && !isPolynomial(scalars) && towerOf(scalars).includes(coefficientRingOf(ring))) {
      return extendedScalars(ring, scalars);
    }
    throw new UserError(`expected rings with the same coefficient ring, but got ${twoRings(first, second)}`);
  }
  const cover = polynomialRing(base, adjust(monoidOfRing(first), monoidOfRing(second)));
  const [m, n] = [ownVariableCount(first), ownVariableCount(second)];
  if (ownVariableCount(cover) !== m + n) throw new UserError(`expected ${m + n} variables`);
  const relations = [
    relationsAbove(
      first,
      base,
      cover,
      first.names.map((_, v) => (v < m ? v : v + n)),
    ),
    relationsAbove(
      second,
      base,
      cover,
      second.names.map((_, v) => v + m),
    ),
  ];
  return quotientRing(new Ideal(cover, relations.flat()));
}
