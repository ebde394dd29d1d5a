export type { DetStrategy } from "./determinants";
export { isRankAtLeast, type RankSearchOptions, submatrixOfRank } from "./rank-search";
export { EntryChooser, extremePlace, type Place, randomPlace } from "./selection";
export { type Method, methods, namedStrategies, type Strategy } from "./strategies";
export {
  defaultSchedule,
  type PairSchedule,
  provesCodimensionAtLeast,
  provesDimensionAtMost,
} from "./dimension-bounds";
export { goodMinors } from "./good-minors";
export { defaultMinorsForSplitting, projectiveDimensionBound } from "./projective-dimension";
export { defaultMaxMinors, defaultMinMinors, reducedModulo, regularInCodimension } from "./regularity";
export { JacobianIdeal, SingularRing } from "./singular-locus";
