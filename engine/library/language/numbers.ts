import { abs, bitLength } from "../../fields/integer-math";
import { Rational } from "../../fields/rational";
import { UserError } from "../../runtime/errors";
import { either, integer, intOrInfinity, mapped, rational, real, types, type Kind } from "../declare";

export function toRational(x: bigint | Rational): Rational {
  return typeof x === "bigint" ? new Rational(x, 1n) : x;
}

/** The nearest double, even where the numerator and denominator are too large for one. */
export function toReal(x: bigint | Rational | number): number {
  if (!(x instanceof Rational)) return Number(x);
  const { numerator, denominator } = x;
  if (abs(numerator) < 2n ** 53n && denominator < 2n ** 53n) return Number(numerator) / Number(denominator);
  const shift = 66 - bitLength(numerator) + bitLength(denominator);
  const scaled = shift > 0 ? (numerator << BigInt(shift)) / denominator : numerator / (denominator << BigInt(-shift));
  return Number(scaled) * 2 ** -(shift >> 1) * 2 ** -(shift - (shift >> 1));
}

/** The exact value of a double. */
export function exactly(x: bigint | Rational | number): Rational {
  if (typeof x !== "number") return toRational(x);
  if (!Number.isFinite(x)) throw new UserError("expected a finite number");
  let denominator = 1n;
  for (; !Number.isInteger(x); x *= 2) denominator *= 2n;
  return new Rational(BigInt(x), denominator);
}

/** A ZZ or a QQ, as a fraction. */
export const exact: Kind<Rational> = mapped(either(integer, rational), toRational);
export const finiteNumber = either(integer, rational, real);
/** A ZZ, a QQ or an RR, as a double. */
export const numeric: Kind<number> = { ...mapped(finiteNumber, toReal), name: "Number", to: (x) => x };
export const infinite: Kind<number> = {
  ...intOrInfinity,
  name: "InfiniteNumber",
  types: [types.InfiniteNumber],
};
