// What the rest of the library needs of rings. Importing it registers rings and their elements as values.
export { fractionFieldOf, polynomialRing, quotientRing } from "./construction";
export { completedImages, ringMap } from "./homomorphisms";
export { Monoid, monoidOf } from "./monoid";
export { polyBinding, polyCompact, polyNet, polyTex, polyText } from "./printing/elements";
export * from "./promotion";
export * from "./structure";
export * from "./values";
export { generatorsOf, useRing, variableIndex, variablesOf } from "./variables";
