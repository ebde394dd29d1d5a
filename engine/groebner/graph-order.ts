// The equations y = f(x) of a graph are a Gröbner basis as they stand, once each y outweighs its f.
import { hilbertNumerator } from "../polynomials/monomial-ideal";
import { MonomialOrder } from "../polynomials/monomial-order";
import type { Poly } from "../polynomials/poly";

/** Past this a weight only makes for empty degrees. */
const LARGEST_WEIGHT = 1000;

export interface GradedOrder {
  readonly weights: readonly number[];
  readonly order: MonomialOrder;
}

export interface GraphOrder extends GradedOrder {
  /** Of the initial ideal in `weights`, if each generator solves for a variable. */
  readonly hilbertNumerator: readonly bigint[] | undefined;
}

/**
 * Looks in each generator for a term that is a variable alone, and occurs nowhere else. That variable gets the degree of
 * its generator as its weight, and wins ties. Undefined if no weight changes.
 */
export function orderOfGraph(generators: readonly Poly[], given: readonly number[]): GraphOrder | undefined {
  const n = given.length;
  const occurrences = given.map(() => 0);
  for (const { exponents } of generators) exponents.forEach((e, at) => (occurrences[at % n] += e));
  const [weights, solved] = [[...given], given.map(() => 0)];
  for (const f of generators) {
    const degree = f.weightedDegree(given);
    const variable = f.support().find((v) => occurrences[v] === 1 && f.derivative(v).isConstant());
    if (variable !== undefined && degree <= LARGEST_WEIGHT) [weights[variable], solved[variable]] = [degree, 1];
  }
  if (weights.every((weight, v) => weight === given[v])) return undefined;
  const first = [weights, solved].map((row) => ({ kind: "weights" as const, weights: row }));
  const leads = solved.flatMap((isSolved, v) => (isSolved ? [new Int32Array(n).with(v, 1)] : []));
  return {
    weights,
    order: new MonomialOrder([...first, { kind: "grevlex", weights }]),
    hilbertNumerator: leads.length === generators.length ? hilbertNumerator(leads, weights) : undefined,
  };
}
