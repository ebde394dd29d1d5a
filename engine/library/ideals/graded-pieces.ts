import { type DegreeBounds, standardMonomials } from "../../algebra/ideals/standard-monomials";
import type { Matrix } from "../../algebra/matrix";
import type { Degree } from "../../polynomials/grading";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  builtin,
  type Declaration,
  either,
  int,
  intOrInfinity,
  mapped,
  option,
  type Options,
  orNull,
  splicedListOf,
} from "../declare";
import { matrixKind } from "../matrices/values";
import { degreeKind, ownVariableCount, promote, ringKind, variableIndex, variableKind } from "../rings/api";
import { rowOf } from "./generators";

export const basisOptions = {
  Limit: option(intOrInfinity, Infinity, "The most monomials to list."),
  Variables: option(
    orNull(splicedListOf(either(int, variableKind))),
    null,
    "Uses only these variables, or those at these places.",
  ),
};

const boundKind = either(
  degreeKind,
  mapped(intOrInfinity, (bound): Degree => [bound]),
);

export function basisVariables(ring: Ring, o: Options<typeof basisOptions>): number[] {
  const chosen = o.Variables?.map((v) => (typeof v === "number" ? v : (variableIndex(promote(v, ring)) as number)));
  if (chosen?.some((v) => v < 0 || v >= ring.variableCount)) throw new UserError("expected variables of the ring");
  return ring.names.map((_, v) => v).filter((v) => chosen?.includes(v) ?? v < ownVariableCount(ring));
}

function ringBasis(ring: Ring, { low, high }: DegreeBounds, o: Options<typeof basisOptions>): Matrix {
  const length = Math.max(low.length, high.length);
  if (length > ring.degreeLength) throw new UserError(`expected a degree of length at most ${ring.degreeLength}`);
  const padded = (bound: Degree): Degree => {
    if (bound.length === length) return bound;
    if (bound.length !== 1 || Number.isFinite(bound[0])) throw new UserError("expected two degrees of the same length");
    return new Array<number>(length).fill(bound[0]);
  };
  const variables = basisVariables(ring, o);
  return rowOf(ring, standardMonomials(ring, variables, { low: padded(low), high: padded(high) }, o.Limit));
}

export const gradedPieces: Declaration[] = [
  builtin("basis", {
    summary: "A basis of a graded piece, of a range of them, or of everything, over the coefficient ring.",
    details: "A degree with fewer entries than the ring's constrains only the first gradings.",
    example: "R = QQ[x,y]\nbasis(2, R)\nbasis(R/(x^2, y^2))\nsuper basis(2, ideal x)",
    options: basisOptions,
  })
    .on([ringKind], matrixKind, "All standard monomials.", (R, o) => ringBasis(R, { low: [], high: [] }, o))
    .on([degreeKind, ringKind], matrixKind, "Those of one degree.", (d, R, o) => ringBasis(R, { low: d, high: d }, o))
    .on([boundKind, boundKind, ringKind], matrixKind, "Those between two degrees.", (low, high, R, o) =>
      ringBasis(R, { low, high }, o),
    ),
];
