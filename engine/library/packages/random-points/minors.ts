import { Ideal } from "../../../algebra/ideal";
import { determinant } from "../../../algebra/matrices/determinant";
import type { Matrix } from "../../../algebra/matrix";
import { QQ } from "../../../fields/rationals";
import { findNonzeroMinor } from "../../../packages/random-points";
import { hasExtensions } from "../../../packages/random-points/point";
import { expectSameRing } from "../../../polynomials/ring";
import { report } from "../../../runtime/context";
import { UserError } from "../../../runtime/errors";
import { builtin, type Declaration, int, listOf, natural, option, type Options, positive, tuple } from "../../declare";
import { idealKind } from "../../ideals/values";
import { matrixKind } from "../../matrices/values";
import { polyKind } from "../../rings/api";
import { coordinatesOf, searchOptions, searchSpecs } from "./search-options";
import { expectOverField, PAPER } from "./shared";

const options = {
  ...searchSpecs,
  ExtendField: { ...searchSpecs.ExtendField, default: true },
  Homogeneous: { ...searchSpecs.Homogeneous, default: false },
  MinorPointAttempts: option(positive, 5, "At how many points the rank is checked."),
};

type Given = Options<typeof options>;

function search(
  name: string,
  size: number,
  matrix: Matrix,
  ideal: Ideal,
  o: Given,
): ReturnType<typeof findNonzeroMinor> {
  expectSameRing(matrix.ring, ideal.ring);
  expectOverField(ideal.ring);
  if (size > Math.min(matrix.rowCount, matrix.columnCount)) {
    throw new UserError(`a ${matrix.rowCount} by ${matrix.columnCount} matrix has no minors of size ${size}`);
  }
  const extend =
    o.ExtendField && (o.named.has("ExtendField") || hasExtensions(ideal.ring.domain) || ideal.ring.domain === QQ);
  return findNonzeroMinor(size, matrix, ideal, o.MinorPointAttempts, { ...searchOptions(name, o), extend });
}

function failure(size: number, o: Given): string {
  const advice = o.ExtendField ? "" : ", or try ExtendField => true";
  return `found no point of the variety where the rank is at least ${size}; raise MinorPointAttempts${advice}`;
}

const CURVE = "R = ZZ/101[x,y,z]\nI = ideal(x^3 + y^2 + 1, z^3 - x^2 - y^2 + 2)\n";

export const minors: Declaration[] = [
  builtin("findANonZeroMinor", {
    summary: "A square submatrix that is invertible at a random point of a variety.",
    details:
      "Its determinant therefore lies outside the radical of the ideal. Over QQ the point lies modulo a random prime, and the minor is confirmed modulo a second one. It is an error if no point gives such a submatrix.",
    example: `${CURVE}findANonZeroMinor(2, jacobian I, I)`,
    literature: [PAPER],
    probabilistic: "sometimes",
    options,
  }).on(
    [natural, matrixKind, idealKind],
    tuple(listOf(polyKind), listOf(int), listOf(int), matrixKind),
    "For a size, a matrix and an ideal: the point, the columns, the rows and the submatrix.",
    (size, matrix, ideal, o) => {
      const found = search("findANonZeroMinor", size, matrix, ideal, o);
      if (!found) throw new UserError(failure(size, o));
      const { point, rows, columns } = found;
      return [coordinatesOf(point, ideal.ring), columns, rows, matrix.submatrix(rows, columns)] as const;
    },
  ),

  builtin("extendIdealByNonZeroMinor", {
    summary: "Adds to an ideal a minor that does not vanish at a random point of its variety.",
    details:
      "Repeated on a Jacobian matrix, it cuts a variety down to its singular locus with few of the minors. If none is found, it says so and returns the ideal as it is.",
    example: `${CURVE}dim extendIdealByNonZeroMinor(2, jacobian I, I)`,
    literature: [PAPER],
    options,
  }).on([natural, matrixKind, idealKind], idealKind, "For a size, a matrix and an ideal.", (size, matrix, ideal, o) => {
    const found = search("extendIdealByNonZeroMinor", size, matrix, ideal, o);
    if (found) return ideal.add(new Ideal(ideal.ring, [determinant(matrix.submatrix(found.rows, found.columns))]));
    report(`-- extendIdealByNonZeroMinor ${failure(size, o)}`);
    return ideal;
  }),
];
