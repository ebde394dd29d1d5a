import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";
import { NotImplementedError } from "../runtime/errors";
import type { FreeModule, GroebnerComputation, GroebnerTask, Vector } from "./task";

export type * from "./task";

/** A basis and what it rests on. */
export interface IdealBasis {
  /** Generators of the initial ideal, with those of the ring's relations. Over QQ they cost far less than `basis`. */
  leadMonomials(): Int32Array[];
  /** The reduced basis of the ideal plus the ring's relations, over `ring.ambient`: monic and ascending. */
  basis(): Poly[];
  readonly usedChance: boolean;
}

export function startGroebner(_task: GroebnerTask): GroebnerComputation {
  throw new NotImplementedError("F4");
}

/** The complete basis of an ideal in the order of `ring`, by the route that suits the order and the input. */
export function idealBasis(
  _ring: Ring,
  _generators: readonly Poly[],
  _hints: Pick<GroebnerTask, "weights" | "hilbertNumerator"> = {},
): IdealBasis {
  throw new NotImplementedError("F4");
}

export function groebnerBasis(ring: Ring, generators: readonly Poly[]): Poly[] {
  return idealBasis(ring, generators).basis();
}

/** The remainders of many vectors at once, by monic `basis` vectors. The remainders lie over `module.ring`. */
export function vectorNormalForms(
  _module: FreeModule,
  _basis: readonly Vector[],
  _vectors: readonly Vector[],
): Vector[] {
  throw new NotImplementedError("F4");
}

export function normalForms(ring: Ring, basis: readonly Poly[], polynomials: readonly Poly[]): Poly[] {
  const wrap = (f: Poly): Vector => [f];
  return vectorNormalForms({ ring, rank: 1 }, basis.map(wrap), polynomials.map(wrap)).map(([f]) => f);
}

/** A basis of the span of the polynomials over the field, in reduced echelon form, with descending leading terms. */
export function linearBasis(_ring: Ring, _polynomials: readonly Poly[]): Poly[] {
  throw new NotImplementedError("F4");
}
