export type { DetStrategy } from "./determinants";
export { isRankAtLeast, type RankSearchOptions, submatrixOfRank } from "./rank-search";
export { EntryChooser, extremePlace, type Place, randomPlace } from "./selection";
export { type Method, methods, namedStrategies, type Strategy } from "./strategies";
