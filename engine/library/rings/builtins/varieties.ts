import { Ideal } from "../../../algebra/ideal";
import { codimension, hilbertPolynomial, ringDimension } from "../../../algebra/ideals";
import type { Ring } from "../../../polynomials/ring";
import { NotImplementedError, UserError } from "../../../runtime/errors";
import {
  anything,
  builtin,
  callBuiltin,
  type Declaration,
  declareType,
  extend,
  int,
  integer,
  intOrInfinity,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { quotientRing } from "../construction";
import { ambientOf, definingIdeal } from "../structure";
import { affineVarietyKind, projectiveVarietyKind, ringKind, ringTypes, Variety, varietyKind } from "../values";
import { hilbertPolynomialValue, polynomialOptions } from "../../ideals/hilbert-polynomials";

const known = [new WeakMap<Ring, Variety>(), new WeakMap<Ring, Variety>()];

/** `Proj ring` or `Spec ring`, the same object at each call. */
export function varietyOf(ring: Ring, projective: boolean): Variety {
  if (projective && !ring.relations.every((f) => f.isHomogeneous())) throw new UserError("expected a homogeneous ring");
  if (projective && !(ring.degreeLength === 1 && ring.degrees.every(([degree]) => degree > 0))) {
    throw new NotImplementedError("Proj of a ring whose degrees are not positive integers");
  }
  const cache = known[Number(projective)];
  const variety = cache.get(ring) ?? new Variety(ring, projective);
  cache.set(ring, variety);
  return variety;
}

export const varieties: Declaration[] = [
  declareType(ringTypes.Variety, "The class of the results of `Proj` and `Spec`."),
  declareType(ringTypes.ProjectiveVariety, "The class of the results of `Proj`."),
  declareType(ringTypes.AffineVariety, "The class of the results of `Spec`."),
  builtin("Proj", {
    summary: "The projective scheme of a graded ring.",
    example: "X = Proj(QQ[x, y, z]/(x*z - y^2))\ndim X",
  }).on([ringKind], projectiveVarietyKind, "The same object at each call.", (ring) => varietyOf(ring, true)),
  builtin("Spec", { summary: "The affine scheme of a ring.", example: "X = Spec(QQ[x, y]/(x^3 - y^2))\ndim X" }).on(
    [ringKind],
    affineVarietyKind,
    "The same object at each call.",
    (ring) => varietyOf(ring, false),
  ),
  builtin("variety", {
    summary: "The projective scheme of a homogeneous ideal.",
    example: "QQ[x, y, z];\nvariety ideal(x*y)",
  }).on([idealKind], projectiveVarietyKind, "`Proj(R/I)`.", (ideal) => varietyOf(quotientRing(ideal), true)),
  extend("ring").on([varietyKind], ringKind, "The coordinate ring.", (X) => X.ring),
  extend("ideal").on([varietyKind], idealKind, "The ideal of the coordinate ring.", (X) => definingIdeal(X.ring)),
  extend("ambient").on([varietyKind], varietyKind, "The variety of the ambient ring.", (X) =>
    varietyOf(ambientOf(X.ring), X.projective),
  ),
  extend("char").on([varietyKind], anything, "That of the coordinate ring.", (X) => callBuiltin("char", X.ring)),
  extend("dim").on([varietyKind], int, "The dimension; -1 if the variety is empty.", (X) =>
    Math.max(-1, ringDimension(X.ring) - Number(X.projective)),
  ),
  extend("codim").on([varietyKind], intOrInfinity, "In the space of the polynomial ring.", (X) =>
    codimension(Ideal.defining(X.ring)),
  ),
  extend("genus").on([projectiveVarietyKind], anything, "The arithmetic genus.", (X) => callBuiltin("genus", X.ring)),
  extend("genera").on([projectiveVarietyKind], anything, "Of the coordinate ring.", (X) =>
    callBuiltin("genera", X.ring),
  ),
  extend("hilbertPolynomial", { options: polynomialOptions }).on(
    [projectiveVarietyKind],
    anything,
    "Of the coordinate ring.",
    (X, o) => hilbertPolynomialValue(hilbertPolynomial(Ideal.zero(X.ring)), o),
  ),
  extend("degree").on(
    [projectiveVarietyKind],
    integer,
    "That of the coordinate ring.",
    (X) => callBuiltin("degree", X.ring) as bigint,
  ),
];
