// On a line, solving is a gcd and its roots. A plane over a small field is a few lines, so neither needs a basis.
import type { Scalar } from "../../fields/domain";
import { ZechField } from "../../fields/galois-field";
import { PrimeField } from "../../fields/prime-field";
import { rootsOf } from "../../fields/univariate/finite-factoring";
import { type Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";

const MOST_LINES = 300;

/** Whether `zerosOnLines` takes equations in this ring. The two kinds of field store elements as the numbers below q. */
export function hasFewLines({ domain, variableCount }: Ring): boolean {
  const isListable = domain instanceof PrimeField || domain instanceof ZechField;
  return variableCount === 1 || (variableCount === 2 && isListable && domain.size <= MOST_LINES);
}

/** For each power of the last variable, its coefficient as a polynomial in the other one, if there is one. */
function byLastVariable(f: Poly, univariate: UnivariateRing): Univariate[] {
  const n = f.ring.variableCount;
  const width = n === 1 ? 1 : f.degreeIn(0) + 1;
  const rows = Array.from({ length: f.degreeIn(n - 1) + 1 }, () => univariate.zeros(width));
  f.coefficients.forEach((c, term) => (rows[f.exponents[term * n + n - 1]][n === 1 ? 0 : f.exponents[term * n]] = c));
  return rows.map((row) => univariate.trim(row));
}

/** The rational zeros of nonzero equations, except that a line of zeros gives one random point. */
export function zerosOnLines(ring: Ring, equations: readonly Poly[]): Scalar[][] {
  const field = ring.domain;
  const univariate = UnivariateRing.over(field);
  const tables = equations.map((f) => byLastVariable(f, univariate));
  const rootsAbove = (value: Scalar): Scalar[] => {
    checkpoint();
    let common: Univariate = [];
    for (let k = 0; k < tables.length && common.length !== 1; k++) {
      const restricted = univariate.trim(tables[k].map((row) => univariate.evaluate(row, value)));
      common = common.length === 0 ? restricted : univariate.gcd(restricted, common);
    }
    return common.length === 0 ? [field.random(random())] : common.length === 1 ? [] : rootsOf(field, common);
  };
  if (ring.variableCount === 1) return rootsAbove(field.zero).map((root) => [root]);
  const zeros: Scalar[][] = [];
  for (let value = 0, q = Number(field.size); value < q; value++)
    for (const root of rootsAbove(value)) zeros.push([value, root]);
  return zeros;
}
