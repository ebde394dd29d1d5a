// What the rest of the library needs of rings. Importing it registers rings and their elements as values.
export { polynomialRing, quotientRing } from "./construction";
export { fractionFieldOf } from "./field-construction";
export { completedImages, ringMap } from "./homomorphisms";
export { Monoid, monoidOf } from "./monoid";
export { polyBinding, polyCompact, polyNet, polyTex, polyText } from "./printing/elements";
export { printAscending } from "./printing/terms";
export * from "./promotion";
export { randomElement, randomScalar } from "./random-elements";
export * from "./structure";
export * from "./values";
export { generatorsOf, useRing, variableIndex, variablesOf } from "./variables";
