import { Matrix } from "../../algebra/matrix";
import {
  columnComputation,
  freeModuleOf,
  expectSameTarget,
  normalFormsBy,
  withColumns,
} from "../../algebra/modules/column-basis";
import { divide } from "../../algebra/modules/division";
import { asBasisMatrix, completeBasisMatrix, trimmedGenerators } from "../../algebra/modules/generators";
import { remembered } from "../../algebra/modules/remembered";
import { span } from "../../algebra/modules/submodules";
import { syzygies } from "../../algebra/modules/syzygies";
import type { GroebnerLimits } from "../../groebner";
import type { Ring } from "../../polynomials/ring";
import {
  bool,
  callBuiltin,
  type Declaration,
  either,
  extend,
  kindOf,
  mapped,
  operator,
  option,
  type Options,
  registerClass,
  Type,
} from "../declare";
import { groebnerBasisType } from "../ideals/values";
import { matrixKind } from "../matrices/values";
import { elementKind, polyKind, promote, ringKind } from "../rings/api";
import { countKind, degreeLimitOption, weightLimit } from "./syzygies";
import { moduleKind } from "./types";
import { ungradedBasis } from "../../algebra/modules/ungraded-basis";

/** A Gröbner basis of the image of a matrix, as far as some limits. */
class ModuleBasis {
  readonly ring: Ring;
  readonly isComplete: boolean;
  readonly generators: Matrix;

  constructor(
    readonly matrix: Matrix,
    readonly limits: GroebnerLimits,
  ) {
    const isUnlimited = (limits.degree ?? Infinity) === Infinity && (limits.pairs ?? Infinity) === Infinity;
    const basis = isUnlimited ? ungradedBasis(matrix) : undefined;
    this.ring = matrix.ring;
    this.isComplete = basis !== undefined || columnComputation(matrix).run(limits);
    this.generators = basis ? completeBasisMatrix(matrix, basis) : asBasisMatrix(matrix, columnComputation(matrix));
  }

  remainder(dividend: Matrix): Matrix {
    expectSameTarget(dividend, this.matrix);
    const free = freeModuleOf(dividend.ring, this.matrix.targetDegrees);
    return withColumns(dividend, normalFormsBy(free, this.generators.columns(), dividend.columns()));
  }
}

/** To scripts its class is GroebnerBasis. A type of its own lets its signatures come before those for ideals. */
const moduleBasisType = new Type("GroebnerBasis", groebnerBasisType);
moduleBasisType.value = groebnerBasisType;
const basisKind = kindOf(ModuleBasis, moduleBasisType);

registerClass(ModuleBasis, {
  type: moduleBasisType,
  text: ({ isComplete, generators }) =>
    `GroebnerBasis[status: ${isComplete ? "done" : "stopped at a limit"}; ${generators.columnCount} elements]`,
});

const spanKind = either(matrixKind, mapped(moduleKind, span));
const options = {
  DegreeLimit: degreeLimitOption,
  PairLimit: option(countKind, Infinity, "Stop after this many S-pairs."),
  Syzygies: option(bool, false, "Whether to find the syzygies now; otherwise `syz` finds them when asked."),
  ChangeMatrix: option(
    bool,
    false,
    "Whether to find the change matrix now; otherwise `getChangeMatrix` finds it when asked.",
  ),
};

const changeMatrix = remembered(({ generators, matrix }: ModuleBasis) => divide(generators, matrix).quotient);
const syzygiesOf = ({ matrix, limits, isComplete }: ModuleBasis): Matrix =>
  syzygies(matrix, isComplete ? undefined : { degreeLimit: limits.degree });

function basisOf(matrix: Matrix, o: Options<typeof options>): ModuleBasis {
  const basis = new ModuleBasis(matrix, { degree: weightLimit(matrix.ring, o.DegreeLimit), pairs: o.PairLimit });
  if (o.Syzygies) syzygiesOf(basis);
  if (o.ChangeMatrix) changeMatrix(basis);
  return basis;
}

export const groebnerBases: Declaration[] = [
  extend("gb", { options, example: "R = QQ[x,y]\ngens gb matrix {{x, y}, {y, 0}}" }).on(
    [spanKind],
    basisKind,
    "Of the image of a matrix, or of a module's generators and relations. Terms compare by monomial, then by row.",
    basisOf,
  ),
  extend("groebnerBasis", { options }).on(
    [spanKind],
    matrixKind,
    "`gens gb` of a matrix or a module.",
    (matrix, o) => basisOf(matrix, o).generators,
  ),
  extend("generators").on(
    [basisKind],
    matrixKind,
    "The elements of a module's basis, as columns.",
    (basis) => basis.generators,
  ),
  extend("leadTerm").on([basisKind], matrixKind, "The leading terms of a module's basis.", (basis) =>
    matrixKind.from(callBuiltin("leadTerm", basis.generators)),
  ),
  extend("mingens").on(
    [basisKind],
    matrixKind,
    "Generators from a module's basis, minimal when it is graded.",
    (basis) => trimmedGenerators(basis.generators),
  ),
  extend("ring").on([basisKind], ringKind, "The ring of a module's basis.", (basis) => basis.ring),
  extend("syz").on([basisKind], matrixKind, "Those of the matrix whose basis this is.", syzygiesOf),
  extend("getChangeMatrix", {
    example: "R = QQ[x,y]\ngetChangeMatrix gb(matrix {{x^2, x*y + y^2}}, ChangeMatrix => true)",
  }).on([basisKind], matrixKind, "For `G = gb A`, the matrix `C` with `A*C == gens G`.", changeMatrix),
  operator("%")
    .on([matrixKind, basisKind], matrixKind, "The normal forms of the columns.", (matrix, basis) =>
      basis.remainder(matrix),
    )
    .on(
      [elementKind, basisKind],
      polyKind,
      "The normal form, by the basis of one row.",
      (f, basis) => basis.remainder(Matrix.fromRows(basis.ring, [[promote(f, basis.ring)]])).rows[0][0],
    ),
  operator("//").on(
    [matrixKind, basisKind],
    matrixKind,
    "The quotient by the matrix whose basis this is.",
    (matrix, basis) => divide(matrix.sub(basis.remainder(matrix)), basis.matrix).quotient,
  ),
];
