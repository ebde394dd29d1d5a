import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { act } from "../contraction";
import { checkMatrixSize, type Matrix } from "../matrix";
import { tabulate } from "./constructions";

/** The coefficients of the powers of a variable, from the highest down. */
export function coefficientsOf(f: Poly, variable: number): Poly[] {
  if (f.isZero()) throw new UserError("expected polynomials that are not zero");
  const top = f.degreeIn(variable);
  checkMatrixSize(top, 1);
  return Array.from({ length: top + 1 }, (_, k) => {
    const part = f.filterTerms((term) => f.monomial(term)[variable] === top - k);
    return part.isZero() ? part : act("contract", f.ring.variable(variable).pow(top - k), part);
  });
}

export function sylvesterMatrix(ring: Ring, first: readonly Poly[], second: readonly Poly[]): Matrix {
  const [upper, size] = [second.length - 1, first.length + second.length - 2];
  return tabulate(ring, size, size, (i, j) => (i < upper ? first[j - i] : second[j - i + upper]) ?? ring.zero);
}
