// Monomial ideals, given by the exponents of any generators: repeats and multiples do no harm.
export {
  largestIndependentSets,
  maximalIndependentSet,
  monomialDimension,
  monomialMinimalPrimes,
} from "./monomial-ideal-covers";
export { minimalMonomials } from "./monomial-ideal-generators";
export { hilbertNumerator, multigradedHilbertNumerator, type SeriesTerm } from "./monomial-ideal-hilbert";
