export { baseIdeal, baseLocus, isRegular, representatives, withoutCommonFactor } from "./base-locus";
export { compose, composedForms, iterate } from "./composition";
export { Fact } from "./facts";
export { imageIdeal, isDominant, ontoImage } from "./image";
export { areInverse, inverse, isBirational, isBirationalOntoImage } from "./inverse";
export { areProportional, RationalMap } from "./rational-map";
export { expectIntegral, integralityOf, markIntegral, standardForms, varietyDimension } from "./varieties";
