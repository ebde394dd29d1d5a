import { invertRows } from "../../linear/dense";
import { negateDegree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { LimitError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { Matrix } from "../matrix";
import { divide } from "../modules/division";
import { asConstants, type PolyRows } from "./constant-matrices";
import { determinant, expectSquare } from "./determinant";
import { exteriorPower } from "./minors";
import type { Scalar } from "../../fields/domain";
import { abs, bitLength } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { limits } from "../../runtime/limits";

function inverseEntries(matrix: Matrix): PolyRows | undefined {
  const { ring, rowCount: size } = matrix;
  const constants = asConstants(ring, matrix.rows);
  if (ring.one.isZero()) return matrix.rows;
  if (constants && ring.domain.isField)
    return invertRows(ring.domain, constants.rows)?.map((row) => row.map(constants.toPoly));
  if (ring.domain.isField) {
    const { quotient, remainder } = divide(Matrix.identity(ring, matrix.targetDegrees), matrix);
    return remainder.isZero() ? quotient.rows : undefined;
  }
  // Over the integers there is no Gröbner basis to divide by, but the only units are 1 and -1.
  const unit = determinant(matrix);
  if (!unit.isOne() && !unit.neg().isOne()) return undefined;
  if (constants) return invertRows(constants.field, constants.rows)?.map((row) => row.map(constants.toPoly));
  const { rows: subminors } = exteriorPower(size - 1, matrix);
  const cofactor = (i: number, j: number): Poly =>
    subminors[size - 1 - j][size - 1 - i].mul((i + j) % 2 === 0 ? unit : unit.neg());
  return matrix.map((_, i, j) => cofactor(i, j)).rows;
}

export function inverse(matrix: Matrix): Matrix {
  expectSquare(matrix);
  const rows = inverseEntries(matrix);
  if (!rows) throw new UserError("the matrix is not invertible over its ring");
  return new Matrix(matrix.ring, rows, matrix.sourceDegrees, matrix.targetDegrees, negateDegree(matrix.degree));
}

const LONG_ENTRY = 2 ** 18;

/** The length of the longest numerator or denominator, over ZZ and QQ. */
function heightBits({ ring, rows }: Matrix): number {
  if (ring.domain !== ZZ && ring.domain !== QQ) return 0;
  const bitsOf = (c: Scalar): number =>
    c instanceof Rational ? Math.max(bitsOf(c.numerator), bitsOf(c.denominator)) : bitLength(abs(c as bigint));
  return rows.flat().reduce((top, f) => f.coefficients.reduce<number>((most, c) => Math.max(most, bitsOf(c)), top), 0);
}

export function matrixPower(matrix: Matrix, exponent: bigint): Matrix {
  if (exponent === 1n) return matrix;
  expectSquare(matrix);
  if (exponent === 0n) return Matrix.identity(matrix.ring, matrix.targetDegrees);
  if (exponent < 0n) return matrixPower(inverse(matrix), -exponent);
  let result = matrix;
  const bits = exponent.toString(2);
  for (let done = 1; done < bits.length; done++) {
    checkpoint();
    const bit = bits[done];
    // Entries that have grown this far go on doubling their length, unless the matrix was huge to begin with.
    const size = heightBits(result);
    if (size > LONG_ENTRY && size > 64 * heightBits(matrix) && size * 2 ** (bits.length - done) > limits.integerBits)
      throw new LimitError(`the entries of this power would have more than ${limits.integerBits} bits`);
    result = result.mul(result);
    if (bit === "1") result = result.mul(matrix);
  }
  return result;
}
