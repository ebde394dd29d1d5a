export { baseIdeal, baseLocus, isRegular, representatives, withoutCommonFactor } from "./base-locus";
export { compose, composedForms, iterate } from "./composition";
export { Fact } from "./facts";
export { imageIdeal, isDominant, ontoImage } from "./image";
export * from "./inverse";
export { jacobianDual } from "./inversion/jacobian-dual";
export { areProportional, RationalMap } from "./rational-map";
export {
  expectIntegral,
  integralityOf,
  isKnownIntegral,
  markIntegral,
  standardForms,
  varietyDimension,
} from "./varieties";
