export { groebnerBasis, type IdealBasis, idealBasis } from "./ideal-basis";
export { linearBasis, normalForms, vectorNormalForms } from "./normal-forms";
export { startGroebner } from "./start";
export type * from "./task";
