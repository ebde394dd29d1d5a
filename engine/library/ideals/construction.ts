// Making ideals, and looking at their generators.
import { Ideal } from "../../algebra/ideal";
import { idealInDegree, minimalGenerators } from "../../algebra/ideals";
import { sum } from "../../polynomials/addition";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  anything,
  bool,
  builtin,
  call,
  callBuiltin,
  type Declaration,
  declareType,
  extend,
  func,
  int,
  list,
  listOf,
  operator,
  sequenceOf,
  string,
  visibleListOf,
} from "../declare";
import { matrixKind } from "../matrices/values";
import { checkedDegree, definingIdeal, degreeKind, elementKind, polyKind, ringKind, toPoly } from "../rings/api";
import { classicPolynomials } from "./classic-notation";
import { asShown, generatedBy, rowOf, trimmed } from "./generators";
import { idealKind, idealType, MonomialIdeal } from "./values";

function generatorAt({ generators }: Ideal, index: number): Poly {
  if (index >= 0 && index < generators.length) return generators[index];
  throw new UserError(`expected the index of one of the ${generators.length} generators, but got ${index}`);
}

function soleGenerator(ideal: Ideal): Poly {
  const { generators } = ideal.generators.length === 1 ? ideal : trimmed(ideal);
  if (generators.length > 1) throw new UserError("expected an ideal with one generator");
  return generators[0] ?? ideal.ring.zero;
}

function randomElement(ideal: Ideal, degree: readonly number[]): Poly {
  const { ring } = ideal;
  const field = ringKind.to(Ring.constants(ring.domain));
  const forms = idealInDegree(ideal, checkedDegree(ring, degree));
  return sum(
    ring,
    forms.map((f) => f.mul(toPoly(callBuiltin("random", field), ring))),
  );
}

export const construction: Declaration[] = [
  declareType(idealType, "An ideal of a ring, with a list of generators. It remembers its Gröbner basis."),
  builtin("ideal", {
    summary: "Makes an ideal from its generators.",
    example: 'R = QQ[a..d]\nideal(a*d - b*c, b^2 - a*c)\nideal "a2b-3c3,ab"\nideal vars R',
  })
    .on([elementKind], idealKind, "The principal ideal.", (f) => new Ideal(f.ring, [f]))
    .on([visibleListOf(anything)], idealKind, "Of elements, matrices and ideals, in their common ring.", generatedBy)
    .on([sequenceOf(anything)], idealKind, "The same, as separate arguments.", generatedBy)
    .on([matrixKind], idealKind, "Of the entries, column by column.", (m) => generatedBy([m]))
    .on([idealKind], idealKind, "With the same generators.", (I) =>
      I instanceof MonomialIdeal ? new Ideal(I.ring, I.generators).sharing(I) : I,
    )
    .on([ringKind], idealKind, "The ideal that was divided out to make the ring.", definingIdeal)
    .on([string], idealKind, "In short notation: one-letter variables, `x2` for `x^2`, `x[1]` for `x_1`.", (text) =>
      generatedBy(classicPolynomials(text)),
    ),
  builtin("poly", {
    summary: "A polynomial in the short notation of `ideal`.",
    example: 'R = QQ[x,y]\npoly "x2-3xy"',
  }).on([string], anything, "Of one polynomial.", (text) => {
    const values = classicPolynomials(text);
    if (values.length !== 1) throw new UserError("expected one polynomial");
    return values[0];
  }),
  extend("matrix").on([string], matrixKind, "In the short notation of `ideal`, with `;` between the rows.", (text) =>
    matrixKind.from(callBuiltin("matrix", list(text.split(";").map((row) => list(classicPolynomials(row)))))),
  ),
  builtin("isIdeal", { summary: "Whether a value is an ideal.", example: "R = QQ[x]\nisIdeal ideal x" }).on(
    [anything],
    bool,
    "For any value.",
    (value) => value instanceof Ideal,
  ),
  extend("ring").on([idealKind], ringKind, "The ring of the ideal.", (I) => I.ring),
  extend("generators").on([idealKind], matrixKind, "The generators, in one row.", (I) => I.generatorMatrix()),
  extend("numgens").on([idealKind], int, "The number of given generators.", (I) => I.generators.length),
  extend("degrees").on([idealKind], listOf(degreeKind), "Of the generators.", (I) => I.generatorMatrix().sourceDegrees),
  extend("degreeLength").on([idealKind], int, "Of its ring.", (I) => I.ring.degreeLength),
  extend("isHomogeneous").on([idealKind], bool, "Whether the given generators are.", (I) => I.isHomogeneous()),
  extend("random").on([degreeKind, idealKind], polyKind, "A form of that degree in the ideal.", (degree, I) =>
    randomElement(I, degree),
  ),
  operator("_").on([idealKind, int], polyKind, "A generator, counting from 0.", generatorAt),
  operator("_*").on([idealKind], listOf(polyKind), "The generators.", (I) => I.generators),
  operator("/").on([idealKind, func], listOf(anything), "Applies the function to each generator.", (I, f) =>
    I.generators.map((generator) => call(f, polyKind.to(generator))),
  ),
  operator("\\").on([func, idealKind], listOf(anything), "Applies the function to each generator.", (f, I) =>
    I.generators.map((generator) => call(f, polyKind.to(generator))),
  ),
  builtin("generator", {
    summary: "The generator of a principal ideal.",
    example: "R = QQ[x]\ngenerator ideal(x^2 - 1, x^3 - 1)",
  }).on([idealKind], polyKind, "An error unless `trim` finds a single generator.", soleGenerator),
  builtin("trim", {
    summary: "The same ideal or module on fewer generators.",
    details: "The generators are minimal for homogeneous input. Otherwise they are few, but fewer may exist.",
    example: "R = QQ[x,y,z]\ntrim ideal(x, y, x + y, x*z)",
  }).on([idealKind], idealKind, "By ascending degree.", (I) => trimmed(I, [I])),
  builtin("mingens", {
    summary: "The matrix of the generators that `trim` finds.",
    example: "R = QQ[x,y,z]\nmingens ideal(x^2, x^2 + y^2, x*y^2)",
  }).on([idealKind], matrixKind, "In one row.", (I) => rowOf(I.ring, minimalGenerators(I).map(asShown))),
];
