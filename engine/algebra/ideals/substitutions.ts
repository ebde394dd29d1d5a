// Shrinking the presentation of a ring by solving its relations for variables.
import type { Poly } from "../../polynomials/poly";
import { substitution } from "../../polynomials/substitution";
import type { Ideal } from "../ideal";
import { nonzero, range } from "./arithmetic";

export interface Solved {
  /** What each variable of the ambient ring equals, in the variables that are kept. */
  readonly images: readonly Poly[];
  readonly kept: readonly number[];
  readonly relations: readonly Poly[];
}

/** If `f` is a unit times the variable plus terms without it, the value that f = 0 gives the variable. */
function solvedFor(f: Poly, variable: number): Poly | undefined {
  const { domain, variables } = f.ring;
  const part = f.filterTerms((term) => f.monomial(term)[variable] > 0);
  if (part.termCount !== 1 || part.totalDegree() !== 1 || !domain.divides(part.leadCoefficient, domain.one))
    return undefined;
  return variables[variable].sub(f.scale(domain.inverse(part.leadCoefficient)));
}

/** Removes as many of the `candidates` as single generators of the lifted ideal allow, the first ones first. */
export function solveForVariables(ideal: Ideal, candidates: readonly number[]): Solved {
  const ring = ideal.ring.ambient;
  let [images, kept, relations] = [ring.variables, range(ring.variableCount), nonzero(ideal.lift().generators)];
  for (let count = Infinity; kept.length < count;) {
    count = kept.length;
    for (const variable of candidates) {
      const value = relations.reduce<Poly | undefined>((found, f) => found ?? solvedFor(f, variable), undefined);
      if (!value) continue;
      const replace = substitution(ring, ring.variables.with(variable, value));
      images = images.map((f) => replace(f));
      relations = nonzero(relations.map((f) => replace(f)));
      kept = kept.filter((v) => v !== variable);
    }
  }
  return { images, kept, relations };
}
