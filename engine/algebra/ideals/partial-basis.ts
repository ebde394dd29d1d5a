// Gröbner computations that stop early, and go on from there when asked again.
import { type GroebnerComputation, startGroebner } from "../../groebner";
import { hilbertNumerator, monomialDimension } from "../../polynomials/monomial-ideal";
import type { Poly } from "../../polynomials/poly";
import { isCertifying } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { Ideal } from "../ideal";
import { ringDimension } from "./dimension";

export interface BasisRequest {
  readonly degree?: number;
  readonly pairs?: number;
  /** Asked with the leading monomials after each degree; true stops the run. */
  readonly suffices?: (leadMonomials: readonly Int32Array[]) => boolean;
  /** Reduces one S-pair at a time, as Buchberger's algorithm does. */
  readonly pairwise?: boolean;
  /** The claimed numerator of the Hilbert series in `ring.weights`. */
  readonly numerator?: readonly bigint[];
}

export interface PartialBasis {
  readonly isComplete: boolean;
  /** Monic and ascending, over the ambient ring. */
  readonly basis: readonly Poly[];
}

const unfinished = new WeakMap<Ideal, GroebnerComputation>();

function runPairwise(computation: GroebnerComputation, degree: number | undefined, most = Infinity): boolean {
  if (degree !== undefined) throw new UserError("this strategy takes a limit on pairs only");
  for (let pairs = 0; pairs <= most; pairs++) {
    checkpoint();
    if (computation.run({ pairs })) return true;
  }
  return false;
}

function advance(computation: GroebnerComputation, { degree, pairs, suffices, pairwise }: BasisRequest): boolean {
  const run = (limit: number | undefined): boolean =>
    pairwise ? runPairwise(computation, limit, pairs) : computation.run({ degree: limit, pairs });
  if (!suffices) return run(degree);
  if (pairs !== undefined) throw new UserError("a limit on pairs can be combined with a limit on the degree only");
  for (let limit = 0; limit <= (degree ?? Infinity); limit++) {
    checkpoint();
    if (run(limit)) return true;
    if (suffices(computation.leadMonomials().map((lead) => lead.exponents))) break;
  }
  return false;
}

/** Works on the ideal's basis within the limits. Once it is complete, the ideal remembers it. */
export function partialBasis(ideal: Ideal, request: BasisRequest): PartialBasis {
  const { ring } = ideal;
  const { degree, pairs, suffices, pairwise, numerator } = request;
  const isPlain = degree === undefined && pairs === undefined && !suffices && !pairwise && !numerator;
  if (ideal.hasBasis || (isPlain && !unfinished.has(ideal))) return { isComplete: true, basis: ideal.basis() };
  if (numerator && !ideal.isGraded()) throw new UserError("a Hilbert series can guide only a homogeneous ideal");
  const isResumable = !numerator && !isCertifying();
  const generators = ideal.generators.map((f) => [f]);
  const computation =
    (isResumable && unfinished.get(ideal)) || startGroebner({ ring, rank: 1, generators, hilbertNumerator: numerator });
  if (isResumable) unfinished.set(ideal, computation);
  const isComplete = advance(computation, request);
  const basis = computation.basis().map(([f]) => f);
  if (!isComplete) return { isComplete, basis };
  const leads = basis.map((f) => f.monomial(0));
  if (numerator && hilbertNumerator(leads, ring.weights).join() !== numerator.join()) {
    throw new UserError("the given Hilbert series is not that of the ideal");
  }
  unfinished.delete(ideal);
  ideal.sharing(Ideal.fromGroebnerBasis(ring, basis));
  return { isComplete, basis };
}

/** The test for `suffices` that the leading monomials so far have at least this codimension. */
export function reachesCodimension(ideal: Ideal, codimension: number): NonNullable<BasisRequest["suffices"]> {
  const whole = ringDimension(ideal.ring);
  return (leads) => whole - monomialDimension(leads, ideal.ring.variableCount) >= codimension;
}
