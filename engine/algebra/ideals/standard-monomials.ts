import { Divisors } from "../../polynomials/division";
import { type Degree, dot, findHeft } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { checkMatrixSize } from "../matrix";

/** Bounds on the first entries of a degree, which may be infinite. Empty bounds admit everything. */
export interface DegreeBounds {
  readonly low: Degree;
  readonly high: Degree;
}

/** Weights for the variables, and a bound on the weight of any monomial within the bounds. */
function budgetFor(degrees: readonly Degree[], { low, high }: DegreeBounds): { weights: number[]; most: number } {
  const heft = low.length > 0 ? findHeft(degrees, low.length) : undefined;
  if (!heft) return { weights: degrees.map(() => 1), most: Infinity };
  const most = heft.reduce((sum, h, k) => (h === 0 ? sum : sum + h * (h > 0 ? high[k] : low[k])), 0);
  return { weights: degrees.map((degree) => dot(heft, degree)), most };
}

/**
 * The monomials in some variables that lie within the bounds and outside the initial ideal of the ring's relations,
 * ordered as words in a dictionary. Where bounds are given, variables of degree zero count as coefficients.
 */
export function standardMonomials(ring: Ring, among: readonly number[], bounds: DegreeBounds, limit: number): Poly[] {
  const { low, high } = bounds;
  const degreeOf = (v: number): Degree => ring.degrees[v].slice(0, low.length);
  const variables = low.length === 0 ? among : among.filter((v) => degreeOf(v).some((entry) => entry !== 0));
  const { weights, most } = budgetFor(variables.map(degreeOf), bounds);
  const leads = new Divisors(ring.relations);
  const current = new Int32Array(ring.variableCount);
  if (leads.divideMonomial(current, 0) || !(most >= 0)) return [];
  const isNilpotent = (v: number): boolean =>
    ring.relations.some((f) => f.monomial(0).every((e, w) => e === 0 || w === v));
  if (most === Infinity && limit === Infinity && !variables.every(isNilpotent)) {
    throw new UserError("expected a finite basis, but there are infinitely many monomials in these degrees");
  }
  const found: Poly[] = [];
  const visit = (): void => {
    const degree = ring.degreeOfMonomial(current);
    if (low.every((bound, k) => bound <= degree[k] && degree[k] <= high[k])) found.push(ring.monomial(current));
    checkMatrixSize(ring.variableCount, found.length);
  };
  // The letters of the current word, as places in `variables`.
  const word: number[] = [];
  if (limit > 0) visit();
  for (let next = 0, left = most; found.length < limit && (next < variables.length || word.length > 0);) {
    checkpoint();
    if (next === variables.length) {
      const last = word.pop() as number;
      current[variables[last]]--;
      [next, left] = [last + 1, left + weights[last]];
      continue;
    }
    current[variables[next]]++;
    if (weights[next] > left || leads.divideMonomial(current, 0)) current[variables[next++]]--;
    else {
      word.push(next);
      left -= weights[next];
      visit();
    }
  }
  return found;
}
