// Operations on ideals. Their results have few generators only after `trim`.
export { bracketPower, idealPower, idealProduct } from "./arithmetic";
export { intersect, quotient } from "./colon";
export { codimension, dimension, ringDimension } from "./dimension";
export { eliminate } from "./elimination";
export { minimalGenerators, trim } from "./generators";
export { degree, hilbertFunction, hilbertPolynomial, multidegree, poincare } from "./hilbert";
export { graphIdeal, graphRing, isInjective, kernel, preimage, reesIdeal, reesRing } from "./kernel";
export { areProvedIndependent, idealInDegree, kernelInDegree, vanishingCombinations } from "./linear-relations";
export { substituteLinear } from "./linear-substitution";
export { saturate, saturateByElement } from "./saturation";
export { sectionProvesDimensionAtMost } from "./sections";
