import type { Declaration } from "../declare";
import { arithmetic } from "./arithmetic";
import { classical } from "./classical";
import { construction } from "./construction";
import { gradedPieces } from "./graded-pieces";
import { groebnerBases } from "./groebner-bases";
import { hilbertPolynomials } from "./hilbert-polynomials";
import { invariants } from "./invariants";
import { monomialIdeals } from "./monomial-ideals";
import { operations } from "./operations";
import { orderBlocks } from "./order-blocks";
import { ringMaps } from "./ring-maps";
import { laurentArithmetic } from "./laurent";
import { presentations } from "./presentations";

export const ideals: Declaration[] = [
  ...construction,
  ...arithmetic,
  ...groebnerBases,
  ...orderBlocks,
  ...operations,
  ...invariants,
  ...hilbertPolynomials,
  ...gradedPieces,
  ...ringMaps,
  ...monomialIdeals,
  ...classical,
  ...presentations,
  ...laurentArithmetic,
];
