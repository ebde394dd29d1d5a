import { minimalPrimes } from "../../algebra/decomposition";
import { genericFibre } from "../../algebra/decomposition/generic-fibre";
import type { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { nonzero } from "../../algebra/ideals/arithmetic";
import { complement, indices } from "../../linear/dense";
import { maximalIndependentSet } from "../../polynomials/monomial-ideal";
import { Chart } from "./charts";

/** Whether every irreducible component has the same dimension. Cheap proofs come first, and decomposition last. */
export function isEquidimensional(given: Ideal): boolean {
  const chart = Chart.of(given);
  const { ideal } = chart;
  const { variableCount: n } = ideal.ring;
  const codimension = n - chart.dimension;
  if (chart.dimension <= 0 || nonzero(ideal.generators).length <= codimension) return true;
  const leads = ideal.leadMonomials();
  const occurring = indices(n).filter((v) => leads.some((lead) => lead[v] > 0));
  // A complete intersection, or a free module over the other variables, is Cohen-Macaulay.
  if (leads.length <= codimension || occurring.length <= codimension) return true;
  const pruned = chart.pruned();
  if (pruned !== chart) return isEquidimensional(pruned.ideal);
  // A variable that is in no leading monomial is no zero divisor, so every component meets its chart.
  const isCone = ideal.basis().every((f) => f.isHomogeneousFor(ideal.ring.weights));
  if (isCone && !occurring.includes(n - 1)) {
    const open = chart.slice(1);
    const smaller = open.pruned();
    if (smaller !== open) return isEquidimensional(smaller.ideal);
  }
  // The components that lie over all the independent variables have the full dimension.
  const dependent = complement(maximalIndependentSet(leads, n) ?? [], n);
  if (ideal.contains(genericFibre(ideal, dependent).contraction.generators)) return true;
  return minimalPrimes(ideal).every((prime) => dimension(prime) === chart.dimension);
}
