import { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";
import { withLeadingVariables } from "./promotion";
import { coverOf, ownVariableCount, structureOf } from "./structure";

/** A term as a script sees it. Over a tower it is a run of the engine's terms, which agree in the ring's own variables. */
export interface OwnTerm {
  readonly start: number;
  readonly end: number;
}

export function* ownTerms(f: Poly): Generator<OwnTerm> {
  const [own, n] = [ownVariableCount(f.ring), f.ring.variableCount];
  const agree = (a: number, b: number): boolean => {
    for (let v = 0; v < own; v++) if (f.exponents[a * n + v] !== f.exponents[b * n + v]) return false;
    return true;
  };
  for (let start = 0, end = 1; start < f.termCount; start = end++) {
    if ((start & 0x3ff) === 0x3ff) checkpoint();
    while (own < n && end < f.termCount && agree(start, end)) end++;
    yield { start, end };
  }
}

export function sliceOf(f: Poly, { start, end }: OwnTerm): Poly {
  const n = f.ring.variableCount;
  return new Poly(f.ring, f.coefficients.slice(start, end), f.exponents.slice(start * n, end * n));
}

export function ownExponents(f: Poly, term: OwnTerm): Int32Array {
  return f.monomial(term.start).subarray(0, ownVariableCount(f.ring));
}

/** The ring of the coefficients of terms. An element of a field is its own coefficient. */
export function termCoefficientRing(ring: Ring): Ring {
  const structure = structureOf(coverOf(ring));
  return structure.kind === "polynomial" ? structure.parent : ring;
}

export function ownCoefficient(f: Poly, term: OwnTerm): Poly {
  return withLeadingVariables(sliceOf(f, term), termCoefficientRing(f.ring), -ownVariableCount(f.ring));
}

/** The monomial of `ring` with these exponents for its first variables. */
export function ownMonomial(ring: Ring, exponents: ArrayLike<number>): Poly {
  const all = new Float64Array(ring.variableCount);
  all.set(exponents);
  return ring.monomial(all);
}
