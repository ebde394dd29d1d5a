// Primary decomposition without redundant components, in layers of associated primes (after Kawazoe and Noro).
import { Ideal } from "../ideal";
import { intersect, quotient } from "../ideals";
import { genericFibre } from "./generic-fibre";
import { dependentVariables, minimalCover } from "./splitting";

export interface PrimaryComponent {
  readonly primary: Ideal;
  readonly prime: Ideal;
}

/** Of one ideal or more, in a balanced tree. */
export function intersectAll(ideals: readonly Ideal[]): Ideal {
  if (ideals.length === 1) return ideals[0];
  const half = ideals.length >> 1;
  return intersect([intersectAll(ideals.slice(0, half)), intersectAll(ideals.slice(half))]);
}

/** The component at `prime` of the ideal plus powers of the prime's generators. */
function truncatedComponent(ideal: Ideal, prime: Ideal, exponent: number): PrimaryComponent {
  if (exponent === 1) return { primary: prime, prime };
  const thickened = new Ideal(ideal.ring, ideal.generators.concat(prime.generators.map((f) => f.pow(exponent))));
  return { primary: genericFibre(thickened, dependentVariables(prime)).contraction, prime };
}

/**
 * Let A be the intersection of the components found so far. The minimal primes of I : A are associated primes that are
 * still missing, and at such a prime a truncated component serves once its exponent is large enough that A meets it in I.
 */
export function primaryComponents(ideal: Ideal): PrimaryComponent[] {
  let components: PrimaryComponent[] = [];
  let [found, missing] = [Ideal.unit(ideal.ring), ideal];
  // Each round settles an associated prime, and there are finitely many.
  while (!missing.isUnit()) {
    let pending = minimalCover(missing);
    for (let exponent = 1; pending.length > 0; exponent += Math.max(1, exponent >> 1)) {
      const layer = pending.map((prime) => truncatedComponent(ideal, prime, exponent));
      const [retried, primaries] = [new Set(pending), layer.map(({ primary }) => primary)];
      components = components.filter(({ prime }) => !retried.has(prime)).concat(layer);
      // A component shrinks as its exponent grows, so the one that it replaces may stay in the intersection.
      found = intersectAll(found.isUnit() ? primaries : [found, intersectAll(primaries)]);
      const { generators } = (missing = ideal.contains(found.generators)
        ? Ideal.unit(ideal.ring)
        : quotient(ideal, found));
      pending = pending.filter((prime) => prime.contains(generators));
    }
  }
  return components;
}
