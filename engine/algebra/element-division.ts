import { ZZ } from "../fields/integers";
import { sum } from "../polynomials/addition";
import { Divisors, exactQuotient } from "../polynomials/division";
import type { Poly } from "../polynomials/poly";
import { checkpoint } from "../runtime/interruption";
import { Ideal } from "./ideal";
import { Matrix } from "./matrix";
import { divide } from "./modules/division";
import { inverseOfUnit } from "./units";
import { nearestQuotient } from "./integer-basis";

export interface ElementDivision {
  readonly quotient: Poly;
  readonly remainder: Poly;
}

function divideAsMatrices(f: Poly, g: Poly): ElementDivision {
  const { quotient, remainder } = divide(Matrix.fromRows(f.ring, [[f]]), Matrix.fromRows(f.ring, [[g]]));
  return { quotient: quotient.rows[0][0], remainder: remainder.rows[0][0] };
}

function divideOverIntegers(f: Poly, g: Poly): ElementDivision {
  const { ring } = f;
  const lead = g.leadCoefficient as bigint;
  const withRemainder = (quotient: Poly): ElementDivision => ({ quotient, remainder: f.sub(quotient.mul(g)) });
  if (g.isConstant()) return withRemainder(f.mapCoefficients(ring, (c) => nearestQuotient(c as bigint, lead)));
  if (ring.relations.length > 0) {
    const inverse = inverseOfUnit(g);
    return inverse ? withRemainder(f.mul(inverse)) : divideAsMatrices(f, g);
  }
  const exact = exactQuotient(f, g);
  if (exact) return { quotient: exact, remainder: ring.zero };
  const steps: Poly[] = [];
  let remainder = f;
  for (let term = 0; term < remainder.termCount;) {
    checkpoint();
    const shift = remainder.monomial(term).map((e, v) => e - g.exponents[v]);
    const factor = shift.some((e) => e < 0) ? 0n : nearestQuotient(remainder.coefficients[term] as bigint, lead);
    if (factor === 0n) term++;
    else remainder = remainder.sub(g.mul(steps[steps.push(ring.term(factor, shift)) - 1]));
  }
  return { quotient: sum(ring, steps), remainder };
}

/** f = quotient * g + remainder, where the remainder is the normal form of f modulo g. */
export function quotientAndRemainder(f: Poly, g: Poly): ElementDivision {
  const { ring } = f;
  if (g.isZero()) return { quotient: ring.zero, remainder: f };
  if (ring.domain === ZZ) return divideOverIntegers(f, g);
  if (g.isConstant()) return { quotient: f.scale(ring.domain.inverse(g.leadCoefficient)), remainder: ring.zero };
  if (ring.relations.length === 0) {
    const { quotients, remainder } = new Divisors([g]).divide(f);
    return { quotient: quotients[0], remainder };
  }
  return divideAsMatrices(f, g);
}

/** The remainder alone, which in a quotient ring costs less. */
export function remainderOf(f: Poly, g: Poly): Poly {
  const { ring } = f;
  if (!ring.domain.isField || ring.relations.length === 0) return quotientAndRemainder(f, g).remainder;
  return new Ideal(ring, [g]).normalForms([f])[0];
}
