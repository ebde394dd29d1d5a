import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { startGroebner } from "./start";
import type { GroebnerComputation, GroebnerTask } from "./task";

/** A basis and what it rests on. */
export interface IdealBasis {
  /** Generators of the initial ideal, with those of the ring's relations. Over QQ they cost far less than `basis`. */
  leadMonomials(): Int32Array[];
  /** The reduced basis of the ideal plus the ring's relations, over `ring.ambient`: monic and ascending. */
  basis(): Poly[];
  readonly usedChance: boolean;
}

export type Hints = Pick<GroebnerTask, "weights" | "hilbertNumerator">;

/** Reads a complete computation when it is asked to, and lets go of it once the basis is out. */
function finished(complete: GroebnerComputation): IdealBasis {
  let state: GroebnerComputation | Poly[] = complete;
  let leads: Int32Array[] | undefined;
  return {
    usedChance: complete.usedChance,
    basis: () => (state = Array.isArray(state) ? state : state.basis().map(([f]) => f)),
    leadMonomials: () =>
      (leads ??= Array.isArray(state)
        ? state.map((f) => f.monomial(0))
        : state.leadMonomials().map(({ exponents }) => exponents)),
  };
}

function direct(ring: Ring, generators: readonly Poly[], hints: Hints): IdealBasis {
  const computation = startGroebner({ ring, rank: 1, generators: generators.map((f) => [f]), ...hints });
  computation.run();
  return finished(computation);
}

/** The complete basis of an ideal in the order of `ring`, by the route that suits the order and the input. */
export function idealBasis(ring: Ring, generators: readonly Poly[], hints: Hints = {}): IdealBasis {
  return direct(ring, generators, hints);
}

export function groebnerBasis(ring: Ring, generators: readonly Poly[]): Poly[] {
  return idealBasis(ring, generators).basis();
}
