import type { Domain, Scalar } from "../../fields/domain";
import { ZZ } from "../../fields/integers";
import type { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import type { Poly } from "../../polynomials/poly";
import type { Ring } from "../../polynomials/ring";
import { checkpoint } from "../../runtime/interruption";

export type PolyRows = readonly (readonly Poly[])[];

/** A matrix of constants, over the coefficient field, or over QQ in the place of ZZ. */
export interface ConstantMatrix {
  readonly field: Domain;
  readonly rows: Scalar[][];
  /** Throws a `UserError` for a fraction that the ring lacks. */
  readonly toPoly: (value: Scalar) => Poly;
}

/** Undefined when some entry is not constant. */
export function asConstants(ring: Ring, entries: PolyRows): ConstantMatrix | undefined {
  const overIntegers = ring.domain === ZZ;
  const rows: Scalar[][] = [];
  for (const row of entries) {
    checkpoint();
    if (!row.every((entry) => entry.isConstant())) return undefined;
    rows.push(row.map(({ leadCoefficient: c }) => (overIntegers ? QQ.fromBigInt(c as bigint) : c)));
  }
  const toInteger = ({ numerator, denominator }: Rational): bigint => ZZ.div(numerator, denominator);
  const toPoly = (value: Scalar): Poly => ring.constant(overIntegers ? toInteger(value as Rational) : value);
  return { field: overIntegers ? QQ : ring.domain, rows, toPoly };
}
