import { hilbertNumerator, minimalMonomials } from "../polynomials/monomial-ideal";
import { MonomialOrder } from "../polynomials/monomial-order";
import { dividesMonomial } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import { Ring } from "../polynomials/ring";
import { homogenize, transfer } from "../polynomials/substitution";
import { checkpoint } from "../runtime/interruption";
import { normalForms } from "./normal-forms";
import type { GroebnerComputation, GroebnerTask, LeadTest } from "./task";

/** Past this degree a Hilbert numerator is too long to write out. */
const LARGEST_GUIDED_DEGREE = 10_000;

/** A ring with one more variable, of weight 1, at which the order looks last. */
export function withLastVariable(target: Ring, weights: readonly number[]): Ring {
  const order = new MonomialOrder([...target.order.blocks, { kind: "lex", size: 1 }]);
  return Ring.scratch(target.domain, weights.length + 1, { order, degrees: [...weights, 1].map((weight) => [weight]) });
}

/**
 * A basis for a graded order homogenises to a basis of the homogenised ideal, whose Hilbert series is then known.
 * The task is that ideal in the order of `target`, with the new variable last.
 */
export function homogenizedTask(gradedBasis: readonly Poly[], weights: readonly number[], target: Ring): GroebnerTask {
  const n = target.variableCount;
  const ring = withLastVariable(target, weights);
  const positions = weights.map((_, v) => v);
  const generators = gradedBasis.map((f) => [homogenize(transfer(f, ring, positions), n)]);
  const isGuided = gradedBasis.every((f) => f.weightedDegree(weights) < LARGEST_GUIDED_DEGREE);
  const leads = gradedBasis.map((f) => f.monomial(0));
  return { ring, rank: 1, generators, hilbertNumerator: isGuided ? hilbertNumerator(leads, weights) : undefined };
}

/** The reduced basis with the same leading ideal as the monic Gröbner basis given. */
export function interreduce(ring: Ring, basis: readonly Poly[]): Poly[] {
  const minimal: Poly[] = [];
  for (const f of basis.toSorted((a, b) => ring.order.compare(a.exponents, 0, b.exponents, 0))) {
    checkpoint();
    if (!minimal.some((g) => dividesMonomial(g.exponents, 0, f.exponents, 0, ring.variableCount))) minimal.push(f);
  }
  const tails = minimal.map((f) => f.filterTerms((term) => term > 0));
  return normalForms(ring, minimal, tails).map((tail, k) => minimal[k].leadTerm().add(tail));
}

/** The leading monomials of `dehomogenizedBasis`. */
export function dehomogenizedLeads(complete: GroebnerComputation, target: Ring): Int32Array[] {
  const leads = complete.leadMonomials().map(({ exponents }) => exponents.slice(0, -1));
  return minimalMonomials(leads).sort((a, b) => target.order.compare(a, 0, b, 0));
}

/** Setting the new variable to 1 in a basis of the homogenised task gives a basis over `target`, of which most is redundant. */
export function dehomogenizedBasis(complete: GroebnerComputation, target: Ring, wanted?: LeadTest): Poly[] {
  const needed = new Set(
    dehomogenizedLeads(complete, target)
      .filter((lead) => !wanted || wanted(lead))
      .map(String),
  );
  const positions = [...target.names.keys(), -1];
  const basis = complete.basis((lead) => needed.has(String(lead.subarray(0, -1))));
  return interreduce(
    target,
    basis.map(([f]) => transfer(f, target, positions)),
  );
}
