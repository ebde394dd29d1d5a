import type { Scalar } from "../fields/domain";
import { random } from "../runtime/context";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { Divisors } from "./division";
import { type Degree, dot, sameDegree } from "./grading";
import { tooManyTerms } from "./monomials";
import type { Poly } from "./poly";
import { sortTerms } from "./poly-builder";
import type { Ring } from "./ring";

/**
 * The sum of the monomials of one degree that no leading monomial of `basis` divides. They are a basis of that
 * graded piece of the quotient.
 */
export function monomialsOfDegree(ring: Ring, degree: Degree, basis: readonly Poly[] = ring.relations): Poly {
  if (!ring.heft) throw new UserError("expected a ring whose variables have positive degrees under some heft vector");
  const { variableCount: n, weights } = ring;
  const leads = new Divisors(basis);
  const found: number[] = [];
  const current = new Int32Array(n);
  let count = 0;
  const visit = (first: number, left: number): void => {
    checkpoint();
    if (leads.divideMonomial(current, 0)) return;
    if (left === 0) {
      if (!sameDegree(ring.degreeOfMonomial(current), degree)) return;
      if (++count * n > limits.polynomialWords / 8) throw tooManyTerms();
      for (let v = 0; v < n; v++) found.push(current[v]);
      return;
    }
    for (let v = first; v < n; v++) {
      const most = Math.floor(left / weights[v]);
      if (most > limits.exponent) throw tooManyTerms();
      for (current[v] = v === n - 1 ? Math.max(1, most) : 1; current[v] <= most; current[v]++) {
        visit(v + 1, left - current[v] * weights[v]);
      }
      current[v] = 0;
    }
  };
  visit(0, dot(ring.heft, degree));
  return sortTerms(ring, new Array<Scalar>(count).fill(ring.domain.one), new Int32Array(found));
}

export function randomForm(ring: Ring, degree: Degree, draw: () => Scalar = () => ring.domain.random(random())): Poly {
  return monomialsOfDegree(ring, degree).mapCoefficients(ring, draw);
}
