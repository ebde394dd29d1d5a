export { dimensionViaBezout } from "./dimension";
export { findNonzeroMinor, GENERAL_FIELD_SIZE, matrixAt, type MinorPlace, nonzeroMinorAt } from "./nonzero-minors";
export { imageOf, liesOn, type Point, valuesAt } from "./point";
export { canSampleOver, PointSampler, type SamplerOptions } from "./sampler";
export { randomPoints, type SearchOptions, searchPoints, type Strategy } from "./search";
