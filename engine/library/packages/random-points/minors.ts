import { Ideal } from "../../../algebra/ideal";
import { determinant } from "../../../algebra/matrices/determinant";
import type { Matrix } from "../../../algebra/matrix";
import { completedMinorAt, findNonzeroMinor, type MinorPlace } from "../../../packages/random-points/nonzero-minors";
import { hasExtensions, type Point } from "../../../packages/random-points/point";
import { expectSameRing } from "../../../polynomials/ring";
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
  MinorPointAttempts: option(
    positive,
    5,
    "At how many points the rank is checked. Unless it is given, 20 more are tried before an error.",
  ),
};

type Given = Options<typeof options>;

/** Tried before giving up, when the user has set no number. */
const FURTHER_ATTEMPTS = 20;

function search(name: string, size: number, matrix: Matrix, ideal: Ideal, o: Given): MinorPlace & { point: Point } {
  const { ring } = ideal;
  expectSameRing(matrix.ring, ring);
  expectOverField(ring);
  if (size > Math.min(matrix.rowCount, matrix.columnCount)) {
    throw new UserError(`a ${matrix.rowCount} by ${matrix.columnCount} matrix has no minors of size ${size}`);
  }
  const extend =
    o.ExtendField && (o.named.has("ExtendField") || hasExtensions(ring.domain) || ring.domain.size === undefined);
  const attempts = o.MinorPointAttempts + (o.named.has("MinorPointAttempts") ? 0 : FURTHER_ATTEMPTS);
  const found = findNonzeroMinor(size, matrix, ideal, attempts, {
    ...searchOptions(name, o),
    extend,
    reach: "patient",
  });
  if (found) return found;
  const advice = `every minor may vanish there; if not, raise MinorPointAttempts${extend ? "" : " or try ExtendField => true"}`;
  throw new UserError(`found no point of the variety where the rank is at least ${size}\n${advice}`);
}

const CURVE = "R = ZZ/101[x,y,z]\nI = ideal(x^3 + y^2 + 1, z^3 - x^2 - y^2 + 2)\n";

export const minors: Declaration[] = [
  builtin("findANonZeroMinor", {
    summary: "A square submatrix that is invertible at a random point of a variety.",
    details:
      "Its determinant therefore lies outside the radical of the ideal. Over QQ the point lies modulo a random prime, and the minor is confirmed modulo a second one. Over a fraction field or one made by `toField`, the point lies above random values of the field's generators. It is an error if no point gives such a submatrix.",
    example: `${CURVE}findANonZeroMinor(2, jacobian I, I)`,
    literature: [PAPER],
    probabilistic: "sometimes",
    options,
  }).on(
    [natural, matrixKind, idealKind],
    tuple(listOf(polyKind), listOf(int), listOf(int), matrixKind),
    "For a size, a matrix and an ideal: the point, a largest set of columns that are independent there, as many rows on which they stay so, and a submatrix of that size among them.",
    (size, matrix, ideal, o) => {
      const found = search("findANonZeroMinor", size, matrix, ideal, o);
      const { rows, columns } = completedMinorAt(matrix, found.point, found);
      return [
        coordinatesOf(found.point, ideal.ring),
        columns,
        rows,
        matrix.submatrix(found.rows, found.columns),
      ] as const;
    },
  ),

  builtin("extendIdealByNonZeroMinor", {
    summary: "Adds to an ideal a minor that does not vanish at a random point of its variety.",
    details:
      "Repeated on a Jacobian matrix, it cuts a variety down to its singular locus with few of the minors. The search is that of `findANonZeroMinor`.",
    example: `${CURVE}dim extendIdealByNonZeroMinor(2, jacobian I, I)`,
    literature: [PAPER],
    probabilistic: "sometimes",
    options,
  }).on([natural, matrixKind, idealKind], idealKind, "For a size, a matrix and an ideal.", (size, matrix, ideal, o) => {
    const found = search("extendIdealByNonZeroMinor", size, matrix, ideal, o);
    return ideal.add(new Ideal(ideal.ring, [determinant(matrix.submatrix(found.rows, found.columns))]));
  }),
];
