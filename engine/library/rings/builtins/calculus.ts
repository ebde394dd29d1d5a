import { coefficientsOn, monomialsIn } from "../../../algebra/coefficients";
import { act, type Action, actOnMatrix } from "../../../algebra/contraction";
import { FractionField } from "../../../algebra/fields/fraction-field";
import type { Fraction } from "../../../algebra/fields/lowest-terms";
import { homogenizeElement, homogenizeIdeal, homogenizeMatrix } from "../../../algebra/homogenization";
import { Ideal } from "../../../algebra/ideal";
import { Matrix } from "../../../algebra/matrix";
import { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import {
  anything,
  builtin,
  type Declaration,
  either,
  type FunctionDeclaration,
  int,
  listOf,
  mapped,
  option,
  orNull,
  splice,
  splicedListOf,
  tuple,
  type Value,
  visibleListOf,
} from "../../declare";
import { matrixKind } from "../../matrices/values";
import { commonRing, inCommonRing, promote, promoteMatrix, toPoly } from "../promotion";
import { ownVariableCount } from "../structure";
import { polyKind } from "../values";
import { placeIn } from "../variables";
import { asMatrixKind, entriesOf, type Movable, movableKind } from "./kinds";
import { weightsOn } from "./terms";
import { partsOf } from "../field-construction";

function chosenIn(ring: Ring, variables: readonly Value[] | null): boolean[] {
  const places = variables && new Set(variables.map((variable) => placeIn(ring, variable)));
  return ring.names.map((_, v) => (places ? places.has(v) : v < ownVariableCount(ring)));
}

const itemsKind = mapped(visibleListOf(anything), (items) => splice(items));
const variablesOption = option(
  orNull(
    either(
      itemsKind,
      mapped(polyKind, (x): Value[] => [x]),
    ),
  ),
  null,
  "The variables to expand in, or their positions. By default, all of the ring's own.",
);
const monomialsOption = option(
  orNull(either(matrixKind, itemsKind)),
  null,
  "The monomials to use, in this order. Terms with other monomials are left out.",
);

function coefficients(
  matrix: Matrix,
  options: { Variables: readonly Value[] | null; Monomials: Matrix | readonly Value[] | null },
): [Matrix, Matrix] {
  const { ring } = matrix;
  const chosen = chosenIn(ring, options.Variables);
  const given = options.Monomials ?? monomialsIn(matrix, chosen);
  const monomials =
    given instanceof Matrix
      ? promoteMatrix(given, ring)
      : Matrix.fromRows(ring, [given.map((item) => toPoly(item, ring))]);
  return [monomials, coefficientsOn(monomials, matrix, chosen)];
}

/** Whether `f` looks like an operator, though in `ring` it is a scalar and would act by multiplication. */
function isVariableOfField(f: Poly, ring: Ring): boolean {
  if (!f.isConstant()) return f.ring.domain !== ring.domain && promote(f, ring).isConstant();
  return f.ring.domain instanceof FractionField && !f.ring.domain.isConstant(f.leadCoefficient as Fraction);
}

function declareAction(action: Action, summary: string): FunctionDeclaration {
  const apply = (operators: Movable, object: Movable): Movable => {
    const ring = commonRing([operators.ring, object.ring]);
    if (entriesOf(operators).some((f) => isVariableOfField(f, ring))) {
      throw new UserError(`${action} cannot act by the variables of a coefficient field`);
    }
    if (operators instanceof Poly && object instanceof Poly) return act(action, ...inCommonRing(operators, object));
    const [left, right] = [operators, object].map((each) => promoteMatrix(asMatrixKind.from(each), ring));
    return actOnMatrix(action, left, right);
  };
  return builtin(action, { summary, example: `R = QQ[x, y];\n${action}(x, x^3*y)\n${action}(vars R, x^3*y)` }).on(
    [movableKind, movableKind],
    movableKind,
    "Of two elements. With a matrix, each entry of the first argument gives a block of the result.",
    apply,
  );
}

function homogenized(object: Movable, variable: Poly, given?: readonly number[]): Movable {
  const { ring } = object;
  if (!given && ring.degreeLength !== 1) throw new UserError("expected weights, since the ring has no single grading");
  const [place, weights] = [placeIn(ring, variable), weightsOn(ring, given)];
  if (object instanceof Matrix) return homogenizeMatrix(object, place, weights);
  return object instanceof Ideal ? homogenizeIdeal(object, place, weights) : homogenizeElement(object, place, weights);
}

function supportOf(object: Movable): number[] {
  const parts = entriesOf(object).map(partsOf);
  return [
    ...new Set(parts.flatMap(({ numerator, denominator }) => numerator.support().concat(denominator.support()))),
  ].sort((a, b) => a - b);
}

export const calculus: Declaration[] = [
  declareAction("diff", "Differentiates the second argument. Each monomial of the first acts as a partial derivative."),
  declareAction(
    "contract",
    "Divides the second argument by each monomial of the first, dropping terms that are not divisible.",
  ),
  builtin("coefficients", {
    summary: "The monomials and their coefficients, as two matrices whose product is the argument.",
    example: "R = QQ[x, y];\ncoefficients(x^2*y + 3*x + y, Variables => {x})",
    options: { Variables: variablesOption, Monomials: monomialsOption },
  }).on(
    [asMatrixKind],
    tuple(matrixKind, matrixKind),
    "Of an element or a matrix. Both results are over its ring.",
    coefficients,
  ),
  builtin("monomials", {
    summary: "The monomials that occur, as a matrix.",
    example: "R = QQ[x, y];\nmonomials((x + y)^2)",
    options: { Variables: variablesOption },
  }).on([asMatrixKind], matrixKind, "In an element or a matrix.", (matrix, o) =>
    monomialsIn(matrix, chosenIn(matrix.ring, o.Variables)),
  ),
  builtin("topCoefficients", {
    summary: "The highest power of the first variable that occurs, and its coefficient.",
    example: "R = QQ[x, y];\ntopCoefficients(x^2*y + x^2 + y^5)",
  }).on([polyKind], tuple(polyKind, polyKind), "For a constant, 1 and the constant.", (f) => {
    const [first] = f.support();
    if (first === undefined) return [f.ring.one, f] as const;
    const power = f.ring.variables[first].pow(f.degreeIn(first));
    return [power, act("contract", power, f)] as const;
  }),
  builtin("homogenize", {
    summary: "Makes an element, a matrix or an ideal homogeneous with powers of one variable.",
    details: "For an ideal the result holds the homogenization of every element, not only of the generators.",
    example: "R = QQ[x, y, z];\nhomogenize(x^3 + y + 1, z)",
  })
    .on([movableKind, polyKind], movableKind, "In the ring's grading.", (object, variable) =>
      homogenized(object, variable),
    )
    .on([movableKind, polyKind, splicedListOf(int)], movableKind, "With a weight for each variable.", homogenized),
  builtin("support", { summary: "The variables that occur.", example: "R = QQ[a..d];\nsupport(a*c + 1)" }).on(
    [movableKind],
    listOf(polyKind),
    "In an element, a matrix or an ideal.",
    (object) =>
      supportOf(object).map((v) => promote(partsOf(object.ring.one).numerator.ring.variables[v], object.ring)),
  ),
  builtin("indices", {
    summary: "The positions of the variables that occur.",
    example: "R = QQ[a..d];\nindices(a*c + 1)",
  }).on([movableKind], listOf(int), "In an element, a matrix or an ideal.", supportOf),
];
